import { readFileSync } from 'node:fs';
import { beforeAll, expect, test } from '@jest/globals';
import { specimenPdf, specimenPng } from '../../../cli/demo/specimens.js';
import { useApp } from '../../support/app.js';
import { isFirefox } from '../../support/browser.js';
import { inspect } from '../accessibility.js';
import { type PageDriver, phone, useBrowser } from '../page-driver.js';
import { publish } from './publish.js';

const app = useApp();
const visit = useBrowser(app);
beforeAll(() =>
  publish(app, readFileSync(new URL('../../../runtime/presets/eu-trader.yaml', import.meta.url), 'utf8')),
);

const card = (name: string) => ({
  name,
  buffer: specimenPng({ title: 'Identity card', fields: { Name: 'Specimen' } }),
});
const extract = {
  name: 'Auszug für 株式会社.pdf',
  buffer: specimenPdf({ title: 'Register extract', fields: { Company: 'Tonwerk GmbH' } }),
};

test('an applicant fills in eu-trader on two devices, replaces a rejected document, and the vendor has the answers', async () => {
  const faults: string[] = [];
  const look = async ({ page }: PageDriver, name: string) => faults.push(...(await inspect(page, name)));
  const account = await app.user();

  const atDesk = await visit('/app', account);
  await atDesk.fill({
    'Business name': 'Tonwerk',
    'Business email': 'hello@tonwerk.example',
    Phone: '+49 30 901820',
    Description: 'We throw pots.',
  });
  await atDesk.click('Continue');
  await atDesk.field('An individual').check();
  await atDesk.sees('Date of birth');
  await atDesk.field('A company or partnership').check();
  await atDesk.field('Date of birth').waitFor({ state: 'detached' });
  await atDesk.fill({ 'Legal name': 'Tonwerk GmbH', 'Street and number': 'Musterweg 1', 'Postal code': '10115' });
  await atDesk.field('Country').selectOption('Germany');
  await atDesk.click('Continue');
  await atDesk.sees(/City Required\..*Phone number for buyers Required\./);
  await look(atDesk, 'form-errors');
  await atDesk.fill({
    City: 'Berlin',
    'Email address for buyers': 'shop@tonwerk.example',
    'Phone number for buyers': '030 901820',
  });
  await atDesk.click('Continue');
  await atDesk.fill({ 'Trade register': 'Amtsgericht Berlin', 'Registration number': 'HRB 00000' });
  await atDesk.sees('Saved.');
  await atDesk.page.close();

  const applicant = await visit('/app', account, phone);
  await applicant.sees('Step 3 of 5 Register and tax');
  expect(await applicant.field('Registration number').inputValue()).toBe('HRB 00000');
  await applicant.fill({ 'VAT number (optional)': 'de 136.695.975', Number: '21/815/08150' });
  await applicant.sees('The check digit does not fit');
  await applicant.fill({ 'VAT number (optional)': 'de 136.695.976' });
  await applicant.click('Continue');
  await applicant.fill({ 'Payout account (IBAN)': 'de89 3704 0044 0532 0130 00' });
  // A stock Firefox cannot play a touch screen.
  await applicant.attach('Identity document', isFirefox ? 'Choose files' : 'Take a photo', [card('dark.png')]);
  await applicant.sees('Leave it empty if the document does not expire.');
  const validUntil = applicant.field('Valid until (optional)');
  await validUntil.pressSequentially('0331');
  for (const button of ['Continue', 'Back']) {
    await applicant.click(button);
    expect(await validUntil.and(applicant.page.locator(':focus-within')).count()).toBe(1);
  }
  await applicant.fill({ 'Valid until (optional)': '2099-03-31' });
  await applicant.attach('Extract from the trade register (optional)', 'Choose files', [extract]);
  await applicant.control(extract.name).waitFor();
  await applicant.page.getByLabel('I will offer only').check();
  await look(applicant, 'form-documents');
  await applicant.click('Continue');
  await applicant.sees(/Check and send.*Tonwerk GmbH.*Musterweg 1 10115 Berlin Germany.*dark\.png/);
  await look(applicant, 'form-summary');
  await applicant.click('Submit application');
  await applicant.sees(/with a reviewer.*Payout account \(IBAN\) •••• 3000/);

  const reviewer = await visit('/app', app.reviewer);
  await reviewer.click('Tonwerk');
  await reviewer.page.getByRole('img', { name: 'dark.png, page 1 of 1' }).waitFor();
  await reviewer.press('y', 'y');
  await reviewer.sees('11 of 13 to check');
  await reviewer.click('Identity document');
  await reviewer.press('x');
  await reviewer.isAsked('What is wrong?');
  await look(reviewer, 'reject-answer');
  await reviewer.press('Enter');
  await reviewer.dialogCloses();
  await reviewer.sees(/cannot be approved yet Identity document was rejected.*Register extract/);
  expect(await reviewer.control('Approve').isDisabled()).toBe(true);
  await look(reviewer, 'verification');
  await reviewer.press('s');
  await reviewer.isAsked('Identity document We cannot read this.');
  await reviewer.click('Send back');

  await applicant.sees('Identity document We cannot read this.');
  await look(applicant, 'status-problems');
  await applicant.click('Amend application');
  await applicant.sees(/What to change The reviewer says We cannot read this\..*Identity document/);
  expect(await applicant.page.locator('input:visible').count()).toBe(1);
  await look(applicant, 'form-changes');
  await applicant.click('Send changes');
  await applicant.sees('Change this, or say why it is right.');
  await applicant.click('Remove dark.png');
  await applicant.attach('Identity document', 'Choose files', [card('sharp.png')]);
  await applicant.fill({ 'Valid until (optional)': '2099-03-31' });
  await applicant.click('Send changes');
  await applicant.sees('with a reviewer');

  await reviewer.page.goto('/app/review');
  await reviewer.click('Tonwerk');
  await reviewer.sees('Identity document Changed To check sharp.png');
  await reviewer.click('Approve');
  await reviewer.isAsked('It also accepts the 11 answers');
  await reviewer.click('Approve');

  await applicant.click('Open your vendor');
  await applicant.sees(/Profile.*Tonwerk GmbH.*\+4930901820.*DE136695976.*•••• 3000.*sharp\.png/);
  await look(applicant, 'vendor-answers');
  const download = applicant.page.waitForEvent('download');
  await applicant.click(extract.name);
  expect(readFileSync(await (await download).path())).toEqual(extract.buffer);
  expect(faults).toEqual([]);
});
