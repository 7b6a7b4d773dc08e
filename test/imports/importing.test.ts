import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, beforeAll, describe, expect, test } from '@jest/globals';
import { pruneExpired } from '../../db/pruning.js';
import { importLimits } from '../../domain/imports/import.js';
import { startImport } from '../../services/imports/imports.js';
import { run } from '../cli/command.js';
import { iban, policy, publish } from '../policy/marketplace.js';
import { startApp, useApp } from '../support/app.js';
import { eventually } from '../support/eventually.js';
import { password } from '../support/password.js';
import { csvOf, importsPath, runImport, upload } from './importing.js';

const app = useApp({ TEMPORAL_UI_URL: 'http://ui.example' });
let root;
beforeAll(async () => void (root = await app.user('superAdmin')));

const cwd = mkdtempSync(join(tmpdir(), 'vendor-onboarding-import-'));
afterAll(() => rmSync(cwd, { recursive: true }));

const seller = (name: string, more: object = {}) => ({
  ownerEmail: `${name}@example.com`,
  businessName: `Shop ${name}`,
  ...more,
});
const counts = ({ created, unchanged, failed }) => [created, unchanged, failed];
async function vendorAt(slug: string, { admin } = app) {
  const [{ id }] = await admin.must(admin.get(`/admin/vendors?slug=${slug}`));
  return admin.must(admin.get(`/admin/vendors/${id}`));
}
const signIn = (email: string, typed = password) =>
  app.anonymous.post('/api/auth/sign-in/email', { email, password: typed });

/** Chooses a password through the link in this mail, and gives the vendor that signing in then leads to. */
async function enterBy(mail, email: string) {
  const [, token] = /(?:token=|reset-password\/)([\w-]+)/.exec(mail.text)!;
  await app.anonymous.must(
    app.anonymous.post('/api/auth/reset-password', { token, newPassword: 'chosen by the owner' }),
  );
  const owner = app.withToken((await signIn(email, 'chosen by the owner')).data.token);
  return owner.must(owner.get('/vendor/profile'));
}

