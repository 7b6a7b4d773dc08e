import type { ListEntry } from '../entry.js';
import { compareBirths } from './births.js';
import { type Finding, type Rarity, sum, wordsAt } from './findings.js';
import { countOf, looksLikeOrganization, type Name } from './names.js';
import { compareOrganizations } from './organizations.js';
import { comparePersons } from './persons.js';

/** An entry's name or one of its aliases. */
export interface ListedName extends Name {
  entry: ListEntry;
  written: string;
  isWeak: boolean;
}

/** The name of the party that is screened. */
export interface SoughtName extends Name {
  isTypeKnown: boolean;
  /** It is only a part of what the party gave. */
  isPart: boolean;
  born: string | null;
}

export interface Scored {
  listed: ListedName;
  score: number;
  reasons: string[];
}

/** An alias that its publisher calls weak counts in full only if it has several telling words. */
function weakAliasFinding(listed: ListedName, rarityOf: Rarity): Finding {
  const telling = wordsAt(listed, listed.main).filter(({ kind }) => kind === 'distinctive');
  return {
    points: sum(telling, rarityOf) >= 2.4 ? -12 : -25,
    reason: 'The list marks this alias as weak: too vague to identify anyone by itself.',
  };
}

/** Where a type is not given, a legal form or a trade in the name rules out a person, unless both names have one. */
function isPersonAgainstCompany(sought: SoughtName, listed: ListedName): boolean {
  const mine = !sought.isTypeKnown && looksLikeOrganization(sought);
  const theirs = listed.entry.type === null && looksLikeOrganization(listed);
  if (mine && theirs) return true;
  return (mine && !looksLikeOrganization(listed)) || (theirs && !looksLikeOrganization(sought));
}

const onlyAPart: Finding = {
  points: -11,
  reason: "Only a part of the party's name agrees, such as a trading name or what is in brackets.",
};

/** A part is often only a place or a legal form, and one short word is like too many acronyms. */
function namesSomebody(part: Name): boolean {
  const telling = wordsAt(part, part.main).filter(({ kind }) => kind === 'distinctive');
  return countOf(part.main) > 2 || telling.some(({ text }) => countOf(part.main) > 1 || text.length >= 6);
}

function summaryOf({ entry, written }: ListedName, differs: boolean): string {
  const which = written === entry.name ? 'name' : 'alias';
  return `The name ${differs ? 'is like' : 'has the same words as'} the listed ${which} "${written}".`;
}

/** Null if the score is below `threshold`. Both names must be read as the same type. */
export function scoreName(sought: SoughtName, listed: ListedName, rarityOf: Rarity, threshold: number): Scored | null {
  const isPerson = listed.type === 'person';
  if (isPerson && isPersonAgainstCompany(sought, listed)) return null;
  const compared = (isPerson ? comparePersons : compareOrganizations)(sought, listed, rarityOf);
  // Where the listed name has brackets too, those of the two names are what tells them apart.
  if (!compared || (sought.isPart && (listed.aside !== 0 || !namesSomebody(sought)))) return null;
  const ofName = sought.isPart ? [onlyAPart, ...compared] : compared;
  const ofBirth = listed.entry.type === 'organization' ? null : compareBirths(sought.born, listed.entry.births);
  const findings = [
    ...ofName,
    ...(listed.isWeak ? [weakAliasFinding(listed, rarityOf)] : []),
    ...(ofBirth ? [ofBirth] : []),
  ];
  const points = Math.round(100 + sum(findings, (finding) => finding.points));
  // Only the same words score 1, whatever else agrees.
  const score = Math.min(points, ofName.length > 0 || listed.isWeak ? 99 : 100) / 100;
  if (score < threshold) return null;
  return { listed, score, reasons: [summaryOf(listed, ofName.length > 0), ...findings.map(({ reason }) => reason)] };
}
