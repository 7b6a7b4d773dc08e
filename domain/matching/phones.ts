import { parsePhoneNumberFromString, type PhoneNumber } from 'libphonenumber-js/max';
import { plainText } from '../plain-text.js';

interface Phone {
  /** As typed, without an extension. */
  digits: string;
  /** Set if it was written with its country's calling code. */
  international?: PhoneNumber;
}

const withoutZeros = (digits: string): string => digits.replace(/^0+/, '');

/** Without an extension, which in any language is whatever follows a word, and without a second number after a slash. */
function dialled(typed: string): string {
  return plainText(typed)
    .replace(/(?<=\d[\s,;(]*)(?:ext|x|#).*/, '')
    .replace(/^((?:\D*\d){6}[^\p{L};#]*).*/su, '$1')
    .replace(/^((?:\D*\d){9}[^/]*).*/s, '$1')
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
 * The ends of a number, which it keeps however it is written. Numbers that share one are then compared by `samePhone`.
 * The longer end finds a number even where very many share the shorter. What is too short to be a number has none.
 */
export function phoneEndings(typed: string): string[] {
  const { digits, international } = readPhone(typed);
  const significant = withoutZeros(international?.nationalNumber ?? digits);
  // All that is left of 1-800-FLOWERS is a prefix.
  if (significant.length < (/\p{L}/u.test(typed) ? 6 : 4)) return [];
  return [...new Set([significant.slice(-7), significant.slice(-9)])];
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

/** Argentina's 9, Mexico's 1 and Italy's 0 belong to the number, and are left out all the same. */
function sameAbroad(one: PhoneNumber, other: PhoneNumber): boolean {
  if (one.countryCallingCode === other.countryCallingCode)
    return one.number === other.number || differByPrefix(one.nationalNumber, other.nationalNumber);
  // A plus sign before a national number makes its first digits pass for a country's code.
  return `+${one.nationalNumber}` === other.number || `+${other.nationalNumber}` === one.number;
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
  if (one.international && other.international) return sameAbroad(one.international, other.international);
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

/** Typed without a plus sign, a number may still begin with a country's code. */
export function spellingsAbroad(typed: string): string[] {
  const number = asInternational(readPhone(typed))?.number;
  return number ? phoneSpellings(number) : [];
}

/** The digits of each way to write the number, for searching. */
export function phoneSpellings(typed: string): string[] {
  const { digits, international } = readPhone(typed);
  if (!international) return [digits];
  const { number, nationalNumber } = international;
  return [...new Set([digits, number.slice(1), nationalNumber, international.formatNational().replace(/\D/g, '')])];
}