describe('without a policy', () => {
  test('a row becomes an approved application, an owner and a vendor, with their events and no mail', async () => {
    const rows = [seller('plain', { externalId: 'S-1', ownerName: 'Owner' })];
    expect(await runImport(root, rows)).toMatchObject({ total: 1, created: 1, errors: [], startedBy: { id: root.id } });

    const [{ id }] = await root.must(root.get('/admin/vendors?externalId=S-1'));
    expect(await root.must(root.get('/admin/vendors?search=S-1'))).toMatchObject([{ id }]);
    const vendor = await vendorAt('shop-plain');
    expect(vendor).toMatchObject({ id, businessEmail: 'plain@example.com', businessPhone: '', status: 'active' });
    expect(vendor.members).toMatchObject([{ email: 'plain@example.com', name: 'Owner', role: 'owner' }]);
    expect(await root.read({ id: vendor.applicationId })).toMatchObject({
      status: 'approved',
      reviewedBy: 'import',
      vendorId: id,
      workflowUrl: null,
    });
    expect(await root.must(root.get('/admin/vendor/events'))).toMatchObject([
      { type: 'vendor.application.submitted', data: { application: { status: 'pending' } } },
      { type: 'vendor.application.approved', data: { vendorId: id, application: { status: 'approved' } } },
    ]);
    expect(await app.count('mail')).toBe(0);
    expect(await root.must(root.get('/admin/vendor/stats'))).toMatchObject({
      vendors: { active: 1 },
      timeToDecision: { medianSeconds: null },
    });
  });

  test('a dry run foretells the import across batches, a bad row stops no other, and a repeat changes nothing', async () => {
    const [, banned] = await Promise.all([app.vendor({ slug: 'taken' }), app.user()]);
    await app.db.query('UPDATE "user" SET banned = true WHERE id = $1', [banned.id]);
    const rows = [
      seller('first', { slug: 'early', externalId: 'A' }),
      seller('derived', { businessName: 'Wanted' }),
      seller('bad', { ownerEmail: 'nobody', slug: 'Two Words' }),
      seller('late', { slug: 'taken' }),
      seller('banned', { ownerEmail: banned.email }),
      ...Array.from({ length: 250 }, (_, index) =>
        seller(`many-${index}`, { businessName: index % 2 ? 'Same' : '面包店' }),
      ),
      seller('first', { slug: 'early', externalId: 'A' }),
      seller('other', { slug: 'early' }),
      seller('other', { externalId: 'A' }),
      seller('explicit', { slug: 'wanted' }),
      seller('first', { slug: 'second-shop', externalId: 'B' }),
    ];
    const tables = ['"user"', 'organization', 'member', 'vendor_application', 'vendor_event', 'mail'];
    const sizes = () => Promise.all(tables.map((table) => app.count(table)));
    const before = await sizes();

    const dry = await runImport(root, rows, { dryRun: true, invite: true });
    expect(await sizes()).toEqual(before);
    const real = await runImport(root, rows);

    expect([counts(dry), counts(real)]).toEqual([
      [254, 1, 5],
      [254, 1, 5],
    ]);
    expect(dry.errors).toEqual(real.errors);
    expect(real.errors.map(({ row, column }) => `${row} ${column}`)).toEqual([
      '4 ownerEmail',
      '4 slug',
      '5 slug',
      '6 ownerEmail',
      '258 slug',
      '259 externalId',
    ]);
    expect((await vendorAt('wanted-2')).businessName).toBe('Wanted');
    const after = await sizes();
    expect(counts(await runImport(root, rows))).toEqual([0, 255, 5]);
    expect(await sizes()).toEqual(after);
  });

  test('reading a file may take longer than a transaction may otherwise stay idle', async () => {
    const bytes = Buffer.from(csvOf([seller('slow')]) + ',\n'.repeat(100_000));
    const started = app.db.transaction(async (tx) => {
      await tx.query(`SET LOCAL idle_in_transaction_session_timeout = '250ms'`);
      return startImport(tx, { name: 'slow.csv', bytes, dryRun: true, invite: false }, null, app.keyring);
    });
    expect(await started).toMatchObject({ total: 1 });
  });

  test('long rows are taken a few at a time, and none is passed over', async () => {
    const rows = Array.from({ length: 25 }, (_, index) =>
      seller(`long-${index}`, { slug: '!', note: 'x'.repeat(190_000) }),
    );
    const { id, failed } = await runImport(root, rows);
    expect(failed).toBe(25);
    expect((await root.get(`${importsPath}/${id}/failed-rows`)).text.match(/long-\d+@/g)).toHaveLength(25);
  });

  test('two imports of one file at once make each seller once', async () => {
    const rows = Array.from({ length: 30 }, (_, index) => seller(`twice-${index}`));
    const both = await Promise.all([runImport(root, rows), runImport(root, rows)]);
    expect(both.map(counts).sort()).toEqual([
      [0, 30, 0],
      [30, 0, 0],
    ]);
  });

  test('the failed rows come back as a file to mend and send again, for seven days', async () => {
    const { id } = await runImport(root, [
      seller('good'),
      seller('mend', { ownerEmail: 'mend.example.com', businessPhone: '+49 30 1234', note: '=1+1' }),
    ]);
    const { text } = await root.get(`${importsPath}/${id}/failed-rows?delimiter=semicolon`);
    expect(text).toMatch(/^\uFEFFimportProblems;ownerEmail;.*\r\n"Row 3\. ownerEmail: Must be an email.*"'=1\+1"\r\n$/);

    expect(counts(await runImport(root, text.replace('mend.example', 'mend@example')))).toEqual([1, 0, 0]);
    expect((await vendorAt('shop-mend')).businessPhone).toBe('+49 30 1234');
    await app.db.query(`UPDATE vendor_import SET updated_at = now() - interval '8 days' WHERE id = $1`, [id]);
    await pruneExpired(app.db);
    expect(await root.must(root.get(`${importsPath}/${id}`))).toMatchObject({ failed: 1, errors: [] });
  });

  test('an invitation lets the owner in, goes once, and may follow a silent import', async () => {
    const rows = [seller('invited', { ownerLanguage: 'Deutsch' })];
    await runImport(root, rows);
    expect(await runImport(root, rows, { invite: true })).toMatchObject({ unchanged: 1, invited: 1 });
    expect(await runImport(root, rows, { invite: true })).toMatchObject({ unchanged: 1, invited: 0 });

    const [mail, ...others] = app.smtp.to('invited@example.com');
    expect(others).toEqual([]);
    expect(mail.html).toContain('lang="de"');
    expect(mail.text).toContain('Gilt er nicht mehr, setzen Sie Ihr Passwort');
    expect(await enterBy(mail, 'invited@example.com')).toMatchObject({ slug: 'shop-invited' });
  });

  test('a suspended seller comes in suspended and uninvited, and a status that is unclear fails its row', async () => {
    const suspended = seller('barred', { Status: ' Suspended', 'Suspension reason': 'Counterfeits.' });
    const rows = [
      suspended,
      seller('trading', { Status: 'ACTIVE' }),
      seller('unknown', { Status: 'on hold' }),
      seller('gone', { Status: 'closed' }),
      seller('unexplained', { Status: 'suspended' }),
      seller('unstated', { 'Suspension reason': 'Late parcels.' }),
    ];
    const done = await runImport(root, rows, { invite: true });

    expect(done).toMatchObject({ created: 2, invited: 1 });
    expect(done.errors.map(({ row, column }) => `${row} ${column}`)).toEqual([
      '4 status',
      '5 status',
      '6 suspensionReason',
      '7 status',
    ]);
    const { id, ...vendor } = await vendorAt('shop-barred');
    expect(vendor).toMatchObject({ status: 'suspended', suspensionReason: 'Counterfeits.' });
    expect(await app.count(`mail WHERE recipient = 'barred@example.com'`)).toBe(0);

    expect(await runImport(root, [suspended], { invite: true })).toMatchObject({ unchanged: 1, invited: 0 });
    await root.must(root.post(`/admin/vendors/${id}/reinstate`, {}));
    expect(await runImport(root, [suspended], { invite: true })).toMatchObject({
      invited: 0,
      errors: [{ column: 'status', message: expect.stringContaining('already there and active') }],
    });
    expect(await runImport(root, [seller('barred')], { invite: true })).toMatchObject({ unchanged: 1, invited: 1 });
  });

  test('a dry run knows the status of a row in an earlier batch', async () => {
    const between = Array.from({ length: 250 }, (_, index) => seller(`between${index}`));
    const rows = [
      seller('listed'),
      ...between,
      seller('listed', { Status: 'suspended', 'Suspension reason': 'Late.' }),
    ];
    expect(await runImport(root, rows, { dryRun: true })).toMatchObject({ created: 251, unchanged: 0, failed: 1 });
  });

  test('a seller who has applied for the same business fails, and is already there once that is approved', async () => {
    const { applicant, ...application } = await app.apply({ businessName: 'Twice Bakery', slug: 'twice' });
    const rows = [
      { businessName: 'Twice Bakery' },
      { businessName: 'TWICE BAKERY Ltd.', externalId: 'T' },
      { businessName: 'Renamed', slug: 'twice' },
    ].map((row) => ({ ...row, ownerEmail: applicant.email }));
    const { errors } = await runImport(root, rows);
    expect(errors.map(({ message }) => message)).toEqual(rows.map(() => expect.stringContaining(application.id)));

    await app.reviewer.must(app.reviewer.approve(application));
    expect(counts(await runImport(root, rows.slice(0, 1)))).toEqual([0, 1, 0]);
  });

  test('mail to an owner who has never signed in says how to', async () => {
    await runImport(root, [seller('silent')]);
    const { id } = await vendorAt('shop-silent');
    await root.must(root.post(`/admin/vendors/${id}/suspend`, { reason: 'Late parcels.' }));
    expect((await app.smtp.waitFor('silent@example.com', /suspended/)).text).toContain('use “Forgot your password?”');

    await root.must(root.post(`/admin/vendors/${id}/reinstate`, {}));
    await app.anonymous.post('/api/auth/request-password-reset', { email: 'silent@example.com' });
    await enterBy(await app.smtp.waitFor('silent@example.com', /password/), 'silent@example.com');
    await root.must(root.post(`/admin/vendors/${id}/close`, { reason: 'Late parcels.' }));
    expect((await app.smtp.waitFor('silent@example.com', /closed/)).text).not.toContain('password');
  });

  test('whoever merely registered the address, before or after, does not get the shop', async () => {
    const [before, proved] = await Promise.all([app.user(), app.user()]);
    await app.db.query('UPDATE "user" SET "emailVerified" = true WHERE id = $1', [proved.id]);
    const rows = [
      seller('before', { ownerEmail: before.email.toUpperCase() }),
      seller('proved', { ownerEmail: proved.email }),
      seller('after'),
    ];
    expect(await runImport(root, rows)).toMatchObject({ created: 3, signedOut: 1 });

    expect((await before.post('/api/auth/session/refresh', {})).statusCode).toBe(401);
    expect((await signIn(before.email)).statusCode).toBe(401);
    await app.anonymous.post('/api/auth/sign-up/email', { name: 'Stranger', email: 'after@example.com', password });
    expect((await signIn('after@example.com')).statusCode).toBe(401);

    await proved.post('/api/auth/session/refresh', {});
    expect(await proved.must(proved.get('/vendor/profile'))).toMatchObject({ slug: 'shop-proved' });
    await app.anonymous.must(app.anonymous.post('/api/auth/request-password-reset', { email: before.email }));
    expect(await enterBy(await app.smtp.waitFor(before.email), before.email)).toMatchObject({ slug: 'shop-before' });
  });

  test('an option that is misspelt or in the query is not passed over, and a large file is refused unread', async () => {
    const form = new FormData();
    form.set('file', new Blob([csvOf([seller('never')])]));
    expect((await root.post(`${importsPath}?dryRun=1`, form)).data).toMatchObject({ dryRun: true });
    expect((await upload(root, [seller('never')], { encoding: 'utf-8\0' })).statusCode).toBe(400);
    expect((await upload(root, [seller('never')], { dry_run: true })).message).toMatch(/Did you mean "dryRun"/);
    expect((await upload(root, [seller('never')], { dryRun: 'perhaps' })).message).toMatch(
      /^dryRun: Must be true or false/,
    );
    expect(await upload(root, Buffer.alloc(importLimits.bytes + 1, 'a'))).toMatchObject({
      statusCode: 413,
      message: expect.stringContaining('50 MiB'),
    });
  });

  test('the command prints the outcome, saves the failed rows, and tells by its status that there were some', async () => {
    writeFileSync(join(cwd, 'sellers.csv'), csvOf([seller('typed'), seller('', { ownerEmail: '' })]));
    const env = { DATABASE_URL: app.settings.databaseUrl, ENCRYPTION_KEYS: app.settings.encryptionKeys.join() };
    const { code, stdout } = await run(
      ['import', 'sellers.csv', '--json', '--include-erased', '--failed-rows', 'failed.csv'],
      {
        cwd,
        env,
      },
    );

    expect(JSON.parse(stdout)).toMatchObject({
      state: 'done',
      includeErased: true,
      total: 2,
      created: 1,
      errors: [{ row: 3, column: 'ownerEmail' }],
    });
    expect(readFileSync(join(cwd, 'failed.csv'), 'utf8')).toContain('Row 3. ownerEmail: Required.');
    expect(code).toBe(1);

    const deleted = await run(['import', '--delete-rows', JSON.parse(stdout).id, '--json'], { cwd, env });
    expect(JSON.parse(deleted.stdout)).toMatchObject({ failed: 1, errors: [] });
  });

  test('the command does not save the failed rows over the file that it reads', async () => {
    const text = csvOf([seller('kept'), seller('bad', { ownerEmail: '' })]);
    writeFileSync(join(cwd, 'mended.csv'), text);
    const { code, stderr } = await run(['import', 'mended.csv', '--dry-run', '--failed-rows', './mended.csv'], { cwd });

    expect(stderr).toContain('--failed-rows would overwrite mended.csv');
    expect(code).toBe(1);
    expect(readFileSync(join(cwd, 'mended.csv'), 'utf8')).toBe(text);
  });
});

describe('under a policy', () => {
  const asked = {
    requirements: [
      ...policy.requirements.map((each) => (each.key === 'iban' ? { ...each, unique: true } : each)),
      { key: 'address', type: 'address', label: 'Address', required: false },
      { key: 'share', type: 'number', label: 'Share', required: false },
    ],
  };
  const address = { line1: 'Unit 4', line2: 'Mill Lane', city: 'Leeds', country: 'GB' };
  const answered = seller('answered', {
    ...{ businessPhone: '+44 113 496 0000', businessDescription: 'One;\n- two', externalId: '007' },
    ...{
      'You trade as': 'Company',
      vatId: 'de 136 695 976',
      iban,
      terms: 'yes',
      share: '1,2340',
      licence: 'licence.pdf',
    },
    ...Object.fromEntries(Object.entries(address).map(([part, value]) => [`Address ${part}`, value])),
  });
  beforeAll(async () => void (await publish(app, asked)));

  test('answers are accepted and sealed, what is missing falls due unmailed, and flags find the vendor', async () => {
    const done = await runImport(root, [answered, seller('wrong', { iban: `${iban}1` })]);
    expect(done).toMatchObject({ created: 1, withAnswersDue: 1, errors: [{ row: 3, column: 'iban' }] });
    expect(done.layout.columns).toContainEqual({
      heading: 'licence',
      field: null,
      note: expect.stringMatching(/document/),
    });

    const vendor = await vendorAt('shop-answered');
    expect(vendor).toMatchObject({
      standing: 'action_needed',
      answers: { vatId: 'DE136695976', iban: '••••3000', address, share: 1.234 },
    });
    expect(vendor.requirements.filter(({ deadline }) => deadline)).toMatchObject([{ key: 'licence', state: 'due' }]);
    expect(await root.must(root.post(`/admin/vendors/${vendor.id}/requirements/iban/reveal`))).toMatchObject({
      value: iban,
    });
    expect(await app.count(`import_row WHERE position($1 IN cells) > 0`, [Buffer.from(iban)])).toBe(0);
    await eventually(
      async () =>
        (await app.count('vendor_deadline WHERE id = $1 AND next_handover_at > now() + $2', [vendor.id, '1 day'])) > 0,
    );
    expect(await app.count(`mail WHERE recipient = 'answered@example.com'`)).toBe(0);

    const { flags } = await root.read(await app.apply({ businessName: 'SHOP ANSWERED', answers: { iban } }));
    expect(flags.map(({ code }) => code)).toEqual(expect.arrayContaining(['same_name', 'same_answer']));
  });

  test('our own export changes nothing here, and gives the same vendors elsewhere', async () => {
    const { id } = await vendorAt('shop-answered');
    await app.admin.must(app.admin.post(`/admin/vendors/${id}/suspend`, { reason: 'Under investigation.' }));
    const exported = (delimiter: string) => root.get(`/admin/vendors/export?search=answered&delimiter=${delimiter}`);
    expect(counts(await runImport(root, (await exported('%09')).bytes))).toEqual([0, 1, 0]);

    const other = await startApp();
    try {
      await publish(other, asked);
      expect(await runImport(await other.user('superAdmin'), (await exported(';')).bytes)).toMatchObject({
        created: 1,
        errors: [],
      });
      const [here, there] = await Promise.all([vendorAt('shop-answered'), vendorAt('shop-answered', other)]);
      const { iban: _masked, ...answers } = here.answers;
      const { businessName, businessPhone, businessDescription, suspensionReason } = here;
      expect(there).toMatchObject({
        businessName,
        businessPhone,
        businessDescription,
        suspensionReason,
        externalId: '007',
      });
      expect(there.answers).toEqual(answers);
      expect(there.members).toMatchObject([{ email: 'answered@example.com' }]);
    } finally {
      await other.stop();
    }
  });
});

test('a row that its reader fails on stops no other', async () => {
  const fields = [{ key: 'name', type: 'text', label: 'Name' }];
  await publish(app, { requirements: [{ key: 'people', type: 'group', label: 'People', required: false, fields }] });
  const rows = [seller('nested', { people: '['.repeat(90_000) + ']'.repeat(90_000) }), seller('beside-nested')];
  expect(await runImport(root, rows)).toMatchObject({ created: 1, failed: 1, errors: [{ row: 2 }] });
});
