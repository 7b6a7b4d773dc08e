import { expect, test } from '@jest/globals';
import { specimenPdf, specimenPng } from '../../../cli/demo/specimens.js';
import { judge } from '../../policy/marketplace.js';
import { business, useApp } from '../../support/app.js';
import { inspect } from '../accessibility.js';
import { phone, useBrowser } from '../page-driver.js';
import { publish } from './publish.js';

const app = useApp();
const visit = useBrowser(app);

const iban = 'DE89370400440532013000';
const account = { key: 'iban', type: 'iban', label: 'Account', sensitive: true };
const website = { key: 'website', type: 'url', label: 'Website' };
const licence = { key: 'licence', type: 'document', label: 'Licence' };

/** A user whose draft is past the first step of a form with these requirements. */
async function asked(requirements: { key: string; [option: string]: unknown }[], device?: object) {
  await publish(app, { requirements });
  const user = await app.user();
  await user.must(user.send('PUT', '/vendor/draft', { ...business(), step: requirements[0].key }));
  const form = await visit('/app/apply', user, device);
  await form.sees('Step 2 of 3');
  return { user, form, sent: async () => (await user.must(user.get('/vendor/applications/my')))[0] };
}

test('each kind of input gives its answer, under a label in the language of the browser', async () => {
  const options = ['pots', 'cups', 'tiles'].map((value) => ({ value, label: `<b>${value}</b>` }));
  const fields = [
    { key: 'name', type: 'text', label: 'Name' },
    { key: 'share', type: 'number', label: 'Share', max: 100 },
  ];
  const { form, sent } = await asked(
    [
      { key: 'country', type: 'country', label: { en: 'Country', it: 'Paese' }, countries: ['DE', 'NO'] },
      { key: 'ships', type: 'boolean', label: 'Do you ship?' },
      { key: 'goods', type: 'choice', label: 'Goods', multiple: true, options },
      { key: 'story', type: 'text', label: 'Story', multiline: true, required: false },
      { key: 'owners', type: 'group', label: 'Owners', help: 'All with a share.', fields },
      { key: 'terms', type: 'consent', label: 'I agree', url: 'https://example.com/terms', version: '2' },
    ],
    { locale: 'it-CH' },
  );
  await form.field('Paese').selectOption('Norway');
  for (const label of ['No', '<b>tiles</b>', '<b>pots</b>']) await form.field(label).check();
  await form.click('Add one');
  await form.page.keyboard.type('Mistake');
  await form.click('Add another');
  await form.page.keyboard.type('Holding');
  await form.press('Tab');
  await form.page.keyboard.type('120,50');
  await form.group('Owners 1').getByRole('button', { name: 'Remove' }).click();
  await form.click('Continue');
  await form.sees(/Share Must be at most 100\..*I agree.*Required\./);
  expect(await form.field('Share').inputValue()).toBe('120,50');
  expect(await inspect(form.page, 'form-types')).toEqual([]);

  await form.fill({ Share: '12,5' });
  await form.field('I agree').check();
  await form.click('Continue');
  await form.click('Submit application');
  await form.sees('with a reviewer');
  expect((await sent()).answers).toEqual({
    country: 'NO',
    ships: false,
    goods: ['pots', 'tiles'],
    owners: [{ name: 'Holding', share: 12.5 }],
    terms: true,
  });
});

test('a file can be dropped, a refused one says why, and one that was cut off can be sent again', async () => {
  const { user, form } = await asked([licence]);
  const dataTransfer = await form.page.evaluateHandle(
    (bytes) => {
      const dropped = new DataTransfer();
      dropped.items.add(new File(['Just words.'], 'words.pdf'));
      dropped.items.add(new File([new Uint8Array(21 * 2 ** 20)], 'huge.pdf'));
      dropped.items.add(new File([new Uint8Array(bytes)], 'front.png'));
      return dropped;
    },
    [...specimenPng({ title: 'Licence' })],
  );
  await form.page.locator('.drop-zone').dispatchEvent('drop', { dataTransfer });
  await form.click('Enlarge front.png');
  const photo = form.page.getByRole('img', { name: 'front.png' });
  expect(await photo.evaluate((image: HTMLImageElement) => image.decode().then(() => image.naturalWidth))).toBe(1_012);
  await form.click('Close');
  await form.sees(/words\.pdf .*text.*huge\.pdf This file has 21\.0 MB, and the limit is 20 MB\./);

  let cutOff = () => {};
  const cut = new Promise<void>((resolve) => (cutOff = resolve));
  await form.page.route('**/vendor/files', (route) => cut.then(() => route.abort()));
  await form.attach('Licence', 'Choose files', [{ name: 'back.pdf', buffer: specimenPdf({ title: 'Back' }) }]);
  await form.page.getByRole('progressbar', { name: 'Uploading back.pdf' }).waitFor();
  expect(await form.control('Uploading…').isDisabled()).toBe(true);
  cutOff();
  await form.sees('back.pdf The service could not be reached');
  await form.page.unrouteAll();
  await form.group('Licence').getByRole('button', { name: 'Try again' }).click();
  await form.control('Remove back.pdf').waitFor();
  await form.click('Remove front.png');
  await form.click('Continue');
  await form.sees('Step 3 of 3');
  const files = await user.must(user.get('/vendor/files'));
  expect(files).toMatchObject([{ name: 'back.pdf' }]);
  expect((await user.must(user.get('/vendor/draft'))).answers).toEqual({ licence: { fileIds: [files[0].id] } });
});

