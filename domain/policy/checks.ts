import { z } from 'zod';
import { type Actor, timestamp, userId, uuid } from '../fields.js';
import { partyDefinitionSchema } from './parties.js';
import { providerNames } from './registers.js';

export const checkStates = ['pending', 'passed', 'failed', 'timed_out'] as const;
export type CheckState = (typeof checkStates)[number];

/** Each state as the end of a sentence about a check. */
export const checkIs = {
  pending: 'is pending',
  passed: 'has passed',
  failed: 'has failed',
  timed_out: 'has timed out',
};

export const failureCodes = ['not_found', 'inactive', 'name_mismatch', 'listed'] as const;
export const nameMatches = ['same', 'similar', 'former'] as const;
export const failureActions = ['review', 'hold', 'request'] as const;

export const findingSchema = z
  .object({
    name: z.string().nullable().describe('Null where the register withholds it, or does not know the number.'),
    address: z.string().nullable(),
    reference: z.string().nullable().describe("The register's proof that it was asked: VIES's consultation number."),
    nameCompared: z.boolean(),
  })
  .meta({ id: 'Finding', description: 'What a register said.' });
export type Finding = z.infer<typeof findingSchema>;

/** As a hit is stored. Staff also see `outdated`, which follows from the seller's present answers. */
export const hitStates = ['open', 'dismissed', 'confirmed'] as const;

export const listVersionSchema = z
  .object({
    list: z.string().meta({ examples: ['eu'] }),
    version: z.int().min(1).describe('Counts the loads of this list.'),
    publishedAt: timestamp.nullable().describe("By its publisher. Null where the list's files do not say."),
    loadedAt: timestamp,
  })
  .meta({ id: 'ListVersion' });
export type ListVersion = z.infer<typeof listVersionSchema>;

const code = z.enum(failureCodes).nullish();
const keys = z.array(z.string()).optional();

export const checkSchema = z
  .object({
    key: z.string().meta({ examples: ['registry'] }),
    label: z.string().meta({ examples: ['Company register'] }),
    state: z.enum(checkStates),
    detail: z.string().nullable(),
    url: z.string().nullable(),
    dueAt: timestamp.nullable().describe('When it times out. Null if it has no `timeout`.'),
    overruled: z
      .object({
        by: userId,
        name: z.string().meta({ examples: ['Reviewer'] }),
        at: timestamp,
        detail: z.string().nullable().describe('Of the failure.'),
        url: z.string().nullable(),
        code,
      })
      .optional()
      .describe('Who answered `passed` after it had failed. For `second_approval` rules it still counts as failed.'),
    // Release 0.7.0 stored none of the fields below, so each is optional.
    id: uuid.optional().describe('Of the latest request. Asking again makes a new one.'),
    provider: z.enum(providerNames).optional(),
    code: code.describe('Why a register or a screening failed it.'),
    requestedAt: timestamp.optional().describe('When it was last asked.'),
    checkedAt: timestamp.nullish().describe('When its result came.'),
    finding: findingSchema.nullish(),
    nameMatch: z.enum(nameMatches).optional().describe("On a register's pass: how closely the seller's name agrees."),
    reads: keys.describe('The answers that its result depends on. Without any, it is asked for each revision.'),
    numberKey: z.string().optional().describe('The answer that a register is asked about.'),
    nameKey: z.string().optional().describe("The answer that is compared with the register's name."),
    accepts: keys.describe('The requirements that a pass accepts.'),
    onFail: z.enum(failureActions).optional().describe('What follows when a vendor fails it.'),
    isSealed: z.literal(true).optional().describe('It reads a sensitive answer, so `finding` is masked.'),
    isAskedAgain: z.literal(true).optional().describe("A new request is open. `state` is the vendor's last result."),
    hadFailed: z.literal(true).optional().describe('It had failed when it was asked again.'),
    nextCheckAt: timestamp.optional().describe('When the vendor is checked again.'),
    lastError: z.string().optional().describe('Why a built-in provider has not answered the latest request.'),
    sellerUrl: z.string().optional().describe('The link that waits for the seller.'),
    lists: keys.describe('The sanctions lists that it screens against.'),
    parties: z.array(partyDefinitionSchema).optional().describe('Who is screened.'),
    screenedAgainst: z
      .array(listVersionSchema)
      .optional()
      .describe('The versions at `checkedAt`. A later version changes the check only if it brings a hit.'),
    hits: z
      .array(z.object({ id: uuid, state: z.enum(hitStates) }))
      .optional()
      .describe("The hits that a screening's result rests on."),
  })
  .meta({ id: 'Check' });
export type Check = z.infer<typeof checkSchema>;

export const isPending = ({ state }: Check): boolean => state === 'pending';

/** Whether a request waits for its answer. A vendor's check can have a result and be open. */
export const isOpen = (check: Check): boolean => isPending(check) || check.isAskedAgain === true;

export function isOverdue(check: Check, now: number): boolean {
  return isPending(check) && check.dueAt !== null && Date.parse(check.dueAt) <= now;
}

export function nextTimeOut(checks: Check[]): number | null {
  const times = checks.filter(isPending).flatMap(({ dueAt }) => (dueAt ? Date.parse(dueAt) : []));
  return times.length > 0 ? Math.min(...times) : null;
}

const worstFirst = ['failed', 'timed_out', 'pending', 'passed'] as const;

export function worstStateOf(checks: Check[]): CheckState | null {
  return worstFirst.find((state) => checks.some((check) => check.state === state)) ?? null;
}

export function checkAsActor({ key, label }: Check): Actor {
  return { type: 'check', id: `check:${key}`, name: label };
}
