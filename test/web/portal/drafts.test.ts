import { expect, test } from '@jest/globals';
import { specimenPdf } from '../../../cli/demo/specimens.js';
import { rejectAnswersWithFile } from '../../../services/files/files.js';
import { business, useApp } from '../../support/app.js';
import { eventually } from '../../support/eventually.js';
import { inspect } from '../accessibility.js';
import { type PageDriver, phone, useBrowser } from '../page-driver.js';
import { publish } from '../policy/publish.js';

const app = useApp();
const visit = useBrowser(app);

const [oldIban, newIban] = ['DE89370400440532013000', 'NL91ABNA0417164300'];
const account = { key: 'iban', type: 'iban', label: 'Account', sensitive: true };
const story = { key: 'story', type: 'text', label: 'Story' };
const licence = { key: 'licence', type: 'document', label: 'Licence', expires: true };
const owners = {
  key: 'owners',
  type: 'group',
  label: 'Owners',
  fields: [{ key: 'name', type: 'text', label: 'Name' }],
};
const pdf = (name: string) => ({ name, buffer: specimenPdf({ title: name }) });

/** A user whose draft has these answers, and is at the step that asks them. */
async function drafting(requirements: { key: string }[], answers: object = {}, fields?: object) {
  await publish(app, { requirements });
  const user = await app.user();
  await user.must(user.send('PUT', '/vendor/draft', { ...business(fields), answers, step: requirements[0].key }));
  return user;
}

async function onTwoDevices(user: { token: string }) {
  const devices = [await visit('/app/apply', user), await visit('/app/apply', user, phone)];
  for (const device of devices) await device.sees(/Saved\.|We save as you type/);
  return devices;
}

const holds = (user, answers: object) =>
  eventually(async () => expect((await user.must(user.get('/vendor/draft'))).answers).toMatchObject(answers));
const shows = (device: PageDriver, label: string, value: string) =>
  eventually(async () => expect(await device.field(label).inputValue()).toBe(value));
const cutOff = ({ page }: Pick<PageDriver, 'page'>) =>
  page.route('**/vendor/draft', (route) => (route.request().method() === 'GET' ? route.continue() : route.abort()));

/** Closes the form, and opens it again with a connection. */
async function reopen({ page }: PageDriver) {
  await page.goto('/app/account');
  await page.unrouteAll();
  await page.goto('/app/apply');
}

test('what two devices add to one document or one group all holds, and nothing is sent unseen', async () => {
  const user = await drafting([licence, owners], { owners: [{ name: 'Ann' }, { name: 'Bob' }] });
  const front = await user.document('Front', 'front.pdf');
  const { formId } = await user.must(user.get('/vendor/draft'));
  const changes = { answers: { licence: { fileIds: [front.id] } } };
  await user.must(user.patch('/vendor/draft', { formId, changes, seen: {} }));
  const [desk, mobile] = await onTwoDevices(user);
  await desk.control('Remove front.pdf').waitFor();
  await mobile.attach('Licence', 'Choose files', [pdf('back.pdf')]);
  await mobile.group('Owners 1').getByRole('button', { name: 'Remove' }).click();
  await holds(user, { licence: { fileIds: [front.id, expect.any(String)] }, owners: [{ name: 'Bob' }] });

  let release = () => {};
  const released = new Promise<void>((resolve) => (release = resolve));
  await desk.page.route('**/vendor/draft', (route) => released.then(() => route.continue()));
  await desk.group('Owners 2').getByLabel('Name').fill('Robert');
  await desk.fill({ 'Valid until': '2999-01-01' });
  release();
  await desk.control('Remove back.pdf').waitFor();
  await desk.click('Continue');
  await desk.sees(/Licence front\.pdf back\.pdf Valid until Jan 1, 2999 Owners Name Robert.*Saved\./);

  await mobile.click('Your shop, done');
  await mobile.fill({ Description: 'Newer words.' });
  await eventually(async () => (await user.get('/vendor/draft')).data.businessDescription === 'Newer words.');
  await desk.click('Submit application');
  await desk.sees(/Not sent yet Your answers were changed on another device.*Newer words\./);
  await desk.click('Submit application');
  await desk.sees(/with a reviewer.*Newer words\..*front\.pdf back\.pdf.*Robert/);

  await mobile.fill({ Description: 'A correction.' });
  await mobile.sees(/with a reviewer.*sent, withdrawn or decided meanwhile\. What you just typed was not sent\./);
  expect(await app.count('vendor_draft WHERE user_id = $1', [user.id])).toBe(0);
});

