import { isSupportedCountry, parsePhoneNumberFromString, validatePhoneNumberLength } from 'libphonenumber-js/max';
import { parseOrRefuse } from '../../../errors.js';
import { sentence } from '../../../languages/message.js';
import { line, withoutInvisible } from '../../../text.js';
import { answerType, refuse } from '../answer-type.js';

const typedNumber = line(50);
const example = '+49 30 901820';

const faults = {
  INVALID_COUNTRY: ['invalid_country', sentence('server.phone.code', { example })],
  NOT_A_NUMBER: ['invalid_format', sentence('server.phone.form', { example })],
  TOO_SHORT: ['invalid_length', sentence('server.phone.short')],
  TOO_LONG: ['invalid_length', sentence('server.phone.long')],
  INVALID_LENGTH: ['invalid_length', sentence('server.phone.length')],
} as const;

export const phoneType = answerType({
  options: {},
  read(typed, _field, { country = '' }): string {
    const plain = withoutInvisible(parseOrRefuse(typedNumber, typed)).normalize('NFKC').replace(/\s/g, ' ');
    const home = isSupportedCountry(country) ? country : undefined;
    // Most countries dial abroad with 00, but in some it only begins a longer prefix.
    const text = plain.replace(/^(?:tel:\s*)?(\(?)(?:00|\+)/i, '+$1');
    const number = [plain, text]
      .map((each) => parsePhoneNumberFromString(each, { defaultCountry: home, extract: false }))
      .find((each) => each?.isValid());
    if (number?.ext) refuse('invalid_format', sentence('server.phone.extension'));
    if (number) return number.number;
    const fault = validatePhoneNumberLength(text, home);
    if (!fault) refuse('invalid_format', sentence('server.phone.unknown'));
    const [code, message] = faults[fault];
    return refuse(code, message);
  },
  isIdentifier: true,
  recognisableBy: (value) => value,
});
