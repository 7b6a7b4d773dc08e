import { readFile } from 'node:fs/promises';
import { expect, test } from '@jest/globals';
import { useApp } from '../support/app.js';
import { eventually } from '../support/eventually.js';
import { useBrowser } from './page-driver.js';

const app = useApp();
const visit = useBrowser(app);

async function applyInTurn(...names: string[]) {
  const applications = [];
  for (const businessName of names) applications.push(await app.apply({ businessName }));
  return applications;
}

const readAll = (applications: { id: string }[]) => Promise.all(applications.map((one) => app.reviewer.read(one)));

test('the whole queue can be worked by keyboard, moving on after each decision', async () => {
  const applications = await applyInTurn('Keys One', 'Keys Two', 'Keys Three');
  const reviewer = await visit('/app/review?search=keys', app.reviewer);
  await reviewer.lists(['Keys One', 'Keys Two', 'Keys Three']);
  await reviewer.press('j', 'j', 'Enter');
  await reviewer.isOn('Keys Two');

  await reviewer.press('c');
  await reviewer.sees('Claimed by You');
  await reviewer.press('n');
  await reviewer.page.keyboard.type('Rang them; all fair.');
  await reviewer.press('Control+Enter');
  await reviewer.sees(/added a note.*Rang them; all fair/);
  await reviewer.press('a');
  await reviewer.isAsked('Approve Keys Two?');
  await reviewer.press('Enter');

  for (const [name, key] of [
    ['Keys Three', 'r'],
    ['Keys One', 's'],
  ]) {
    await reviewer.isOn(name);
    await reviewer.press(key);
    await reviewer.isAsked(name);
    await reviewer.page.keyboard.type('As it stands, no.');
    await reviewer.press('Control+Enter');
  }

  await reviewer.isOn('Queue');
  expect(await readAll(applications)).toMatchObject([
    { changeRequest: 'As it stands, no.' },
    { status: 'approved' },
    { rejectionReason: 'As it stands, no.' },
  ]);
});

test('the tab, search, order and page are kept in the address, and the export follows them', async () => {
  const names = Array.from({ length: 27 }, (_, index) => `Paged ${index + 10}`);
  const [decided] = await Promise.all(names.map((businessName) => app.apply({ businessName })));
  await app.reviewer.reject(decided);
  const reviewer = await visit('/app/review', app.reviewer);
  await reviewer.fill({ Search: 'paged' });
  await reviewer.page.waitForURL(/search=paged/);
  await reviewer.click('Business');
  await reviewer.lists(names.slice(1, 26));
  await reviewer.click('Next page');
  await reviewer.lists(['Paged 36']);

  await reviewer.page.reload();
  await reviewer.lists(['Paged 36']);
  expect(await reviewer.field('Search').inputValue()).toBe('paged');
  await reviewer.click('Paged 36');
  await reviewer.isOn('Paged 36');
  await reviewer.sees('26 of 26');
  await reviewer.press('k');
  await reviewer.isOn('Paged 35');
  await reviewer.press('q');

  await reviewer.page.getByRole('link', { name: /^Decided \d/ }).click();
  await reviewer.lists(['Paged 10']);
  const [download] = await Promise.all([reviewer.page.waitForEvent('download'), reviewer.click('Export')]);
  expect((await readFile(await download.path(), 'utf8')).match(/Paged \d+/g)).toEqual(['Paged 10']);
});

test('a new page of the queue starts at its top', async () => {
  await Promise.all(Array.from({ length: 50 }, () => app.apply()));
  const reviewer = await visit('/app/review', app.reviewer);
  const scrolled = () => reviewer.page.evaluate(() => scrollY);
  await reviewer.control('Next page').scrollIntoViewIfNeeded();
  expect(await scrolled()).toBeGreaterThan(400);
  await reviewer.click('Next page');
  await reviewer.sees('26–50 of');
  await eventually(async () => expect(await scrolled()).toBe(0));
});

