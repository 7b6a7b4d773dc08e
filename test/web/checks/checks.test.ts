import { beforeAll, expect, test } from '@jest/globals';
import { eventually } from '../../support/eventually.js';
import { inspect } from '../accessibility.js';
import { type PageDriver, phone, useBrowser } from '../page-driver.js';
import { publish } from '../policy/publish.js';
import { useAppWithRegister } from './register-app.js';

const { app, register } = useAppWithRegister();
const visit = useBrowser(app);

const policy = `requirements:
  - { key: legalName, type: text, label: Legal name, required: false }
  - { key: returns, type: address, label: Address for returns, required: false }
  - { key: address, type: address, label: Business address, required: false }
  - { key: vatId, type: vat, label: VAT number, required: false }
  - { key: company, type: text, label: Company number, required: false, sensitive: true }
  - { key: passport, type: text, label: Passport number, required: false }
  - { key: iban, type: iban, label: Payout account, required: false }
checks:
  - { key: vat, label: VAT check, provider: vies, number: vatId, name: legalName, every: 26w, onFail: request }
  - { key: house, label: Company check, provider: companies-house, number: company, name: businessName, onFail: hold }
  - { key: identity, label: { en: Identity, de: Identität }, reads: [passport], accepts: [passport], when: has(answers.passport) }
proposalRules:
  - { name: new-account, when: "'iban' in changed", then: second_approval }
  - { name: new-vat, when: "changed == ['vatId'] && checks.vat == 'passed'", then: accept }
`;
beforeAll(() => publish(app, policy));

const look = async ({ page }: PageDriver, name: string) => expect(await inspect(page, name)).toEqual([]);
const read = ({ id }: { id: string }) => app.admin.must(app.admin.get(`/admin/vendors/${id}`));

async function passingVendor(businessName: string, answers: object) {
  const vendor = await app.vendor({ businessName, answers });
  await eventually(async () => expect((await read(vendor)).checkState).toBe('passed'));
  return vendor;
}

test("a register's answer arrives beside what was typed, and the second of two reviewers overwrites nothing", async () => {
  register().entries.set('NL004495445B01', { name: '<b>KAAS</b> HANDEL B.V.', address: 'DAMRAK 7\n1012 LG AMSTERDAM' });
  register().fault = () => 'down';
  const address = { line1: 'Damrak 1', postalCode: '1012 LG', city: 'Amsterdam', country: 'NL' };
  const returns = { line1: 'Havenweg 9', postalCode: '3011 AA', city: 'Rotterdam', country: 'NL' };
  const application = await app.apply({
    answers: { legalName: 'Tulp Handel B.V.', vatId: 'NL004495445B01', returns, address },
  });
  const first = await visit(`/app/review/${application.id}`, app.reviewer);
  await first.sees(/VIES · Asked .* Pending The register is not answering VIES/);
  register().fault = () => undefined;
  await first.click('Ask again VAT check');
  await first.click('Ask again');
  await first.sees(
    /Failed Name does not match\..*Legal name Differs Tulp Handel B\.V\. <b>KAAS<\/b> HANDEL.*Reference \w+/,
  );
  expect(await first.page.locator('mark').allInnerTexts()).toEqual(['Tulp', 'KAAS', '1', '7']);
  await look(first, 'register-finding');

  const second = await visit(`/app/review/${application.id}`, app.admin);
  for (const reviewer of [first, second]) await reviewer.click('Answer VAT check');
  await first.isAsked(/overrules the failure in your name.*owners are asked to send “VAT number” again/);
  await look(first, 'overruling');
  await first.field('Passed').check();
  await first.click('Save answer');
  await first.dialogCloses();
  await second.fill({ 'What you found': 'Another firm.' });
  await second.click('Save answer');
  await second.isAsked(/Your answer was not saved.*has changed since it was read/);
  await second.click('Cancel');
  await second.sees(/Overruled.*reviewer overruled its failure.*The register answered the check “VAT check” Failed/);
  await second.click('Ask again VAT check');
  await second.isAsked('The overruling ends');
});

