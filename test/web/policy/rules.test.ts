import { beforeAll, expect, test } from '@jest/globals';
import { useApp } from '../../support/app.js';
import { eventually } from '../../support/eventually.js';
import { inspect } from '../accessibility.js';
import { phone, useBrowser } from '../page-driver.js';
import { publish } from './publish.js';

const app = useApp();
const visit = useBrowser(app);

const policy = `requirements:
  - { key: licence, type: document, label: Licence, required: false }
  - { key: iban, type: iban, label: Payout account, required: false, sensitive: true, unique: true }
review: { selfApproval: false, reservedSlugs: [admin] }
checks:
  - { key: register, label: Company register, timeout: 2d, when: has(answers.licence) }
rules:
  - { name: no-tonics, when: "application.businessName.contains('Tonic')", then: reject, reason: We list no tonics. }
  - { name: gold, when: "application.businessName.contains('Gold')", then: second_approval }
  - { name: clean, when: "has(answers.licence) && checks.register == 'passed'", then: approve }
`;
beforeAll(() => publish(app, policy));

async function ruled(businessName: string, by?: typeof app.reviewer) {
  const application = await app.apply({ businessName }, by);
  await eventually(async () => (await app.admin.read(application)).ruling);
  return application;
}

test('a check is answered by hand, and accepting the last document lets a rule approve', async () => {
  const applicant = await app.user();
  const application = await app.apply(
    { answers: { licence: { fileIds: [(await applicant.document()).id] } } },
    applicant,
  );
  const reviewer = await visit(`/app/review?search=${application.slug}`, app.reviewer);
  await reviewer.sees(/Company register ?: pending/);
  await reviewer.click(application.businessName);
  await reviewer.sees(/Times out in 2 days Pending.*once no check is pending.*Email not verified/);
  await reviewer.click('Approve');
  await reviewer.isAsked(/The check "Company register" is pending\. This is final/);
  await reviewer.click('Cancel');

  await reviewer.click('Answer Company register');
  await reviewer.field('Passed').check();
  await reviewer.fill({ 'What you found': 'Listed <b>since</b> 2019.', Link: 'register.example/1' });
  await reviewer.click('Save answer');
  await reviewer.isAsked('Must be an http or https address.');
  expect(await inspect(reviewer.page, 'check-answer')).toEqual([]);
  await reviewer.fill({ Link: 'https://register.example/1' });
  await reviewer.click('Save answer');
  await reviewer.sees(/Passed.*Listed <b>since<\/b> 2019\..*The document "Licence" is not accepted yet/);
  expect(await reviewer.control('Open at register.example').getAttribute('href')).toBe('https://register.example/1');
  expect(await inspect(reviewer.page, 'checks-and-rules')).toEqual([]);

  await reviewer.click('Accept Licence');
  await reviewer.sees(/Approved automatically just now Rule clean, policy version 1 .*policy version 1, approved it/);
  await reviewer.click('Overview');
  await reviewer.sees(/Decided by rules [\d.]+% 1 approved/);
});

test('each of two approvals is named as such, alone and in bulk, and nobody is offered a second of their own', async () => {
  const [rings] = await Promise.all([ruled('Gold Rings'), ruled('Gold Leaf'), ruled('Gold Mine', app.reviewer)]);
  const first = await visit(`/app/review/${rings.id}?search=gold+rings`, app.reviewer);
  await first.click('Approve');
  await first.isAsked('Yours is the first of two approvals');
  await first.click('Give first approval');
  await first.sees('You gave the first of two approvals to Gold Rings');
  await first.isOn('Queue');
  await first.click('Gold Rings');
  await first.sees('It stays pending until a colleague gives the second');
  expect(await first.control('Approve').count()).toBe(0);

  await first.page.goto('/app/review?search=gold&sort=businessName&direction=asc');
  await first.sees('1 of 2 approvals, by you');
  expect(await inspect(first.page, 'queue-approvals')).toEqual([]);
  await first.field('Select all on this page').check();
  await first.click('Approve');
  await first.isAsked(
    /For 1 of them, yours is the first.*Gold Mine This is your own application.*Gold Rings .*you have given yours/,
  );
  await first.click('Approve 1 application');
  await first.isAsked(/2 left out, 1 first approval.*Gold Leaf .* First approval/);
  await first.click('Gold Mine');
  await first.click('Approve');
  await first.isAsked(/You cannot approve it.*the policy leaves it to a colleague/);
  expect(await first.control('Approve').isDisabled()).toBe(true);

  const second = await visit(`/app/review/${rings.id}`, app.admin);
  await second.click('Approve');
  await second.isAsked('Yours is the second of two approvals, after that of reviewer. This is final.');
  await second.click('Approve');
  await second.sees('Approved Gold Rings');
  await second.click('Open');
  await second.sees('Approved by reviewer and you');
});

test('an overruled check names who overruled what, and a first approval is withdrawn by its giver', async () => {
  const applicant = await app.user();
  const answers = { licence: { fileIds: [(await applicant.document()).id] } };
  const application = await app.apply({ businessName: 'Gilt and Gold', answers }, applicant);
  await app.admin.must(app.admin.check(application, 'register', 'failed', { detail: 'Struck off.' }));
  const reviewer = await visit(`/app/review/${application.id}`, app.reviewer);
  await reviewer.click('Answer Company register');
  await reviewer.isAsked('overrules the failure in your name');
  await reviewer.field('Passed').check();
  await reviewer.click('Save answer');
  await reviewer.sees(/Overruled.*reviewer overruled its failure just now Struck off/);

  await reviewer.click('Approve');
  await reviewer.isAsked('has failed, and reviewer overruled that');
  await reviewer.click('Give first approval');
  await reviewer.click('Open');
  await reviewer.click('Withdraw');
  await reviewer.click('Withdraw approval');
  await reviewer.sees(/Nobody has given the first yet.*reviewer withdrew their first approval/);

  await app.reviewer.must(app.reviewer.approve(application));
  await reviewer.page.goto('/app/review?search=gilt');
  await reviewer.sees(/Company register ?: overruled/);
  await reviewer.click('Gilt and Gold');
  await reviewer.click('Withdraw');
  await app.admin.must(app.admin.reject(application));
  await reviewer.sees('Rejected by admin');
  await reviewer.click('Withdraw approval');
  await reviewer.isAsked('This application is already rejected');
});

