import { readFileSync } from 'node:fs';
import { expect, test } from '@jest/globals';
import iconv from 'iconv-lite';
import { startImport } from '../../services/imports/imports.js';
import { runImport } from '../imports/importing.js';
import { publish } from '../policy/marketplace.js';
import { useApp } from '../support/app.js';
import { eventually } from '../support/eventually.js';
import { inspect } from './accessibility.js';
import { mailedLink, useBrowser } from './page-driver.js';

const app = useApp();
const visit = useBrowser(app);

const sellers = `Our sellers
Owner email;Business name;Trading since;Notes
one@example.com;Bäckerei <b>Süß</b>;03/04/2019;Pays late
two.example.com;Café Zwei;25/04/2019;
three@example.com;Drei;;`;

test('an admin checks a file, settles its dates, imports it, and the invited owner gets in', async () => {
  await publish(app, { requirements: [{ key: 'since', type: 'date', label: 'Trading since' }] });
  const admin = await visit('/app/imports', await app.user('superAdmin'));
  const choose = (text: string) =>
    admin
      .field('File')
      .setInputFiles({ name: 'sellers.csv', mimeType: 'text/csv', buffer: iconv.encode(text, 'windows-1252') });
  await choose('Email;Name\na;b');
  await admin.click('Check the file');
  await admin.sees('An import needs the headings ownerEmail and businessName');
  expect(await inspect(admin.page, 'import-refused')).toEqual([]);

  await choose(sellers);
  await admin.click('Check the file');
  await admin.sees(/windows-1252, split at semicolons.*row 2.*Trading since answers\.since Notes .*Not read/);
  await admin.sees(/Would be new 1 .*Row 3 · Trading since This date is ambiguous/);
  await admin.click('Read it differently…');
  await admin.field('Dates').selectOption('dmy');
  await admin.field('Bring back sellers who have been erased').check();
  await admin.click('Check again');
  await admin.sees(/Would be new 2 .*Required answers are missing for 1 vendor/);
  await admin.dialogCloses();
  expect(await inspect(admin.page, 'import-dry-run')).toEqual([]);
  expect(await app.count('vendor_profile')).toBe(0);

  await admin.click('Import…');
  await admin.isAsked('Sellers in this file who have been erased come back.');
  await admin.field('Mail each owner how to get in').check();
  await admin.page.getByRole('dialog').getByRole('button', { name: 'Import' }).click();
  await admin.sees('It sent 2 invitations.');
  expect(await app.count(`vendor_import WHERE NOT dry_run AND options ->> 'includeErased' = 'true'`)).toBe(1);
  const [download] = await Promise.all([admin.page.waitForEvent('download'), admin.click('Download to mend')]);
  expect(readFileSync(await download.path(), 'utf8')).toMatch(
    /"Row 4\. Owner email: .*";"two\.example\.com";"Café Zwei"/,
  );

  await admin.click('Delete…');
  await admin.page.getByRole('dialog').getByRole('button', { name: 'Delete' }).click();
  await admin.sees('They have been deleted.');

  const owner = await visit(await mailedLink(app, 'one@example.com', /account for Bäckerei <b>Süß<\/b> is ready/));
  await owner.fill({ 'New password': 'chosen by the owner' });
  await owner.press('Enter');
  await owner.signIn('one@example.com', 'chosen by the owner');
  await owner.isOn('Bäckerei <b>Süß</b>');
  expect(new URL(owner.page.url()).pathname).toBe('/app/vendor');
});

test("an import does not hide its owner's open application, or the decision on it", async () => {
  await publish(app, { requirements: [] });
  const { applicant, ...application } = await app.apply({ businessName: 'Applied for' });
  await app.db.query('UPDATE "user" SET "emailVerified" = true WHERE id = $1', [applicant.id]);
  await app.reviewer.must(app.reviewer.requestChanges(application));
  await runImport(await app.user('superAdmin'), [{ ownerEmail: applicant.email, businessName: 'Brought in' }]);

  const owner = await visit('/app/application', applicant);
  await owner.isOn('Applied for');
  await owner.click('Amend application');
  await owner.fill({ Description: 'More, as asked.' });
  await owner.click('Send changes');
  await owner.isOn('Applied for');

  await app.reviewer.must(app.reviewer.approve(application));
  await owner.sees('You are a vendor');
  await owner.isOn('Applied for');
});

test('staff see that an application from the command line was imported', async () => {
  await publish(app, { requirements: [{ key: 'motto', type: 'text', label: 'Motto' }] });
  const bytes = Buffer.from('ownerEmail,businessName,motto\ntyped@example.com,Typed,Onwards');
  await app.db.transaction((tx) =>
    startImport(tx, { name: 'sellers.csv', bytes, dryRun: false, invite: false }, null, app.keyring),
  );
  const { applicationId } = await eventually(
    async () => (await app.admin.must(app.admin.get('/admin/vendors?slug=typed')))[0] ?? false,
  );

  const reviewer = await visit(`/app/review/${applicationId}`, app.reviewer);
  await reviewer.sees(/typed was imported .*The import accepted this/);
});

test("an imported vendor's page shows whom it resembles", async () => {
  await publish(app, { requirements: [] });
  await runImport(await app.user('superAdmin'), [
    { ownerEmail: 'first@example.com', businessName: 'Bolt Supply' },
    { ownerEmail: 'twin@example.com', businessName: 'BOLT SUPPLY', slug: 'twin' },
  ]);
  const [{ id }] = await app.admin.must(app.admin.get('/admin/vendors?slug=twin'));
  await (await visit(`/app/vendors/${id}`, app.reviewer)).sees(/Bolt Supply \(/);
});
