import type { ReactNode } from 'react';
import type { ApplicationDetail } from '../../../client/index.js';
import { DialogButton } from '../../components/dialog.js';
import { Notice } from '../../components/notice.js';
import { Time } from '../../components/time.js';
import { api } from '../../data/api.js';
import { useUser } from '../../data/session.js';
import { awaitsSecondApproval } from './approvals.js';

function WithdrawButton({ application: { id, businessName } }: { application: ApplicationDetail }): ReactNode {
  return (
    <DialogButton
      label="Withdraw"
      button={{ size: 'xs' }}
      title={
        <>
          Withdraw your approval of <bdi>{businessName}</bdi>?
        </>
      }
      confirm="Withdraw approval"
      onSubmit={() => api.decisions.withdrawApproval(id)}
    >
      It stays pending, and takes two approvals again. The applicant is not told.
    </DialogButton>
  );
}

/** Where an application that takes two approvals stands. */
export function ApprovalsNotice({ application }: { application: ApplicationDetail }): ReactNode {
  const { status, approvals, ruling } = application;
  const user = useUser();
  const [first] = approvals;
  if (status !== 'pending' || ruling?.then !== 'second_approval') return null;
  if (!first || !awaitsSecondApproval(application))
    return (
      <Notice tone="info" title="It takes the approval of two people">
        Nobody has given the first yet.
      </Notice>
    );
  const isMine = first.by === user.id;
  return (
    <Notice
      tone="info"
      title={
        <>
          <bdi>{isMine ? 'You' : first.name}</bdi> gave the first of two approvals <Time at={first.at} />
        </>
      }
      action={isMine && <WithdrawButton application={application} />}
    >
      It stays pending until {isMine ? 'a colleague' : 'someone else'} gives the second.
    </Notice>
  );
}
