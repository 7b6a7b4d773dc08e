import { randomBytes } from 'node:crypto';
import { beforeAll, expect, test } from '@jest/globals';
import { createDataSource } from '../../db/database.js';
import { runningKeyHolders } from '../../db/files/key-holders.js';
import { keysInUse } from '../../db/files/keys.js';
import { migrate } from '../../db/migrate.js';
import { createKeyring } from '../../domain/keyring.js';
import { startApp, useApp } from '../support/app.js';
import { eventually } from '../support/eventually.js';
import { createDatabase } from '../support/servers.js';
import { useCommands } from './commands.js';
import { sha256 } from './contents.js';
import { environmentOf, licence, publishDocumentPolicy } from './documents.js';

const [app, withPolicyOnly, rotated] = [useApp(), useApp(), useApp()];
const commands = useCommands(app);
const newKey = randomBytes(32).toString('hex');
const iban = 'DE89370400440532013000';

beforeAll(async () => {
  await Promise.all([withPolicyOnly, rotated].map(publishDocumentPolicy));
  await app.admin.document();
});

test.each(['api', 'worker', 'start', 'rekey'])('a wrong key stops `%s`, and is not printed', async (command) => {
  const { code, stdout, stderr } = await commands.run([command], { ENCRYPTION_KEYS: newKey });
  expect([code, stderr]).toEqual([1, expect.stringMatching(`^ENCRYPTION_KEYS: .* ${app.keyring.currentId}`)]);
  expect(stdout + stderr).not.toContain(newKey);
});

test('a missing key stops the start where data or the policy needs one', async () => {
  const DATABASE_URL = withPolicyOnly.settings.databaseUrl;
  expect(await commands.run(['api'], { ENCRYPTION_KEYS: '' })).toMatchObject({
    code: 1,
    stderr: expect.stringContaining('ENCRYPTION_KEYS: not set, but stored data'),
  });
  expect(await commands.run(['api'], { ENCRYPTION_KEYS: '', DATABASE_URL })).toMatchObject({
    code: 1,
    stderr: expect.stringContaining('ENCRYPTION_KEYS: not set, but the policy'),
  });
});

test('an API that started before its database was ready stops once it finds its key missing', async () => {
  const DATABASE_URL = await createDatabase();
  await migrate(DATABASE_URL);
  const source = await createDataSource(DATABASE_URL).initialize();
  await source.query(`INSERT INTO policy_version (version, policy, source, needs_keys) VALUES (1, '{}', '', true)`);
  await source.query(`ALTER TABLE vendor_file RENAME TO not_yet`);
  const api = await commands.api({ ENCRYPTION_KEYS: '', DATABASE_URL });
  await source.query(`ALTER TABLE not_yet RENAME TO vendor_file`).finally(() => source.destroy());
  expect(await api.ended).toMatchObject({ code: 1, stderr: expect.stringContaining('ENCRYPTION_KEYS: not set') });
});

test('without a key and a need for one, the service runs and an upload names the setting', async () => {
  const keyless = await startApp({ ENCRYPTION_KEYS: '' });
  const answer = await keyless.admin.upload('%PDF-1.4').finally(keyless.stop);
  expect(answer).toMatchObject({ statusCode: 409, message: expect.stringContaining('ENCRYPTION_KEYS') });
});

test('`rekey` moves nothing while a running process lacks the new key or encrypts with another', async () => {
  const [oldKey] = app.settings.encryptionKeys;
  const lacking = commands.start(['start'], { ENCRYPTION_KEYS: oldKey });
  const reading = commands.start(['worker'], { ENCRYPTION_KEYS: `${oldKey},${newKey}` });
  await eventually(async () => (await runningKeyHolders(app.db)).length === 2);
  const env = { ENCRYPTION_KEYS: `${newKey},${oldKey}` };
  const { code, stderr } = await commands.run(['rekey'], env);
  expect(code).toBe(1);
  expect(stderr).toMatch(`lacks the key ${createKeyring([newKey]).currentId}`);
  expect(stderr).toMatch(`still encrypts with the key ${app.keyring.currentId}`);
  expect([...(await keysInUse(app.db)).keys()]).toEqual([app.keyring.currentId]);

  // One says that it has stopped. The other's entry runs out.
  await Promise.all([lacking.signal('SIGTERM'), reading.signal('SIGKILL')]);
  await app.db.query(`UPDATE key_holder SET expires_at = now() WHERE $1 = ANY (key_ids)`, [
    createKeyring([newKey]).currentId,
  ]);
  await eventually(async () => expect(await runningKeyHolders(app.db)).toEqual([]));
});

test('a rekey that is killed half-way and run again moves everything, and the old key can go', async () => {
  const { db, reviewer, settings } = rotated;
  const [owner, drafter] = [await rotated.user(), await rotated.user()];
  const file = await owner.document();
  const application = await rotated.apply({ answers: { ...licence(file), iban } }, owner);
  await reviewer.must(reviewer.approve(application));
  await drafter.must(drafter.send('PUT', '/vendor/draft', { answers: { iban } }));
  const both = { ...environmentOf(rotated), ENCRYPTION_KEYS: `${newKey}, ${settings.encryptionKeys[0]}` };

  await db.transaction(async (tx) => {
    await tx.query('SELECT FROM vendor_application FOR UPDATE');
    const first = commands.start(['rekey'], both);
    await first.prints(/files: 1\n {2}drafts: 1/);
    await first.signal('SIGKILL');
  });
  const { checks } = JSON.parse((await commands.run(['doctor', '--json'], both)).stdout);
  expect(checks).toContainEqual(expect.objectContaining({ name: 'keys', status: 'warning' }));
  expect(await commands.run(['rekey'], both)).toMatchObject({
    code: 0,
    stdout: expect.stringMatching(
      /files: 0\n.*drafts: 0\n.*\n.*vendors: 1\n.*proposals: 0\n.*imports: 0\n.*matching: 1\n.*findings: 0\n.*hits: 0\nEverything/,
    ),
  });
  expect([...(await keysInUse(db))]).toEqual([[createKeyring([newKey]).currentId, 5]]);

  const api = await commands.api({ ...both, ENCRYPTION_KEYS: newKey });
  const reveal = `/admin/vendor/applications/${application.id}/requirements/iban/reveal`;
  expect(sha256((await api.as(owner).get(`/vendor/files/${file.id}`)).bytes)).toBe(file.sha256);
  expect((await api.as(drafter).get('/vendor/draft')).data.answers).toEqual({ iban });
  expect((await api.as(reviewer).post(reveal)).data).toEqual({ value: iban });
});
