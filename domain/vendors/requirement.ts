import { z } from 'zod';
import { revisionSchema } from '../applications/application.js';
import { answerRejectionSchema, waiverSchema } from '../applications/seen.js';
import { businessFields } from '../business.js';
import { body, messageParts, oneOf, someOf, timestamp, userId, uuid } from '../fields.js';
import { answersSchema, requirementStates, requirementStatusSchema } from '../policy/requirement.js';
import { text } from '../text.js';

export const standings = ['past_due', 'action_needed', 'in_review', 'good'] as const;
export type Standing = (typeof standings)[number];

const dueCauses = ['missing', 'expiry', 'request', 'rejection', 'recertification', 'terms', 'policy', 'check'] as const;
export type DueCause = (typeof dueCauses)[number];

export const vendorRequirementSchema = requirementStatusSchema
  .extend({
    problem: requirementStatusSchema.shape.problem.describe('Why the answer, or the last proposal, was rejected.'),
    deadline: timestamp.nullable().describe('Set while it is due. It moves by the time that a review takes.'),
    due: z
      .object({
        cause: z.enum(dueCauses),
        reason: z.string().describe('The cause as a sentence, for the owners.'),
        reasonParts: messageParts,
        message: z.string().nullable().describe('What staff wrote with their request.'),
        isPast: z.boolean().describe('The deadline has passed.'),
        isPaused: z.boolean().describe('The clock waits for a review.'),
      })
      .nullable(),
    proposed: z.unknown().describe('A new answer under review, or null.'),
    proposal: z
      .object({
        at: timestamp,
        by: userId,
        isSame: z.boolean().describe('It is the answer in force. Equal masks do not show that.'),
      })
      .nullable()
      .describe('Set while a change is under review. With `proposed` null, it removes the answer.'),
  })
  .meta({ id: 'VendorRequirement' });
export type VendorRequirement = z.infer<typeof vendorRequirementSchema>;

/** Another tab may have made another vendor the session's active one. */
export const intendedVendor = uuid.nullish().describe("If the session's active vendor is another, it is a 409.");

export const proposalSchema = someOf({
  answers: answersSchema,
  businessName: businessFields.businessName,
  vendorId: intendedVendor,
  revision: revisionSchema.describe(
    "The vendor's revision that you read. If the proposal for a key that you send has changed since, it is a 409.",
  ),
}).meta({
  id: 'Proposal',
});
export type Proposal = z.infer<typeof proposalSchema>;

const revision = revisionSchema
  .nullish()
  .describe("The vendor's revision that the reviewer saw. If this key's proposal has changed since, it is a 409.");

const state = oneOf(requirementStates)
  .nullish()
  .describe("The requirement's state that the reviewer saw. If a colleague's verdict has changed it, it is a 409.");

export const vendorAcceptanceSchema = body({
  revision,
  state,
  isFinal: z
    .boolean({ error: 'Must be true or false.' })
    .nullish()
    .describe(
      'Whether the reviewer expects the proposal to be in force afterwards. If it would be otherwise, it is a 409.',
    ),
});
export const vendorRejectionSchema = answerRejectionSchema.omit({ seen: true }).extend({ revision, state });
export const vendorWaiverSchema = waiverSchema.omit({ seen: true }).extend({ revision, state });
export const answerRequestSchema = body({
  message: text(2000).meta({ examples: ['Please send the new licence.'], description: 'The owners read it.' }),
});

export const revealedVendorAnswerSchema = z
  .object({
    value: z.unknown().describe('The answer in force, or null.'),
    proposed: z.unknown().describe('The one under review, or null.'),
  })
  .meta({ id: 'RevealedVendorAnswer' });
