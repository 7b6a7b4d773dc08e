import { endedVendors, type PersonalData } from '../personal-data.js';

// The export shows the rows that these are derived from. A vendor that is not erased gets its keys again afterwards.

export const matchKeyData: PersonalData = {
  table: 'match_key',
  personal: { shown: false },
  impersonal: ['kind', 'field'],
  erasings: [{ of: 'applications', where: 'application_id = ANY (:endedIds)' }],
};

export const applicationSearchData: PersonalData = {
  table: 'application_search',
  personal: { words: false, phones: false },
  erasings: [{ of: 'applications', where: 'application_id = ANY (:applicationIds)' }],
};

export const vendorSearchData: PersonalData = {
  table: 'vendor_search',
  personal: { words: false, phones: false },
  erasings: [{ of: 'applications', where: 'application_id = ANY (:endedIds)' }],
};

export const formerOwnerData: PersonalData = {
  table: 'former_owner',
  key: 'organization_id',
  impersonal: ['user_id', 'organization_id'],
  exported: { file: 'formerly-owned', where: 'user_id = :userId', with: ['organization_id', 'since'] },
  erasings: [
    { of: 'user', where: 'user_id = :userId' },
    { of: 'applications', where: `organization_id = ${endedVendors}` },
  ],
};

export const backlogData: PersonalData = { table: 'matching_backlog', impersonal: ['part'] };
export const secretData: PersonalData = { table: 'matching_secret', impersonal: ['wrapped_key'] };
