import { openAnswers, type StoredAnswers } from '../../domain/policy/answers.js';
import type { Answers } from '../../domain/policy/requirement.js';
import {
  blanked,
  blankedByKey,
  erasedBusiness,
  type Eraser,
  type Exporter,
  type PersonalData,
  unnamed,
  userActedOn,
} from '../personal-data.js';
import { openDraft } from './drafts.js';

/** The columns that an application and its vendor share, but for `answers`. */
export const personalBusiness: PersonalData['personal'] = {
  business_name: true,
  slug: true,
  business_email: true,
  business_phone: true,
  business_description: true,
  sort_name: false,
  search_text: false,
  sealed_answers: false,
};

/** Shows answers whole, with those that are sealed in this column. */
export function opened(sealedColumn: string): Exporter {
  return (answers: Answers, row, keyring) => {
    const sealedAnswers = row[sealedColumn] as StoredAnswers['sealedAnswers'];
    return openAnswers({ answers, sealedAnswers }, String(row.application_id ?? row.id), keyring);
  };
}

/** Release 0.1.0 flags applications whose keys are equal, so each erased one gets a key of its own. */
const matchingNothing: Eraser = (_key, { id }) => id;

export const applicationData: PersonalData = {
  table: 'vendor_application',
  personal: {
    ...personalBusiness,
    answers: opened('sealed_answers'),
    requirements: true,
    rejection_reason: true,
    change_request: true,
    name_key: false,
    email_key: false,
    phone_key: false,
    judgements: false,
    past_rejections: false,
    checks: false,
    approvals: false,
    ruling: false,
    flags_on_arrival: false,
  },
  impersonal: ['user_id', 'status', 'awaiting', 'reviewed_by', 'assignee_id', 'trace_parent'],
  exported: {
    file: 'applications',
    where: 'user_id = :userId',
    with: ['id', 'status', 'revision', 'policy_version', 'created_at', 'updated_at', 'reviewed_at', 'erased_at'],
  },
  erasings: [
    {
      of: 'applications',
      where: 'id = ANY (:applicationIds)',
      set: {
        ...erasedBusiness,
        name_key: matchingNothing,
        email_key: matchingNothing,
        phone_key: null,
        flags_on_arrival: null,
        rejection_reason: blanked,
        change_request: blanked,
        requirements: blanked,
        judgements: blankedByKey,
        past_rejections: [],
        checks: blanked,
        ruling: blanked,
      },
    },
    {
      of: 'user',
      where: `id = ${userActedOn}`,
      set: { judgements: unnamed, past_rejections: unnamed, checks: unnamed, approvals: unnamed },
    },
    // An application that an appeal has opened inherits waivers, whose givers have no event on it.
    {
      of: 'user',
      where: `id = ANY (ARRAY(SELECT new_application_id FROM vendor_appeal WHERE new_application_id IS NOT NULL))
        AND strpos(judgements::text, :userId) > 0`,
      set: { judgements: unnamed },
    },
  ],
};

export const decisionData: PersonalData = {
  table: 'vendor_decision',
  personal: { reason: false, refusal: false, actor: false },
  impersonal: ['kind', 'outcome', 'trace_parent'],
  erasings: [
    { of: 'applications', where: 'application_id = ANY (:applicationIds)', set: { reason: blanked, refusal: blanked } },
    {
      of: 'applications',
      where: `appeal_id = ANY (ARRAY(SELECT id FROM vendor_appeal WHERE application_id = ANY (:endedIds)))`,
      set: { reason: blanked, refusal: blanked },
    },
    { of: 'user', where: `actor ->> 'id' = :userId`, set: { actor: unnamed } },
  ],
};

const asTyped: Exporter = (_plain, row, keyring) => openDraft(row as never, String(row.user_id), keyring);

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
