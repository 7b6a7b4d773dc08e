import { z } from 'zod';
import { englishConflict } from '../errors.js';
import { actorSchema, body, oneOf, timestamp, userId, uuid } from '../fields.js';
import { hitStates } from '../policy/checks.js';
import { text } from '../text.js';
import { listEntrySchema } from './entry.js';
import { type Party, partySchema } from './party.js';

export const hitSchema = z
  .object({
    list: z.string().meta({ examples: ['eu'] }),
    entryId: z.string().meta({ description: "The publisher's own id.", examples: ['1234'] }),
    name: z.string().meta({ description: "The entry's main name.", examples: ['Example Trading Company'] }),
    matchedName: z.string().meta({ description: 'Its name or alias that matched.', examples: ['Example Trading'] }),
    score: z.number().min(0).max(1),
    reasons: z.array(z.string()).describe('Why it matched, in sentences.'),
    entry: listEntrySchema,
  })
  .meta({ id: 'Hit', description: 'An entry of a list that a name is like.' });
export type Hit = z.infer<typeof hitSchema>;

export const hitVerdicts = ['dismissed', 'confirmed'] as const;
export type HitVerdict = (typeof hitVerdicts)[number];

const hitDecisionSchema = z.object({ state: z.enum(hitVerdicts), by: actorSchema, at: timestamp, reason: z.string() });
export type HitDecision = z.infer<typeof hitDecisionSchema>;

export const shownHitStates = [...hitStates, 'outdated'] as const;

export const storedHitSchema = hitSchema
  .extend({
    id: uuid,
    state: z
      .enum(shownHitStates)
      .describe(
        '`outdated`: nobody decided it, and the seller no longer names its party, or its application has ended.',
      ),
    party: partySchema.describe('With sensitive answers masked.'),
    partyLabel: z.string().meta({ description: "The policy's label for `party.key`.", examples: ['Owners'] }),
    isSealed: z.boolean().describe('Whether a part of `party` is masked.'),
    applicationId: uuid,
    applicantId: userId,
    vendorId: uuid.nullable().describe('Set once the application is approved.'),
    businessName: z.string().meta({ examples: ['Example Trading'] }),
    isProposed: z.boolean().describe("The party is only in a vendor's proposal."),
    isListed: z.boolean().describe('Whether the version in force still has the entry.'),
    hasEnded: z.boolean().describe('Whether the application was rejected or withdrawn, or the vendor is closed.'),
    decision: hitDecisionSchema.nullable().describe('The latest. On an open hit, a dismissal that has ended.'),
    revision: z.int().min(1).describe("Rises when the entry's names or birth dates change."),
    createdAt: timestamp,
  })
  .meta({ id: 'StoredHit', description: 'A hit on an application or a vendor.' });
export type StoredHit = z.infer<typeof storedHitSchema>;

/** A stored hit as screening works on it, with its party whole. It is one for each party and entry of a seller. */
export interface HitRecord
  extends Omit<Hit, 'name'>, Pick<StoredHit, 'id' | 'party' | 'partyLabel' | 'isProposed' | 'decision' | 'revision'> {
  state: (typeof hitStates)[number];
  wholeParty: Party;
}

export const hitDecisionRequestSchema = body({
  reason: text(2000).meta({ examples: ['Born twenty years later, as the passport shows.'] }),
  replaces: oneOf(hitVerdicts)
    .nullish()
    .meta({ description: 'Needed to overturn a decision: the state that it gave the hit.', examples: [null] }),
  revision: z
    .int({ error: 'Must be a whole number from 1.' })
    .min(1)
    .nullish()
    .describe("The hit's `revision` as the reviewer saw it. Any other is a 409."),
});
export type HitDecisionRequest = z.infer<typeof hitDecisionRequestSchema>;

/** Nobody overturns a colleague's decision, or decides on an entry, without having seen it. */
export function requireUndecided(
  hit: HitRecord,
  verdict: HitVerdict,
  { replaces, revision }: HitDecisionRequest,
): void {
  if (hit.state !== 'open' && (hit.state === verdict || replaces !== hit.state))
    throw englishConflict(`This hit is already ${hit.state}, by ${hit.decision?.by.name}.`);
  if ((revision ?? hit.revision) !== hit.revision)
    throw englishConflict("The entry's names or birth dates have changed since you read it. Look at it again first.");
}
