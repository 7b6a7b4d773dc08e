import { type PersonalData, unnamed } from '../personal-data.js';

export const checkRunData: PersonalData = {
  table: 'check_run',
  personal: { plain: false, sealed: false },
  impersonal: ['subject', 'key', 'provider', 'last_error', 'hit_ids', 'trace_parent'],
  erasings: [
    { of: 'applications', where: `application_id = ANY (:applicationIds) AND subject = 'application'` },
    { of: 'applications', where: 'application_id = ANY (:endedIds)' },
  ],
};

export const recheckData: PersonalData = {
  table: 'check_recheck',
  personal: { actor: false },
  impersonal: ['key'],
  erasings: [{ of: 'user', where: `actor ->> 'id' = :userId`, set: { actor: unnamed } }],
};
