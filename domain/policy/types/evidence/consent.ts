import { line } from '../../../text.js';
import { answerType, isUnfilled, refuse } from '../answer-type.js';

function webAddressRule(value: string): string | undefined {
  return /^https?:\/\/\S+$/i.test(value) && URL.canParse(value)
    ? undefined
    : 'Must be a URL that starts with https://.';
}

export const consentType = answerType({
  options: { url: line(2_000, webAddressRule).optional(), version: line(100).optional() },
  celType: () => 'bool',
  isMissing: (typed, { required }) => isUnfilled(typed) || (typed === false && !required),
  read: (typed): true => typed === true || refuse('invalid_value', 'This must be agreed to. The only answer is true.'),
  matchKey: () => null,
  hasSecrets: () => false,
});
