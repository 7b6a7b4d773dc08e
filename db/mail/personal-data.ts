import type { DigestEntry } from '../../domain/mail/kinds/staff.js';
import { erasedEmail, erasedText } from '../../domain/privacy/erased.js';
import {
  endedVendors,
  type Eraser,
  type Erasing,
  type Exporter,
  type PersonalData,
  type Row,
  userActedOn,
  wasAddressedToUser,
} from '../personal-data.js';

/** The export leaves out sign-in links, and anything about a colleague or another applicant. A cancelled mail may be about a team that they had left. */
const shownContent: Exporter = ({ kind, businessName, slug, reason, message, problems }: Row, { state }) =>
  state === 'cancelled' ? { kind } : { kind, businessName, slug, reason, message, problems };

/** Unsent mail is cancelled, or staff could retry it after its content has been erased. */
const cancelled: Erasing['set'] = {
  state: (state) => (state === 'sent' ? state : 'cancelled'),
  last_error: (_error, { state }) => (state === 'sent' ? null : 'What it said has been erased.'),
  leased_until: null,
  next_handover_at: null,
};
const emptied: Erasing['set'] = { ...cancelled, recipient: erasedEmail, content: ({ kind }: Row) => ({ kind }) };

function withoutName(field: string): Eraser {
  return (content: Row) => ({ ...content, [field]: erasedText });
}

const withoutBusinessNames: Eraser = (content: { entries: DigestEntry[] }, _row, { applicationIds }) => ({
  ...content,
  entries: content.entries.map((entry) =>
    applicationIds.includes(entry.applicationId) ? { ...entry, businessName: erasedText } : entry,
  ),
});

const toAddress = 'user_id IS NULL AND recipient = ANY (:emails)';
const toUser = `(user_id = :userId OR (user_id IS NULL AND ${wasAddressedToUser('recipient', 'created_at')}))`;

/** In the form that the index on `content` serves. */
const containsAnyOf = (select: string): string => `application_id IS NULL AND content @> ANY (ARRAY(${select}))`;
const ofInvitations = (where: string): string =>
  containsAnyOf(`SELECT jsonb_build_object('invitationId', id) FROM invitation WHERE ${where}`);

export const mailData: PersonalData = {
  table: 'mail',
  // As text, so that Postgres cannot take the order from the primary key, and walk all of it for a few rows.
  key: 'id::text',
  personal: { recipient: true, content: shownContent, last_error: false },
  impersonal: ['user_id', 'state', 'trace_parent'],
  exported: { file: 'mail', where: `user_id = :userId OR (${toAddress})`, with: ['state', 'created_at', 'sent_at'] },
  erasings: [
    { of: 'access', where: `state = 'queued' AND ${toUser}`, set: emptied },
    { of: 'user', where: toUser, set: emptied },
    {
      of: 'user',
      where: ofInvitations('"inviterId" = :userId'),
      set: { ...cancelled, content: withoutName('inviterName') },
    },
    {
      of: 'user',
      // Staff invitations that earlier releases queued have only the sender's name, and no id.
      where: `application_id IS NULL AND content @> '{"kind": "staff_invitation"}'
        AND coalesce(content ->> 'inviterId' = :userId, content ->> 'inviterName' = :name)`,
      set: { content: withoutName('inviterName') },
    },
    {
      of: 'user',
      where: `application_id = ${userActedOn} AND content ->> 'proposerId' = :userId`,
      set: { content: withoutName('proposerName') },
    },
    { of: 'applications', where: 'application_id = ANY (:endedIds)', set: emptied },
    { of: 'applications', where: ofInvitations(`"organizationId" = ${endedVendors}`), set: emptied },
    {
      of: 'applications',
      where:
        containsAnyOf(`SELECT jsonb_build_object('entries', jsonb_build_array(jsonb_build_object('applicationId', id)))
        FROM unnest(:applicationIds) id`),
      set: { content: withoutBusinessNames },
    },
  ],
};
