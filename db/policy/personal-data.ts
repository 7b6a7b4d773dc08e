import type { PersonalData, Shower } from '../privacy/declaration.js';
import { unnamed } from '../privacy/erasers.js';
import { openDraft } from './drafts.js';

const asTyped: Shower = (_plain, row, keyring) => openDraft(row as never, String(row.user_id), keyring);

export const draftData: PersonalData = {
  table: 'vendor_draft',
  key: 'user_id',
  personal: { plain: asTyped, sealed: false },
  impersonal: ['user_id'],
  exported: { file: 'draft', where: 'user_id = :userId', with: ['application_id', 'policy_version', 'updated_at'] },
  erasings: [
    { of: 'access', where: 'user_id = :userId' },
    { of: 'applications', where: 'application_id = ANY (:applicationIds)' },
    { of: 'drafts', where: 'user_id = ANY (:draftUserIds) AND updated_at <= :savedBefore' },
  ],
};

const publishedByUser = `published_by ->> 'id' = :userId`;

export const policyData: PersonalData = {
  table: 'policy_version',
  key: 'version',
  personal: { published_by: true },
  impersonal: ['policy', 'source'],
  exported: { file: 'published-policies', where: publishedByUser, with: ['version', 'published_at'] },
  erasings: [{ of: 'user', where: publishedByUser, set: { published_by: unnamed } }],
};
