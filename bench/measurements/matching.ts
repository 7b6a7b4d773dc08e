import { randomInt } from 'node:crypto';
import { migrate } from '../../db/migrate.js';
import { buildRelease } from '../../test/compat/build-release.js';
import { releases } from '../../test/compat/releases.js';
import { businessNameOf } from '../business-names.js';
import { insertRows, wordOf } from '../fill.js';
import { call } from '../http.js';
import type { Result } from '../result.js';
import type { Stack } from '../stack.js';
import { alternate, millisecondsOf, rateOf } from '../timing.js';
import { idOf } from './reads.js';

const rows = 100_000;
const turns = { warmUp: 3, rounds: 9 };
const turnMs = 700;

type Row = { id: string; flags?: { code: string }[] };
type Read = (url: string) => Promise<unknown>;

/** These rows were stored without their flags, as a release's are, so the trial has to work them out. */
async function measureTrial(stack: Stack): Promise<Result> {
  const [superAdmin = ''] = await stack.newUsers(1, 'superAdmin');
  const policy = { rules: [{ name: 'clean', when: 'size(flags) == 0', then: 'approve' }] };
  const url = `${stack.url}/admin/vendor/policy/trial`;
  const trial = (): Promise<unknown> =>
    call<{ data: { total: number } }>(url, superAdmin, ({ data }) => data.total === 1_000, policy);
  const { value } = await alternate({ warmUp: 1, rounds: 5 }, { value: () => millisecondsOf(trial) });
  return { work: 'a trial on the newest 1,000', rows, value, unit: 'ms' };
}

/** The release reads the same rows, in the same database, through the columns and indexes that it knows. */
export async function measureMatching(stack: Stack): Promise<Result[]> {
  const release = releases.at(-1)!;
  buildRelease(release);
  let migrateMs = 0;
  await stack.whileStopped(async () => {
    await insertRows(stack.sql, 1, rows);
    migrateMs = await millisecondsOf(() => migrate(stack.databaseUrl));
    await stack.sql.query('CHECKPOINT');
  });
  const releasedUrl = await stack.startApiOf(release.bin);
  const [reviewer = ''] = await stack.newUsers(1, 'reviewer');

  const anyRow = (): number => randomInt(1, rows + 1);
  const list = (url: string, query: string, isRight: (page: Row[]) => boolean): Promise<{ data: Row[] }> =>
    call(`${url}/admin/vendor/applications?${query}`, reviewer, ({ data }) => isRight(data));
  const search = (text: string, url: string): Promise<unknown> =>
    list(url, `search=${encodeURIComponent(text)}`, (page) => page.length > 0);
  const reads: Record<string, Read> = {
    'application, with flags': (url) => {
      const id = idOf('application', anyRow());
      return call<{ data: Row }>(
        `${url}/admin/vendor/applications/${id}`,
        reviewer,
        ({ data }) => data.id === id && 'flags' in data,
      );
    },
    'search for a rare word': (url) => search(wordOf(anyRow()), url),
    'search for a whole name': (url) => search(businessNameOf(anyRow()), url),
  };

  const results: Result[] = [
    { work: 'migrate derives keys and search text', rows, value: migrateMs / 1000, unit: 's' },
  ];
  for (const [work, read] of Object.entries(reads)) {
    const rate = await alternate(turns, {
      released: () => rateOf(() => read(releasedUrl), turnMs),
      today: () => rateOf(() => read(stack.url), turnMs),
    });
    const against = { name: release.version, value: rate.released };
    results.push({ work, rows, value: rate.today, unit: '/s', against, target: { atLeast: 0.8 } });
  }

  // Each page has other names. One alone could be a lucky one.
  const queues = ['', 'status=pending', 'status=approved', 'status=rejected', 'status=withdrawn'].flatMap((filter) =>
    ['asc', 'desc'].map((direction) => `${filter}&sortDirection=${direction}`),
  );
  const page = (include: string) => (): Promise<unknown> =>
    list(
      stack.url,
      `${queues[randomInt(queues.length)]}&include=${include}`,
      (data) => data.length === 20 && 'flags' in data[0]! === Boolean(include),
    );
  const rate = await alternate(turns, {
    plain: () => rateOf(page(''), turnMs),
    flagged: () => rateOf(page('flags'), turnMs),
  });
  results.push({
    work: 'page of 20, with flags',
    rows,
    value: rate.flagged,
    unit: '/s',
    against: { name: 'plain page', value: rate.plain },
    target: { atLeast: 0.2 },
  });

  results.push(await measureTrial(stack));

  const sample: Row[] = [];
  for (let n = 1; n <= 10; n++)
    sample.push(...(await list(stack.url, `include=flags&limit=100&page=${n}`, Boolean)).data);
  for (const code of ['same_name', 'similar_name', 'linked_to_suspended']) {
    const flagged = sample.filter(({ flags }) => flags!.some((flag) => flag.code === code));
    results.push({ work: `the newest 1,000 that have ${code}`, rows, value: flagged.length / 10, unit: '%' });
  }
  return results;
}
