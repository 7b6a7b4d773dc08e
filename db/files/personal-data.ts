import { erasedText } from '../../domain/privacy/erased.js';
import type { PersonalData } from '../personal-data.js';

// Conditions on a row of `vendor_file`.

const unerasedVendor = `vendor_file_attachment attachment
  JOIN vendor_profile vendor ON vendor.application_id = attachment.application_id AND vendor.erased_at IS NULL
  WHERE attachment.file_id = vendor_file.id`;

const isSentByStaff = `EXISTS (SELECT FROM vendor_file_attachment attachment JOIN vendor_message USING (application_id)
  WHERE attachment.file_id = vendor_file.id AND sender = 'staff' AND vendor_file.id = ANY (file_ids))`;

/** The user's files, except those that they sent to a seller as staff, or that a vendor's answers or proposals still name. */
export const unneededUploads = `user_id = :userId AND NOT ${isSentByStaff} AND NOT EXISTS (SELECT FROM ${unerasedVendor} AND jsonb_path_exists(
  jsonb_build_array(vendor.answers, vendor.proposed_answers), '$.**.fileIds[*] ? (@ == $id)',
  jsonb_build_object('id', vendor_file.id)))`;

export const ofEndedApplications = `id = ANY (ARRAY(
  SELECT file_id FROM vendor_file_attachment WHERE application_id = ANY (:endedIds)))`;

/** An applicant can send one file with several applications. */
const isInNoOther = `NOT EXISTS (SELECT FROM ${unerasedVendor}) AND NOT EXISTS (
  SELECT FROM vendor_file_attachment attachment JOIN vendor_application other ON other.id = attachment.application_id
  WHERE attachment.file_id = vendor_file.id AND other.erased_at IS NULL)`;

const wasToApplicant = `application_id = ANY (:applicationIds) AND vendor_id IS NULL AND sender = 'staff'`;

/** What staff sent to an applicant goes with them, also where their vendor stays, unless it was sent elsewhere too. */
const sentOnlyToApplicant = `id = ANY (ARRAY(SELECT unnest(file_ids) FROM vendor_message WHERE ${wasToApplicant}))
  AND NOT EXISTS (SELECT FROM vendor_file_attachment WHERE file_id = vendor_file.id AND application_id <> ALL (:applicationIds))
  AND NOT EXISTS (SELECT FROM vendor_message
    WHERE application_id = ANY (:applicationIds) AND vendor_id IS NOT NULL AND vendor_file.id = ANY (file_ids))`;

const inDraft = (condition = 'true'): string => `EXISTS (SELECT FROM vendor_draft draft
  WHERE draft.user_id = vendor_file.user_id AND vendor_file.id = ANY (draft.file_ids) AND ${condition})`;

/** Deleting the key makes the content unreadable at once. The row is removed after the content. */
const deleted = { state: 'deleted', name: erasedText, sha256: null, wrapped_key: '', next_handover_at: null };

export const fileData: PersonalData = {
  table: 'vendor_file',
  personal: { name: true, sha256: true, wrapped_key: false },
  impersonal: ['user_id', 'state', 'type', 'scan', 'location', 'trace_parent'],
  exported: {
    file: 'files',
    where: `user_id = :userId AND state IN ('stored', 'attached')`,
    with: ['id', 'type', 'size', 'scan', 'is_unscannable', 'created_at'],
  },
  erasings: [
    { of: 'user', where: unneededUploads, set: deleted },
    { of: 'applications', where: `${ofEndedApplications} AND ${isInNoOther} AND NOT ${inDraft()}`, set: deleted },
    {
      of: 'applications',
      where: `${ofEndedApplications} AND ${isInNoOther} AND state = 'attached'`,
      // Only a draft still names it, so it is an upload like any other again.
      set: { state: 'stored' },
    },
    {
      of: 'drafts',
      where: `user_id = ANY (:draftUserIds) AND state = 'stored' AND ${inDraft('draft.updated_at <= :savedBefore')}`,
      set: deleted,
    },
    { of: 'applications', where: sentOnlyToApplicant, set: deleted },
  ],
};

/** Chunks go with their file's row. */
export const chunkData: PersonalData = { table: 'vendor_file_chunk', personal: { encrypted: false } };

/** The attachment of a deleted file stays until the file's row is removed, since it shows whose file that was. */
export const attachmentData: PersonalData = {
  table: 'vendor_file_attachment',
  erasings: [
    {
      of: 'applications',
      where: `application_id = ANY (:endedIds) AND (SELECT state FROM vendor_file WHERE id = file_id) <> 'deleted'`,
    },
  ],
};
