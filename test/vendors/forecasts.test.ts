import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, beforeAll, expect, test } from '@jest/globals';
import { describeDuration, millisecondsOf } from '../../domain/duration.js';
import { run } from '../cli/command.js';
import { csvOf, runImport, upload } from '../imports/importing.js';
import { iban, publish } from '../policy/marketplace.js';
import { useApp } from '../support/app.js';
import { eventually } from '../support/eventually.js';
import { becomes, otherIban, read } from './vendors.js';

// Each figure that is shown before an action is held against what the action then does.

const app = useApp();
let root;
beforeAll(async () => void (root = await app.user('superAdmin')));

const cwd = mkdtempSync(join(tmpdir(), 'vendor-onboarding-forecasts-'));
afterAll(() => rmSync(cwd, { recursive: true }));

function command(line: string, input: string) {
  const { databaseUrl, encryptionKeys } = app.settings;
  return run(line.split(' '), {
    cwd,
    input,
    env: { DATABASE_URL: databaseUrl, ENCRYPTION_KEYS: encryptionKeys.join() },
  });
}

const motto = { key: 'motto', type: 'text', label: 'Motto' };
const seller = (name: string, more = {}) => ({ ownerEmail: `${name}@example.com`, businessName: name, ...more });
const vendorAt = async (slug: string) => (await root.must(root.get(`/admin/vendors?slug=${slug}`)))[0];
const minutesBetween = (one: string, other: string) => Math.abs(Date.parse(one) - Date.parse(other)) / 60_000;

test.each([
  ['6m', '6 minutes'],
  ['1.5h', '90 minutes'],
  ['24h', '1 day'],
  ['26w', '26 weeks'],
  ['1500ms', '1,500 milliseconds'],
])('%s reads "%s"', (written, words) => {
  expect(describeDuration(millisecondsOf(written))).toBe(words);
});

test("a rollout's count of suspensions leaves out who has answered or is suspended, and gives their deadline", async () => {
  await publish(app, { requirements: [{ ...motto, required: false }] });
  const [silent, answered, suspended] = [
    await app.vendor(),
    await app.vendor({ answers: { motto: 'Onwards' } }),
    await app.vendor(),
  ];
  await root.must(root.post(`/admin/vendors/${suspended.id}/suspend`, { reason: 'Fraud.' }));
  const rollOut = (body = {}) => root.must(root.post('/admin/vendor/policy/rollout', body));

  await publish(app, { requirements: [motto] });
  expect((await rollOut({ dryRun: true })).suspensions).toBeUndefined();
  const { version } = await publish(app, { requirements: [motto], vendors: { onLapse: 'suspend', grace: '3d' } });
  const { suspensions } = await rollOut({ dryRun: true });
  expect(suspensions).toMatchObject({ vendors: 1, atOnce: 0, lastAt: suspensions.firstAt });

  await rollOut();
  const { deadline } = await becomes(app, silent, { policyVersion: version });
  expect(minutesBetween(deadline, suspensions.firstAt)).toBeLessThan(5);
  expect(await becomes(app, answered, { policyVersion: version })).toMatchObject({ deadline: null });
});

test('a closing ends when its terms said, and is refused under other terms than those read', async () => {
  await publish(app, { vendors: { closingNotice: '10d' } });
  const vendor = await app.vendor();
  const path = `/admin/vendors/${vendor.id}/close`;
  const { policyVersion, ...terms } = await root.must(root.get(path));
  expect(terms).toMatchObject({ notice: '10 days', erasedAfter: null });
  const { closesAt } = await root.must(root.post(path, { reason: 'Leaving.', policyVersion }));
  expect(minutesBetween(closesAt, terms.closesAt)).toBeLessThan(5);

  await publish(app, { vendors: { closingNotice: 0 } });
  expect((await root.post(path, { reason: 'Leaving.', policyVersion })).statusCode).toBe(409);
  expect(await root.must(root.get(path))).toMatchObject({ notice: null, closesAt: null });
  expect(await root.must(root.post(path, { reason: 'Leaving.' }))).toMatchObject({ status: 'closed' });
  expect((await root.get(path)).statusCode).toBe(409);
});

