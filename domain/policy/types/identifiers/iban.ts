import { countrySpecs, validateIBAN, ValidationErrorsIBAN } from 'ibantools';
import { answerType, refuse } from '../answer-type.js';
import { countryName } from '../contact/country.js';
import { compact, plainIdentifier, refuseBy } from './identifier.js';

export const ibanType = answerType({
  options: {},
  read(typed): string {
    const iban = compact(plainIdentifier(typed)).replace(/^IBAN/, '');
    const country = iban.slice(0, 2);
    const length = countrySpecs[country]?.chars;
    if (!length) refuse('invalid_country', 'Must start with the code of a country that has IBANs, like DE.');
    const subject = `an IBAN of ${countryName(country)}`;
    if (iban.length !== length) refuseBy('length', subject, ` It must have ${length} characters, not ${iban.length}.`);
    const { valid, errorCodes } = validateIBAN(iban);
    const { WrongBBANFormat, ChecksumNotNumber } = ValidationErrorsIBAN;
    if (errorCodes.includes(WrongBBANFormat) || errorCodes.includes(ChecksumNotNumber)) refuseBy('format', subject);
    return valid ? iban : refuseBy('checkDigit', subject);
  },
  isIdentifier: true,
  recognisableBy: (value) => value,
});