test('a recheck of all vendors holds one, which is found in the queue and released for the reason that was read', async () => {
  register().entries.set('01234567', { name: 'WOOL WORKS LTD', address: '1 Mill Lane, Leeds' });
  const vendor = await passingVendor('Wool Works Ltd', { company: '01234567' });
  register().entries.set('01234567', { name: 'WOOL WORKS LTD', address: '1 Mill Lane, Leeds', isActive: false });
  const admin = await visit('/app/checks', await app.user('superAdmin'));
  await admin.sees('No vendor fails a check');
  await admin.click('Ask all vendors: Company check');
  await admin.isAsked('one that newly fails is put on hold');
  await admin.click('Ask again');
  await admin.sees('1 of 1 vendor done');
  await admin.press('2');
  await admin.sees(/Failed 1 On hold 1.*Wool Works Ltd.*On hold The check .*failed Business not active/);
  await look(admin, 'checks-queue');

  await admin.click('Wool Works Ltd');
  await admin.sees(
    /Put on hold by the check Company check.*its finding is masked.*Company check put the vendor on hold/,
  );
  await admin.click('Reveal finding of Company check');
  await admin.sees(/Not compared by the check Wool Works Ltd WOOL WORKS LTD.*1 Mill Lane.*revealed the finding/);
  await look(admin, 'held-vendor');
  const viewer = await visit(`/app/checks/${vendor.id}`, await app.user('viewer'));
  await viewer.sees(/Put on hold.*Business not active/);
  expect(await viewer.page.getByRole('button', { name: /Release|Answer|Ask again|Reveal/ }).count()).toBe(0);

  await admin.click('Release');
  await admin.isAsked('It still fails a check');
  await app.admin.must(app.admin.delete(`/admin/vendors/${vendor.id}/hold`));
  await app.admin.must(app.admin.post(`/admin/vendors/${vendor.id}/hold`, { reason: 'Chargebacks.' }));
  await admin.click('Release');
  await admin.isAsked('held for another reason');
  await admin.click('Cancel');
  await admin.sees(/Put on hold by admin just now Chargebacks/);
  await admin.click('Release');
  await admin.click('Release');
  await admin.click('Hold');
  await admin.fill({ Reason: 'Struck off.' });
  await admin.click('Put on hold');
  await admin.sees(/Put on hold by superAdmin.*superAdmin released the hold/);

  await admin.click('Erasure');
  await admin.fill({ Email: vendor.owner.email });
  await admin.click('Find');
  await admin.sees(/last owner.*"Wool Works Ltd" is on hold/);
  const owner = await visit(`/app/vendor?slug=${vendor.slug}`, vendor.owner);
  await owner.sees(/Good standing.*Company number/);
  expect(await owner.page.locator('main').innerText()).not.toMatch(/hold|check|Struck/i);
});

test('a proposal that takes two is approved by two, and one that arrives meanwhile is shown only when asked for', async () => {
  register().entries.set('DE136695976', { name: null });
  const vendor = await passingVendor('Glaswerk', { legalName: 'Glaswerk GmbH', vatId: 'DE136695976' });
  const propose = (answers: object) => vendor.owner.must(vendor.owner.patch('/vendor/requirements', { answers }));
  await propose({ iban: 'DE89370400440532013000' });
  const first = await visit(`/app/changes/${vendor.id}`, app.reviewer);
  const second = await visit(`/app/changes/${vendor.id}`, app.admin);
  await first.sees(/Nobody has given the first yet.*Two approvals.*Next check.*Glaswerk GmbH Withheld/);
  await second.sees('Nobody has given the first yet');
  for (const reviewer of [first, second]) await reviewer.click('Accept Payout account');
  await first.click('Give first approval');
  await first.sees('Your approval is noted');
  await first.sees('You gave the first of two approvals');
  expect(await first.page.locator('body').innerText()).not.toMatch(/is accepted|accepted “Payout/);
  expect(await first.control('Accept Payout account').count()).toBe(0);
  await second.click('Give first approval');
  await second.isAsked('Your approval would now be final');
  await second.click('Cancel');

  await first.click('Withdraw approval of Payout account');
  await first.click('Withdraw approval');
  await first.sees(/Nobody has given the first yet.*withdrew their first approval of “Payout account”/);
  await propose({ vatId: 'DE811907980' });
  await first.sees('A new proposal has arrived');
  expect(await first.page.locator('body').innerText()).not.toMatch(/The seller proposes/);
  await first.click('Show it');
  await first.sees(/Number not found.*The seller proposes VIES says VAT number DE811907980 No valid entry/);
  await first.sees('Two approvals');
  await first.click('Accept Payout account');
  await first.click('Give first approval');
  await first.sees('You gave the first of two approvals');
  await look(first, 'proposal-checks');

  await second.page.reload();
  await second.click('Accept VAT number');
  await second.isAsked('The check “VAT check” has failed. Once this is in force');
  await second.click('Cancel');
  await second.click('Accept Payout account');
  await second.isAsked('Yours is the second of two approvals, after that of reviewer. This is final.');
  await second.click('Accept');
  await second.sees('It is accepted');

  const admin = await visit('/app/policy', await app.user('superAdmin'));
  await admin.click('Try the rules…');
  await admin.isAsked(/the proposal rules would have accepted none.*Each proposal rule new-account/);
  await look(admin, 'proposal-trial');
});

