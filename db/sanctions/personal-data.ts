import { type PersonalData, unnamed } from '../personal-data.js';

/** No export shows a hit, since the seller must not learn of it. */
export const hitData: PersonalData = {
  table: 'sanctions_hit',
  personal: {
    party: false,
    sealed_party: false,
    entry_id: false,
    entry: false,
    matched_name: false,
    reasons: false,
    decision: false,
  },
  impersonal: ['party_label', 'list', 'state'],
  erasings: [
    { of: 'applications', where: 'application_id = ANY (:endedIds)' },
    { of: 'user', where: `decision #>> '{by,id}' = :userId`, set: { decision: unnamed } },
  ],
};

/** A list is about its publisher's subjects, and holds nothing of a user. */
export const listData: PersonalData[] = [
  { table: 'sanctions_version', impersonal: ['list'] },
  { table: 'sanctions_entry', impersonal: ['list', 'entry_id', 'entry'] },
  { table: 'sanctions_download_failure', impersonal: ['list', 'error'] },
  { table: 'sanctions_screening', impersonal: ['trace_parent'] },
];
