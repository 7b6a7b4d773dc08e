import { countrySpecs, validateIBAN, ValidationErrorsIBAN } from 'ibantools';
import { phrase, sentence } from '../../../languages/message.js';
import { answerType, refuse } from '../answer-type.js';
import { compact, plainIdentifier, refuseBy, type Rule } from './identifier.js';

function failedNationalRule(iban: string): Rule | undefined {
  const { valid, errorCodes } = validateIBAN(iban);
  const { WrongBBANFormat, ChecksumNotNumber } = ValidationErrorsIBAN;
  if (errorCodes.includes(WrongBBANFormat) || errorCodes.includes(ChecksumNotNumber)) return 'format';
  return valid ? undefined : 'checkDigit';
}

/** Outside the IBAN registry, the library's national forms follow from a few samples, and refuse accounts that exist. */
function failedCommonRule(iban: string): Rule | undefined {
  if (!/^[A-Z]{2}\d\d[A-Z\d]+$/.test(iban)) return 'format';
  const digits = [...iban.slice(4), ...iban.slice(0, 2)].map((character) => parseInt(character, 36)).join('');
  return 98n - (BigInt(`${digits}00`) % 97n) === BigInt(iban.slice(2, 4)) ? undefined : 'checkDigit';
}

export const ibanType = answerType({
  options: {},
  read(typed): string {
    const iban = compact(plainIdentifier(typed)).replace(/^IBAN/, '');
    const country = iban.slice(0, 2);
    const length = countrySpecs[country]?.chars;
    if (!length) refuse('invalid_country', sentence('server.id.ibanCountry'));
    const subject = phrase('phrase.iban', { country });
    if (iban.length !== length)
      refuseBy('length', subject, sentence('server.id.characters', { count: length, length: iban.length }));
    const failed = countrySpecs[country]?.IBANRegistry ? failedNationalRule(iban) : failedCommonRule(iban);
    return failed ? refuseBy(failed, subject) : iban;
  },
  isIdentifier: true,
  recognisableBy: (value) => value,
});
