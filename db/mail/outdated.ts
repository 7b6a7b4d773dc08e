import pg from 'pg';
import type { CancelCause, MailKind } from '../../domain/mail/kind.js';
import { kindsWhere, mailKinds } from '../../domain/mail/kinds/index.js';
import { memberIs, readsConversation } from '../accounts/members.js';

// SQL that says whether the mail `m`, which may have waited for days, should still go. Its kind's record decides what applies.

const isOfKind = (mail: string, holds: (kind: MailKind) => boolean | undefined): string =>
  `${mail}.content ->> 'kind' = ANY ('{${kindsWhere(holds).join()}}')`;
const wasTried = 'm.attempts > 0';
const hasFailed = `m.state = 'failed'`;
const account = `"user" person WHERE person.id = m.user_id`;

/** The account's address as it is now, unless the mail is for its next or its former one. */
export const presentRecipient = `coalesce(m.content ->> 'to', (SELECT email FROM ${account}), m.recipient)`;

/** A rejection is also replaced by mail about the applicant's next application. */
const sameSubject = `later.application_id = ANY (m.application_id || ARRAY(
  SELECT id FROM vendor_application WHERE m.content ->> 'kind' = 'rejected' AND user_id = m.user_id AND created_at > m.created_at))`;
const samePerson = '(later.user_id = m.user_id OR later.recipient = m.recipient)';

const topics = [...new Set(Object.values(mailKinds).flatMap(({ topic }) => topic ?? []))];
const sameTopic = topics.map((topic) => {
  const replaces = isOfKind('later', (kind) => kind.topic === topic && kind.replaces !== 'nothing');
  return `(${replaces} AND ${isOfKind('m', (kind) => kind.topic === topic)})`;
});
const isLaterNews = `later.created_at > m.created_at
  AND (${sameTopic.join(' OR ')} OR ${isOfKind('later', ({ replaces }) => replaces === 'everything')})`;

/** Whether it could still be accepted, by the same rules as `hasLapsed` and Better-Auth apply. */
const teamInvitationIsOpen = `EXISTS (
  SELECT FROM invitation i
  JOIN member ON member."organizationId" = i."organizationId" AND member."userId" = i."inviterId"
  JOIN "user" inviter ON inviter.id = i."inviterId"
  WHERE i.id = m.content ->> 'invitationId' AND i.status = 'pending' AND i."expiresAt" > now()
    AND NOT is_banned(inviter) AND (${memberIs('owner')} OR (${memberIs('admin')} AND i.role NOT LIKE '%owner%')))`;

/** The first that holds gives the reason, which staff see as the mail's `lastError`. */
const cancelCauses: Record<CancelCause, { when: string; reason: string }> = {
  applicantAnswered: {
    when: `${wasTried} AND EXISTS (
      SELECT FROM vendor_application WHERE id = m.application_id AND (awaiting = 'reviewer' OR status = 'withdrawn'))`,
    reason: 'The applicant has already answered.',
  },
  vendorAnswered: {
    when: `${wasTried} AND EXISTS (
      SELECT FROM vendor_profile WHERE application_id = m.application_id AND standing IN ('in_review', 'good'))`,
    reason: 'The vendor has already answered.',
  },
  noLongerOwner: {
    when: `${wasTried} AND m.user_id IS NOT NULL AND NOT EXISTS (
      SELECT FROM vendor_profile JOIN member ON "organizationId" = organization_id
      WHERE application_id = m.application_id AND "userId" = m.user_id AND ${memberIs('owner')})`,
    reason: 'They no longer own this vendor.',
  },
  noLongerManager: {
    when: `NOT ${readsConversation('m.user_id', 'm.application_id')}`,
    reason: 'They are no longer an owner or admin of this vendor.',
  },
  linkExpired: {
    when: `NOT m.content ? 'url' OR m.created_at < now() - interval '1 hour' OR m.recipient <> ${presentRecipient}`,
    reason: 'Its link has expired or was not kept. They can ask for a new one.',
  },
  sellerLinkClosed: {
    when: `NOT EXISTS (
      SELECT FROM vendor_application a LEFT JOIN vendor_profile v ON v.application_id = a.id
      WHERE a.id = m.application_id
        AND coalesce(v.checks::jsonb || v.proposed_checks::jsonb, CASE WHEN a.status = 'pending' THEN a.checks::jsonb END)
          @> jsonb_build_array(jsonb_build_object('sellerUrl', m.content -> 'sellerUrl')))`,
    reason: 'The check no longer waits for this link.',
  },
  staffInvitationClosed: {
    when: `NOT (m.content ? 'url' AND EXISTS (
      SELECT FROM staff_invitation WHERE email = m.recipient AND created_at <= m.created_at AND expires_at > now()))`,
    reason: 'Its link was not kept, or no longer works. Invite them again.',
  },
  invitationClosed: {
    when: `${wasTried} AND NOT ${teamInvitationIsOpen}`,
    reason: 'The invitation is no longer open.',
  },
  noLongerStaff: {
    when: `m.user_id IS NOT NULL AND NOT EXISTS (SELECT FROM ${account} AND role <> 'user' AND NOT is_banned(person))`,
    reason: 'They are no longer staff.',
  },
};

const whenCancelled = Object.entries(cancelCauses).map(([cause, { when, reason }]) => {
  const applies = isOfKind('m', ({ cancelledIf }) => cancelledIf?.includes(cause as CancelCause));
  return `WHEN ${applies} AND (${when}) THEN ${pg.escapeLiteral(reason)}`;
});

/** A later mail waits behind a queued one, so it replaces that only once it is sent. It does not wait behind a failed one. */
const isReplaced = `EXISTS (SELECT FROM mail later
  WHERE ${sameSubject} AND ${samePerson} AND ${isLaterNews} AND (later.state = 'sent' OR ${hasFailed}))`;

/** Why the mail should no longer go, or NULL. */
export const whyOutdated = `CASE WHEN ${isReplaced} THEN 'A later mail tells the present state.' ${whenCancelled.join(' ')} END`;

/** A link that signs someone in or proves an address is kept only while its mail is queued. */
export const finishedFields = `content = content - 'url', leased_until = NULL, next_handover_at = NULL`;
