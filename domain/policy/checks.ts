import { z } from 'zod';
import { type Actor, body, oneOf, timestamp, userId } from '../fields.js';
import { englishOnly, type Message } from '../languages/message.js';
import { line, text } from '../text.js';

export const checkStates = ['pending', 'passed', 'failed', 'timed_out'] as const;
export type CheckState = (typeof checkStates)[number];

/** Each state as the end of a sentence about a check. */
export const checkIs = {
  pending: 'is pending',
  passed: 'has passed',
  failed: 'has failed',
  timed_out: 'has timed out',
};

export const checkSchema = z
  .object({
    key: z.string().meta({ examples: ['registry'] }),
    label: z.string().meta({ examples: ['Company register'] }),
    state: z.enum(checkStates),
    detail: z.string().nullable(),
    url: z.string().nullable(),
    dueAt: timestamp.nullable().describe('When it times out. Null if the policy sets no `timeout`.'),
    overruled: z
      .object({
        by: userId,
        name: z.string().meta({ examples: ['Reviewer'] }),
        at: timestamp,
        detail: z.string().nullable().describe('Of the failure.'),
        url: z.string().nullable(),
      })
      .optional()
      .describe('Who answered `passed` after it had failed. For `second_approval` rules it still counts as failed.'),
  })
  .meta({ id: 'Check' });
export type Check = z.infer<typeof checkSchema>;

/** Staff follow the link, so it must not be a script. */
function webAddressRule(value: string): Message | undefined {
  return /^https?:\/\//i.test(value) && URL.canParse(value)
    ? undefined
    : englishOnly('Must be an http or https address.');
}

export const checkAnswerSchema = body({
  revision: z.int({ error: 'Must be the revision that was checked, from 1.' }).min(1),
  result: oneOf(['passed', 'failed']),
  detail: text(2000)
    .meta({ examples: ['Registered since 2019.'] })
    .nullish(),
  url: line(2000, webAddressRule)
    .meta({ examples: ['https://register.example/companies/1234'] })
    .nullish(),
  replaces: oneOf(checkStates)
    .nullish()
    .describe('The state that the reviewer saw. If the check has another, it is a 409.'),
});
export type CheckAnswer = z.infer<typeof checkAnswerSchema>;

export const isPending = ({ state }: Check): boolean => state === 'pending';

export function isOverdue(check: Check, now: number): boolean {
  return isPending(check) && check.dueAt !== null && Date.parse(check.dueAt) <= now;
}

export function nextTimeOut(checks: Check[]): number | null {
  const times = checks.filter(isPending).flatMap(({ dueAt }) => (dueAt ? Date.parse(dueAt) : []));
  return times.length > 0 ? Math.min(...times) : null;
}

export function withCheck(checks: Check[], changed: Check): Check[] {
  return checks.map((check) => (check.key === changed.key ? changed : check));
}

/** `overruler` is set where a pass would be somebody's judgement against the failure, and not the checker's new finding. */
export function withAnswer(
  check: Check,
  { result, detail = null, url = null }: CheckAnswer,
  overruler: Actor | null,
): Check {
  const { overruled, ...rest } = check;
  const answered = { ...rest, state: result, detail, url };
  if (result === 'failed' || !overruler) return answered;
  if (overruled) return { ...answered, overruled };
  const { id: by, name } = overruler;
  return { ...answered, overruled: { by, name, at: new Date().toISOString(), detail: check.detail, url: check.url } };
}