test('text typed offline leaves newer text alone and asks, but never clashes with its own earlier save', async () => {
  const user = await drafting([story], { story: 'First' });
  const [desk, mobile] = await onTwoDevices(user);
  await cutOff(mobile);
  await mobile.fill({ Story: 'Typed offline' });
  await mobile.sees('Not saved.');
  await desk.fill({ Story: 'Newer' });
  await holds(user, { story: 'Newer' });
  await reopen(mobile);
  await mobile.sees('“Story” was also changed on another device Saved Newer Typed here Typed offline');
  await holds(user, { story: 'Newer' });
  expect(await inspect(mobile.page, 'form-overtaken')).toEqual([]);
  await mobile.click('Use what I typed here');
  await holds(user, { story: 'Typed offline' });

  await mobile.page.route('**/vendor/draft', (route) => route.fetch().then(() => route.abort()));
  await mobile.fill({ Story: 'Stored, with no answer' });
  await mobile.sees('Not saved.');
  await mobile.page.unrouteAll({ behavior: 'wait' });
  await cutOff(mobile);
  await mobile.fill({ Story: 'And then some more' });
  await reopen(mobile);
  await holds(user, { story: 'And then some more' });
  expect(await mobile.control('Keep what is saved').count()).toBe(0);
});

test('typing that goes on after a clash extends what was typed here, and leaves the saved text alone', async () => {
  const user = await drafting([story], { story: 'First' });
  const [desk, mobile] = await onTwoDevices(user);
  await desk.fill({ Story: 'Newer' });
  await holds(user, { story: 'Newer' });
  await mobile.fill({ Story: 'First we bake' });
  await mobile.sees('Typed here First we bake');
  await Promise.all([mobile.page.waitForResponse('**/vendor/draft'), mobile.page.keyboard.type(' bread')]);
  await mobile.sees(/Saved Newer Typed here First we bake bread.*Not saved\. Choose above/);
  await holds(user, { story: 'Newer' });
  await mobile.click('Keep what is saved');
  await shows(mobile, 'Story', 'Newer');
});

test('two tabs both keep what was typed offline, and signing out asks before it is dropped', async () => {
  const user = await drafting([story, { ...story, key: 'motto', label: 'Motto' }]);
  const form = await visit('/app/apply', user);
  const otherTab = await form.page.context().newPage();
  await otherTab.goto('/app/apply');
  await Promise.all([otherTab.getByLabel('Story').waitFor(), form.field('Motto').waitFor()]);
  await cutOff({ page: otherTab });
  await cutOff(form);
  await otherTab.getByLabel('Story').fill('From one tab');
  await otherTab.goto('/healthz');
  await form.fill({ Motto: 'From the other' });
  await form.click('Account: Applicant');
  await form.click('Your account');
  await form.isOn('Your account');
  await form.click('Account: Applicant');
  await form.click('Sign out');
  await form.isAsked('Sign out and lose your typing?');
  expect(await inspect(form.page, 'sign-out-question')).toEqual([]);
  await form.click('Cancel');

  await form.page.unrouteAll();
  await holds(user, { motto: 'From the other' });
  await form.page.goto('/app/apply');
  await holds(user, { story: 'From one tab', motto: 'From the other' });
});

test('a save that gets no answer is tried again, and a refused one names its field', async () => {
  const user = await drafting([story], { story: 'First' });
  const form = await visit('/app/apply', user);
  await shows(form, 'Story', 'First');
  await form.page.route('**/vendor/draft', () => undefined, { times: 1 });
  await form.fill({ Story: 'Over a dead link' });
  await form.sees('Not saved.');
  await holds(user, { story: 'Over a dead link' });

  await form.click('Your shop, done');
  await form.fill({ Description: 'x'.repeat(10_001) });
  await form.sees('Not saved. “Description”: A draft keeps at most 10000 characters here.');
});

test('a seller whose application is decided while they amend it is shown the decision', async () => {
  await publish(app, { requirements: [story] });
  const application = await app.apply();
  const form = await visit('/app/apply', application.applicant);
  await form.sees('What to change');
  await app.reviewer.must(app.reviewer.reject(application));
  await form.fill({ Story: 'Too late' });
  await form.page.waitForURL('**/app/application');
  await form.sees('or decided meanwhile. What you just typed was not sent.');
});

