import { parsePhoneNumberFromString, type PhoneNumber } from 'libphonenumber-js/max';
import { plainText } from './plain-text.js';

interface Phone {
  /** As typed, without an extension. */
  digits: string;
  /** Set if it was written with its country's calling code. */
  international?: PhoneNumber;
}

const withoutZeros = (digits: string): string => digits.replace(/^0+/, '');

function dialled(typed: string): string {
  return plainText(typed)
    .replace(/(?<=\d[\s,;(]*)(?:ext|x|#).*/, '')
    .replace(/[^\d+]|(?<=\d.*)\+/g, '');
}

function readPhone(typed: string): Phone {
  const text = dialled(typed);
  const abroad = /^(?:\++(?:00)?|00)([1-9]\d+)$/.exec(text)?.[1];
  return {
    digits: text.replaceAll('+', ''),
    international: abroad ? parsePhoneNumberFromString(`+${abroad}`) : undefined,
  };
}

/**
 * The end of a number, which it keeps however it is written. Numbers that share it are then compared by `samePhone`.
 * Null for what is too short to be a number.
 */
export function phoneEnding(typed: string): string | null {
  const { digits, international } = readPhone(typed);
  const significant = withoutZeros(international?.nationalNumber ?? digits);
  return significant.length < 4 ? null : significant.slice(-7);
}

/** Whether someone in the number's own country reaches it by these digits. */
function reaches(digits: string, { countryCallingCode, nationalNumber, number }: PhoneNumber): boolean {
  if (withoutZeros(digits) === withoutZeros(nationalNumber)) return true;
  return parsePhoneNumberFromString(digits, { defaultCallingCode: countryCallingCode })?.number === number;
}

/** Nine digits are too many to agree by chance, so whatever stands before them is a prefix. */
function differByPrefix(one: string, other: string): boolean {
  const [short, long] = (one.length < other.length ? [one, other] : [other, one]).map(withoutZeros) as [string, string];
  return short.length >= 9 && long.endsWith(short);
}

/** People leave the plus sign off, too. */
function asInternational({ digits, international }: Phone): PhoneNumber | undefined {
  if (international) return international;
  const guess = parsePhoneNumberFromString(`+${digits.replace(/^011/, '')}`);
  return guess?.isValid() ? guess : undefined;
}

export function samePhone(typed: string, otherTyped: string): boolean {
  if (dialled(typed) === dialled(otherTyped)) return true;
  const [one, other] = [readPhone(typed), readPhone(otherTyped)];
  if (one.international && other.international) return one.international.number === other.international.number;
  if (withoutZeros(one.digits) === withoutZeros(other.digits) || differByPrefix(one.digits, other.digits)) return true;
  const isNationalFormOf = (national: Phone, whole: Phone): boolean => {
    const number = national.international ? undefined : asInternational(whole);
    return (
      number !== undefined &&
      (reaches(national.digits, number) || differByPrefix(national.digits, number.nationalNumber))
    );
  };
  return isNationalFormOf(one, other) || isNationalFormOf(other, one);
}

/** The digits of each way to write the number, for searching. */
export function phoneSpellings(typed: string): string[] {
  const { digits, international } = readPhone(typed);
  if (!international) return [digits];
  const { number, nationalNumber } = international;
  return [...new Set([digits, number.slice(1), nationalNumber, international.formatNational().replace(/\D/g, '')])];
}
