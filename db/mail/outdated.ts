import pg from 'pg';
import { requirementsMails, vendorMails } from '../../domain/mail/mail.js';
import { memberIs } from '../accounts/members.js';

// SQL about one mail, `m`, that may have waited for days.

const isKind = (...kinds: string[]): string => `m.content ->> 'kind' IN (${kinds.map(pg.escapeLiteral).join()})`;
const wasTried = 'm.attempts > 0';
const hasFailed = `m.state = 'failed'`;
const account = `"user" person WHERE person.id = m.user_id`;

/** The account's address as it is now, unless the mail is for its next or its former one. */
export const presentRecipient = `coalesce(m.content ->> 'to', (SELECT email FROM ${account}), m.recipient)`;

/** A rejection is overtaken by news of the applicant's next application too. */
const sameSubject = `later.application_id = ANY (m.application_id || ARRAY(
  SELECT id FROM vendor_application WHERE ${isKind('rejected')} AND user_id = m.user_id AND created_at > m.created_at))`;
const samePerson = '(later.user_id = m.user_id OR later.recipient = m.recipient)';

/** Each says one thing that happened, so it overtakes no other mail, and none overtakes it. */
const reports = ['change_proposed', 'change_accepted', 'change_rejected'];
const tellsOf = (mail: string): string => `CASE
  WHEN ${mail}.content ->> 'kind' IN ('closing', 'closing_cancelled') THEN 'closing'
  WHEN ${mail}.content ->> 'kind' = ANY ('{${requirementsMails.join()}}') THEN 'requirements'
  WHEN ${mail}.content ->> 'kind' <> ALL ('{${reports.join()}}') THEN 'status' END`;
const isLaterNews = `later.created_at > m.created_at AND later.content ->> 'kind' <> 'applicant_reminder'
  AND (${tellsOf('later')} = ${tellsOf('m')} OR later.content ->> 'kind' = 'closed')`;

/** As `hasLapsed` and Better-Auth judge it at acceptance. */
const teamInvitationIsOpen = `EXISTS (
  SELECT FROM invitation i
  JOIN member ON member."organizationId" = i."organizationId" AND member."userId" = i."inviterId"
  JOIN "user" inviter ON inviter.id = i."inviterId"
  WHERE i.id = m.content ->> 'invitationId' AND i.status = 'pending' AND i."expiresAt" > now()
    AND NOT is_banned(inviter) AND (${memberIs('owner')} OR (${memberIs('admin')} AND i.role NOT LIKE '%owner%')))`;

const reasons: { when: string; reason: string }[] = [
  {
    // Later mail waits for a queued mail, but not for a failed one.
    when: `EXISTS (SELECT FROM mail later
      WHERE ${sameSubject} AND ${samePerson} AND ${isLaterNews} AND (later.state = 'sent' OR ${hasFailed}))`,
    reason: 'A later mail tells the present state.',
  },
  {
    when: `${isKind('changes_requested', 'answers_due', 'applicant_reminder')} AND ${wasTried} AND EXISTS (
      SELECT FROM vendor_application WHERE id = m.application_id AND (awaiting = 'reviewer' OR status = 'withdrawn'))`,
    reason: 'The applicant has already answered.',
  },
  {
    when: `${isKind(...requirementsMails)} AND ${wasTried} AND EXISTS (
      SELECT FROM vendor_profile WHERE application_id = m.application_id AND standing IN ('in_review', 'good'))`,
    reason: 'The vendor has already answered.',
  },
  {
    // Whoever takes a vendor over would remove its other owners first, so they still hear of a proposal.
    when: `${isKind(...vendorMails.filter((kind) => kind !== 'change_proposed'))} AND ${wasTried}
      AND m.user_id IS NOT NULL AND NOT EXISTS (
      SELECT FROM vendor_profile JOIN member ON "organizationId" = organization_id
      WHERE application_id = m.application_id AND "userId" = m.user_id AND ${memberIs('owner')})`,
    reason: 'They no longer own this vendor.',
  },
  {
    when: `${isKind('password_reset', 'email_verification', 'address_change')} AND (
      NOT m.content ? 'url' OR m.created_at < now() - interval '1 hour' OR m.recipient <> ${presentRecipient})`,
    reason: 'Its link has expired or was not kept. They can ask for a new one.',
  },
  {
    when: `${isKind('staff_invitation')} AND NOT (m.content ? 'url' AND EXISTS (
      SELECT FROM staff_invitation WHERE email = m.recipient AND created_at <= m.created_at AND expires_at > now()))`,
    reason: 'Its link was not kept, or no longer works. Invite them again.',
  },
  {
    when: `${isKind('invitation')} AND ${wasTried} AND NOT ${teamInvitationIsOpen}`,
    reason: 'The invitation is no longer open.',
  },
  {
    when: `${isKind('staff_digest')} AND m.user_id IS NOT NULL AND NOT EXISTS (
      SELECT FROM ${account} AND role <> 'user' AND NOT is_banned(person))`,
    reason: 'They are no longer staff.',
  },
];

/** Why the mail should no longer go, or NULL. */
export const whyOutdated = `CASE ${reasons.map(({ when, reason }) => `WHEN ${when} THEN ${pg.escapeLiteral(reason)}`).join(' ')} END`;

/** A link that signs someone in or proves an address is kept only while its mail is queued. */
export const finishedFields = `content = content - 'url', leased_until = NULL, next_handover_at = NULL`;
