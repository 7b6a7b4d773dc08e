import { isSupportedCountry, parsePhoneNumberFromString, validatePhoneNumberLength } from 'libphonenumber-js/max';
import { parseOrRefuse } from '../../../errors.js';
import { line, withoutInvisible } from '../../../text.js';
import { answerType, refuse } from '../answer-type.js';

const typedNumber = line(50);
const example = '+49 30 901820';

const faults = {
  INVALID_COUNTRY: ['invalid_country', `Must start with a country's calling code, like ${example}.`],
  NOT_A_NUMBER: ['invalid_format', `Must be a phone number, like ${example}.`],
  TOO_SHORT: ['invalid_length', 'Has the wrong length: too few digits for its country.'],
  TOO_LONG: ['invalid_length', 'Has the wrong length: too many digits for its country.'],
  INVALID_LENGTH: ['invalid_length', 'Has the wrong length for its country.'],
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
    if (number?.ext) refuse('invalid_format', 'Give a number without an extension.');
    if (number) return number.number;
    const fault = validatePhoneNumberLength(text, home);
    if (!fault) refuse('invalid_format', 'Its country has no such number. Check the area code.');
    const [code, message] = faults[fault];
    return refuse(code, message);
  },
  isIdentifier: true,
  recognisableBy: (value) => value,
});
