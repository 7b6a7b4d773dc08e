import { z } from 'zod';
import { reasonSchema } from '../applications/decision.js';
import { isScreening } from '../checks/screening.js';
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
  if (!hold.reason.includes(reason)) return { ...hold, reason: `${hold.reason}\n${reason}` };
  if (!isScreening(check)) return hold;
  const news = `The check "${check.label}" has a further hit, or a confirmed one, since `;
  const lines = hold.reason.split('\n').filter((line) => !line.startsWith(news));
  return { ...hold, reason: [...lines, `${news}${new Date(now).toISOString()}.`].join('\n') };
}
