import { z } from 'zod';
import { revisionSchema } from '../applications/application.js';
import { reasonSchema } from '../applications/decision.js';
import { businessFields, storedBusinessFields } from '../business.js';
import { sellerLinksSchema } from '../checks/seller-link.js';
import { conflict, Refusal } from '../errors.js';
import { body, policyVersionSchema, someOf, timestamp, userId, uuid } from '../fields.js';
import { storedFileSchema } from '../files/file.js';
import { sentence } from '../languages/message.js';
import { checkSchema, checkStates } from '../policy/checks.js';
import { flagSchema } from '../policy/flags.js';
import { answersSchema, requirementStatusSchema } from '../policy/requirement.js';
import { givenApprovalSchema, proposalRulingSchema } from '../policy/ruling.js';
import { isUnfilled } from '../policy/types/answer-type.js';
import { line } from '../text.js';
import { holdSchema } from './hold.js';
import { intendedVendor, standings, vendorRequirementSchema } from './requirement.js';

export const vendorStatuses = ['active', 'suspended', 'closed'] as const;

export const externalIdSchema = line(255).meta({ examples: ['S-1042'] });

export const vendorSchema = z
  .object({
    id: uuid.describe("The Better-Auth organization's id."),
    applicationId: uuid,
    ...storedBusinessFields,
    status: z.enum(vendorStatuses),
    suspensionReason: z.string().nullable(),
    memberCount: z.int().min(0),
    createdAt: timestamp,
    updatedAt: timestamp,
    policyVersion: policyVersionSchema,
    answers: answersSchema,
    requirements: z
      .array(vendorRequirementSchema)
      .describe('Those that apply, or would with what is proposed. `businessName` is one while it is in question.'),
    revision: revisionSchema.describe('Grows whenever a proposal is made, replaced or judged.'),
    standing: z.enum(standings),
    deadline: timestamp.nullable().describe('The earliest of its requirements.'),
    expiresAt: timestamp.nullable().describe('When the first of its documents expires, or did.'),
    proposedAt: timestamp.nullable().describe('Since when its oldest proposal is under review.'),
    suspendedForLapse: z.boolean().describe('A missed deadline is the only cause, so the suspension ends by itself.'),
    closesAt: timestamp.nullable().describe('Set while it is under notice.'),
    closedAt: timestamp.nullable(),
    closingReason: z.string().nullable().describe('Null where an owner closed it.'),
    externalId: externalIdSchema.nullable().describe("The marketplace's own id, from an import."),
  })
  .meta({ id: 'Vendor' });
export type Vendor = z.infer<typeof vendorSchema>;

/** What a vendor that was never asked anything has in the fields that release 0.1.0 lacks. */
export const unaskedVendor = {
  policyVersion: 0,
  answers: {},
  requirements: [],
  revision: 1,
  standing: 'good',
  suspendedForLapse: false,
  deadline: null,
  expiresAt: null,
  proposedAt: null,
  closesAt: null,
  closedAt: null,
  closingReason: null,
  externalId: null,
} satisfies Partial<Vendor>;

const memberRole = z.string().meta({ examples: ['owner'] });

export const vendorDetailSchema = vendorSchema
  .extend({
    members: z.array(z.object({ userId, email: z.string(), name: z.string(), role: memberRole, joinedAt: timestamp })),
  })
  .meta({ id: 'VendorDetail' });
export type VendorDetail = z.infer<typeof vendorDetailSchema>;

export const vendorWithFilesSchema = vendorDetailSchema
  .extend({
    files: z.array(storedFileSchema).describe('Those that its answers and proposals name.'),
    toSendAgain: z
      .array(z.string())
      .describe('The keys whose proposal cannot be accepted, since its sender is banned or erased.'),
    links: sellerLinksSchema,
  })
  .meta({ id: 'VendorWithFiles' });
export type VendorWithFiles = z.infer<typeof vendorWithFilesSchema>;

const flags = z.array(flagSchema).describe('Those that its proposals raise.');

/** What staff see of a vendor, and its sellers never do. */
const staffFields = {
  checks: z.array(checkSchema).describe('Those of the answers in force.'),
  proposedChecks: z.array(checkSchema).describe('Those that its proposals have caused.'),
  checkState: z.enum(checkStates).nullable().describe('The worst among `checks`. Null if there is none.'),
  hold: holdSchema.nullable(),
};
export const staffFieldNames = Object.keys(staffFields);

export const directoryVendorSchema = vendorSchema.extend(staffFields);
export type StaffFields = Pick<z.infer<typeof directoryVendorSchema>, keyof typeof staffFields>;

export const staffVendorSchema = vendorWithFilesSchema
  .extend({
    ...staffFields,
    ruling: proposalRulingSchema
      .nullable()
      .describe('What the rules made of its proposals. Null until they have looked.'),
    takesTwo: z.array(z.string()).describe('The keys whose proposal takes the approval of two people.'),
    approvals: z
      .array(givenApprovalSchema.extend({ key: z.string() }))
      .describe('The first approvals of proposals that take two.'),
    flags,
    hasErasedProposer: z.boolean().describe('A proposal comes from an erased account, and must be sent again.'),
    workflowUrl: z.string().nullable().describe("Its run's page in the Temporal Web UI, while it has one."),
  })
  .meta({ id: 'StaffVendor' });
export type StaffVendor = z.infer<typeof staffVendorSchema>;

export const listedVendorSchema = directoryVendorSchema
  .extend({
    flags: flags.optional(),
    unanswered: z.boolean().optional().describe('It waits for a reply to a message.'),
  })
  .meta({ id: 'ListedVendor' });

