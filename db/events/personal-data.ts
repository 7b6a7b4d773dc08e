import type { EventData, EventType } from '../../domain/events/events.js';
import { withoutPersonal } from '../../domain/privacy/erased.js';
import { unneededUploads } from '../files/personal-data.js';
import { blanked, type Eraser, type Exporter, type PersonalData, unnamed } from '../personal-data.js';

/** What an applicant did or was told. The rest is staff's own work. */
const knownToApplicant: EventType[] = [
  'vendor.application.submitted',
  'vendor.application.amended',
  'vendor.application.withdrawn',
  'vendor.application.changes_requested',
  'vendor.application.requirement_rejected',
  'vendor.application.requirement_expired',
  'vendor.application.approved',
  'vendor.application.rejected',
];

const ownApplication = 'application_id = ANY (ARRAY(SELECT id FROM vendor_application WHERE user_id = :userId))';
const isOwnHistory = `(${ownApplication} AND type = ANY ('{${knownToApplicant.join()}}'))`;

/** For an event on another's application or in a team, the export shows only the type and the time. */
const shownData: Exporter = ({ applicationId, text, changes, answerChanges, replies, requirement }: EventData, row) =>
  row.of_own_application ? { applicationId, text, changes, answerChanges, replies, requirement } : undefined;

/** The `text` of these events is a party, a kind of mail or a version, so it is not personal. */
const withCodeAsText: unknown[] = [
  'vendor.application.reminded',
  'vendor.application.mail_retried',
  'vendor.moved_to_policy',
];
const erasedData: Eraser = (data, { type }) => (withCodeAsText.includes(type) ? data : withoutPersonal(data));

/** A vendor's own events are kept under its application's id, and stay while it does. */
export const isErasedEvent = `application_id = ANY (:applicationIds)
  AND (application_id = ANY (:endedIds) OR starts_with(type, 'vendor.application.'))`;

export const eventData: PersonalData = {
  table: 'vendor_event',
  // An expression, so that Postgres does not scan the whole primary key to find a few rows in order.
  key: '(serial + 0)',
  personal: { data: shownData, actor: false },
  impersonal: ['type'],
  exported: {
    file: 'history',
    where: `actor ->> 'id' = :userId OR ${isOwnHistory}`,
    with: ['type', 'created_at'],
    computed: { of_own_application: isOwnHistory },
  },
  erasings: [
    { of: 'applications', where: isErasedEvent, set: { data: erasedData } },
    { of: 'user', where: `actor ->> 'id' = :userId`, set: { actor: unnamed, data: unnamed } },
    {
      of: 'user',
      where: `application_id = ANY (ARRAY(SELECT application_id FROM vendor_file_attachment
          WHERE file_id IN (SELECT id FROM vendor_file WHERE user_id = :userId)))
        AND data #>> '{file,id}' IN (SELECT id::text FROM vendor_file WHERE ${unneededUploads})`,
      set: { data: blanked },
    },
  ],
};
