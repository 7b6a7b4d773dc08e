import { z } from 'zod';
import { englishConflict } from '../errors.js';
import { type Actor, body, oneOf, uuid } from '../fields.js';
import { englishOnly, type Message } from '../languages/message.js';
import { quoted } from '../nearest.js';
import { type Check, checkIs, checkStates, isOpen } from '../policy/checks.js';
import { line, text } from '../text.js';
import { resultTime, withoutRequest } from './run.js';

// What a program or a person answers to a check.

/** People follow the link, so it must not be a script. */
function webAddressRule(value: string): Message | undefined {
  return /^https?:\/\//i.test(value) && URL.canParse(value)
    ? undefined
    : englishOnly('Must be an http or https address.');
}

const answerFields = {
  result: oneOf(['passed', 'failed', 'pending']).describe('`pending` goes with `sellerUrl`.'),
  detail: text(2000)
    .meta({ examples: ['Registered since 2019.'] })
    .nullish(),
  url: line(2000, webAddressRule)
    .meta({ examples: ['https://register.example/companies/1234'] })
    .nullish(),
  sellerUrl: line(2000, webAddressRule)
    .meta({ examples: [null], description: 'With `pending`: a link that the seller is shown and mailed.' })
    .nullish(),
  replaces: oneOf(checkStates)
    .nullish()
    .describe('The state that the reviewer saw. If the check has another, it is a 409.'),
};
export type CheckAnswer = z.infer<z.ZodObject<typeof answerFields>>;

const linkGoesWithPending = z.superRefine(({ result, sellerUrl }: CheckAnswer, context) => {
  if ((result === 'pending') === Boolean(sellerUrl)) return;
  const message = sellerUrl ? 'Goes only with the result "pending".' : 'Required with the result "pending".';
  context.addIssue({ code: 'custom', path: ['sellerUrl'], message });
});

const checkId = uuid.describe("The check's `id`. If it has been asked again since, it is a 409.");

export const applicationCheckAnswerSchema = body({
  revision: z.int({ error: 'Must be the revision that was checked, from 1.' }).min(1),
  checkId: checkId.nullish(),
  ...answerFields,
}).check(linkGoesWithPending);
export type ApplicationCheckAnswer = z.infer<typeof applicationCheckAnswerSchema>;

export const vendorCheckAnswerSchema = body({ checkId, ...answerFields }).check(linkGoesWithPending);
export type VendorCheckAnswer = z.infer<typeof vendorCheckAnswerSchema>;

export const hasFailed = ({ state, overruled, hadFailed }: Check): boolean =>
  state === 'failed' || overruled !== undefined || hadFailed === true;

function withLink(check: Check, sellerUrl: string): Check {
  if (isOpen(check)) return { ...check, sellerUrl };
  throw englishConflict(`The check ${quoted(check.label)} ${checkIs[check.state]}. Ask it again to send a link.`);
}

/**
 * `overruler` is set where a pass would be somebody's judgement against the failure, and not the checker's new finding.
 * The same answer again gives an equal check.
 */
export function withAnswer(check: Check, answer: CheckAnswer, overruler: Actor | null, now: number): Check {
  const { result, detail = null, url = null, sellerUrl } = answer;
  if (result === 'pending') return withLink(check, sellerUrl ?? '');
  const { overruled, hadFailed, ...rest } = withoutRequest(check);
  const overrules = result === 'passed' && overruler !== null;
  const isSame = result === check.state && detail === check.detail && url === check.url;
  if (isSame && !isOpen(check) && overrules === (overruled !== undefined)) return check;

  const at = resultTime(check, now);
  const code = result === 'failed' ? (check.code ?? overruled?.code ?? null) : null;
  const answered = { ...rest, state: result, code, detail, url, checkedAt: at };
  // A new finding by hand leaves no code, without which the register's failure would read as a good entry.
  if (!overrules) return check.code && !code ? { ...answered, finding: null } : answered;
  const failure = { detail: check.detail, url: check.url, ...(check.code && { code: check.code }) };
  return { ...answered, overruled: overruled ?? { by: overruler.id, name: overruler.name, at, ...failure } };
}

export const outdatedRequest = (key: string): Error =>
  englishConflict(`That request for the check ${quoted(key)} is outdated: it was asked again, or no longer applies.`);
