import { z } from 'zod';
import { durationSchema } from '../duration.js';
import { type ErrorCode, errorStatuses } from '../errors.js';
import { body, fieldErrorSchema, messageParts, oneOf, uuid } from '../fields.js';
import { text } from '../text.js';
import { staffApplicationSchema } from './application.js';
import { onScreen } from './seen.js';

const decisionKinds = ['approve', 'reject'] as const;
export type DecisionKind = (typeof decisionKinds)[number];

const appealDecisionKinds = ['grant', 'refuse'] as const;
export type AppealDecisionKind = (typeof appealDecisionKinds)[number];

export const outcomeSchema = z.enum(['applied', 'slug_taken', 'refused']);
export type Outcome = z.infer<typeof outcomeSchema>;

export const decisionSchema = z
  .object({
    id: uuid,
    applicationId: uuid,
    appealId: uuid.optional().describe('With `grant` and `refuse`.'),
    kind: z.enum([...decisionKinds, ...appealDecisionKinds]),
    outcome: outcomeSchema.nullable(),
    refusal: z
      .string()
      .optional()
      .describe('With `refused`: what came between storing the decision and carrying it out.'),
  })
  .meta({ id: 'Decision' });
export type Decision = z.infer<typeof decisionSchema>;

/** All that the way to its workflow needs. */
export type DecisionSignal<Kind = Decision['kind']> = { id: string; kind: Kind } & (
  { applicationId: string; appealId: null } | { applicationId: null; appealId: string }
);

export const reasonSchema = text(2000).meta({ examples: ['We could not confirm the business address.'] });

export const approvalSchema = body(onScreen);
export const rejectionSchema = body({
  reason: reasonSchema,
  ...onScreen,
  reapplyAfter: durationSchema
    .nullish()
    .meta({ examples: ['30d'], description: "How long they must wait to apply again, in place of the policy's." }),
});

export const changeRequestSchema = body({
  message: text(2000).meta({ examples: ['That slug is taken. Please pick another.'] }),
  ...onScreen,
});

const applicationId = z.string({ error: 'Must be the id of an application.' }).meta(uuid.meta() ?? {});

export const decisionRequestSchema = z
  .discriminatedUnion(
    'kind',
    [
      approvalSchema.extend({ applicationId, kind: z.literal('approve') }),
      rejectionSchema.extend({ applicationId, kind: z.literal('reject') }),
    ],
    { error: 'A decision is an object whose kind is approve or reject.' },
  )
  .meta({ id: 'DecisionRequest' });
export type DecisionRequest = z.infer<typeof decisionRequestSchema>;

const maxBulkDecisions = 100;

export function bulkDecisionsOf<Item extends z.ZodType>(item: Item): z.ZodObject<{ decisions: z.ZodArray<Item> }> {
  const error = `Must be a list of 1 to ${maxBulkDecisions} decisions.`;
  return body({ decisions: z.array(item, { error }).min(1, { error }).max(maxBulkDecisions, { error }) });
}

export const errorCodeSchema = oneOf(Object.keys(errorStatuses) as [ErrorCode]).meta({ id: 'ErrorCode' });

export const decisionResultSchema = z
  .object({
    applicationId: z.string().nullable().describe('As it was sent.'),
    decisionId: uuid
      .nullable()
      .describe(
        'Set once the decision is stored, so not for the first of two approvals. After a 202, read it for the outcome.',
      ),
    statusCode: z.int().meta({ examples: [200] }),
    errorCode: errorCodeSchema.nullable(),
    message: z.string().meta({ examples: ['Success'] }),
    messageParts,
    errors: z.array(fieldErrorSchema).optional(),
    data: staffApplicationSchema.nullable(),
  })
  .meta({ id: 'DecisionResult' });
export type DecisionResult = z.infer<typeof decisionResultSchema>;
