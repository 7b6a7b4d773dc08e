import { mkdtempSync, rmSync, utimesSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, beforeAll, expect, test } from '@jest/globals';
import type { Route } from 'playwright-core';
import { csvOf, runImport } from '../../imports/importing.js';
import { publish } from '../../policy/marketplace.js';
import { useApp } from '../../support/app.js';
import { eventually } from '../../support/eventually.js';
import { becomes, read } from '../../vendors/vendors.js';
import { inspect } from '../accessibility.js';
import { type PageDriver, useBrowser } from '../page-driver.js';

const app = useApp();
const visit = useBrowser(app);
let root;
beforeAll(async () => void (root = await app.user('superAdmin')));

const folder = mkdtempSync(join(tmpdir(), 'vendor-onboarding-questions-'));
afterAll(() => rmSync(folder, { recursive: true }));

const motto = { key: 'motto', type: 'text', label: 'Motto' };
const look = async ({ page }: PageDriver, name: string) => expect(await inspect(page, name)).toEqual([]);
const dayOf = (time: string) => new Date(time).toLocaleDateString('en', { dateStyle: 'medium' });
const datesIn = ({ page }: PageDriver) => page.getByRole('dialog').locator('time');
const daysUntil = (time: string | null) => Math.round((Date.parse(time!) - Date.now()) / 86_400_000);

test('closing names its day, and a policy that takes the notice away meanwhile does not close it unseen', async () => {
  const vendor = await app.vendor();
  await publish(app, { requirements: [motto], vendors: { closingNotice: '10d' } });
  await root.must(root.post('/admin/vendor/policy/rollout'));
  await becomes(app, vendor, { standing: 'action_needed' });

  const admin = await visit(`/app/vendors/${vendor.id}`, app.admin);
  await admin.click('Close…');
  await admin.fill({ Reason: 'We leave this market.' });
  await admin.isAsked(/It closes for good on .* a notice of 10 days/);
  const day = await datesIn(admin).getAttribute('datetime');
  expect(daysUntil(day)).toBe(10);
  await admin.isAsked(dayOf(day!));
  await look(admin, 'closing-with-notice');

  await publish(app, { vendors: { closingNotice: 0 }, retention: { closed: '26w' } });
  await admin.click('Close vendor');
  await admin.isAsked(/is in force, not.*at once, and for good The policy gives no notice.*erased 26 weeks after/);
  await look(admin, 'closing-at-once');
  expect(await read(app, vendor)).toMatchObject({ status: 'active', closesAt: null });

  await admin.field('Close at once, without notice').check();
  await admin.click('Close vendor');
  await admin.sees(/Closed on.*changed to Action needed.*closed the vendor.*We leave this market\./);
  expect(await admin.page.locator('.timeline').innerText()).not.toContain('Good standing');
});

test('a rollout says how many vendors it would suspend, and when', async () => {
  await publish(app, {});
  const vendor = await app.vendor();
  await publish(app, { requirements: [motto], vendors: { onLapse: 'suspend', grace: '3d' } });
  const admin = await visit('/app/policy', root);
  await admin.click('Roll out…');
  await admin.isAsked('1 vendor would be suspended unless they answer in time That is on');
  expect(daysUntil(await datesIn(admin).getAttribute('datetime'))).toBe(3);

  await publish(app, { requirements: [motto], vendors: { onLapse: 'suspend', grace: 0 } });
  await admin.click('Start the rollout');
  await admin.isAsked(/Count again first.*1 vendor would be suspended at once/);
  await look(admin, 'rollout-suspending');
  await admin.click('Start the rollout');
  await admin.dialogCloses();
  await admin.holds(admin.field('Policy text'), 'grace: 0');
  await becomes(app, vendor, { status: 'suspended' });
  await admin.page.goto(`/app/vendors/${vendor.id}`);
  await admin.sees(/Suspended for a missed deadline "Motto" was due by [A-Z][a-z]+ \d/);
  expect(await admin.page.locator('body').innerText()).not.toMatch(/\d{4}-\d\d-\d\d|UTC/);
});

