import { compactNumber } from '../../domain/policy/registers.js';

/** Eight letters and digits, with the zeros that people leave off. Undefined for what cannot be a company number. */
export function toCompanyNumber(typed: string): string | undefined {
  const number = compactNumber(typed);
  if (number.length > 8) return undefined;
  const [, prefix = '', digits] = /^([A-Z]{0,2})(\d+)$/.exec(number) ?? [];
  if (digits) return prefix + digits.padStart(8 - prefix.length, '0');
  // A society's number can end in letters, as in IP12345R.
  return /^[A-Z]{2}\d[\dA-Z]{5}$/.test(number) ? number : undefined;
}
