import { Stack } from '@mantine/core';
import type { ReactNode } from 'react';
import { toast } from 'sonner';
import type { PublishedPolicy } from '../../../client/index.js';
import { FormDialog } from '../../components/dialog.js';
import { Notice } from '../../components/notice.js';
import { api } from '../../data/api.js';
import { queryClient } from '../../data/query-client.js';
import { Comparison } from './comparison.js';
import { policyQuery } from './policy-queries.js';

interface PublishDialogProps {
  source: string;
  warnings: string[];
  inForce: PublishedPolicy;
  onPublished(): void;
  onClose(): void;
}

/** It replaces only the version that it shows the changes from. */
export function PublishDialog({ source, warnings, inForce, onPublished, onClose }: PublishDialogProps): ReactNode {
  async function publish(): Promise<void> {
    const published = await api.policy.publish(source, { replaces: inForce.version });
    if (published.version === inForce.version)
      return void toast.info(`Only comments or layout differ, so version ${published.version} stays as it is.`);
    onPublished();
    queryClient.setQueryData(policyQuery.queryKey, published);
    toast.success(`Version ${published.version} is in force.`);
  }
  return (
    <FormDialog
      title={`Publish version ${inForce.version + 1}?`}
      confirm="Publish"
      size={760}
      onSubmit={publish}
      onClose={onClose}
    >
      <Stack>
        New applications are asked this at once. Those already sent keep their version, and so do vendors until a
        rollout. A version never changes, but a later one can replace it.
        {warnings.map((warning) => (
          <Notice key={warning} tone="warn">
            {warning}
          </Notice>
        ))}
        <div className="panel">
          <Comparison from={inForce.source} to={source} />
        </div>
      </Stack>
    </FormDialog>
  );
}
