import { beforeAll, expect, test } from '@jest/globals';
import { judge, statesOf } from '../../policy/marketplace.js';
import { useApp } from '../../support/app.js';
import { inspect } from '../accessibility.js';
import { type PageDriver, phone, useBrowser } from '../page-driver.js';
import { publish } from '../policy/publish.js';

const app = useApp();
const visit = useBrowser(app);

const texts = Array.from({ length: 12 }, (_, index) => `text${index}`);
beforeAll(() =>
  publish(app, {
    requirements: [
      { key: 'licence', type: 'document', label: 'Licence', required: false },
      ...texts.map((key) => ({ key, type: 'text', label: key, required: false })),
      { key: 'town', type: 'text', label: 'Town', when: "has(answers.text0) && answers.text0 == 'asks'" },
    ],
    checks: [{ key: 'trade-register', label: 'Company register', when: "application.businessName.endsWith('Ltd')" }],
    rules: [{ name: 'gold', when: "application.businessName.contains('Gold')", then: 'second_approval' }],
  }),
);

const open = ({ id }: { id: string }, user = app.reviewer, device?: object) => visit(`/app/review/${id}`, user, device);
const statusOf = async (application: { id: string }) => (await app.reviewer.read(application)).status;
const acceptedIn = async (application: { id: string }) =>
  (await app.reviewer.read(application)).requirements.filter(({ state }) => state === 'accepted').map(({ key }) => key);

/** Holds the page's next call to this address, and gives the function that lets it go. */
async function hold({ page }: PageDriver, address: string) {
  let release!: () => void;
  const released = new Promise<void>((resolve) => (release = resolve));
  await page.route(address, (route) => released.then(() => route.continue()), { times: 1 });
  return release;
}

test('a double click accepts one answer, although the next comes under the pointer, and an acceptance can be undone', async () => {
  const application = await app.apply({ answers: Object.fromEntries(texts.map((key) => [key, 'An answer'])) });
  const reviewer = await open(application);
  const { mouse } = reviewer.page;
  async function clickAccept(key: string, clickCount: number) {
    const button = reviewer.control(`Accept ${key}`);
    await button.hover();
    await mouse.down({ clickCount });
    await mouse.up({ clickCount });
  }
  await clickAccept('text0', 1);
  await reviewer.control('Accept text1').waitFor();
  await clickAccept('text1', 2);
  await reviewer.click('text2');
  await reviewer.click('Accept text2');
  await reviewer.sees('10 of 13 to check');
  expect(await acceptedIn(application)).toEqual(['text0', 'text2']);

  await reviewer.click('text0');
  await reviewer.click('Undo text0');
  await reviewer.sees('reviewer took back the acceptance of “text0”');
  expect(await acceptedIn(application)).toEqual(['text2']);
});

test('on a phone, the next Accept is out of reach of a second tap', async () => {
  const application = await app.apply({ answers: { text0: 'One', text1: 'Two' } });
  const reviewer = await open(application, app.reviewer, phone);
  const isReachedAtOnce = await reviewer.control('Accept text0').evaluate(async (button: HTMLElement) => {
    button.click();
    await Promise.resolve();
    return getComputedStyle(document.querySelector('[aria-label="Accept text1"]')!).pointerEvents !== 'none';
  });
  expect(isReachedAtOnce).toBe(false);
  await reviewer.control('Accept text1').tap();
  await reviewer.sees('Nothing left to check');
  expect(await reviewer.control('Undo text1').evaluate((button) => getComputedStyle(button).animationName)).toBe(
    'out-of-reach',
  );
});

test('a decision is refused once a colleague has requested changes, and its text is kept', async () => {
  const application = await app.apply();
  const [approving, rejecting, colleague] = await Promise.all([
    open(application),
    open(application, await app.user('reviewer')),
    open(application, app.admin),
  ]);
  await approving.click('Approve');
  await approving.isAsked('This is final');
  await rejecting.click('Reject');
  await rejecting.fill({ Reason: 'A long and careful reason.', 'Days until they may apply again': '7' });
  await colleague.click('Request changes');
  await colleague.fill({ 'What should change?': 'Please say more.' });
  await colleague.click('Send back');
  await colleague.sees('Sent back');

  await approving.click('Approve');
  await approving.isAsked(/Someone else acted first.*It has gone back to its applicant/);
  await rejecting.click('Reject');
  await rejecting.isAsked('Someone else acted first');
  expect(await rejecting.field('Reason').inputValue()).toBe('A long and careful reason.');
  expect(await statusOf(application)).toBe('pending');

  await approving.click('Cancel');
  await approving.click('Approve');
  await approving.isAsked('Changes were requested, and the applicant has not answered yet.');
  await rejecting.click('Cancel');
  await rejecting.sees('The applicant was asked');
  await rejecting.click('Reject');
  expect(await rejecting.field('Days until they may apply again').inputValue()).toBe('7');
  await rejecting.click('Reject');
  await rejecting.dialogCloses();
  expect(await app.reviewer.read(application)).toMatchObject({ rejectionReason: 'A long and careful reason.' });
});