test('a search, a tab and an order all hold when the page has no time to draw between them', async () => {
  await applyInTurn('Hasty Two', 'Hasty One');
  const reviewer = await visit('/app/review?search=hasty+two', app.reviewer);
  await reviewer.lists(['Hasty Two']);
  const [search, tab, heading] = await Promise.all(
    [reviewer.field('Search'), reviewer.page.getByRole('link', { name: /^All/ }), reviewer.control('Business')].map(
      (part) => part.elementHandle(),
    ),
  );
  await reviewer.field('Search').selectText();

  await reviewer.page.evaluate(
    ({ search, tab, heading }) => {
      search.ownerDocument.execCommand('insertText', false, 'hasty');
      search.dispatchEvent(new KeyboardEvent('keydown', { key: 'Enter', bubbles: true }));
      for (const part of [tab, heading]) part.click();
    },
    { search, tab, heading },
  );

  expect(new URL(reviewer.page.url()).search).toBe('?search=hasty&tab=all&sort=businessName&direction=asc');
  await reviewer.lists(['Hasty One', 'Hasty Two']);
  expect(await reviewer.field('Search').inputValue()).toBe('hasty');
});

test("a bulk decision shows a total and each application's own result, failures first", async () => {
  await app.vendor({ slug: 'held' });
  const applications = [
    ...(await applyInTurn('Bulk One', 'Bulk Two')),
    await app.apply({ businessName: 'Bulk Three', slug: 'held' }),
  ];
  const reviewer = await visit('/app/review?search=bulk', app.reviewer);
  await reviewer.field('Select all on this page').check();
  await reviewer.click('Approve');
  await reviewer.isAsked(
    /Approve 2 of 3 applications\?.*cannot approve them Bulk Three A vendor already has this slug/,
  );
  await app.admin.reject(applications[1]);
  await reviewer.click('Approve 2 applications');
  await reviewer.isAsked('Of 3 selected: 1 not applied, 1 left out, 1 approved.');
  await reviewer.isAsked(/Bulk Two .*already rejected. Not applied Bulk Three .*slug. Left out Bulk One Approved/);
  await reviewer.click('Done');
  await reviewer.lists(['Bulk Three']);

  await reviewer.press('j', 'x');
  await reviewer.sees('1 selected');
  await reviewer.press('r');
  await reviewer.click('Reject 1 application');
  await reviewer.isAsked('Required.');
  await reviewer.fill({ Reason: 'A duplicate.' });
  await reviewer.click('Reject 1 application');
  await reviewer.isAsked('Bulk Three Rejected');
  expect((await readAll(applications)).map(({ status }) => status)).toEqual(['approved', 'rejected', 'rejected']);
});

test('a viewer reads everything, and is offered no change', async () => {
  const [application, vendor] = await Promise.all([app.apply(), app.vendor()]);
  const viewer = await visit(`/app/review?search=${application.slug}`, await app.user('viewer'));
  const offered = () =>
    viewer.page
      .locator('main')
      .locator('button, textarea, [type="checkbox"]')
      .evaluateAll((all) => all.map((one) => one.ariaLabel ?? one.textContent));

  await viewer.lists([application.businessName]);
  expect(await viewer.page.getByRole('checkbox').count()).toBe(0);
  expect(await viewer.control('Staff').count()).toBe(0);
  await viewer.click(application.businessName);
  await viewer.sees(application.applicant.email);
  expect(await offered()).toEqual(['Previous application', 'Next application', 'Keyboard shortcuts']);
  await viewer.press('a', '?');
  await viewer.isAsked(/^Keyboard shortcuts Next or previous application/);

  await viewer.page.goto(`/app/vendors/${vendor.id}`);
  await viewer.sees(vendor.owner.email);
  expect(await offered()).toEqual([]);
  await viewer.page.goto('/app/api-keys');
  await viewer.isOn('No access');
});

test('an applicant cannot open the console', async () => {
  const user = await visit('/app/review', await app.user());
  await user.isOn('No access');
});
