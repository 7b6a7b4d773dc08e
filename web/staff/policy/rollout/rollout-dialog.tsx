import { Text } from '@mantine/core';
import type { ReactNode } from 'react';
import type { Rollout } from '../../../../client/index.js';
import { Notice, type Tone } from '../../../components/notice.js';
import { counted } from '../../../components/text.js';
import { ExactTime } from '../../../components/time.js';
import { api } from '../../../data/api.js';
import { FiguresDialog } from '../../figures-dialog.js';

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
export function RolloutDialog({ onClose }: { onClose(): void }): ReactNode {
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
      {({ policyVersion, total, affected, fallingDue, dropped, suspensions }) => (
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
          <Tally tone="warn" title="Answers that would be deleted" counts={dropped} />
        </>
      )}
    </FiguresDialog>
  );
}