test('a first approval does not turn into the final one, and Accept does not undo an unseen rejection', async () => {
  const application = await app.apply({ businessName: 'Gold Leaf', answers: { text0: 'An answer' } });
  const reviewer = await open(application);
  const release = await hold(reviewer, '**/accept');
  await reviewer.click('Accept text0');
  await app.admin.must(judge(app.admin, application, 'text0', 'reject'));
  release();
  await reviewer.sees('This application has changed since you read it. "text0" was rejected.');

  await reviewer.click('Approve');
  await reviewer.isAsked(/"text0" was rejected, so the vendor will not have that answer.*Yours is the first of two/);
  await app.admin.must(app.admin.approve(application));
  await reviewer.click('Give first approval');
  await reviewer.isAsked('admin has given the first approval.');
  const read = await app.reviewer.read(application);
  expect([read.status, statesOf(read).text0]).toEqual(['pending', 'rejected']);
});

test('a bulk approval names the doubtful rows, leaves them out unless they are included, and cannot be left midway', async () => {
  const suspended = await app.vendor({ businessName: 'Barred Goods', businessPhone: '+65 6555 0100' });
  await app.admin.must(app.admin.post(`/admin/vendors/${suspended.id}/suspend`, { reason: 'Fraud.' }));
  const uploader = await app.user();
  const rows = [
    await app.apply({ businessName: 'Lot Clean' }),
    await app.apply({ businessName: 'Lot Failed Ltd' }),
    await app.apply({ businessName: 'Lot Linked', businessPhone: '+65 6555 0100' }),
    await app.apply({ businessName: 'Lot Sent Back' }),
    await app.apply(
      { businessName: 'Lot Unread', answers: { licence: { fileIds: [(await uploader.document()).id] } } },
      uploader,
    ),
  ];
  await app.admin.must(app.admin.check(rows[1], 'trade-register', 'failed'));
  await app.admin.must(app.admin.requestChanges(rows[3]));

  const reviewer = await visit('/app/review?tab=all&search=lot&sort=businessName', app.reviewer);
  await reviewer.field('Select all on this page').check();
  await reviewer.click('Approve');
  await reviewer.isAsked('Approve 1 of 5 applications?');
  await reviewer.isAsked(/Lot Failed Ltd .*"Company register" has failed.*Lot Linked .*suspended vendor: Barred Goods/);
  await reviewer.isAsked(
    /Lot Sent Back .*Changes were requested.*Lot Unread .*"Licence" has a file that nobody has opened/,
  );
  expect(await inspect(reviewer.page, 'bulk-concerns')).toEqual([]);
  await reviewer.field('Include Lot Sent Back').check();

  const release = await hold(reviewer, '**/decisions');
  await reviewer.click('Approve 2 applications');
  await reviewer.control('Cancel').and(reviewer.page.locator(':disabled')).waitFor();
  await reviewer.press('Escape');
  release();
  await reviewer.isAsked('Of 5 selected: 3 left out, 2 approved.');
  expect(await Promise.all(rows.map(statusOf))).toEqual(['approved', 'pending', 'pending', 'approved', 'pending']);

  await reviewer.click('Lot Linked');
  await reviewer.sees('It has the flags “Same phone”, “Linked to suspended vendor”.');
  await reviewer.click('Approve');
  await reviewer.isAsked('Before you approve This application has something in common with a suspended vendor: Barred');
});

