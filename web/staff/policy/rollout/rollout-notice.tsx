import { Progress } from '@mantine/core';
import { useQuery } from '@tanstack/react-query';
import { type ReactNode, useState } from 'react';
import type { Filter, Rollout } from '../../../../client/index.js';
import { SmallButton } from '../../../components/buttons.js';
import { Notice } from '../../../components/notice.js';
import { counted } from '../../../components/text.js';
import { Time } from '../../../components/time.js';
import { api } from '../../../data/api.js';
import { useUser } from '../../../data/session.js';
import { RolloutDialog } from './rollout-dialog.js';

async function readProgress(version: number, signal: AbortSignal): Promise<{ latest?: Rollout; behind: number }> {
  const filters: Filter[] = [
    { field: 'policyVersion', operator: 'lt', value: version },
    { field: 'status', operator: 'ne', value: 'closed' },
  ];
  // Rollouts are read first, so that one which ends in between is not shown with vendors left behind.
  const [latest] = await api.policy.rollouts({ signal });
  const { metadata } = await api.vendors.list({ filters, limit: 1 }, { signal });
  return { latest, behind: metadata.total };
}

function RolloutProgress({ rollout }: { rollout: Rollout }): ReactNode {
  const { state, policyVersion, total, moved, affected, startedBy, createdAt } = rollout;
  const isRunning = state === 'running';
  return (
    <Notice
      tone={isRunning ? 'info' : 'good'}
      title={`Version ${policyVersion} ${isRunning ? 'is being' : 'was'} rolled out`}
    >
      {moved.toLocaleString('en')} of {counted(total, 'vendor')} moved, and something fell due for{' '}
      {affected.toLocaleString('en')}. <bdi>{startedBy.name}</bdi> started it <Time at={createdAt} />.
      {isRunning && <Progress value={Math.min(100, (moved / total) * 100)} mt={6} aria-label="Vendors moved" />}
    </Notice>
  );
}

/** How far the version in force has reached the vendors. */
export function RolloutNotice({ version }: { version: number }): ReactNode {
  const { may } = useUser();
  const [counting, setCounting] = useState(false);
  const { data: { latest, behind = 0 } = {} } = useQuery({
    queryKey: ['rollout', version],
    queryFn: ({ signal }) => readProgress(version, signal),
    refetchInterval: ({ state }) => state.data?.latest?.state === 'running' && 1_500,
  });
  const isOfThis = latest?.policyVersion === version;
  const isRunning = latest?.state === 'running';
  const start = may.administer && <SmallButton onClick={() => setCounting(true)}>Roll out…</SmallButton>;
  return (
    <>
      {latest && (isRunning || (isOfThis && behind === 0)) && <RolloutProgress rollout={latest} />}
      {behind > 0 && !(isRunning && isOfThis) && (
        <Notice
          tone="neutral"
          title={`${counted(behind, 'vendor')} ${behind === 1 ? 'is' : 'are'} on an earlier version`}
          action={start}
        >
          A vendor keeps the version that it was approved under, until a super admin rolls this one out.
        </Notice>
      )}
      {counting && <RolloutDialog onClose={() => setCounting(false)} />}
    </>
  );
}
