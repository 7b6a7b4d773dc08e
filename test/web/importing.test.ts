import { readFileSync } from 'node:fs';
import { expect, test } from '@jest/globals';
import iconv from 'iconv-lite';
import { publish } from '../policy/marketplace.js';
import { useApp } from '../support/app.js';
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
  await admin.click('Check again');
  await admin.sees(/Would be new 2 .*Required answers are missing for 1 vendor/);
  await admin.dialogCloses();
  expect(await inspect(admin.page, 'import-dry-run')).toEqual([]);
  expect(await app.count('vendor_profile')).toBe(0);

  await admin.click('Import…');
  await admin.field('Mail each owner how to get in').check();
  await admin.page.getByRole('dialog').getByRole('button', { name: 'Import' }).click();
  await admin.sees('It sent 2 invitations.');
  const [download] = await Promise.all([admin.page.waitForEvent('download'), admin.click('Download to mend')]);
  expect(readFileSync(await download.path(), 'utf8')).toMatch(
    /"Row 4\. Owner email: .*";"two\.example\.com";"Café Zwei"/,
  );

  const owner = await visit(await mailedLink(app, 'one@example.com', /account for Bäckerei <b>Süß<\/b> is ready/));
  await owner.fill({ 'New password': 'chosen by the owner' });
  await owner.press('Enter');
  await owner.signIn('one@example.com', 'chosen by the owner');
  await owner.isOn('Bäckerei <b>Süß</b>');
});