/** Answers may be personal, so of a vendor's team only its owners and admins see them. */
export function asSeenByMember(vendor: VendorDetail, memberId: string): VendorDetail {
  const roles = vendor.members.find((member) => member.userId === memberId)?.role.split(',') ?? [];
  return roles.includes('owner') || roles.includes('admin') ? vendor : { ...vendor, answers: {}, requirements: [] };
}

export const membershipSchema = vendorSchema
  .pick({ businessName: true, slug: true, status: true, suspensionReason: true, suspendedForLapse: true })
  .extend(vendorSchema.pick({ standing: true, closesAt: true, closedAt: true, closingReason: true }).shape)
  .extend({ vendorId: uuid, role: memberRole })
  .meta({ id: 'Membership' });
export type Membership = z.infer<typeof membershipSchema>;

export const disclosureSchema = vendorSchema
  .pick({ id: true, businessName: true, slug: true, status: true, updatedAt: true })
  .extend({
    answers: answersSchema.describe('Those in force that the policy marks `public`.'),
    lines: z
      .array(requirementStatusSchema.pick({ key: true, type: true, label: true }).extend({ text: z.string() }))
      .describe("The same as text, in the policy's order."),
  })
  .meta({ id: 'Disclosure' });
export type Disclosure = z.infer<typeof disclosureSchema>;

const { businessEmail, businessPhone, businessDescription } = businessFields;
export const profileEditSchema = someOf({
  businessEmail,
  businessPhone,
  businessDescription,
  businessName: z.unknown().describe('Only the present name. A new one is proposed with `PATCH /vendor/requirements`.'),
  seen: z
    .object({ businessEmail: z.string(), businessPhone: z.string(), businessDescription: z.string() })
    .partial()
    .meta({
      description: 'The fields as you read them. If one that you send has been changed since, it is a 409.',
      examples: [{}],
    }),
}).meta({ id: 'ProfileEdit' });
export type ProfileEdit = z.infer<typeof profileEditSchema>;

export const howToRename =
  'A new name is reviewed first. Propose it as "businessName" with PATCH /vendor/requirements.';

export const suspensionSchema = body({ reason: reasonSchema });

/** For ending a suspension or a hold, or calling a closing off. */
export const reversalSchema = body({
  reason: z
    .preprocess((given) => (isUnfilled(given) ? undefined : given), reasonSchema.optional())
    .optional()
    .meta({
      examples: ['The complaint was withdrawn.'],
      description: 'For the timeline and the event. The vendor does not see it.',
    }),
  seen: z
    .string({ error: 'Must be text, or null.' })
    .nullish()
    .describe(
      'The `suspensionReason`, `closingReason` or `hold.reason` that was seen. If there is another now, it is a 409.',
    ),
});
export type Reversal = z.infer<typeof reversalSchema>;

/** The owners are told the reason only where their appeal is granted. */
export type Undoing = Reversal & { isOnAppeal?: true };

export const closingSchema = body({
  reason: reasonSchema,
  immediately: z.boolean({ error: 'Must be true or false.' }).optional().describe('Without the notice.'),
  policyVersion: policyVersionSchema
    .nullish()
    .describe('That of the terms which were read. If another is in force, it is a 409.'),
});
export type Closing = z.infer<typeof closingSchema>;

const inWords = z
  .string()
  .nullable()
  .meta({ examples: ['30 days'] });

export const closingTermsSchema = z
  .object({
    policyVersion: policyVersionSchema.describe('The version in force, which sets these terms.'),
    notice: inWords.describe('The notice, in words. Null where the policy gives none.'),
    closesAt: timestamp.nullable().describe('When a notice that is given now would end. Null: it would close at once.'),
    erasedAfter: inWords.describe('How long after closing it is erased, in words. Null where it is kept.'),
  })
  .meta({ id: 'ClosingTerms' });
export type ClosingTerms = z.infer<typeof closingTermsSchema>;

export const ownClosingSchema = body({ vendorId: intendedVendor });

export function requireIntended(vendorId: string, intended: string | null | undefined): void {
  if ((intended ?? vendorId) !== vendorId) throw conflict(sentence('server.vendor.anotherIsActive'));
}

/** For a member of its team, whose edit began from an earlier state. */
export function changedMeanwhile(): Refusal {
  return conflict(sentence('server.vendor.changedMeanwhile'));
}

type State = Pick<Vendor, 'status' | 'suspensionReason'>;

/** The refusal that a closed vendor's team gets. */
export function requireOpen({ status }: State): void {
  if (status === 'closed') throw new Refusal('FORBIDDEN', sentence('server.vendor.closed'));
}

export function requireActive(vendor: State & Pick<Vendor, 'suspendedForLapse'>): void {
  requireOpen(vendor);
  if (vendor.status !== 'suspended') return;
  const refusal = sentence('server.vendor.suspendedFor', { reason: vendor.suspensionReason ?? '' });
  // A missed deadline's reason is stored in English, so the keys leave it out. The vendor's page shows it translated.
  const { messageParts } = vendor.suspendedForLapse ? sentence('server.vendor.suspended') : refusal;
  throw new Refusal('FORBIDDEN', { ...refusal, messageParts });
}

/** A seller who has stopped answering may still leave. One whom staff have suspended must ask them. */
export function requireActiveOrLapsed(vendor: State & Pick<Vendor, 'suspendedForLapse'>): void {
  if (!vendor.suspendedForLapse) requireActive(vendor);
}

/** The refusal that staff get for a closed vendor. */
export function refuseIfClosed({ status }: State): void {
  if (status === 'closed') throw conflict(sentence('server.vendor.closed'));
}
