import type { Vowels } from './scripts.js';

// Costs are in tenths of a typing mistake.
export const slip = 10;

const at = (one: number, other: number): number => (one << 7) | other;

function replacementCosts(cheaper: Record<string, number>): Uint8Array {
  const costs = new Uint8Array(128 * 128).fill(slip);
  for (const [pairs, cost] of Object.entries(cheaper)) {
    for (const pair of pairs.split(' ')) {
      const [one, other] = [pair.charCodeAt(0), pair.charCodeAt(1)];
      costs[at(one, other)] = costs[at(other, one)] = cost;
    }
  }
  return costs;
}

function gapCosts(cheaper: Record<string, number>): Uint8Array {
  const costs = new Uint8Array(128).fill(slip);
  for (const [letters, cost] of Object.entries(cheaper))
    for (const letter of letters) costs[letter.charCodeAt(0)] = cost;
  return costs;
}

/** What it costs to replace a letter, and to leave out one of the first word or of the second. */
export interface Costs {
  replace: Uint8Array;
  skipFirst: Uint8Array;
  skipSecond: Uint8Array;
}

const [nearVowels, farVowels, nearConsonants] = [
  'ae ei ou',
  'ai ao au eo eu io iu',
  'kg dt bp vf vb vu sS Sj ij jg hk hS',
];
const soundGaps = gapCosts({ aou: 7, ei: 6, h: 6 });
const evenGaps = gapCosts({});

export const typing: Costs = { replace: replacementCosts({}), skipFirst: evenGaps, skipSecond: evenGaps };

/** For sounds, by the script of the first word. The second has its vowels written. */
export const transliteration: Record<Vowels, Costs> = {
  written: {
    replace: replacementCosts({ [nearVowels]: 3, [farVowels]: 7, [nearConsonants]: 6, hg: 4 }),
    skipFirst: soundGaps,
    skipSecond: soundGaps,
  },
  omitted: {
    replace: replacementCosts({ 'ae ei ou vu vo': 0, 'ai ao au kg jg bp fp vb ds ts': 3, 'dt sS Sj': 5 }),
    skipFirst: gapCosts({ a: 2, iv: 6, h: 4 }),
    skipSecond: gapCosts({ ae: 0, iou: 1, h: 5 }),
  },
  added: {
    replace: replacementCosts({ 'lr bv': 0, [nearVowels]: 2, [farVowels]: 3, 'sS Sj fh jg': 3 }),
    skipFirst: gapCosts({ uo: 0, aei: 2 }),
    skipSecond: gapCosts({ aeiourh: 3 }),
  },
};

export const longestWord = 60;
const newRow = (): Uint16Array => new Uint16Array(longestWord * 2 + 1);
const rows = [newRow(), newRow(), newRow()] as const;

/** The cheapest way to turn one ASCII word into another, where two neighbours may change places. Infinity if it is over `limit`. */
export function editCost(first: string, second: string, costs: Costs, limit: number): number {
  const { replace, skipFirst, skipSecond } = costs;
  let [older, previous, current] = rows;
  previous[0] = 0;
  for (let j = 0; j < second.length; j++) previous[j + 1] = previous[j]! + skipSecond[second.charCodeAt(j)]!;
  for (let i = 0; i < first.length; i++) {
    const mine = first.charCodeAt(i);
    let least = (current[0] = previous[0]! + skipFirst[mine]!);
    for (let j = 0; j < second.length; j++) {
      const theirs = second.charCodeAt(j);
      let cost = Math.min(
        previous[j]! + (mine === theirs ? 0 : replace[at(mine, theirs)]!),
        previous[j + 1]! + skipFirst[mine]!,
        current[j]! + skipSecond[theirs]!,
      );
      if (i > 0 && j > 0 && mine === second.charCodeAt(j - 1) && theirs === first.charCodeAt(i - 1))
        cost = Math.min(cost, older[j - 1]! + slip);
      current[j + 1] = cost;
      least = Math.min(least, cost);
    }
    if (least > limit) return Infinity;
    const spare = older;
    older = previous;
    previous = current;
    current = spare;
  }
  const cost = previous[second.length]!;
  return cost > limit ? Infinity : cost;
}
