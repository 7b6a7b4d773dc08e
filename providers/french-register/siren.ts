import { compactNumber } from '../../domain/policy/registers.js';

const vatNumber = /^FR[\dA-Z]{2}(\d{9})$/;
/** Letterheads add the kind of number or the court, as in "RCS Lyon B 123 456 789" and "123 456 789 RCS Lyon". */
const sirenOrSiret = /^(?:SIRE[NT]|RCS[\p{L}'’]*)?(\d{9}|\d{14})(?:RCS[\p{L}'’]*)?$/u;

/** A business's SIREN of 9 digits, or an establishment's SIRET of 14, which begins with the SIREN. */
export function toSirenOrSiret(typed: string): string | undefined {
  const number = compactNumber(typed);
  return (vatNumber.exec(number) ?? sirenOrSiret.exec(number))?.[1];
}
