import type { Result } from '../result.js';
import type { Scores } from './accuracy.js';

/** The accuracy that these scores give at a threshold. */
export function accuracyAt(scores: Scores, threshold: number): Result[] {
  const hitsIn = (among: number[]): number => among.filter((score) => score >= threshold).length;
  const share = (what: string, among: number[], target?: Result['target']): Result => ({
    work: `${what}: ${hitsIn(among)} of ${among.length}`,
    value: (100 * hitsIn(among)) / among.length,
    unit: '%',
    target,
  });
  const [found, wronglyFound] = [hitsIn(scores.matchingPairs), hitsIn(scores.otherPairs)];
  const f1 = (2 * found) / (found + wronglyFound + scores.matchingPairs.length);
  return [
    { work: 'pairs, F1', value: f1, unit: '', target: { atLeast: 0.83 } },
    share('pairs of one party that are found', scores.matchingPairs, { atLeast: 88 }),
    share('pairs of two parties with a hit', scores.otherPairs),
    ...Object.entries(scores.listedPersons).map(([change, among]) =>
      share(`listed persons found, ${change}`, among, { atLeast: 98 }),
    ),
    share('made-up people with a hit', scores.madeUpPeople, { atMost: 0.3 }),
    share('the same without birth dates', scores.madeUpPeopleWithoutBirths),
    share('restaurants with a hit', scores.restaurants, { atMost: 1 }),
  ];
}
