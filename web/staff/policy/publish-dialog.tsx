import { Text } from '@mantine/core';
import type { ReactNode } from 'react';
import { toast } from 'sonner';
import type { PolicyImpact, PublishedPolicy } from '../../../client/index.js';
import { ListNotice, Notice } from '../../components/notice.js';
import { counted } from '../../components/text.js';
import { api } from '../../data/api.js';
import { queryClient } from '../../data/query-client.js';
import { FiguresDialog } from '../figures-dialog.js';
import { Comparison } from './comparison.js';
import type { PolicyDraft } from './policy-draft.js';
import { policyQuery } from './policy-queries.js';
import { Publication } from './publication.js';

interface Figures {
  inForce: PublishedPolicy;
  impact: PolicyImpact;
}

function Impact({ erasures, changes, warnings }: PolicyImpact): ReactNode {
  const atOnce = erasures.reduce((sum, each) => sum + each.atOnce, 0);
  return (
    <>
      <ListNotice
        tone={atOnce > 0 ? 'bad' : 'info'}
        title={
          atOnce > 0 ? `It erases ${counted(atOnce, 'record')} for good, starting within seconds` : 'What it erases'
        }
        lines={erasures.map(({ message }) => message)}
      />
      <ListNotice tone="info" title="Terms that change" lines={changes} />
      {warnings.map((warning) => (
        <Notice key={warning} tone="warn">
          {warning}
        </Notice>
      ))}
    </>
  );
}

interface PublishDialogProps extends PolicyDraft {
  nextVersion: number;
  /** Gets the text as it was stored, which the service may have laid out anew. */
  onPublished(source: string): void;
  onClose(): void;
}

/** Publishing is refused if the version in force is no longer the one that the diff was made against. */
export function PublishDialog({ source, basedOn, nextVersion, onPublished, onClose }: PublishDialogProps): ReactNode {
  // The policy in force is read before the impact, so that a version which is published in between leads to a 409.
  const read = async (signal: AbortSignal): Promise<Figures> => ({
    inForce: await api.policy.get({ signal }),
    impact: await api.policy.impact(source, { signal }),
  });
  async function publish({ inForce }: Figures): Promise<void> {
    const published = await api.policy.publish(source, { replaces: inForce.version });
    if (published.version === inForce.version)
      return void toast.info(`Only comments or layout differ, so version ${published.version} stays as it is.`);
    onPublished(published.source);
    queryClient.setQueryData(policyQuery.queryKey, published);
    toast.success(`Version ${published.version} is in force.`);
  }
  return (
    <FiguresDialog
      title={`Publish version ${nextVersion}?`}
      confirm="Publish"
      size={760}
      read={read}
      onSubmit={publish}
      onClose={onClose}
    >
      {({ inForce, impact }) => (
        <>
          {basedOn < inForce.version && (
            <Notice tone="warn" title={`Version ${inForce.version} was published after you began`}>
              That was <Publication policy={inForce} />. Publishing undoes its changes, as the lines below show. Cancel
              to edit your text, which is kept.
            </Notice>
          )}
          <Impact {...impact} />
          <Text>
            New applications are asked this at once. Those already sent keep their questions, and so do vendors until a
            rollout. A version never changes, but a later one can replace it.
          </Text>
          <div className="panel">
            <Comparison from={inForce.source} to={source} />
          </div>
        </>
      )}
    </FiguresDialog>
  );
}
