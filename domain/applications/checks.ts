import { z } from 'zod';
import { body, oneOf, timestamp } from '../fields.js';
import { line, text } from '../text.js';

export const checkStates = ['pending', 'passed', 'failed', 'timed_out'] as const;
export type CheckState = (typeof checkStates)[number];

export const checkSchema = z
  .object({
    key: z.string().meta({ examples: ['registry'] }),
    label: z.string().meta({ examples: ['Company register'] }),
    state: z.enum(checkStates),
    detail: z.string().nullable(),
    url: z.string().nullable(),
    dueAt: timestamp.nullable().describe('When it times out. Null if the policy sets no `timeout`.'),
  })
  .meta({ id: 'Check' });
export type Check = z.infer<typeof checkSchema>;

/** Staff follow the link, so it must not be a script. */
function webAddressRule(value: string): string | undefined {
  return /^https?:\/\//i.test(value) && URL.canParse(value) ? undefined : 'Must be an http or https address.';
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
