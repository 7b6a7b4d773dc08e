import { z } from 'zod';
import { reasonSchema } from '../applications/decision.js';
import { actorSchema, body, timestamp } from '../fields.js';
import { type Check, checkAsActor } from '../policy/checks.js';

export const holdSchema = z
  .object({
    reason: z.string().meta({ examples: ['Buyers report that nothing arrives.'] }),
    at: timestamp,
    by: actorSchema,
  })
  .meta({ id: 'Hold', description: "Tells the marketplace's systems to stop paying out. The seller is not told." });
export type Hold = z.infer<typeof holdSchema>;

export const holdRequestSchema = body({ reason: reasonSchema });

/** A hold that is already there gains the reason, so that whoever releases it must have seen that too. */
export function heldForFailure(hold: Hold | null, check: Check, now: number): Hold {
  const reason = `The check "${check.label}" has failed.`;
  if (!hold) return { reason, at: new Date(now).toISOString(), by: checkAsActor(check) };
  return hold.reason.includes(reason) ? hold : { ...hold, reason: `${hold.reason}\n${reason}` };
}
