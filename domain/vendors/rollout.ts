import { z } from 'zod';
import { actorSchema, body, policyVersionSchema, timestamp, uuid } from '../fields.js';

const count = z.int().min(0);
const byKey = z.array(z.object({ key: z.string(), label: z.string(), vendors: count }));

export const rolloutRequestSchema = body({
  dryRun: z.boolean({ error: 'Must be true or false.' }).optional().describe('Only counts.'),
  policyVersion: policyVersionSchema
    .nullish()
    .describe('The version that was counted. If another is in force, it is a 409.'),
});
export type RolloutRequest = z.infer<typeof rolloutRequestSchema>;

export const rolloutSchema = z
  .object({
    id: uuid.nullable().describe('Null for a dry run.'),
    policyVersion: policyVersionSchema,
    state: z.enum(['dry_run', 'running', 'done', 'replaced']).describe('`replaced`: by that of a newer version.'),
    total: count.describe('Vendors that were on an earlier version, and not closed.'),
    moved: count,
    affected: count.describe('Those for which something fell due so far, or would in a dry run.'),
    startedBy: actorSchema,
    createdAt: timestamp,
    updatedAt: timestamp,
    fallingDue: byKey.optional().describe('In a dry run: what would fall due, and for how many.'),
    dropped: byKey
      .optional()
      .describe('In a dry run: the answers and proposals that would be deleted, whole or in part.'),
    checksAdded: byKey
      .optional()
      .describe(
        'In a dry run: the checks that would be new or changed, and for how many. Those that it does not apply to are counted too.',
      ),
    checksRemoved: byKey.optional().describe('In a dry run: the checks that vendors would lose, in the same way.'),
    suspensions: z
      .object({
        vendors: count.describe('Active vendors that have a deadline afterwards, and are suspended if they miss it.'),
        atOnce: count.describe('Those of them that would be suspended as they move.'),
        firstAt: timestamp,
        lastAt: timestamp,
      })
      .optional()
      .describe('In a dry run under `onLapse: suspend`, if there would be any.'),
  })
  .meta({ id: 'Rollout' });
export type Rollout = z.infer<typeof rolloutSchema>;
