import { stdnum, type Validator } from 'stdnum';

function weightedSum(digits: string, weights: number[]): number {
  return weights.reduce((sum, weight, index) => sum + weight * Number(digits[index]), 0);
}

const lastDigit = (digits: string): number => Number(digits.at(-1));
const passes = (validator: Validator | undefined, digits: string): boolean =>
  validator?.validate(digits).isValid === true;

function bulgarianCompany(digits: string): boolean {
  const first = weightedSum(digits, [1, 2, 3, 4, 5, 6, 7, 8]) % 11;
  const second = weightedSum(digits, [3, 4, 5, 6, 7, 8, 9, 10]) % 11;
  return (first === 10 ? second % 10 : first) === lastDigit(digits);
}

function bulgarianPerson(digits: string): boolean {
  const isOtherPayer = weightedSum(digits, [4, 3, 2, 7, 6, 5, 4, 3, 2, 1]) % 11 === 0;
  return isOtherPayer || passes(stdnum.BG?.egn, digits) || passes(stdnum.BG?.pnf, digits);
}

function czechPersonWithoutBirthNumber(digits: string): boolean {
  return (8 + (weightedSum(digits, [0, 8, 7, 6, 5, 4, 3, 2]) % 11)) % 10 === lastDigit(digits);
}

/** Until 1985 a remainder of ten was written as zero. */
function birthNumber(digits: string): boolean {
  return (Number(digits.slice(0, 9)) % 11) % 10 === lastDigit(digits);
}

interface Correction {
  validator: Validator | undefined;
  form: RegExp;
  isValid(digits: string): boolean;
}

/** Forms in which the library refuses numbers that are in use, or lets typing errors pass. */
export const corrections: Correction[] = [
  { validator: stdnum.BG?.vat, form: /^\d{9}$/, isValid: bulgarianCompany },
  { validator: stdnum.BG?.vat, form: /^\d{10}$/, isValid: bulgarianPerson },
  { validator: stdnum.CZ?.dic, form: /^6\d{8}$/, isValid: czechPersonWithoutBirthNumber },
  { validator: stdnum.CZ?.dic, form: /^\d{10}$/, isValid: birthNumber },
  // Personal codes since 2017 hold no date of birth.
  { validator: stdnum.LV?.pvn, form: /^3[2-9]\d{9}$/, isValid: () => true },
  { validator: stdnum.SK?.dph, form: /^\d{10}$/, isValid: birthNumber },
];
