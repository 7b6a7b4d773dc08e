import { expect, test } from '@jest/globals';
import { createDataSource } from '../../db/database.js';
import { migrate } from '../../db/migrate.js';
import { migrations } from '../../db/migrations/index.js';
import { createDatabase } from '../support/servers.js';

/** Fills a database of release 0.7.0, migrates it, and reads it. */
async function afterMigrating(fill: string, read: string) {
  const url = await createDatabase();
  await migrate(url, { migrations: migrations.slice(0, 14) });
  const source = await createDataSource(url).initialize();
  try {
    await source.query(fill);
    await migrate(url);
    return await source.query(read);
  } finally {
    await source.destroy();
  }
}

const user = (id: string) => `INSERT INTO "user" (id, name, email) VALUES ('${id}', 'User', '${id}@example.com');`;

test('a first approval ends if its application was sent back after it, and stays if before', async () => {
  const approvals = JSON.stringify([{ by: 'reviewer', name: 'Reviewer', at: '2026-06-02T00:00:00.000Z' }]);
  const sentBack = (id: string, day: string) => `${user(id)}
    WITH pending AS (
      INSERT INTO vendor_application (user_id, business_name, slug, business_email, business_phone, business_description,
        sort_name, search_text, name_key, email_key, awaiting, approvals)
      VALUES ('${id}', 'Shop', '${id}', '', '', '', '', '', '', '', 'applicant', '${approvals}') RETURNING id)
    INSERT INTO vendor_event (type, application_id, data, published, created_at)
    SELECT 'vendor.application.changes_requested', id, '{}', true, '${day}' FROM pending;`;

  expect(
    await afterMigrating(
      sentBack('after', '2026-06-03') + sentBack('before', '2026-06-01'),
      'SELECT slug, json_array_length(approvals) AS approvals FROM vendor_application ORDER BY slug',
    ),
  ).toEqual([
    { slug: 'after', approvals: 0 },
    { slug: 'before', approvals: 1 },
  ]);
});

test("an account's earlier address is found in its mail, for a later erasure", async () => {
  const mail = (recipient: string) =>
    `INSERT INTO mail (user_id, recipient, content) VALUES ('mover', '${recipient}', '{"kind": "password_reset"}');`;
  expect(
    await afterMigrating(
      user('mover') + mail('earlier@example.com') + mail('mover@example.com'),
      'SELECT user_id, address FROM former_address',
    ),
  ).toEqual([{ user_id: 'mover', address: 'earlier@example.com' }]);
});
