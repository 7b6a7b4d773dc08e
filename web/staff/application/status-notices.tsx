import { type ReactNode, useState } from 'react';
import type { ApplicationDetail } from '../../../client/index.js';
import { SmallLinkButton } from '../../components/buttons.js';
import { DialogButton } from '../../components/dialog.js';
import { Notice } from '../../components/notice.js';
import { Prose } from '../../components/text.js';
import { Time } from '../../components/time.js';
import { api } from '../../data/api.js';
import { useUser } from '../../data/session.js';
import { awaitsSecondApproval } from '../rules/approvals.js';
import { decidingRuleOf, RuleName } from '../rules/rule-name.js';
import { TwoApprovalsNotice } from '../rules/two-approvals-notice.js';
import type { ApplicationWithTimeline } from './application-query.js';

function Outcome({ details: { application, timeline } }: { details: ApplicationWithTimeline }): ReactNode {
  const { status, reviewedBy, reviewedAt, updatedAt, vendorId, rejectionReason, changeRequest, openDecisionId } =
    application;
  const user = useUser();
  const actor = timeline.findLast(({ type }) => type === `vendor.application.${status}`)?.actor;
  const first = status === 'approved' && application.approvals.find(({ by }) => by !== reviewedBy);
  const ruleName = decidingRuleOf(application);
  const rule = ruleName && <RuleName name={ruleName} policyVersion={application.policyVersion} />;
  const people = (
    <>
      by{' '}
      {first && (
        <>
          <bdi>{first.by === user.id ? 'you' : first.name}</bdi> and{' '}
        </>
      )}
      <bdi>{reviewedBy === user.id ? 'you' : (actor?.name ?? 'a colleague')}</bdi>
    </>
  );
  const by = (
    <>
      {rule ? 'automatically' : reviewedBy === 'import' ? 'by an import' : people} <Time at={reviewedAt ?? updatedAt} />
    </>
  );

  if (status === 'approved') {
    const open = <SmallLinkButton to={`/vendors/${vendorId}`}>Open the vendor</SmallLinkButton>;
    return (
      <Notice tone="good" title={<>Approved {by}</>} action={vendorId && open}>
        {rule}
      </Notice>
    );
  }
  if (status === 'rejected')
    return (
      <Notice tone="neutral" title={<>Rejected {by}</>}>
        {rule}
        <Prose>{rejectionReason}</Prose>
      </Notice>
    );
  if (status === 'withdrawn')
    return (
      <Notice
        tone="neutral"
        title={
          <>
            Withdrawn by the applicant <Time at={updatedAt} />
          </>
        }
      />
    );
  if (openDecisionId) {
    return (
      <Notice tone="info" title="A decision is in progress">
        It is stored and will be carried out. You need not wait here.
      </Notice>
    );
  }
  return (
    changeRequest && (
      <Notice tone="neutral" title="The applicant was asked">
        <Prose>{changeRequest}</Prose>
      </Notice>
    )
  );
}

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
function ApprovalsNotice({ application }: { application: ApplicationDetail }): ReactNode {
  const { status, approvals, ruling } = application;
  if (status !== 'pending' || ruling?.then !== 'second_approval') return null;
  const first = awaitsSecondApproval(application) ? approvals[0] : undefined;
  return <TwoApprovalsNotice first={first} withdrawal={<WithdrawButton application={application} />} stays="pending" />;
}

/** What has become of an application, and what happened to it while it was on screen. */
export function StatusNotices({ details }: { details: ApplicationWithTimeline }): ReactNode {
  const { revision, status } = details.application;
  const [firstSeen] = useState(revision);
  return (
    <>
      {revision > firstSeen && status === 'pending' && (
        <Notice tone="info" title={`Revision ${revision} has just arrived`}>
          Read what changed before you decide.
        </Notice>
      )}
      <Outcome details={details} />
      <ApprovalsNotice application={details.application} />
    </>
  );
}
