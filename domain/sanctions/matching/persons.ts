import { align, type Alignment, type Link, type LinkRule } from './alignment.js';
import { type Finding, linkFinding, type Rarity, sum, unmatchedReason, wordsAt } from './findings.js';
import { countOf, type Name, type Positions, positionsOf } from './names.js';
import { nameOpeners } from './vocabulary.js';

const openers = new Set(nameOpeners);
const firstOf = (positions: Positions): Positions => positions & -positions;
const lastOf = (positions: Positions): Positions => 1 << (31 - Math.clz32(positions));
const isPartial = ({ how }: Link): boolean => how === 'initial' || how === 'shortened';

/** Where nothing marks it, the surname is the last word, or the first if the last is a Slavic patronymic. */
function surnameOf({ surname, main, words }: Name): Positions {
  if (surname) return surname;
  const endsInPatronymic = countOf(main) === 3 && /(?:vich|vna)$/.test(words.at(-1)!.text);
  return endsInPatronymic ? firstOf(main) : lastOf(main);
}

function linkRule(sought: Name, listed: Name): LinkRule {
  return (link, mine, theirs) => {
    const [isMainSought, isMainListed] = [link.sought & sought.main, link.listed & listed.main];
    if (link.how === 'synonym') return mine.kind === 'distinctive' || theirs.kind === 'distinctive';
    if (link.how === 'initial') return Boolean(mine.text.length === 1 ? isMainListed : isMainSought);
    if (link.how !== 'shortened') return true;
    // People shorten given names, and not surnames.
    return mine.text.length < theirs.text.length
      ? Boolean(isMainListed) && !(link.listed & surnameOf(listed))
      : Boolean(isMainSought) && !(link.sought & surnameOf(sought));
  };
}

function linkPoints({ how, cost, length }: Link): number {
  if (how === 'initial') return -8;
  if (how === 'shortened') return -14;
  if (how === 'synonym') return -7;
  if (how === 'slips') return -18;
  if (how === 'spacing') return -1;
  if (how === 'script') return -4 - cost;
  // One letter is much of a short word.
  return -1.5 - cost * (length <= 3 ? 1.4 : length === 4 ? 1.15 : 0.95);
}

/** What the fuller of two names loses when the other lacks these words. A middle name is the one that people leave out. */
function omissionPoints(fuller: Name, omitted: Positions, shared: number, evidence: number): number {
  const surname = surnameOf(fuller);
  const kept = wordsAt(fuller, fuller.main & ~omitted);
  // A word that a name has twice is not lost while the other has it once.
  const lost = omitted & positionsOf(fuller.words, (word) => !kept.some(({ text }) => text === word.text));
  const lacksSurname = (surname & ~lost) === 0;
  const lacksFirstName = (firstOf(fuller.main & ~surname) & lost) !== 0;
  const words = wordsAt(fuller, omitted).filter(({ text }) => text.length > 1).length;
  const forWords = 2 + Math.min(words, 1) * 2 + words * 1.5;
  if (!lacksSurname && !lacksFirstName) return -forWords;
  const forSurname = !lacksSurname ? 0 : fuller.surname && shared < 3 ? 20 : 8;
  return -forWords - forSurname - (lacksFirstName ? 6 : 0) - Math.max(0, 1.75 - evidence) * 25;
}

/** One word in common is a hit only between two names of one word, or where it is all that is sought and a surname. */
function oneWordFindings(
  { sought, listed, links, onlySought, onlyListed }: Alignment,
  link: Link,
  rarity: number,
): Finding[] | null {
  const soughtIsWhole = sum(links, (each) => countOf(each.sought)) === sought.words.length;
  const listedIsWhole = sum(links, (each) => countOf(each.listed)) === listed.words.length;
  if (onlySought) return null;
  if (!onlyListed) {
    const points = (link.cost > 0 && link.length < 7 ? -15 : 0) + (soughtIsWhole || listedIsWhole ? 0 : -15);
    return points ? [{ points, reason: 'The names have only one short word in common.' }] : [];
  }
  if (!soughtIsWhole || link.cost > 0 || !(link.listed & surnameOf(listed))) return null;
  return [
    { points: -15 - Math.max(0, 0.75 - rarity) * 100, reason: 'Only a surname was given, and it is the listed one.' },
  ];
}

/** Compares two persons' names part by part, in any order. Null if they have too little in common to score. */
export function comparePersons(sought: Name, listed: Name, rarityOf: Rarity): Finding[] | null {
  const alignment = align(sought, listed, linkRule(sought, listed));
  const { onlySought, onlyListed } = alignment;
  // A title that both names have counts as a part, since many titles are surnames too.
  const links = alignment.links.filter(
    (link) => link.sought & sought.main || link.listed & listed.main || (link.how === 'same' && link.length > 3),
  );
  const whole = links.filter((link) => !isPartial(link));
  if (!whole.some((link) => link.listed & listed.main)) return null;
  const hasSurname = whole.some((link) => link.listed & surnameOf(listed));
  const forTitle = hasSurname && whole.some((link) => !(link.listed & listed.main)) ? 0.7 : 0;
  const evidence =
    forTitle +
    sum(whole, (link) =>
      sum(wordsAt(listed, link.listed & listed.main), (word) => (openers.has(word.text) ? 0.3 : rarityOf(word))),
    );
  // Where more parts agree, a difference in one of them says less.
  const share = Math.min(1, 2.5 / whole.length);
  const findings = links
    .filter(({ how }) => how !== 'same')
    .map((link) => linkFinding(link, listed, linkPoints(link) * (link.how === 'slips' ? 1 : share)));

  const isFullNameInOneWord = (link: Link): boolean =>
    !onlySought && !onlyListed && countOf(link.sought) !== countOf(link.listed);
  if (links.length === 1 && !isFullNameInOneWord(links[0]!)) {
    const more = oneWordFindings(alignment, links[0]!, evidence);
    return more && [...findings, ...more];
  }
  if (whole.length === 1 && links.length > 1) {
    const isSurname = whole[0]!.listed & surnameOf(listed) || (!listed.surname && whole[0]!.sought & sought.surname);
    if (!isSurname) return null;
    findings.push({ points: -1 - Math.max(0, 0.8 - evidence) * 40, reason: 'Only the surname agrees in full.' });
  }
  if (sum(links, ({ length }) => length) < 8 && links.some(({ cost }) => cost > 3))
    findings.push({ points: -10, reason: 'The names are so short that one letter may make another person.' });

  if (!onlySought && !onlyListed) return findings;
  const points =
    onlySought && onlyListed
      ? -(whole.length >= 3 ? 22 : 32) - 2 * (countOf(onlySought) + countOf(onlyListed))
      : omissionPoints(onlySought ? sought : listed, onlySought || onlyListed, links.length, evidence);
  return [...findings, { points, reason: unmatchedReason(listed, onlySought, onlyListed) }];
}
