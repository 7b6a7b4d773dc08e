import { erasedSlug, erasedText } from '../../domain/privacy/erased.js';
import type { VendorRequirement } from '../../domain/vendors/requirement.js';
import { memberIs } from '../accounts/members.js';
import { opened, personalBusiness } from '../applications/personal-data.js';
import {
  blanked,
  endedVendors,
  erasedBusiness,
  type Exporter,
  type PersonalData,
  unnamed,
  userActedOn,
  wasAddressedToUser,
} from '../personal-data.js';

const withRole = (roles: string): string =>
  `ANY (ARRAY(SELECT "organizationId" FROM member WHERE "userId" = :userId AND string_to_array(role, ',') && '{${roles}}'))`;

/** With a second owner, or after a handover, a sensitive answer may be someone else's. */
const isTheirsAlone = `(SELECT user_id FROM vendor_application WHERE id = application_id) = :userId
  AND ARRAY(SELECT "userId" FROM member WHERE "organizationId" = organization_id AND ${memberIs('owner')}) = ARRAY[:userId]`;

/** Anyone else gets what the API shows them, which is masked. */
function openedForOwner(sealedColumn: string): Exporter {
  return (answers, row, keyring) => (row.is_sole_owner ? opened(sealedColumn)(answers, row, keyring) : answers);
}

/** Without the ids of the colleagues who answered. */
const shownRequirements: Exporter = (requirements: VendorRequirement[]) =>
  requirements.map(({ key, label, state, problem, deadline, due }) => ({ key, label, state, problem, deadline, due }));

export const vendorData: PersonalData = {
  table: 'vendor_profile',
  key: 'organization_id',
  personal: {
    ...personalBusiness,
    answers: openedForOwner('sealed_answers'),
    proposed_answers: openedForOwner('sealed_proposals'),
    requirements: shownRequirements,
    external_id: true,
    suspension_reason: true,
    closing_reason: true,
    sealed_proposals: false,
    verification: false,
    checks: false,
    proposed_checks: false,
    hold: false,
  },
  impersonal: ['organization_id', 'status', 'standing', 'check_state'],
  exported: {
    file: 'vendors',
    where: `organization_id = ${withRole('owner,admin')}`,
    with: ['organization_id', 'status', 'standing', 'created_at', 'updated_at', 'closes_at', 'closed_at'],
    computed: { is_sole_owner: isTheirsAlone },
  },
  erasings: [
    {
      of: 'applications',
      where: 'application_id = ANY (:endedIds)',
      set: {
        ...erasedBusiness,
        proposed_answers: {},
        sealed_proposals: {},
        verification: {},
        requirements: blanked,
        suspension_reason: blanked,
        closing_reason: blanked,
        external_id: null,
        checks: [],
        proposed_checks: [],
        check_state: null,
      },
    },
    {
      of: 'user',
      where: `application_id = ${userActedOn}`,
      set: { verification: unnamed, checks: unnamed, proposed_checks: unnamed, hold: unnamed },
    },
  ],
};

export const organizationData: PersonalData = {
  table: 'organization',
  personal: { name: true, slug: true, logo: true, metadata: true },
  impersonal: ['id'],
  exported: { file: 'organizations', where: `id = ${withRole('owner,admin')}`, with: ['id', 'createdAt'] },
  erasings: [
    {
      of: 'applications',
      where: `id = ${endedVendors}`,
      // A slug cannot hold an underscore, so nobody can have taken this one.
      set: { name: erasedText, slug: (_slug, { id }) => `${erasedSlug}_${String(id)}`, logo: null, metadata: null },
    },
  ],
};

export const memberData: PersonalData = {
  table: 'member',
  impersonal: ['id', 'organizationId', 'userId', 'role'],
  exported: {
    file: 'memberships',
    where: '"userId" = :userId',
    with: ['organizationId', 'role', 'createdAt'],
    computed: { business_name: '(SELECT name FROM organization WHERE id = "organizationId")' },
  },
  erasings: [
    { of: 'access', where: '"userId" = :userId' },
    { of: 'applications', where: `"organizationId" = ${endedVendors}` },
  ],
};

/** An invitation's id is enough to accept it, so the export leaves the id out. */
export const invitationData: PersonalData = {
  table: 'invitation',
  personal: { email: (email, { is_received }) => (is_received ? email : undefined) },
  impersonal: ['id', 'organizationId', 'role', 'status', 'inviterId'],
  exported: {
    file: 'invitations',
    where: 'email = ANY (:emails) OR "inviterId" = :userId',
    with: ['organizationId', 'role', 'status', 'createdAt', 'expiresAt'],
    computed: { is_received: 'email = ANY (:emails)' },
  },
  erasings: [
    { of: 'user', where: wasAddressedToUser('email', '"createdAt"') },
    { of: 'applications', where: `"organizationId" = ${endedVendors}` },
  ],
};

export const choiceData: PersonalData = {
  table: 'vendor_choice',
  impersonal: ['user_id', 'organization_id'],
  erasings: [{ of: 'access', where: 'user_id = :userId' }],
};

export const deadlineData: PersonalData = { table: 'vendor_deadline', impersonal: ['kind', 'key', 'trace_parent'] };

const startedByUser = `actor ->> 'id' = :userId`;

export const rolloutData: PersonalData = {
  table: 'policy_rollout',
  personal: { actor: true },
  impersonal: ['state', 'last_vendor_id', 'trace_parent'],
  exported: { file: 'rollouts', where: startedByUser, with: ['policy_version', 'created_at'] },
  erasings: [{ of: 'user', where: startedByUser, set: { actor: unnamed } }],
};
