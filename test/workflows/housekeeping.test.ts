import { expect, test } from '@jest/globals';
import { historyToJSON } from '@temporalio/common/lib/proto-utils';
import { createSchedules } from '../../worker/schedule.js';
import { workflowIdOf } from '../../workflows/ids.js';
import { useApp } from '../support/app.js';
import { eventually } from '../support/eventually.js';

const app = useApp({ PRUNE_AFTER: '30d' });

const addExpiredRow = () => app.db.query(`INSERT INTO rate_limit VALUES ('old', 1, now())`);

test('a worker creates the Schedule, whose first run is an interval away, and an operator can trigger it', async () => {
  const { spec, info } = await app.schedule.describe();
  expect(spec.intervals).toMatchObject([{ every: 600_000 }]);
  expect(spec.intervals![0].offset % 1000).toBe(0);
  expect(info.nextActionTimes[0].getTime() - info.createdAt.getTime()).toBeGreaterThan(590_000);
  await addExpiredRow();

  const run = await app.triggerHousekeeping();
  await run.result();

  expect(await app.count('rate_limit')).toBe(0);
  expect((await run.describe()).historyLength).toBeLessThan(70);
});

test('a chore that fails shows its error without the row, and holds up no other', async () => {
  await app.db.query(`
    INSERT INTO mail (recipient, content, state, sent_at, next_handover_at)
    VALUES ('private@example.com', '{}', 'sent', '2020-01-01', NULL);
    CREATE FUNCTION refuse() RETURNS trigger LANGUAGE plpgsql AS $$ BEGIN RAISE 'Keeping %', OLD.recipient; END $$;
    CREATE TRIGGER refuse BEFORE DELETE ON mail FOR EACH ROW EXECUTE FUNCTION refuse()`);
  await addExpiredRow();

  const run = await app.triggerHousekeeping();

  await expect(run.result()).rejects.toMatchObject({ cause: { message: 'Could not prune old mail and deliveries.' } });
  expect(await app.count('rate_limit')).toBe(0);
  const history = historyToJSON(await run.fetchHistory());
  expect(history).toContain('P0001');
  expect(history).not.toContain('private@');
});

test('a worker that stops leaves a long chore unfinished, and the run says so', async () => {
  await app.db.query(`
    DROP TRIGGER IF EXISTS refuse ON mail;
    INSERT INTO rate_limit SELECT md5(n::text), 1, now() FROM generate_series(1, 50000) n;
    CREATE FUNCTION dawdle() RETURNS trigger LANGUAGE plpgsql AS $$ BEGIN PERFORM pg_sleep(1); RETURN NULL; END $$;
    CREATE TRIGGER dawdle BEFORE DELETE ON rate_limit EXECUTE FUNCTION dawdle()`);
  const run = await app.triggerHousekeeping();
  await eventually(async () => (await app.count('rate_limit')) < 50_000);

  await app.stopWorker();

  expect(await app.count('rate_limit')).toBeGreaterThan(0);
  await app.db.query('DROP TRIGGER dawdle ON rate_limit; TRUNCATE rate_limit');
  await app.resumeWorker();
  const message = expect.stringContaining('remove expired rows');
  await expect(run.result()).rejects.toMatchObject({ cause: { message } });
});

test("a pause outlasts a worker's restart, and is not another installation's", async () => {
  await app.schedule.pause('For the backup.');
  const otherQueue = `${app.settings.temporal.taskQueue}-other`;
  await app.stopWorker();
  const settings = { ...app.settings, temporal: { ...app.settings.temporal, taskQueue: otherQueue } };
  await Promise.all([app.resumeWorker(), ...[1, 2].map(() => createSchedules(app.db, app.temporal, settings))]);

  expect((await app.schedule.describe()).state).toMatchObject({ paused: true, note: 'For the backup.' });
  const other = app.temporal.schedule.getHandle(workflowIdOf('housekeeping', otherQueue));
  expect(await other.describe()).toMatchObject({ state: { paused: false }, action: { taskQueue: otherQueue } });
  await other.delete();
});

test('a reader of the feed need not wait for the Schedule, however many events lack a position', async () => {
  const { id } = await app.apply();
  await app.db.query(`INSERT INTO vendor_event (type, application_id, data, published)
    SELECT 'vendor.application.claimed', '${id}', '{}', true FROM generate_series(1, 2500)`);
  const read = (after = '') => app.admin.get(`/admin/vendor/events?type=vendor.closed&after=${after}`);

  const { metadata } = await read();

  expect(metadata.hasMore).toBe(true);
  expect((await read(metadata.next)).metadata.hasMore).toBe(false);
});

test("a deleted file's content goes without waiting for the Schedule", async () => {
  const user = await app.user();
  await user.must(user.delete(`/vendor/files/${(await user.document()).id}`));
  await eventually(async () => (await app.count('vendor_file')) === 0, 20_000);
});
