import { z } from 'zod';
import { businessFields, storedBusinessFields } from '../business.js';
import { sellerLinksSchema } from '../checks/seller-link.js';
import { body, policyVersionSchema, someOf, timestamp, userId, uuid } from '../fields.js';
import { storedFileSchema } from '../files/file.js';
import { checkSchema } from '../policy/checks.js';
import { flagSchema } from '../policy/flags.js';
import { answersSchema, judgementSchema, repliesSchema, requirementStatusSchema } from '../policy/requirement.js';
import { givenApprovalSchema, rulingSchema } from '../policy/ruling.js';
import { text } from '../text.js';

export const applicationStatuses = ['pending', 'approved', 'rejected', 'withdrawn'] as const;
export type ApplicationStatus = (typeof applicationStatuses)[number];

export const parties = ['reviewer', 'applicant'] as const;
export type Party = (typeof parties)[number];

export const formIdSchema = z
  .string({ error: 'Must be a string.' })
  .max(200)
  .meta({
    description: 'Names the form that a draft fills in. It changes when that is sent, withdrawn or decided.',
    examples: ['u4Yq8ZkT1mWc7RbN0sLx2HvE9pAd6GfJ:0'],
  });

const seenDraftSchema = z
  .object({ formId: formIdSchema, updatedAt: timestamp.nullable() })
  .meta({ id: 'SeenDraft', description: 'The draft that this sends. If the stored one differs, it is a 409.' });
export type SeenDraft = z.infer<typeof seenDraftSchema>;

export const submissionSchema = body({
  ...businessFields,
  answers: answersSchema.nullish(),
  policyVersion: policyVersionSchema
    .nullish()
    .describe('The version of the form. If another is in force, it is a 409.'),
  draft: seenDraftSchema.optional(),
}).meta({ id: 'Submission' });
export type Submission = z.infer<typeof submissionSchema>;

export const amendmentSchema = someOf({
  ...businessFields,
  answers: answersSchema,
  replies: repliesSchema,
  draft: seenDraftSchema,
}).meta({
  id: 'Amendment',
});
export type Amendment = z.infer<typeof amendmentSchema>;

export const revisionSchema = z.int({ error: 'Must be a whole number from 1.' }).min(1);

export const claimSchema = body({ force: z.boolean({ error: 'Must be true or false.' }).optional() });
export const noteSchema = body({ text: text(2000).meta({ examples: ['Called them; the address is right.'] }) });

export const applicationSchema = z
  .object({
    id: uuid,
    userId,
    ...storedBusinessFields,
    status: z.enum(applicationStatuses),
    rejectionReason: z.string().nullable(),
    reviewedBy: userId
      .nullable()
      .describe(
        "The reviewer's user id, the id of the API key that decided, `rule:<name>` or `import`. An applicant gets `automatic` for a rule.",
      ),
    reviewedAt: timestamp.nullable(),
    revision: revisionSchema,
    awaiting: z.enum(parties).nullable(),
    changeRequest: z.string().nullable(),
    createdAt: timestamp,
    updatedAt: timestamp,
    policyVersion: policyVersionSchema.describe('The version that it was submitted under.'),
    answers: answersSchema,
    requirements: z.array(requirementStatusSchema).describe('Those that apply.'),
  })
  .meta({ id: 'Application' });
export type Application = z.infer<typeof applicationSchema>;

export const ownApplicationSchema = applicationSchema
  .extend({
    rejectionReasons: z
      .record(z.string(), z.string())
      .optional()
      .meta({
        description: 'By language, where a rule rejected it and the policy gives its reason in several.',
        examples: [{}],
      }),
    links: sellerLinksSchema,
  })
  .meta({ id: 'OwnApplication' });
export type OwnApplication = z.infer<typeof ownApplicationSchema>;

export const staffApplicationSchema = applicationSchema
  .extend({
    assigneeId: userId.nullable(),
    assigneeName: z.string().nullable(),
    dueAt: timestamp.nullable(),
    overdue: z.boolean(),
    checks: z.array(checkSchema).describe('Those asked for this revision.'),
    approvals: z.array(givenApprovalSchema).describe('Those given to this revision, where it takes two.'),
    ruling: rulingSchema.nullable().describe('What the rules last made of this revision. Null until they have looked.'),
  })
  .meta({ id: 'StaffApplication' });
export type StaffApplication = z.infer<typeof staffApplicationSchema>;

export function withoutStaffFields(forStaff: StaffApplication): Application {
  const { assigneeId, assigneeName, dueAt, overdue, checks, approvals, ruling, ...application } = forStaff;
  return application;
}

export const listedApplicationSchema = staffApplicationSchema
  .extend({
    flags: z.array(flagSchema).optional().describe('With `include=flags`.'),
    unanswered: z
      .boolean()
      .optional()
      .describe('In the list: its applicant waits for a reply. After an approval, its vendor says this.'),
  })
  .meta({ id: 'ListedApplication' });

export const applicationDetailSchema = staffApplicationSchema
  .extend({
    user: z.object({
      id: userId,
      name: z.string(),
      email: z.string(),
      emailVerified: z.boolean(),
      image: z.string().nullable(),
    }),
    vendorId: uuid.nullable().describe('The vendor that approval made.'),
    openDecisionId: uuid.nullable().describe('A decision that is stored and not yet carried out.'),
    flags: z.array(flagSchema),
    files: z
      .array(storedFileSchema)
      .describe('Every file that its answers name or have named, and those of its messages and appeals.'),
    judgements: z.record(z.string(), judgementSchema).describe('Who judged each requirement, by its key.'),
    workflowUrl: z.string().nullable().describe("The run's page in the Temporal Web UI."),
  })
  .meta({ id: 'ApplicationDetail' });
export type ApplicationDetail = z.infer<typeof applicationDetailSchema>;

export const slugAvailabilitySchema = z
  .object({
    available: z.boolean(),
    suggestions: z.array(businessFields.slug).describe('Free slugs, when this one is taken.'),
  })
  .meta({ id: 'SlugAvailability' });
export type SlugAvailability = z.infer<typeof slugAvailabilitySchema>;
