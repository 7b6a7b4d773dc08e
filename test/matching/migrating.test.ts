import { expect, test } from '@jest/globals';
import { migrate } from '../../db/migrate.js';
import { migrations } from '../../db/migrations/index.js';
import { createDataSource } from '../../db/database.js';
import { readFlags } from '../../db/applications/flags.js';
import { createKeyring } from '../../domain/keyring.js';
import { createDatabase } from '../support/servers.js';

const keyring = createKeyring(['ab'.repeat(32)]);
const idOf = (n: number) => `00000000-0000-4000-8000-${String(n).padStart(12, '0')}`;

/** As an earlier release writes them: with no match key and no search text. */
const insertRows = `
  WITH people AS (INSERT INTO "user" (id, name, email) SELECT n, n, n FROM generate_series($1::int, $2) n)
  INSERT INTO vendor_application (id, user_id, business_name, slug, business_email, business_phone, business_description,
    sort_name, search_text, name_key, email_key, status)
  SELECT ('00000000-0000-4000-8000-' || lpad(n::text, 12, '0'))::uuid, n, 'Shop ' || n % 1200, n, n || '@shop.example', '', '',
    '', '', '', '', 'withdrawn'
  FROM generate_series($1::int, $2) n`;

test('stored rows get their keys from `migrate`, and those that an earlier release writes later get them too', async () => {
  const url = await createDatabase();
  await migrate(url, { migrations: migrations.slice(0, 7) });
  const source = await createDataSource(url).initialize();
  const db = source.manager;
  const related = async (n: number) =>
    Object.fromEntries(
      (await readFlags(db, [idOf(n)])).get(idOf(n))!.map(({ code, relatedIds }) => [code, relatedIds]),
    );
  const backlog = async () => (await db.query('SELECT DISTINCT part FROM matching_backlog')).map(({ part }) => part);
  try {
    await db.query(insertRows, [1, 1_201]);
    const policy = { requirements: [{ key: 'pin', type: 'text', label: 'PIN', unique: true, sensitive: true }] };
    await db.query(`INSERT INTO policy_version (version, policy, source, needs_keys) VALUES (1, $1, '', true)`, [
      policy,
    ]);
    for (const id of [idOf(2), idOf(3)]) {
      const sealed = { pin: keyring.seal('"4711"', `${id}/pin`) };
      await db.query(`UPDATE vendor_application SET policy_version = 1, sealed_answers = $2 WHERE id = $1`, [
        id,
        sealed,
      ]);
    }
    const stamps = () => db.query('SELECT id, updated_at FROM vendor_application ORDER BY id');
    const before = await stamps();

    const interrupt = () => {
      throw new Error('Interrupted.');
    };
    await expect(migrate(url, { onBatch: interrupt })).rejects.toThrow('Interrupted.');
    expect(await backlog()).toContain('business');
    await Promise.all([migrate(url), migrate(url)]);
    expect(await backlog()).toEqual(['answers']);
    await migrate(url, { keyring });
    expect(await backlog()).toEqual([]);
    expect([await related(1), await related(2)]).toEqual([{ same_name: [idOf(1_201)] }, { same_answer: [idOf(3)] }]);
    expect(await stamps()).toEqual(before);

    await db.query(insertRows, [1_204, 1_204]);
    await db.query(`UPDATE vendor_application SET business_name = 'Shop 4' WHERE id = $1`, [idOf(1_201)]);
    expect([await related(1), await related(4)]).toEqual([{}, { same_name: [idOf(1_201), idOf(1_204)] }]);
  } finally {
    await source.destroy();
  }
});

test('a founder who left a vendor before the migration is linked to it once it is suspended', async () => {
  const url = await createDatabase();
  await migrate(url, { migrations: migrations.slice(0, 7) });
  const source = await createDataSource(url).initialize();
  const db = source.manager;
  try {
    await db.query(insertRows, [1, 2]);
    await db.query(`
      UPDATE vendor_application SET status = 'approved', reviewed_at = now(), reviewed_by = '2' WHERE user_id = '1';
      UPDATE vendor_application SET user_id = '1';
      INSERT INTO organization (id, name, slug, "createdAt") VALUES ('vendor', 'Shop 1', '1', now());
      INSERT INTO vendor_profile (organization_id, application_id, business_name, slug, business_email, business_phone,
        business_description, sort_name, search_text, status)
      VALUES ('vendor', '${idOf(1)}', 'Shop 1', '1', '1@shop.example', '', '', '', '', 'suspended')`);
    await migrate(url);
    const [flag] = (await readFlags(db, [idOf(2)])).get(idOf(2))!;
    expect(flag).toMatchObject({ code: 'linked_to_suspended', relatedIds: ['vendor'] });
    expect(await db.query('SELECT user_id FROM former_owner')).toEqual([{ user_id: '1' }]);
  } finally {
    await source.destroy();
  }
});
