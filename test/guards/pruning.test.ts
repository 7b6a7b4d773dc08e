import { expect, test } from '@jest/globals';
import { pruneExpired } from '../../db/pruning.js';
import { useApp } from '../support/app.js';
import { eventually } from '../support/eventually.js';

const app = useApp({ PRUNE_AFTER: '30d' });

test('housekeeping prunes finished mail and deliveries past PRUNE_AFTER, and nothing that is queued or recent', async () => {
  await app.stopWorker();
  const application = await app.apply();
  await app.db.query(`
    CREATE TABLE cases AS SELECT state, age, now() - age * interval '1 day' AS at, row_number() OVER () + 1000 AS serial
    FROM unnest('{queued,failed,done}'::text[]) state, unnest('{29,31}'::int[]) age, generate_series(1, 500);

    INSERT INTO mail (recipient, content, state, created_at, queued_at, sent_at, next_handover_at)
    SELECT age, '{}', replace(state, 'done', 'sent'), '2020-01-01', at, CASE state WHEN 'done' THEN at END, NULL FROM cases;

    INSERT INTO webhook (url, sealed_secret) VALUES ('http://127.0.0.1/', '');
    INSERT INTO vendor_event (serial, type, application_id, data, published) OVERRIDING SYSTEM VALUE
    SELECT serial, 'vendor.application.reminded', '${application.id}', '{}', false FROM cases;
    INSERT INTO webhook_delivery (webhook_id, event_serial, state, created_at, attempts, failures, next_handover_at)
    SELECT w.id, serial, replace(state, 'done', 'delivered'), '2020-01-01', json_build_array(json_build_object('at', at)),
      age, NULL FROM cases, webhook w`);
  const left = async (table: string, age: string) =>
    (await app.db.query(`SELECT concat_ws(' ', state, ${age}, count(*)) AS kind FROM ${table} GROUP BY state, ${age}`))
      .map(({ kind }) => kind)
      .sort();

  await app.resumeWorker();
  await app.triggerHousekeeping();

  const kept = ['failed 29 500', 'queued 29 500', 'queued 31 500'];
  await eventually(async () => {
    expect(await left('mail', 'recipient')).toEqual([...kept, 'sent 29 500']);
    expect(await left('webhook_delivery', 'failures')).toEqual(['delivered 29 500', ...kept]);
  }, 20_000);
});

test('expired rows go in several statements, which wait for no locked row', async () => {
  const { id } = await app.user();
  await app.db.query(`
    INSERT INTO session (id, token, "userId", "expiresAt") SELECT n, n, '${id}', now() FROM generate_series(1, 10000) n;
    INSERT INTO verification (id, identifier, value, "expiresAt") VALUES ('old', '', '', now()), ('new', '', '', 'infinity');
    INSERT INTO rate_limit VALUES ('old', 1, now()), ('new', 1, 'infinity');
    INSERT INTO idempotency_key (caller_id, key, request_hash, created_at)
    VALUES ('', 'old', '', now() - interval '24 hours 1 min'), ('', 'new', '', now() - interval '23 hours 59 min');

    CREATE TABLE batch (size bigint);
    CREATE FUNCTION note_batch() RETURNS trigger LANGUAGE plpgsql
      AS $$ BEGIN INSERT INTO batch SELECT count(*) FROM gone; RETURN NULL; END $$;
    CREATE TRIGGER note_batch AFTER DELETE ON session REFERENCING OLD TABLE AS gone EXECUTE FUNCTION note_batch()`);

  await app.db.transaction(async (tx) => {
    await tx.query(`SELECT FROM session WHERE id = '1' FOR UPDATE`);
    await pruneExpired(app.db);
  });

  expect(await app.count('batch WHERE size > 5000')).toBe(0);
  expect(await app.count('session WHERE "userId" = $1', [id])).toBe(2);
  for (const [table, key] of Object.entries({ verification: 'id', rate_limit: 'key', idempotency_key: 'key' })) {
    expect(await app.db.query(`SELECT ${key} AS key FROM ${table}`)).toEqual([{ key: 'new' }]);
  }
});
