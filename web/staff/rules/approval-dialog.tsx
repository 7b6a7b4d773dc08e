import { Stack } from '@mantine/core';
import type { ReactNode } from 'react';
import type { ApplicationDetail } from '../../../client/index.js';
import { FormDialog } from '../../components/dialog.js';
import { Notice } from '../../components/notice.js';
import { counted } from '../../components/text.js';
import { useUser } from '../../data/session.js';
import { approvalTurnOf } from './approvals.js';
import { checkStates } from './check-state.js';
import { useRules } from './policy-rules.js';

function UnpassedChecks({ application }: { application: ApplicationDetail }): ReactNode {
  const unpassed = application.checks.filter(({ state, overruled }) => state !== 'passed' || overruled);
  if (unpassed.length === 0) return null;
  return (
    <Notice tone="warn" title="Not every check has passed">
      {unpassed.map(({ key, label, state, overruled }) => (
        <div key={key}>
          <bdi>{label}</bdi>:{' '}
          {overruled ? (
            <>
              failed, and overruled by <bdi>{overruled.name}</bdi>
            </>
          ) : (
            checkStates[state].label.toLowerCase()
          )}
        </div>
      ))}
    </Notice>
  );
}

function Consequences({ application: { slug, user, requirements } }: { application: ApplicationDetail }): ReactNode {
  const unjudged = requirements.filter(({ state }) => state === 'provided').length;
  return (
    <>
      creates the vendor <b>{slug}</b>, makes <bdi>{user.name}</bdi> its owner and sends a welcome mail.
      {unjudged > 0 && ` It also accepts the ${counted(unjudged, 'answer')} that nobody has judged yet.`}
    </>
  );
}

interface ApprovalDialogProps {
  application: ApplicationDetail;
  onSubmit(): Promise<void>;
  onClose(): void;
}

export function ApprovalDialog({ application, onSubmit, onClose }: ApprovalDialogProps): ReactNode {
  const { businessName, approvals } = application;
  const turn = approvalTurnOf(application, useUser().id);
  const rules = useRules(application);
  // The stored ruling knows nothing of who approves, nor of flags that have come since.
  const mayTakeTwo = turn === 'only' && rules?.some(({ then }) => then === 'second_approval');
  const consequences = <Consequences application={application} />;
  return (
    <FormDialog
      title={
        <>
          Approve <bdi>{businessName}</bdi>?
        </>
      }
      confirm={turn === 'first' ? 'Give first approval' : 'Approve'}
      onSubmit={onSubmit}
      onClose={onClose}
    >
      <Stack>
        <UnpassedChecks application={application} />
        {turn === 'first' ? (
          <div>Yours is the first of two approvals. A colleague must give the second, which {consequences}</div>
        ) : (
          <div>
            {turn === 'second' && (
              <>
                Yours is the second of two approvals, after that of <bdi>{approvals[0]?.name}</bdi>.{' '}
              </>
            )}
            {mayTakeTwo
              ? 'A rule may ask for two people, and yours is then the first approval. Otherwise this is final. It '
              : 'This is final. It '}
            {consequences}
          </div>
        )}
      </Stack>
    </FormDialog>
  );
}
