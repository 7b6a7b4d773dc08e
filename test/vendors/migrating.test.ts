import { randomUUID } from 'node:crypto';
import { expect, test } from '@jest/globals';
import { createDataSource } from '../../db/database.js';
import { migrate } from '../../db/migrate.js';
import { migrations } from '../../db/migrations/index.js';
import { readDeadline } from '../../db/vendors/deadlines.js';
import { createKeyring } from '../../domain/keyring.js';
import { applyDeadlines } from '../../services/vendors/closing.js';
import { policy, statesOf } from '../policy/marketplace.js';
import { createDatabase } from '../support/servers.js';
import { dayIn, requirementOf } from './vendors.js';

test('a vendor that was approved under a policy before the migration keeps its waivers and consents, and gets a run', async () => {
  const url = await createDatabase();
  await migrate(url, { migrations: migrations.slice(0, 8) });
  const source = await createDataSource(url).initialize();
  const db = source.manager;
  const [id, now] = [randomUUID(), Date.now()];
  const consent = { version: null, at: '2026-01-01T00:00:00.000Z', by: 'owner' };
  const answers = { licence: { fileIds: [randomUUID()], expiresOn: dayIn(-100) }, terms: true };
  const requirements = [
    { key: 'iban', state: 'waived' },
    { key: 'licence', state: 'accepted' },
    { key: 'terms', state: 'accepted', consent },
  ];
  const business = 'business_name, slug, business_email, business_phone, business_description, sort_name, search_text';
  try {
    await db.query(`INSERT INTO policy_version (version, policy, source, needs_keys) VALUES (1, $1, '', true)`, [
      policy,
    ]);
    await db.query(
      `WITH owner AS (INSERT INTO "user" (id, name, email) VALUES ('owner', 'Owner', 'owner@example.com')),
         shop AS (INSERT INTO organization (id, name, slug) VALUES ($1, 'Shop', 'shop')),
         approved AS (
           INSERT INTO vendor_application (user_id, ${business}, name_key, email_key, status, policy_version, answers, requirements)
           VALUES ('owner', 'Shop', 'shop', 'a@shop.example', '', '', '', '', '', '', 'approved', 1, $2, $3) RETURNING *)
       INSERT INTO vendor_profile (organization_id, application_id, ${business}, policy_version, answers)
       SELECT $1, id, ${business}, 1, answers FROM approved`,
      [id, answers, JSON.stringify(requirements)],
    );

    await migrate(url);

    expect(await readDeadline(db, id)).toMatchObject({ kind: 'assessment' });
    const vendor = await db.transaction((tx) => applyDeadlines(tx, id, { keyring: createKeyring([]), now }));
    expect(statesOf(vendor)).toEqual({ iban: 'waived', licence: 'expired', terms: 'accepted' });
    expect(requirementOf(vendor, 'terms').consent).toEqual(consent);
    expect([vendor.standing, vendor.deadline]).toEqual([
      'action_needed',
      new Date(now + 14 * 86_400_000).toISOString(),
    ]);
  } finally {
    await source.destroy();
  }
});
