import { readFileSync } from 'node:fs';
import { expect, test } from '@jest/globals';
import { specimenPdf } from '../../../cli/demo/specimens.js';
import { useApp } from '../../support/app.js';
import { eventually } from '../../support/eventually.js';
import { inspect } from '../accessibility.js';
import { decide, type PageDriver, useBrowser } from '../page-driver.js';
import { publish } from '../policy/publish.js';

const app = useApp({ TEMPORAL_UI_URL: 'http://temporal.example' });
const visit = useBrowser(app);

const [oldIban, takenIban, newIban] = ['DE89370400440532013000', 'GB82WEST12345698765432', 'NL91ABNA0417164300'];
const inDays = (days: number) => new Date(Date.now() + days * 86_400_000).toISOString().slice(0, 10);

const iban = { key: 'iban', type: 'iban', label: 'Payout account', sensitive: true, unique: true };
const licence = { key: 'licence', type: 'document', label: 'Licence', expires: true, required: false };
const town = { key: 'town', type: 'text', label: 'Town', public: true };
const terms = (version: string) => ({ key: 'terms', type: 'consent', label: 'I agree to the terms', version });
const firstPolicy = { requirements: [iban, licence, town, terms('1')] };

async function vendorWith(businessName: string, account: string, validUntil?: string) {
  const owner = await app.user();
  const document = validUntil && { fileIds: [(await owner.document('Old', 'old.pdf')).id], expiresOn: validUntil };
  const answers = { iban: account, town: 'Ghent', terms: true, licence: document };
  await app.reviewer.must(app.reviewer.approve(await app.apply({ businessName, answers }, owner)));
  await owner.post('/api/auth/session/refresh', {});
  return { ...(await owner.must(owner.get('/vendor/profile'))), owner };
}

const look = async ({ page }: PageDriver, name: string) => expect(await inspect(page, name)).toEqual([]);

test('a vendor renews a licence and changes its payout account, and a swapped proposal is not accepted', async () => {
  await publish(app, firstPolicy);
  const [vendor] = await Promise.all([vendorWith('Tonwerk', oldIban, inDays(10)), vendorWith('Other Shop', takenIban)]);
  const reviewer = await visit('/app/expiring', app.reviewer);
  await reviewer.sees(/Tonwerk.*Licence Action needed/);
  await look(reviewer, 'expiring');
  const exported = await app.reviewer.get((await reviewer.control('Export').getAttribute('href'))!);
  expect(exported.text.match(/Tonwerk|Other Shop/g)).toEqual(['Tonwerk']);
  await reviewer.click('Tonwerk');
  await reviewer.click('Actions for Town');
  await decide(reviewer, 'Ask again', 'Send request', { Message: 'A letter came back.' });

  const owner = await visit(`/app/vendor?slug=${vendor.slug}`, vendor.owner);
  await owner.sees(
    /Action needed.*What is due Licence It is valid until \w+ \d+, \d{4}, and needs renewing\. Due by \w+ \d+, \d{4}.*Town.*A letter came back/,
  );
  await look(owner, 'vendor-due');
  await owner.click('Renew Licence');
  await owner.attach('Licence (optional)', 'Choose files', [
    { name: 'new.pdf', buffer: specimenPdf({ title: 'New' }) },
  ]);
  await owner.fill({ 'Valid until': '2020-01-01' });
  await owner.click('Send for review');
  await owner.sees('Must be a day in the future.');
  await owner.fill({ 'Valid until': inDays(400) });
  await owner.click('Send for review');
  await owner.dialogCloses();
  await owner.click('It is still right: Town');
  await owner.click('Change Payout account');
  expect(await owner.control('Send for review').isDisabled()).toBe(true);
  await decide(owner, 'Replace', 'Send for review', { 'Payout account': takenIban });
  await decide(owner, 'Change Business name', 'Send for review', { 'Business name': 'Tonwerk Gent' });
  await owner.sees(/In review.*Under review.*Proposed Tonwerk Gent.*In force •••• 3000 Proposed •••• 5432/);
  await look(owner, 'vendor-in-review');
  await owner.click('Take back Business name');
  await owner.sees('The proposal is taken back');

  await reviewer.page.goto('/app/changes');
  await reviewer.sees(/Changes 1.*Tonwerk.*Same answer Payout account In force •••• 3000 Proposed •••• 5432/);
  await look(reviewer, 'changes');
  await reviewer.click('Tonwerk');
  await reviewer.click('Reveal Payout account');
  await reviewer.sees(new RegExp(`Other Shop.*${vendor.owner.email}.*DE89 3704 0044 0532 0130 00 Proposed GB82 WEST`));
  await look(reviewer, 'proposed-changes');
  await reviewer.click('new.pdf');
  for (const name of ['old', 'new']) await reviewer.page.getByRole('img', { name: `${name}.pdf, page 1` }).waitFor();
  await reviewer.click('Close');
  await decide(reviewer, 'Accept Licence', 'Accept');
  await decide(reviewer, 'Accept Town', 'Accept');

  await reviewer.click('Accept Payout account');
  await vendor.owner.must(vendor.owner.patch('/vendor/requirements', { answers: { iban: newIban } }));
  await reviewer.click('Accept');
  await reviewer.isAsked('Your decision was not applied');
  await reviewer.click('Cancel');
  await reviewer.sees(/In force •••• 3000 Proposed •••• 4300/);
  await decide(reviewer, 'Reject Payout account', 'Reject answer', { Message: 'It is not in your name.' });
  await reviewer.sees(/Good standing.*Timeline.*took a proposal back.*revealed “Payout account”.*accepted “Licence”/);
  expect(await reviewer.control('Suspend').count()).toBe(0);

  await owner.page.reload();
  await owner.sees(/Good standing.*not accepted Payout account.*It is not in your name.*•••• 3000.*new\.pdf/);
});