test('an import names whom it signs out and whose data it leaves, says when it suspends, and can invite later', async () => {
  await publish(app, { requirements: [motto], vendors: { onLapse: 'suspend', grace: '5d' } });
  const known = { ownerEmail: 'known@example.com', businessName: 'Known', motto: 'Onwards' };
  await runImport(root, [known]);
  const unproved = await app.user();
  const file = join(folder, 'sellers.csv');
  writeFileSync(file, 'Email,Name\na,b');
  // A browser tells that a file has changed by its time.
  utimesSync(file, new Date('2020-01-01'), new Date('2020-01-01'));

  const admin = await visit('/app/imports', root);
  await admin.field('File').setInputFiles(file);
  await admin.click('Check the file');
  await admin.sees('An import needs the headings');
  writeFileSync(
    file,
    csvOf([
      { ...known, motto: 'Upwards' },
      { ownerEmail: unproved.email, businessName: 'New' },
    ]),
  );
  await admin.click('Check the file');
  await admin.sees('The file has changed or moved since you chose it.');
  await admin.field('File').setInputFiles(file);
  await admin.field('Bring back sellers who have been erased').check();
  await admin.click('Check the file');

  const remarks = new RegExp(
    `erased come back.*They have 5 days.*then suspends 1 vendor.*Row 3: Applicant, ${unproved.email}.*Row 2, Known: motto`,
  );
  await admin.click('Import…');
  await admin.isAsked(remarks);
  expect(daysUntil(await datesIn(admin).first().getAttribute('datetime'))).toBe(5);
  await look(admin, 'import-question');
  await admin.click('Import');
  await admin.sees('It sent no invitations.');
  await admin.sees(remarks);
  await look(admin, 'import-remarks');

  await admin.page.goto('/app/imports');
  await admin.field('File').setInputFiles(file);
  await admin.click('Check the file');
  await admin.click('Invite…');
  await admin.isAsked('Invite the owners of 2 vendors?');
  await admin.click('Send invitations');
  await admin.sees('It sent 2 invitations.');
});

test('with no grace, an import says that it suspends at once', async () => {
  await publish(app, { requirements: [motto], vendors: { onLapse: 'suspend', grace: 0 } });
  const buffer = Buffer.from(csvOf([{ ownerEmail: 'hasty@example.com', businessName: 'Hasty' }]));
  const admin = await visit('/app/imports', root);
  await admin.field('File').setInputFiles({ name: 'sellers.csv', mimeType: 'text/csv', buffer });
  await admin.click('Check the file');
  await admin.click('Import…');
  await admin.isAsked('past due from the start. It suspends 1 vendor at once, and mails their owners');
  await admin.click('Import');
  await app.smtp.waitFor('hasty@example.com', /Hasty is suspended/);
});

// Last, since its policy erases.
test("publishing says what it erases, waits for those figures, and outlasts a colleague's version", async () => {
  // However long the earlier tests took, what they closed is not yet due.
  await app.db.query(`UPDATE vendor_profile SET closed_at = now() WHERE status = 'closed'`);
  await publish(app, {});
  const [old, recent] = [await app.apply(), await app.apply()];
  for (const each of [old, recent]) await each.applicant.must(each.applicant.withdraw(each));
  await app.db.query(`UPDATE vendor_application SET updated_at = now() - interval '1 day' WHERE id = $1`, [old.id]);
  const inForce = async () => (await root.must(root.get('/admin/vendor/policy'))).source;

  const [admin, colleague] = [
    await visit('/app/policy', root),
    await visit('/app/policy', await app.user('superAdmin')),
  ];
  await admin.sees('No faults');
  let answer = (route: Route): unknown => route.abort();
  await admin.page.route(/policy\/(check|impact)$/, (route) => answer(route));
  await admin.field('Policy text').press('ControlOrMeta+a');
  await admin.page.keyboard.insertText('retention: { unsuccessful: 6m, closed: 6m }');
  await admin.control('Check again').waitFor();
  await admin.click('Publish…');
  await admin.control('Try again').waitFor();
  expect(await admin.control('Publish').isDisabled()).toBe(true);
  const held: Route[] = [];
  answer = (route) => held.push(route);
  await admin.click('Try again');
  await eventually(() => held.length > 0);
  await admin.control('Cancel').press('ControlOrMeta+Enter');
  answer = (route) => route.continue();
  for (const route of held) await route.continue();
  await admin.sees(
    /It erases 1 record for good.*applications are erased 6 minutes after their end: 1 at once, and 1 when/,
  );
  await look(admin, 'policy-erasing');

  await colleague.field('Policy text').press('ControlOrMeta+a');
  await colleague.page.keyboard.insertText('vendors: { closingNotice: 1d }');
  await colleague.click('Publish…');
  await colleague.isAsked('The notice before staff close a vendor: 1 day (until now: 30 days).');
  await colleague.click('Publish');
  await colleague.dialogCloses();

  await admin.click('Publish');
  await admin.isAsked(/is in force, not.*was published after you began.*closingNotice: 1d.*unsuccessful: 6m/);
  await look(admin, 'policy-beaten');
  expect(await inForce()).toContain('closingNotice');
  await admin.click('Publish');
  await admin.dialogCloses();
  expect(await inForce()).toContain('unsuccessful: 6m');
  await admin.sees(/^(?!.*Not published).*is in force, published/);
  await eventually(async () => (await app.reviewer.read(old)).businessName === 'Erased');
  expect(await app.count('vendor_application WHERE erased_at IS NOT NULL')).toBe(1);
});
