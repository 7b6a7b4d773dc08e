import { createClient } from '../../client/index.js';
import type { ListEntry } from '../../domain/sanctions/entry.js';
import { hitThreshold, NameIndex, type Query } from '../../domain/sanctions/name-index.js';
import { hitsOn, searchLimits } from '../../domain/sanctions/search.js';
import { submit } from '../actions.js';
import { call, open } from '../http.js';
import type { Result } from '../result.js';
import { type Found, pairsList, scoreAll, type Search } from '../sanctions/accuracy.js';
import { readSanctionsData, type SanctionsData } from '../sanctions/data.js';
import { copiesOf, loadOwnList } from '../sanctions/lists.js';
import { accuracyAt } from '../sanctions/report.js';
import type { Stack } from '../stack.js';
import { alternate, millisecondsOf, pollUntil } from '../timing.js';

const otherThresholds = [0.7, 0.75, 0.85, 0.9];
const entriesInAll = 40_000;

const searchUrl = ({ url }: Stack): string => `${url}/admin/sanctions/search`;

function throughRoute(stack: Stack, reviewer: string): Search {
  return async (all, lists) => {
    const found: Found[][] = [];
    while (found.length < all.length) {
      const queries = all.slice(found.length, found.length + searchLimits.queries);
      const isRight = ({ data }: { data: { hits: Found[] }[] }): boolean => data.length === queries.length;
      const { data } = await call(searchUrl(stack), reviewer, isRight, { queries, lists });
      found.push(...data.map(({ hits }) => hits));
    }
    return found;
  };
}

/** The route has one threshold, so the others are tried on the same code in this process. */
async function measureOtherThresholds(data: SanctionsData): Promise<Result[]> {
  const lists: { list: string; entries: ListEntry[] }[] = [
    data.ofac,
    data.un,
    { list: pairsList, entries: data.pairs.map(({ entry }) => entry) },
  ];
  const indexed = lists.map(({ list, entries }) => {
    const index = new NameIndex(Math.min(...otherThresholds));
    for (const entry of entries) index.add(entry);
    return { list, index };
  });
  const scores = await scoreAll(data, async (queries, wanted) => {
    const searched = indexed.filter(({ list }) => wanted.includes(list));
    return queries.map((query) => hitsOn(searched, query).slice(0, searchLimits.hits));
  });
  return otherThresholds.flatMap((threshold) =>
    accuracyAt(scores, threshold).map(({ work, value, unit }) => ({ work: `at ${threshold}, ${work}`, value, unit })),
  );
}

async function measureRate(work: string, queries: Query[], search: () => Promise<unknown>): Promise<Result> {
  const { ms } = await alternate({ warmUp: 1, rounds: 5 }, { ms: () => millisecondsOf(search) });
  return { work, value: (queries.length * 1000) / ms, unit: '/s', target: { atLeast: 500 } };
}

/** One client reads without pause while the search runs. */
async function slowestRequestDuring(stack: Stack, reviewer: string, search: Promise<unknown>): Promise<number> {
  let [isSearching, slowest] = [true, 0];
  const searched = search.finally(() => (isSearching = false));
  const read = (): Promise<unknown> => call(`${stack.url}/admin/vendor/applications`, reviewer, Boolean);
  while (isSearching) slowest = Math.max(slowest, await millisecondsOf(read));
  await searched;
  return slowest;
}

/** The worker's resident memory, once it has made the first check of one applicant. */
async function workerAfterScreening(stack: Stack, lists: string[]): Promise<number> {
  const [[token], [applicant]] = [await stack.newUsers(1, 'superAdmin'), await stack.newUsers(1)];
  const { policy, review } = createClient({ baseUrl: stack.url, token });
  const check = { key: 'lists', label: 'Lists', provider: 'sanctions', lists, parties: [{ name: 'businessName' }] };
  await policy.publish(JSON.stringify({ checks: [check] }));
  const id = await submit(stack, applicant!);
  const isMade = async (): Promise<boolean> =>
    (await review.get(id)).checks.some((each) => each.checkedAt ?? each.lastError);
  await pollUntil('a screening', isMade, 100);
  return (await stack.usageOf('worker')).megabytes;
}

export async function measureSanctions(stack: Stack, folder: string): Promise<Result[]> {
  const data = await readSanctionsData(folder);
  const { ofac, un } = data;
  const [reviewer = ''] = await stack.newUsers(1, 'reviewer');
  const search = throughRoute(stack, reviewer);
  const megabytes = async (): Promise<number> => (await stack.usageOf('api')).megabytes;
  const oneName = [{ name: 'Example Trading' }];

  await call(`${stack.url}/admin/vendor/applications`, reviewer, Boolean);
  const atStart = await megabytes();
  (await open(searchUrl(stack), reviewer, { queries: oneName })).resume();
  const withoutList = await megabytes();

  const allLists = ['ofac', 'un', 'copies'];
  const workerWithoutList = await workerAfterScreening(stack, allLists);

  const loadMs = await millisecondsOf(() => stack.command('sanctions', 'load', 'ofac', ...ofac.paths));
  await stack.command('sanctions', 'load', 'un', ...un.paths);
  const official = [...ofac.entries, ...un.entries];
  await loadOwnList(stack, 'copies', copiesOf(official, entriesInAll - official.length));
  const workerWithLists = await workerAfterScreening(stack, allLists);
  const indexMs = await millisecondsOf(() => search(oneName, allLists));
  const withLists = await megabytes();

  const batch = [...data.madeUpPeople.slice(0, 500), ...data.restaurants.slice(0, 500)];
  const untyped = batch.map(({ name }) => ({ name }));
  const rates = [
    await measureRate("names, against OFAC's and the UN's lists", batch, () => search(batch, ['ofac', 'un'])),
    await measureRate('names, against three lists of 40,000 entries in all', batch, () => search(batch, allLists)),
    await measureRate('the same without types', untyped, () => search(untyped, allLists)),
  ];
  const slowest = await slowestRequestDuring(stack, reviewer, search(batch, allLists));
  const afterSearches = await megabytes();

  await loadOwnList(
    stack,
    pairsList,
    data.pairs.map(({ entry }) => entry),
  );
  const memory = { unit: 'MB', target: { atMost: 150 } };
  return [
    ...accuracyAt(await scoreAll(data, search), hitThreshold),
    ...rates,
    { work: 'the slowest other request during a search of 1,000 names', value: slowest, unit: 'ms' },
    { work: `loading OFAC's ${ofac.entries.length} entries`, value: loadMs / 1000, unit: 's', target: { atMost: 15 } },
    { work: 'the first search, which indexes 40,000 entries', value: indexMs / 1000, unit: 's' },
    { work: "the API's growth from a search without a list", value: withoutList - atStart, unit: 'MB' },
    { work: "the API's growth from 40,000 entries", value: withLists - withoutList, ...memory },
    { work: 'the same after 19,000 names were searched for', value: afterSearches - withoutList, ...memory },
    { work: "a worker's growth from 40,000 entries", value: workerWithLists - workerWithoutList, ...memory },
    ...(await measureOtherThresholds(data)),
  ];
}