test('a rollout suspends a vendor, which cures that itself, is given notice, closes and is erased', async () => {
  await publish(app, firstPolicy);
  const vendor = await vendorWith('Linen Loft', 'BE68539007547034', inDays(900));
  const vendors = { grace: '1s', onLapse: 'suspend' };
  await publish(app, { requirements: [iban, town, terms('2')], vendors });
  const admin = await visit('/app/policy', await app.user('superAdmin'));
  await admin.click('Roll out…');
  await admin.isAsked(
    /would move to version 2\..*What would fall due I agree to the terms: \d.*would be deleted Licence: \d/,
  );
  await look(admin, 'rollout-count');
  await admin.click('Start the rollout');
  await admin.sees(/Version 2 was rolled out (\d) of \1 vendors? moved/);

  await app.smtp.waitFor(vendor.owner.email, /suspended/i);
  const owner = await visit(`/app/vendor?slug=${vendor.slug}`, vendor.owner);
  await owner.sees(/suspended for a missed deadline.*ends by itself.*a new version to agree to\. It was due by/);
  await admin.page.goto(`/app/vendors?standing=past_due&search=${vendor.slug}`);
  await admin.click('Linen Loft');
  await admin.control('Suspend for another reason').waitFor();
  await owner.click('Read and agree I agree to the terms');
  await owner.field('I agree to the terms').check();
  await owner.click('Save');
  await owner.sees(/Linen Loft Active Good standing/);

  await decide(admin, 'Close…', 'Close vendor', { Reason: 'We no longer list linen.' });
  await admin.sees(
    /Under notice: it closes on.*Open the run in Temporal.*Disclosure.*Town Ghent.*its suspension ended/,
  );
  await owner.page.reload();
  await owner.sees(/will close this vendor on.*We no longer list linen/);
  await decide(admin, 'Call off', 'Call off');
  await admin.sees('called the closing off');

  await publish(app, { requirements: [iban, town, terms('2')], vendors: { recertifyEvery: '3s' } });
  await admin.page.goto('/app/policy');
  await decide(admin, 'Roll out…', 'Start the rollout');
  await eventually(async () => {
    expect((await vendor.owner.get('/vendor/profile')).data.standing).toBe('action_needed');
  });
  await owner.page.reload();
  await owner.click('Check and confirm');
  await owner.isAsked(/Payout account •••• 7034 Town Ghent/);
  await owner.click('Confirm 3 answers');
  await owner.sees('Your answers are confirmed');
  const timeline = await app.admin.must(app.admin.get(`/admin/vendors/${vendor.id}/timeline`));
  expect(timeline).toContainEqual(
    expect.objectContaining({ text: 'Payout account, Town, I agree to the terms', type: 'vendor.answers_confirmed' }),
  );

  await admin.page.goto(`/app/vendors/${vendor.id}`);
  await admin.click('Erase Applicant…');
  await admin.sees('cannot be erased yet They are the last owner of "Linen Loft"');
  expect(await admin.control('Erase…').isDisabled()).toBe(true);

  await owner.click('Close vendor…');
  await owner.field('I understand that it cannot be opened again').check();
  await owner.click('Close for good');
  await owner.sees(/Linen Loft Closed.*This vendor was closed on/);
  const download = owner.page.waitForEvent('download');
  await owner.click('Download your data');
  expect(readFileSync(await (await download).path(), 'latin1')).toMatch(/^PK.*vendors\.json/s);

  await admin.click('Find');
  await admin.click('Erase…');
  await admin.isAsked(/What goes.*What stays/);
  await look(admin, 'erasure-question');
  await admin.click('Continue');
  expect(await admin.control('Erase for good').isDisabled()).toBe(true);
  await admin.fill({ 'Type their address to confirm': vendor.owner.email });
  await admin.click('Erase for good');
  await admin.sees('They are erased');
  await admin.page.goto(`/app/vendors/${vendor.id}`);
  await admin.sees(/This vendor has been erased.*Erased applied.*The applicant was erased/);
  await admin.click('Application');
  await admin.sees(/This application has been erased.*See the erasure/);
});
