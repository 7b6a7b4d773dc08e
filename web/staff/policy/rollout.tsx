import { Progress, Text } from '@mantine/core';
import { useQuery } from '@tanstack/react-query';
import { type ReactNode, useState } from 'react';
import type { Filter, Rollout } from '../../../client/index.js';
import { SmallButton } from '../../components/buttons.js';
import { Notice, type Tone } from '../../components/notice.js';
import { counted } from '../../components/text.js';
import { ExactTime, Time } from '../../components/time.js';
import { api } from '../../data/api.js';
import { useUser } from '../../data/session.js';
import { FiguresDialog } from '../figures-dialog.js';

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

function Suspensions({ vendors, atOnce, firstAt, lastAt }: NonNullable<Rollout['suspensions']>): ReactNode {
  if (atOnce === vendors)
    return <Notice tone="bad" title={`${counted(vendors, 'vendor')} would be suspended at once`} />;
  return (
    <Notice tone="bad" title={`${counted(vendors, 'vendor')} would be suspended unless they answer in time`}>
      {atOnce > 0 ? (
        `For ${atOnce.toLocaleString('en')} of them that is at once`
      ) : (
        <>
          {firstAt === lastAt ? 'That is' : 'For the first that is'} on <ExactTime at={firstAt} />
        </>
      )}
      {firstAt !== lastAt && (
        <>
          , and for the last on <ExactTime at={lastAt} />
        </>
      )}
      .
    </Notice>
  );
}

/** The rollout is refused if the version in force is no longer the one that was counted. */
function RolloutDialog({ onClose }: { onClose(): void }): ReactNode {
  return (
    <FiguresDialog
      title="Roll the policy out?"
      confirm="Start the rollout"
      size={560}
      read={(signal) => api.policy.rollOut({ dryRun: true }, { signal })}
      canConfirm={({ total }) => total > 0}
      onSubmit={({ policyVersion }) => api.policy.rollOut({ policyVersion })}
      onClose={onClose}
    >
      {({ policyVersion, total, affected, fallingDue, dropped, checksAdded, checksRemoved, suspensions }) => (
        <>
          <Text>
            {counted(total, 'vendor')} would move to version {policyVersion}.{' '}
            {affected === 0
              ? 'Nothing new would fall due.'
              : `Something would fall due for ${affected.toLocaleString('en')} of them, whose owners get a mail and a deadline.`}{' '}
            A rollout cannot be undone.
          </Text>
          {suspensions && <Suspensions {...suspensions} />}
          <Tally tone="info" title="What would fall due" counts={fallingDue} />
          <Tally
            tone="warn"
            title="New or changed checks, whose failure can put a vendor on hold if the policy says so"
            counts={checksAdded}
          />
          <Tally
            tone="warn"
            title="Checks that would end. Their open hits become outdated, and a hold stays until it is released"
            counts={checksRemoved}
          />
          <Tally tone="warn" title="Answers that would be deleted" counts={dropped} />
        </>
      )}
    </FiguresDialog>
  );
}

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