test("a check's dialog starts from its answer, and a colleague's claim is told in a reviewer's words", async () => {
  const application = await app.apply({ businessName: 'Checked Ltd' });
  const finding = { detail: 'Struck off.', url: 'https://register.example/1' };
  await app.admin.must(app.admin.check(application, 'trade-register', 'failed', finding));
  const reviewer = await open(application);
  await reviewer.sees('The check “Company register” has failed.');
  await reviewer.click('Answer Company register');
  expect(await reviewer.field('Failed').isChecked()).toBe(true);
  expect(await reviewer.field('What you found').inputValue()).toBe(finding.detail);
  expect(await reviewer.field('Link').inputValue()).toBe(finding.url);
  await app.admin.must(app.admin.check(application, 'trade-register', 'passed'));
  await reviewer.fill({ 'What you found': 'Struck off in May.' });
  await reviewer.click('Save answer');
  await reviewer.isAsked('has changed since it was read');
  await reviewer.click('Cancel');
  await reviewer.sees('admin overruled its failure');
  await reviewer.click('Answer Company register');
  expect(await reviewer.field('Failed').isChecked()).toBe(true);
  expect(await reviewer.field('What you found').inputValue()).toBe('Struck off in May.');
  await reviewer.click('Cancel');

  const release = await hold(reviewer, '**/claim');
  await reviewer.click('Claim');
  await app.admin.must(app.admin.claim(application));
  release();
  await reviewer.holds(reviewer.page.locator('[data-sonner-toast]'), /^admin has claimed this application\.$/);
});

test('the page shows all that changed since it was sent back, and no reply under an answer that came later', async () => {
  const application = await app.apply({ answers: { text0: 'asks', town: 'Ulm', text1: 'First' } });
  const amend = (edit: object) => application.applicant.must(application.applicant.amend(application, edit));
  async function sendBack(...keys: string[]) {
    for (const key of keys) await app.admin.must(judge(app.admin, application, key, 'reject'));
    await app.admin.must(app.admin.requestChanges(application));
  }
  await sendBack('text1');
  await amend({ replies: { text1: 'It is spelt so.' } });
  const reviewer = await open(application);
  await reviewer.sees('First The applicant replied. It is spelt so.');

  await sendBack('text1', 'town');
  await amend({ businessPhone: '+1 555 0199', answers: { text1: 'Second' } });
  await amend({ answers: { text1: 'Third', town: 'Bonn' } });
  await reviewer.sees(/Changed in revisions 3 to 4 Phone .* → \+1 555 0199 text1 First → Third Town Ulm → Bonn/);
  await reviewer.holds(
    reviewer.page.getByRole('listitem', { name: 'text1', exact: true }),
    /^text1 Changed To check Third$/,
  );
});

test('a bulk rejection keeps its reason for the rows that were refused', async () => {
  const [overtaken] = [await app.apply({ businessName: 'Pair One' }), await app.apply({ businessName: 'Pair Two' })];
  const reviewer = await visit('/app/review?tab=all&search=pair', app.reviewer);
  await reviewer.field('Select all on this page').check();
  await reviewer.click('Reject');
  await reviewer.fill({ Reason: 'Both are copies.' });
  await app.admin.must(app.admin.requestChanges(overtaken));
  await reviewer.click('Reject 2 applications');
  await reviewer.isAsked('1 not applied, 1 rejected');
  await reviewer.click('Done');
  await reviewer.field('Select Pair One').check();
  await reviewer.click('Reject');
  expect(await reviewer.field('Reason').inputValue()).toBe('Both are copies.');
});

test("on a vendor's page, neither Accept nor Reinstate undoes what a colleague has done unseen", async () => {
  const { id } = await app.vendor({ answers: { text0: 'An answer' } });
  const colleague = (action: string, body: object) =>
    app.admin.must(app.admin.post(`/admin/vendors/${id}/${action}`, body));
  await colleague('requirements/text0/request', { message: 'Is this still so?' });
  await colleague('suspend', { reason: 'Late parcels.' });
  const admin = await visit(`/app/vendors/${id}`, await app.user('admin'));
  await admin.click('Actions for text0');
  await admin.click('Accept');
  await colleague('requirements/text0/reject', { code: 'other', message: 'Forged.' });
  await admin.click('Accept');
  await admin.isAsked('Your decision was not applied "text0" was rejected.');
  await admin.click('Cancel');

  await admin.click('Reinstate');
  await colleague('reinstate', {});
  await colleague('suspend', { reason: 'Stolen cards.' });
  await admin.sees('Stolen cards.');
  await admin.click('Reinstate');
  await admin.isAsked('has since been suspended for another reason');
});