test('typing that could not be saved is saved later, and no secret waits in the browser', async () => {
  const { user, form } = await asked([website, account]);
  await form.page.context().setOffline(true);
  await form.fill({ Website: 'example.com', Account: iban });
  await form.sees('Not saved.');
  const stored = await form.page.evaluate(() => JSON.stringify(localStorage));
  expect(stored).toContain('example.com');
  expect(stored).not.toContain(iban);

  await form.page.context().setOffline(false);
  await form.sees('Saved.');
  expect((await user.must(user.get('/vendor/draft'))).answers).toEqual({ website: 'example.com', iban });
});

test('a policy that is published meanwhile keeps the answers, and asks what is new before anything is sent', async () => {
  const { form, sent } = await asked([website]);
  await form.fill({ Website: 'example.com' });
  await form.click('Continue');
  await form.sees(/Check and send.*Saved\./);
  await publish(app, { requirements: [website, account] });
  await form.click('Submit application');
  await form.sees(/Our questions have just changed.*Not finished/);
  expect(await sent()).toBeUndefined();

  await form.click('Submit application');
  await form.sees('Account Required.');
  expect(await form.field('Website').inputValue()).toBe('example.com');
});

test('an amendment keeps a masked answer unless it is replaced, and drops one that is emptied', async () => {
  await publish(app, {
    requirements: [account, { ...account, key: 'second', label: 'Second' }, { ...website, required: false }],
  });
  const application = await app.apply({ answers: { iban, second: iban, website: 'example.com' } });
  await app.reviewer.requestChanges(application);
  const form = await visit('/app/apply', application.applicant, phone);
  await form.click('Edit More details');
  await form.group('Second').getByRole('button', { name: 'Replace' }).click();
  await form.page.keyboard.type('NO93 8601 1117 947');
  await form.fill({ 'Website (optional)': '' });
  await form.click('Continue');
  await form.click('Send changes');
  await form.sees('with a reviewer');
  expect((await app.reviewer.read(application)).answers).toEqual({ iban: '••••3000', second: '••••7947' });
});

test('whoever applies again starts from their answers, but gives secrets and consent anew', async () => {
  await publish(app, { requirements: [website, account, { key: 'terms', type: 'consent', label: 'I agree' }] });
  const application = await app.apply({ answers: { website: 'example.com', iban, terms: true } });
  await app.reviewer.reject(application);
  const form = await visit('/app/apply', application.applicant);
  await form.click('Check and send');
  await form.sees('Website https://example.com Account Not given Required. I agree Not given Required.');
});

test('on a phone, a message stands above the form and covers none of it', async () => {
  await publish(app, {});
  const user = await visit('/app/sign-in', undefined, phone);
  await user.signUp('Owner', 'owner@phone.example');
  const message = await user.page.locator('[data-sonner-toast]').boundingBox();
  const firstField = await user.field('Business name').boundingBox();
  expect(message!.y + message!.height).toBeLessThan(firstField!.y);
});

test('a form that stood open keeps what another device saved, and an ambiguous number is refused', async () => {
  const { user, form } = await asked([website, { key: 'turnover', type: 'number', label: 'Turnover' }]);
  const draft = () => user.must(user.get('/vendor/draft'));
  await user.must(user.send('PUT', '/vendor/draft', { ...(await draft()), answers: { website: 'phone.example' } }));
  await form.fill({ Turnover: '25.000' });
  await form.click('Continue');
  await form.sees('without thousands separators');
  expect((await draft()).answers).toEqual({ website: 'phone.example', turnover: '25.000' });
  expect(await form.field('Website').inputValue()).toBe('phone.example');
});

test('an applicant stands by one answer and mends a group, whose secrets stay with their entries', async () => {
  const fields = [
    { key: 'name', type: 'text', label: 'Name' },
    { key: 'born', type: 'date', label: 'Born', sensitive: true },
  ];
  await publish(app, { requirements: [website, { key: 'owners', type: 'group', label: 'Owners', fields }] });
  const owners = ['1971-01-01', '1982-02-02', '1993-03-03'].map((born) => ({ name: 'Owner', born }));
  const application = await app.apply({ answers: { website: 'example.com', owners } });
  for (const key of ['website', 'owners']) await judge(app.reviewer, application, key, 'reject');
  await app.reviewer.requestChanges(application);

  const form = await visit('/app/apply', application.applicant, phone);
  await form.group('Owners 1').getByRole('button', { name: 'Remove' }).click();
  await form.group('Owners 2').getByLabel('Name').fill('Last owner');
  await form.click('Send changes');
  await form.sees('Change this, or say why it is right.');
  await form.click('My answer is right: Website');
  await form.page.keyboard.type('It was down for a day.');
  expect(await inspect(form.page, 'form-reply')).toEqual([]);
  await form.click('Send changes');
  await form.sees('with a reviewer');

  expect((await judge(app.reviewer, application, 'owners', 'reveal')).data.value).toEqual([
    owners[1],
    { ...owners[2], name: 'Last owner' },
  ]);
  await (
    await visit(`/app/review/${application.id}`, app.reviewer)
  ).sees('The applicant replied. It was down for a day.');
});

test('whoever is typing when a waiver passes their application on is told so', async () => {
  await publish(app, { requirements: [website] });
  const application = await app.apply();
  const form = await visit('/app/apply', application.applicant);
  await form.sees('What to change');
  await judge(app.reviewer, application, 'website', 'waive');
  await form.fill({ Website: 'example.com' });
  await form.sees('What you just typed was not sent.');
  expect(await app.count('vendor_draft WHERE user_id = $1 AND application_id IS NULL', [application.userId])).toBe(0);
});