test('a dry run names the rows and owners that the import does, across batches, and the command prints them', async () => {
  await publish(app, { requirements: [{ key: 'iban', type: 'iban', label: 'Account', sensitive: true }] });
  const known = seller('known', { iban, businessPhone: '+44 113 496 0000' });
  await runImport(root, [known], { invite: true });
  const unproved = await app.user();
  const rows = [
    ...[known, seller('known'), { ...known, iban: otherIban }, { ...known, businessEmail: 'no address' }],
    ...[
      seller('twice', { ownerEmail: unproved.email }),
      seller('near'),
      seller('near', { businessDescription: 'New' }),
    ],
    ...Array.from({ length: 250 }, () => known),
    seller('twice', { ownerEmail: unproved.email, iban }),
    seller('second', { ownerEmail: unproved.email }),
  ];
  const expected = {
    ...{ created: 3, differing: 4, signedOut: 1, toBeSuspended: 0, invited: 0 },
    signedOutOwners: [{ row: 6, userId: unproved.id, email: unproved.email }],
    differingRows: [
      { row: 4, businessName: 'known', headings: ['iban'] },
      { row: 5, businessName: 'known', headings: ['businessEmail'] },
      { row: 8, vendorId: null, headings: ['businessDescription'] },
      { row: 259, headings: ['iban'] },
    ],
  };
  const dryRun = await runImport(root, rows, { dryRun: true });
  expect(dryRun).toMatchObject({ ...expected, invitable: 3 });
  const { stdout } = await command('import - --dry-run', csvOf(rows));
  expect(stdout).toMatch(new RegExp(`\\n4 +known +iban\\n.*\\n6 +${unproved.email}\\n`, 's'));

  expect((await upload(root, rows, { policyVersion: dryRun.policyVersion - 1 })).statusCode).toBe(409);
  const done = await runImport(root, rows, { policyVersion: dryRun.policyVersion });
  expect(done).toMatchObject(expected);
  expect((await unproved.get('/vendor/memberships')).statusCode).toBe(401);
  expect(minutesBetween((await vendorAt('near')).deadline, dryRun.deadline)).toBeLessThan(5);

  await root.must(
    root.post(`/admin/vendors/${(await vendorAt('known')).id}/close`, { reason: 'x', immediately: true }),
  );
  const [{ id }] = await root.must(root.get('/admin/users?email=known@example.com'));
  await root.post(`/admin/users/${id}/erase`);
  await eventually(async () => !(await root.get(`/admin/vendor/imports/${done.id}`)).text.includes('known'));
});

test('an import under a grace of 0 suspends those whom its dry run counted', async () => {
  await publish(app, { requirements: [motto], vendors: { onLapse: 'suspend', grace: 0 } });
  const rows = [
    seller('silent'),
    seller('answered', { motto: 'Onwards' }),
    seller('barred', { status: 'suspended', suspensionReason: 'Fraud.' }),
  ].map((row) => ({ status: 'active', ...row }));
  expect(await runImport(root, rows, { dryRun: true })).toMatchObject({ withAnswersDue: 2, toBeSuspended: 1 });
  await runImport(root, rows);
  await becomes(app, await vendorAt('silent'), { suspendedForLapse: true });
  expect(await read(app, await vendorAt('answered'))).toMatchObject({ status: 'active' });
});

// Last, since its policy erases.
test('a policy erases as many rows as its impact says, which the command prints before it publishes', async () => {
  // However long the earlier tests took, what they closed is not yet due.
  await app.db.query(`UPDATE vendor_profile SET closed_at = now() WHERE status = 'closed'`);
  await publish(app, {});
  const [old, recent, vendor] = [await app.apply(), await app.apply(), await app.vendor()];
  for (const each of [old, recent]) await each.applicant.must(each.applicant.withdraw(each));
  await root.must(root.post(`/admin/vendors/${vendor.id}/close`, { reason: 'Leaving.', immediately: true }));
  await old.applicant.must(old.applicant.send('PUT', '/vendor/draft', { businessName: 'Again' }));
  const yesterday = `now() - interval '1 day'`;
  await app.db.query(`UPDATE vendor_application SET updated_at = ${yesterday} WHERE id = $1`, [old.id]);
  await app.db.query(`UPDATE vendor_profile SET closed_at = ${yesterday} WHERE organization_id = $1`, [vendor.id]);
  await app.db.query(`UPDATE vendor_draft SET updated_at = ${yesterday}`);
  const erasedBefore = await app.count('vendor_application WHERE erased_at IS NOT NULL');

  const policy = { retention: { drafts: '60m', unsuccessful: '6m', closed: '6m' }, vendors: { grace: '1d' } };
  const { erasures, changes } = await root.must(root.post('/admin/vendor/policy/impact', policy));
  expect(erasures).toMatchObject([
    { period: 'drafts', atOnce: 1, later: 0 },
    { period: 'unsuccessful', atOnce: 1, later: 1 },
    { period: 'closed', atOnce: 1 },
  ]);
  expect(changes).toEqual([expect.stringMatching(/^The time to answer.*: 1 day \(until now: 2 weeks\)/)]);

  const said = 'Rejected and withdrawn applications are erased 6 minutes after their end: 1 at once, and 1 when';
  for (const [flag, outcome] of [
    [' --dry-run', /Nothing was published/],
    ['', /^Published version \d+\.\n$/],
  ] as const) {
    expect(await command(`policy publish -${flag}`, JSON.stringify(policy))).toEqual({
      code: 0,
      stderr: expect.stringContaining(said),
      stdout: expect.stringMatching(outcome),
    });
  }
  await eventually(async () => {
    expect(await app.count('vendor_application WHERE erased_at IS NOT NULL')).toBe(erasedBefore + 2);
    expect(await app.count('vendor_draft')).toBe(0);
  });
});