test('a correction to an application that was withdrawn on another device is said to be lost', async () => {
  await publish(app, { requirements: [story] });
  const application = await app.apply();
  const form = await visit('/app/apply', application.applicant);
  await form.sees('What to change');
  await application.applicant.withdraw(application);
  await form.fill({ Story: 'Too late' });
  await form.sees(/Apply again.*What you just typed was not sent\./);
  expect((await application.applicant.get('/vendor/draft')).text).not.toContain('Too late');
});

test('so is one that was typed offline, while another device sent the form', async () => {
  const user = await drafting([story], { story: 'First' });
  const form = await visit('/app/apply', user, phone);
  await shows(form, 'Story', 'First');
  await cutOff(form);
  await form.fill({ Story: 'Typed offline' });
  await form.page.goto('/healthz');
  await app.apply({ answers: { story: 'First' } }, user);
  await form.page.goto('/app');
  await form.sees(/with a reviewer.*What you just typed was not sent\./);
  expect(await form.page.evaluate(() => JSON.stringify(localStorage))).not.toContain('Typed offline');
});

test('a secret outlasts an ended session, and one that a closed page lost is named before anything is sent', async () => {
  const user = await drafting([account], { iban: oldIban });
  const form = await visit('/app/apply', user);
  await shows(form, 'Account', oldIban);
  async function typeAfterSessionEnds() {
    await app.db.query('DELETE FROM session WHERE "userId" = $1', [user.id]);
    await form.fill({ Account: newIban });
    await form.isOn('Sign in');
    expect(await form.page.evaluate(() => JSON.stringify(localStorage))).not.toContain(newIban);
  }

  await typeAfterSessionEnds();
  await form.page.reload();
  await form.signIn(user.email);
  await form.sees(/“Account” was not saved .* Type it again/);
  expect(await inspect(form.page, 'form-lost')).toEqual([]);
  await form.click('Continue');
  await form.click('Submit application');
  await form.page.locator('[data-stops-sending]:focus').waitFor();
  await form.click('Type it again');
  await form.sees(/Step 2 of 3.*Saved\./);
  await shows(form, 'Account', oldIban);

  await typeAfterSessionEnds();
  await form.signIn(user.email);
  await form.sees('Saved.');
  await form.page.reload();
  await shows(form, 'Account', newIban);
  expect(await form.control('Type it again').count()).toBe(0);
});

test('on a phone the steps have names, and the summary has a failed upload and a taken shop address', async () => {
  await publish(app, {});
  const { slug } = await app.vendor();
  const sections = ['Documents', 'Beneficial owners', 'Payout', 'Terms and conditions'];
  const more = sections.slice(1).map((section, index) => ({ ...story, key: `more${index}`, section, required: false }));
  const user = await drafting([{ ...licence, section: sections[0], required: false }, ...more], {}, { slug });
  const form = await visit('/app/apply', user, phone);
  await form.holds(form.page.getByRole('list', { name: 'Steps' }), `Your shop ${sections.join(' ')} Check and send`);
  await form.attach('Licence (optional)', 'Choose files', [{ name: 'page.pdf', buffer: Buffer.from('<html>') }]);
  await form.sees('page.pdf The file seems to be an HTML page. Send');
  await form.attach('Licence (optional)', 'Choose files', [pdf('front.pdf')]);
  await form.fill({ 'Valid until': '2999-01-01' });
  await form.click('Check and send');
  await form.sees(
    /Your shop Not finished.*Shop address: This address is taken.*Documents Not finished.*page\.pdf was not uploaded\. The file/,
  );
  expect(await inspect(form.page, 'form-summary-faults')).toEqual([]);
});

test('a virus finding is not put in the mouth of a reviewer', async () => {
  await publish(app, { requirements: [{ ...licence, expires: false }] });
  const user = await app.user();
  const { id } = await user.document();
  await app.apply({ answers: { licence: { fileIds: [id] } } }, user);
  await rejectAnswersWithFile(app.db, { id, scan: 'infected' }, app);
  await (await visit('/app/apply', user)).sees('What to change Result of the virus scan A file holds a virus.');
});