test('an applicant learns that a rejection was automatic, that a slug is reserved, and when a wait ends', async () => {
  const { applicant } = await app.apply({ businessName: 'Miracle Tonics' });
  const user = await visit('/app/application', applicant);
  await user.sees(/rejected automatically.*reply to the mail.*We list no tonics/);
  expect(await user.page.locator('body').innerText()).not.toMatch(/no-tonics|rule/i);
  await user.click('Apply again');
  await user.fill({ 'Shop address': 'admin' });
  await user.sees('This shop address is reserved');
  await user.click('Continue');
  await user.page.locator('[name="slug"]:focus').waitFor();
  await user.click('admin-shop');
  await user.sees('This address is free');

  const again = await app.apply({}, applicant);
  const reviewer = await visit(`/app/review/${again.id}`, app.reviewer);
  await reviewer.click('Reject');
  await reviewer.fill({ Reason: 'Still tonics.', 'Days until they may apply again': '30' });
  await reviewer.click('Reject');
  await reviewer.sees(`Rejected ${again.businessName}`);
  const { reapplyAt } = await applicant.must(applicant.get('/vendor/draft'));
  expect(Math.round((Date.parse(reapplyAt) - Date.now()) / 86_400_000)).toBe(30);
  const day = new Date(Math.ceil(Date.parse(reapplyAt) / 60_000) * 60_000).toLocaleDateString('en', {
    dateStyle: 'long',
  });

  await user.page.goto('/app/apply');
  await user.sees(`You cannot apply again yet You may apply again from ${day}`);
  expect(await user.field('Business name').count()).toBe(0);
  await user.page.goto('/app/application');
  await user.sees(`Still tonics. You may apply again from ${day}`);
  expect(await user.control('Apply again').count()).toBe(0);
});

test('a repeat is flagged on its row, and set beside the suspended vendor as it is now', async () => {
  const answers = { iban: 'BE68539007547034' };
  const vendor = await app.vendor({ businessName: "Art's Delicatessen", businessPhone: '+65 6555 0100', answers });
  await vendor.owner.must(vendor.owner.patch('/vendor/profile', { businessPhone: '+65 8123 4567' }));
  await app.admin.must(app.admin.post(`/admin/vendors/${vendor.id}/suspend`, { reason: 'Orders never shipped.' }));
  const repeat = await app.apply({ businessName: "Art's Deli", businessPhone: '8123 4567', answers });

  const viewer = await visit(`/app/review?search=${repeat.slug}`, await app.user('viewer'), phone);
  for (const flag of ['Similar name', 'Same phone', 'Same answer', 'Linked to suspended vendor'])
    await viewer.sees(flag);
  await viewer.click("Art's Deli");
  await viewer.sees(/same phone number\. Art's Delicatessen \(suspended vendor\) · Phone: \+65 8123 4567/);
  const link = viewer.control("Art's Delicatessen (suspended vendor)").first();
  expect(await link.getAttribute('href')).toBe(`/app/vendors/${vendor.id}`);
  await viewer.press('m');
  await viewer.isAsked(`Business name Similar Art's Deli Art's Delicatessen Slug ${repeat.slug} ${vendor.slug}`);
  await viewer.isAsked(/Phone Matches 8123 4567 \+65 8123 4567 Description.*Payout account Matches •+ 7034 •+ 7034/);
  await viewer.isAsked(vendor.owner.email);
  expect(await inspect(viewer.page, 'side-by-side')).toEqual([]);
});

test('a trial of the text in the editor links to where people decided otherwise', async () => {
  const [refused, taken] = await Promise.all([ruled('Trial Refused'), ruled('Trial Taken')]);
  await Promise.all([app.reviewer.reject(refused), app.reviewer.approve(taken)]);
  const admin = await visit('/app/policy', await app.user('superAdmin'));
  await admin.field('Policy text').press('ControlOrMeta+a');
  await admin.page.keyboard.insertText(`checks: [{ key: sanctions, label: Sanctions }]
rules:
  - { name: taken, when: "application.businessName == 'Trial Taken'", then: reject, reason: Not for us. }
  - { name: tried, when: "application.businessName.startsWith('Trial') && checks.sanctions == 'passed'", then: approve }
`);
  await admin.click('Try the rules…');
  await admin.isAsked(/would have approved none\. They would have rejected 1, and people approved 1 of those/);
  await admin.field('Count a check that was never asked as passed').check();
  const total = await app.count('vendor_application');
  await admin.isAsked(`Of the last ${total}, these rules would have approved 1, and people rejected 1 of those.`);
  await admin.isAsked('tried Applies to 1: 1 rejected by people.');
  expect(await admin.control('Trial Refused').getAttribute('href')).toBe(`/app/review/${refused.id}`);
  expect(await admin.control('Trial Taken').getAttribute('href')).toBe(`/app/review/${taken.id}`);
  expect(await inspect(admin.page, 'policy-trial')).toEqual([]);
});
