import type { ReactNode } from 'react';
import type { Mail } from '../../../client/index.js';
import { ActionButton } from '../../components/action.js';
import { Pill } from '../../components/notice.js';
import { counted } from '../../components/text.js';
import { api } from '../../data/api.js';
import { useUser } from '../../data/session.js';

const names: Record<string, string> = {
  received: 'Receipt',
  approved: 'Welcome mail',
  rejected: 'Rejection mail',
  changes_requested: 'Change request',
  applicant_reminder: 'Reminder',
  suspended: 'Suspension mail',
  reinstated: 'Reinstatement mail',
  answers_due: 'Request for answers',
  requirements_due: 'Due notice',
  requirements_reminder: 'Reminder',
  past_due: 'Past-due notice',
  change_proposed: 'Proposal notice',
  change_accepted: 'Acceptance mail',
  change_rejected: 'Rejection mail',
  link_waiting: 'Link for a check',
  vendor_link_waiting: 'Link for a check',
  checks_failed: 'Digest of failed checks',
  closing: 'Closing notice',
  closing_cancelled: 'Call-off mail',
  closed: 'Closing mail',
  message: 'Mail about a message',
  appeal_received: 'Receipt of an appeal',
  appeal_refused: 'Refusal of an appeal',
  appeal_ended: 'End of an appeal',
  reopened: 'Granting of an appeal',
  imported: 'Invitation to an imported owner',
  staff_digest: 'Staff digest',
  invitation: 'Invitation',
  staff_invitation: 'Staff invitation',
  password_reset: 'Password reset link',
  email_verification: 'Verification link',
  password_changed: 'Notice of a changed password',
  address_change: 'Link to a new address',
  address_changed: 'Notice of a changed address',
  factor_removed: 'Notice of a removed factor',
};

/** A failed mail of these kinds has lost its link, so it cannot be retried. The user must ask for a new one. */
const keepsNoLink = ['password_reset', 'email_verification', 'staff_invitation', 'address_change'];

export function mailName({ kind }: Mail): string {
  return names[kind] ?? 'Mail';
}

export function mailError({ state, attempts, lastError }: Mail): string | undefined {
  if (state === 'cancelled') return lastError ?? undefined;
  return state !== 'sent' && lastError ? `After ${counted(attempts, 'attempt')}: ${lastError}` : undefined;
}

export function MailState({ mail: { id, kind, state } }: { mail: Mail }): ReactNode {
  const { may } = useUser();
  if (state === 'sent') return <Pill tone="neutral">Sent</Pill>;
  if (state === 'cancelled') return <Pill tone="neutral">Cancelled</Pill>;
  if (state === 'queued') return <Pill tone="info">Queued</Pill>;
  return (
    <>
      <Pill tone="bad">Failed</Pill>
      {may.approve && !keepsNoLink.includes(kind) && (
        <ActionButton act={() => api.review.retryMail(id)} done="The mail is queued again.">
          Retry
        </ActionButton>
      )}
    </>
  );
}
