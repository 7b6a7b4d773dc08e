import { afterAll, beforeAll, expect, test } from '@jest/globals';
import { sanctions } from '../../cli/doctor/checks/sanctions.js';
import { readBacklog } from '../../db/monitoring.js';
import { removeList } from '../../services/sanctions/lists.js';
import { workflowIdOf } from '../../workflows/ids.js';
import { publish } from '../policy/marketplace.js';
import { type App, startApp } from '../support/app.js';
import { eventually } from '../support/eventually.js';
import { type Publisher, startPublisher, unXml } from './publisher.js';
import { entry, listsOf, load, newName, requirements, screeningOn } from './screened.js';

let app: App;
let publisher: Publisher;
const people = Array.from({ length: 10 }, (_, id) => ({ id: id + 1, name: newName() }));

beforeAll(async () => {
  publisher = await startPublisher();
  publisher.serve(unXml(people));
  app = await startApp({ SANCTIONS_DOWNLOAD: 'un', SANCTIONS_URL_UN: publisher.url });
});
afterAll(() => Promise.all([app.stop(), publisher.close()]));

const examine = () => sanctions.run({ database: async () => app.db } as never);
const listWhere = (name: string, holds: (list) => unknown) =>
  eventually(async () => (await listsOf(app)).find((each) => each.list === name && holds(each)) ?? false);
const schedule = () => app.temporal.schedule.getHandle(workflowIdOf('listDownload', app.settings.temporal.taskQueue));

test('a daily Schedule fetches a list from the first start on, and a bad file leaves the old version in force', async () => {
  const first = await listWhere('un', () => true);
  expect(first).toMatchObject({ version: 1, entries: 10, publishedAt: '2026-01-15T00:00:00.000Z', stale: false });
  expect((await schedule().describe()).spec.intervals).toMatchObject([{ every: 86_400_000 }]);

  const refused: [string | number, RegExp][] = [
    [503, /503/],
    [unXml(people).slice(0, -40), /cut off/],
    [unXml(people.slice(2)), /shorter by a fifth/],
    [unXml(people, '2025-01-01T00:00:00.000Z'), /before the version in force/],
  ];
  for (const [answer, cause] of refused) {
    publisher.serve(answer);
    await schedule().trigger('TERMINATE_OTHER');
    expect(await listWhere('un', ({ downloadError }) => cause.test(downloadError))).toMatchObject({
      version: 1,
      entries: 10,
      checkedAt: first.checkedAt,
    });
  }
  expect(await examine()).toMatchObject({ status: 'warning', found: expect.stringContaining('download of un failed') });

  publisher.serve(unXml(people.slice(1), '2026-01-16T00:00:00.000Z'));
  await app.stopWorker();
  await app.resumeWorker();
  expect(await listWhere('un', ({ version }) => version === 2)).toMatchObject({ entries: 9, downloadError: null });
});

test('a list that is stale or missing shows in doctor, the metrics and the API, until it is loaded', async () => {
  await listWhere('un', () => true);
  const entries = [entry()];
  await Promise.all([load(app, 'eu', entries), load(app, 'blocked', entries)]);
  await publish(app, { requirements, checks: [screeningOn('eu', 'uk')] });
  await app.db.query(`UPDATE sanctions_version SET checked_at = now() - interval '73 hours' WHERE list <> 'un'`);
  expect(await examine()).toMatchObject({
    status: 'bad',
    found: expect.stringMatching(/uk is not loaded.*eu is stale/),
  });
  expect(await readBacklog(app.db)).toMatchObject({ sanctionsListsMissing: 1, sanctionsListsStale: 1 });
  expect(
    (await listsOf(app, '?include=missing')).map(({ list, version, stale }) => [list, version > 0, stale]),
  ).toEqual([
    ['uk', false, false],
    ['blocked', true, false],
    ['eu', true, true],
    ['un', true, false],
  ]);

  expect(await load(app, 'eu', entries)).toMatchObject({ isNew: false, version: 1 });
  await load(app, 'uk', entries);
  expect((await examine()).status).not.toBe('bad');
  expect(await readBacklog(app.db)).toMatchObject({ sanctionsListsMissing: 0, sanctionsListsStale: 0 });
});

test('a version that is a fifth shorter is refused unless forced, and loads at once take turns', async () => {
  const entries = Array.from({ length: 10 }, () => entry());
  await load(app, 'own', entries, 'load');
  await expect(load(app, 'own', entries.slice(2), 'load')).rejects.toThrow(
    'It has 8 entries, and the version in force has 10',
  );
  const renamed = { ...entries[1], name: newName() };
  expect(await load(app, 'own', [renamed, ...entries.slice(3), entry()], 'load')).toEqual({
    version: 2,
    isNew: true,
    added: 1,
    changed: 1,
    removed: 2,
  });

  const loads = await Promise.all([1, 2, 3].map(() => load(app, 'own', [entry(), entry()], 'force')));
  expect(loads.map(({ version }) => version).sort()).toEqual([3, 4, 5]);
  expect(await app.count(`sanctions_entry WHERE list = 'own'`)).toBe(2);
});

test('a list can be removed, but not while a policy in use names it', async () => {
  const remove = (list: string) => app.db.transaction((tx) => removeList(tx, list));
  await load(app, 'mistyped', [entry()]);
  await publish(app, { requirements, checks: [screeningOn('mistyped')] });
  await expect(remove('mistyped')).rejects.toThrow('named by a policy');
  await publish(app, { requirements });
  await remove('mistyped');
  expect((await listsOf(app)).map(({ list }) => list)).not.toContain('mistyped');
  await expect(remove('mistyped')).rejects.toThrow('is not loaded');
});
