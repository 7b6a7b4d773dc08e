import type { Query } from '../../domain/sanctions/name-index.js';
import { mistyped, type Random, seededRandom } from '../random.js';
import type { SanctionsData } from './data.js';

export interface Found {
  list: string;
  entryId: string;
  score: number;
}

/** Gives the hits of each query on these lists. */
export type Search = (queries: Query[], lists: string[]) => Promise<Found[][]>;

/** The score of each case's hit, or 0 without one. */
export interface Scores {
  matchingPairs: number[];
  otherPairs: number[];
  /** By how the name was changed. */
  listedPersons: Record<string, number[]>;
  madeUpPeople: number[];
  madeUpPeopleWithoutBirths: number[];
  restaurants: number[];
}

export const pairsList = 'pairs';
const officialLists = ['ofac', 'un'];

/** Each takes a name's words, given names first. None uses the product's code. Null if it does not fit the name. */
const changes: Record<string, (words: string[], random: Random) => string | null> = {
  reordered: (words) => (words.length > 1 ? [words.at(-1), ...words.slice(0, -1)].join(' ') : null),
  'mistyped once': (words, random) => mistyped(words.join(' '), random),
  'without a middle name': (words) => (words.length > 2 ? words.toSpliced(1, 1).join(' ') : null),
};

const scoreOf = (hits: Found[] | undefined, list: string, id: string): number =>
  hits?.find((hit) => hit.list === list && hit.entryId === id)?.score ?? 0;

async function scoreListedPersons({ ofac, un }: SanctionsData, search: Search): Promise<Scores['listedPersons']> {
  const random = seededRandom(1);
  const persons = [ofac, un].flatMap(({ list, entries }) =>
    entries.filter(({ type }) => type === 'person').map(({ id, name }) => ({ list, id, name })),
  );
  const scores: Scores['listedPersons'] = {};
  for (const [title, change] of Object.entries(changes)) {
    const cases = persons.flatMap((person) => {
      const name = change(person.name.split(', ').toReversed().join(' ').split(' '), random);
      return name ? { ...person, name } : [];
    });
    const hits = await search(
      cases.map(({ name }) => ({ name, type: 'person' })),
      officialLists,
    );
    scores[title] = cases.map(({ list, id }, at) => scoreOf(hits[at], list, id));
  }
  return scores;
}

export async function scoreAll(data: SanctionsData, search: Search): Promise<Scores> {
  const { pairs, madeUpPeople, restaurants } = data;
  const pairHits = await search(
    pairs.map(({ query }) => query),
    [pairsList],
  );
  const ofPairs = (wanted: boolean): number[] =>
    pairs.flatMap(({ entry, isMatch }, at) => (isMatch === wanted ? scoreOf(pairHits[at], pairsList, entry.id) : []));
  const best = async (queries: Query[]): Promise<number[]> =>
    (await search(queries, officialLists)).map((hits) => hits[0]?.score ?? 0);
  return {
    matchingPairs: ofPairs(true),
    otherPairs: ofPairs(false),
    listedPersons: await scoreListedPersons(data, search),
    madeUpPeople: await best(madeUpPeople),
    madeUpPeopleWithoutBirths: await best(madeUpPeople.map((person) => ({ ...person, born: null }))),
    restaurants: await best(restaurants),
  };
}