test('a seller sees a link that waits for them in their language, and may stand by an answer that a check doubts', async () => {
  const application = await app.apply({ answers: { passport: 'X1234567' } });
  const sellerUrl = 'https://identity.example/sessions/1';
  await eventually(() => app.admin.must(app.admin.check(application, 'identity', 'pending', { sellerUrl })));
  const applicant = await visit('/app/application', application.applicant, { ...phone, locale: 'de' });
  await applicant.sees(/Ein Schritt wartet auf Sie Identität .*identity\.example.*was oben auf Sie wartet/);
  const link = applicant.control('Weiter: Identität');
  const attributes = await Promise.all(['href', 'target', 'rel'].map((name) => link.getAttribute(name)));
  expect(attributes).toEqual([sellerUrl, '_blank', 'noopener noreferrer']);
  await look(applicant, 'seller-link');

  const reviewer = await visit(`/app/review/${application.id}`, app.reviewer);
  await reviewer.sees('A link to identity.example waits for the seller');
  await reviewer.click('Answer Identity');
  await reviewer.isAsked('“Passed” also accepts “Passport number”');
  await reviewer.field('Passed').check();
  await reviewer.click('Save answer');
  await reviewer.sees(/sent the seller a link.*The check Identity accepted “Passport number”/);
  await reviewer.click('Passport number');
  await reviewer.sees('The check Identity accepted this');
  await link.waitFor({ state: 'detached' });

  const vendor = await app.vendor({ answers: { vatId: 'FR40303265045', passport: 'Y7654321' } });
  const checkId = (await read(vendor)).checks.find(({ key }: { key: string }) => key === 'identity').id;
  await app.admin.must(
    app.admin.post(`/admin/vendors/${vendor.id}/checks/identity`, { checkId, result: 'pending', sellerUrl }),
  );
  await eventually(async () => expect((await read(vendor)).checkState).toBe('failed'));
  const owner = await visit(`/app/vendor?slug=${vendor.slug}`, vendor.owner);
  await owner.sees(/A step waits for you Identity .*identity\.example.*VAT number We could not confirm this answer/);
  await owner.click('It is still right: VAT number');
  await owner.sees('A reviewer will look at it again');
});

test('while a register is down, a vendor keeps its result, a proposal still takes two, and a check times out', async () => {
  register().entries.set('BE0417497106', { name: 'NV KANT' });
  const vendor = await passingVendor('Kant', { legalName: 'Kant NV', vatId: 'BE0417497106' });
  register().fault = () => 'down';
  const answers = { legalName: 'Kant en Klaar NV', iban: 'NL91ABNA0417164300' };
  await vendor.owner.must(vendor.owner.patch('/vendor/requirements', { answers }));
  const reviewer = await visit(`/app/vendors/${vendor.id}`, app.reviewer);
  await reviewer.sees('They are consulted once no check is pending');
  await reviewer.click('Accept Payout account');
  await reviewer.isAsked('Yours is the first of two approvals');
  await reviewer.click('Give first approval');
  await reviewer.sees('Your approval is noted');
  await reviewer.click('Ask again VAT check');
  await reviewer.click('Ask again');
  await reviewer.sees(/Asked again just now.*Passed It is being asked again.*The register is not answering.*NV KANT/);

  await publish(app, policy.replace('every: 26w', 'timeout: 1s'));
  await app.vendor({ businessName: 'Slow Post', answers: { vatId: 'ATU13585627' } });
  await eventually(async () => expect(await app.count(`vendor_profile WHERE check_state = 'timed_out'`)).toBe(1));
  await reviewer.page.goto('/app/checks?tab=timedOut');
  await reviewer.sees(/Slow Post.*VAT check ?: timed out/);
});

test("a vendor's page says when it cannot follow, and keeps the proposal that was read when its tab comes back", async () => {
  const vendor = await app.vendor({ answers: { legalName: 'Molen B.V.' } });
  const propose = (legalName: string) =>
    vendor.owner.must(vendor.owner.patch('/vendor/requirements', { answers: { legalName } }));
  await propose('Eerste B.V.');
  const { page, sees } = await visit(`/app/changes/${vendor.id}`, app.reviewer);
  await sees('Proposed Eerste B.V.');
  const address = `**/admin/vendors/${vendor.id}`;
  await page.route(address, (route) => route.fulfill({ status: 403, json: { statusCode: 403, message: 'No.' } }));
  await sees('This may be out of date');
  await page.unrouteAll();

  await propose('Tweede B.V.');
  await sees('A new proposal has arrived');
  await page.evaluate(() => document.dispatchEvent(new Event('visibilitychange', { bubbles: true })));
  for (let polls = 0; polls < 2; polls++) await page.waitForResponse(address);
  await sees(/A new proposal has arrived.*Proposed Eerste B\.V\./);
  expect(await page.locator('main').innerText()).not.toContain('out of date');
});

test('an approved application does not call a request unanswered that its vendor has taken over', async () => {
  const { applicationId } = await app.vendor({ answers: { passport: 'Z1122334' } });
  const reviewer = await visit(`/app/review/${applicationId}`, app.reviewer);
  await reviewer.sees(/Identity Asked just now Handed to the vendor/);
});
