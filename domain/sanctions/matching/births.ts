import { type Birth, birthAsText } from '../entry.js';
import type { Finding } from './findings.js';

const yearOf = (date: string): number => Number(date.slice(0, 4));

/** How many years "circa" may be off. */
const circaYears = 3;

/** With the day and month swapped, or with one digit changed. */
function isMiswritten(born: string, listed: string): boolean {
  if (born === `${listed.slice(0, 5)}${listed.slice(8)}-${listed.slice(5, 7)}`) return true;
  const changed = [...born].filter((digit, at) => digit !== listed[at]).length;
  return changed === 1 && Math.abs(yearOf(born) - yearOf(listed)) <= 1;
}

function compareBirth(born: string, birth: Birth): Finding {
  const { from, to, isApproximate } = birth;
  const listed = birthAsText(birth);
  const areDays = born.length === 10 && from === to;
  if (born >= from.slice(0, born.length) && born <= to.slice(0, born.length)) {
    if (areDays) return { points: 12, reason: `The birth date is the listed one, ${listed}.` };
    // Too many people are born within several years for that to speak for a hit.
    return { points: yearOf(to) - yearOf(from) <= 1 ? 6 : 0, reason: `The birth date fits the listed one, ${listed}.` };
  }
  const yearsOff = Math.max(yearOf(from) - yearOf(born), yearOf(born) - yearOf(to), 0);
  // Lists give the first of January where only the year is known, and a year alone is often worked out from an age.
  const isOnlyAYear = from.endsWith('-01-01') && (from === to || to.endsWith('-12-31'));
  const isClose = isApproximate ? yearsOff <= circaYears : isOnlyAYear && yearsOff <= (from === to ? 0 : 1);
  if (isClose || (areDays && isMiswritten(born, from)))
    return { points: 0, reason: `The birth date is close to the listed one, ${listed}.` };
  return { points: -18, reason: `The birth date differs from the listed one, ${listed}.` };
}

/** By the listed birth date that fits best. Null if either side has none. */
export function compareBirths(born: string | null | undefined, births: Birth[]): Finding | null {
  if (!born || births.length === 0) return null;
  return births
    .map((birth) => compareBirth(born, birth))
    .reduce((best, each) => (each.points > best.points ? each : best));
}
