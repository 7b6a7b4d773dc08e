import { erasedText } from '../../domain/privacy/erased.js';
import { type PersonalData, unnamed, userActedOn } from '../personal-data.js';
import { appealedBy } from './appeals.js';

const isTheirs = `vendor_appeal.application_id = ANY (${appealedBy(':userId')})`;
const isByUser = `application_id = ${userActedOn} AND appellant ->> 'id' = :userId`;

/** The row stays, since the yearly figures count it. */
const erased = { text: erasedText, file_ids: [] };

export const appealData: PersonalData = {
  table: 'vendor_appeal',
  personal: { text: true, appellant: false },
  impersonal: ['vendor_id', 'against', 'state', 'trace_parent'],
  exported: {
    file: 'appeals',
    where: `${isTheirs} OR (${isByUser})`,
    with: ['id', 'application_id', 'against', 'state', 'file_ids', 'created_at', 'ended_at'],
    computed: {
      // A former owner gets their own words, and nothing that was said after they left.
      reason: `(SELECT reason FROM vendor_decision
        WHERE appeal_id = vendor_appeal.id AND outcome = 'applied' AND ${isTheirs})`,
    },
  },
  erasings: [
    { of: 'applications', where: 'application_id = ANY (:endedIds)', set: erased },
    { of: 'user', where: isByUser, set: { ...erased, appellant: unnamed } },
  ],
};
