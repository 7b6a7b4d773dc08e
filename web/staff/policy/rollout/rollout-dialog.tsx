import { Button, Group, Text } from '@mantine/core';
import { useQuery } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import type { Rollout } from '../../../../client/index.js';
import { Dialog } from '../../../components/dialog.js';
import { Form } from '../../../components/form.js';
import { Notice, type Tone } from '../../../components/notice.js';
import { Loaded } from '../../../components/states.js';
import { counted } from '../../../components/text.js';
import { api } from '../../../data/api.js';

function Tally({ tone, title, counts = [] }: { tone: Tone; title: string; counts: Rollout['dropped'] }): ReactNode {
  if (counts.length === 0) return null;
  return (
    <Notice tone={tone} title={title}>
      {counts.map(({ key, label, vendors }) => (
        <div key={key}>
          <bdi>{label}</bdi>: {counted(vendors, 'vendor')}
        </div>
      ))}
    </Notice>
  );
}

/** It starts only the version that it has counted. */
export function RolloutDialog({ onClose }: { onClose(): void }): ReactNode {
  const query = useQuery({
    queryKey: ['rollout-count'],
    queryFn: ({ signal }) => api.policy.rollOut({ dryRun: true }, { signal }),
    // A count reads every vendor, so coming back from another tab must not repeat it.
    staleTime: 'static',
    gcTime: 0,
  });
  return (
    <Dialog title="Roll the policy out?" size={560} onClose={onClose}>
      <Loaded query={query}>
        {({ policyVersion, total, affected, fallingDue, dropped }) => (
          <Form onSubmit={() => api.policy.rollOut({ policyVersion }).then(onClose)}>
            {({ busy }) => (
              <>
                <Text>
                  {counted(total, 'vendor')} would move to version {policyVersion}.{' '}
                  {affected === 0
                    ? 'Nothing would fall due, and nobody would be mailed.'
                    : `Something would fall due for ${affected.toLocaleString('en')} of them, whose owners get a mail and a deadline.`}{' '}
                  A rollout cannot be undone.
                </Text>
                <Tally tone="info" title="What would fall due" counts={fallingDue} />
                <Tally tone="warn" title="Answers that would be deleted" counts={dropped} />
                <Group justify="flex-end" gap="xs">
                  <Button variant="default" onClick={onClose}>
                    Cancel
                  </Button>
                  <Button type="submit" loading={busy} disabled={total === 0}>
                    Start the rollout
                  </Button>
                </Group>
              </>
            )}
          </Form>
        )}
      </Loaded>
    </Dialog>
  );
}
