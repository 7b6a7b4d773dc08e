import { euVat, stdnum, type Validator } from 'stdnum';
import { phrase, sentence } from '../../../languages/message.js';
import { answerType, refuse } from '../answer-type.js';
import { compact, plainIdentifier, refuseBy, validate } from './identifier.js';

/** By country. The library's own list lacks the last three, and demands a suffix that the Swiss often leave off. */
const validators: Record<string, Validator | undefined> = {
  ...Object.fromEntries(Object.entries(euVat).map(([country, [validator]]) => [country, validator])),
  CH: stdnum.CH?.uid,
  GB: stdnum.GB?.vat,
  NO: stdnum.NO?.orgnr,
};

const countryByPrefix: Record<string, string> = { EL: 'GR', XI: 'GB' };
const suffixes: Record<string, RegExp> = { CH: /(?:MWST|TVA|IVA|TPV|VAT)$/, NO: /MVA$/ };

export const vatType = answerType({
  options: {},
  read(typed, _field, context): string {
    const given = compact(plainIdentifier(typed)).replace(/^VAT/, '');
    const whole = /^[A-Z]{2}/.test(given) ? given : `${context.country ?? ''}${given}`;
    const prefix = whole.slice(0, 2).replace('GR', 'EL');
    const country = countryByPrefix[prefix] ?? prefix;
    const validator = validators[country];
    if (!validator) refuse('invalid_country', sentence('server.id.vatCountry'));
    const subject = phrase('phrase.vat', { country });
    if (!/^[A-Z0-9+*]+$/.test(whole)) refuseBy('format', subject);

    const suffix = suffixes[country]?.exec(whole)?.[0] ?? '';
    // A Swiss number's own letters, CHE, are part of what is checked.
    const verdict = validate(validator, whole.slice(country === 'CH' ? 0 : 2, whole.length - suffix.length));
    if ('failed' in verdict) refuseBy(verdict.failed, subject);
    return `${country === 'CH' ? '' : prefix}${verdict.compact}${suffix}`;
  },
  // A suffix is optional, and Northern Ireland's numbers are British ones under another prefix.
  matchKey: (value) => value.replace(/^XI/, 'GB').replace(suffixes[value.slice(0, 2)] ?? /$/, ''),
  isIdentifier: true,
  recognisableBy: (value) => value,
});
