import { englishOnly, type Message, sentence } from '../../languages/message.js';
import { line } from '../../text.js';
import { answerType, isUnfilled, refuse } from './answer-type.js';

function webAddressRule(value: string): Message | undefined {
  return /^https?:\/\/\S+$/i.test(value) && URL.canParse(value)
    ? undefined
    : englishOnly('Must be a URL that starts with https://.');
}

export const consentType = answerType({
  options: { url: line(2_000, webAddressRule).optional(), version: line(100).optional() },
  celType: () => 'bool',
  isMissing: (typed, { required }) => isUnfilled(typed) || (typed === false && !required),
  read: (typed): true => typed === true || refuse('invalid_value', sentence('server.consent')),
  matchKey: () => null,
  hasSecrets: () => false,
});
