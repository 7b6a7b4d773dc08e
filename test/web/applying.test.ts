import { expect, test } from '@jest/globals';
import { useApp } from '../support/app.js';
import { mailedLink, useBrowser } from './page-driver.js';

const app = useApp();
const visit = useBrowser(app);

const contact = { 'Business email': 'hello@bakery.example', Phone: '+1 555 0100', Description: 'We bake bread.' };

test('a visitor goes from sign-up through a change request to a vendor with an invited colleague', async () => {
  const owner = await visit('/');
  await owner.isOn('Sign in');
  await owner.signUp('Owner', 'owner@bakery.example');
  await owner.fill({ 'Business name': 'Crème & Crust', ...contact });
  await owner.sees('This address is free');
  expect(await owner.field('Shop address').inputValue()).toBe('creme-and-crust');
  await owner.click('Submit application');
  await owner.sees('Your application is with a reviewer');

  const reviewer = await visit('/', app.reviewer);
  await reviewer.click('Crème & Crust');
  await reviewer.click('Request changes');
  await reviewer.fill({ 'What should change?': 'Which bread?' });
  await reviewer.click('Send back');

  await owner.sees('Which bread?');
  await owner.click('Amend application');
  await owner.fill({ Description: 'We bake rye bread.' });
  await owner.click('Send changes');
  await owner.sees('Your application is with a reviewer');

  await reviewer.page.goto('/app/review');
  await reviewer.click('Crème & Crust');
  const changes = reviewer.page.getByRole('region', { name: 'Changed in revision 2' });
  expect((await changes.locator('ins').innerText()).trim()).toBe('rye');
  await reviewer.click('Approve');
  await reviewer.isAsked('This is final');
  await reviewer.click('Approve');

  await owner.click('Open your vendor');
  await owner.sees('We bake rye bread.');
  await owner.click('Invite');
  await owner.fill({ Email: 'colleague@bakery.example' });
  await owner.click('Send invitation');
  await owner.sees('Invited');

  const colleague = await visit(await mailedLink(app, 'colleague@bakery.example', /invited/));
  await colleague.signUp('Colleague', 'colleague@bakery.example');
  await colleague.click('Accept invitation');
  await colleague.isOn('Crème & Crust');
  await colleague.sees(/We bake rye bread.*owner@bakery.example/);
  expect(await colleague.control('Invite').or(colleague.control('Edit')).count()).toBe(0);
});

test('a rejected applicant reads the reason, and applies again from what they sent', async () => {
  const { applicant, ...application } = await app.apply();
  const reviewer = await visit(`/app/review/${application.id}`, app.reviewer);
  await reviewer.click('Reject');
  await reviewer.click('Reject');
  await reviewer.isAsked('Required.');
  await reviewer.fill({ Reason: 'We do not list <b>fireworks</b>.' });
  await reviewer.click('Reject');

  const user = await visit(await mailedLink(app, applicant.email, /rejected/));
  await user.signIn(applicant.email);
  await user.sees('We do not list <b>fireworks</b>.');
  await user.click('Apply again');
  await user.click('Submit application');
  await user.sees(/with a reviewer.*Earlier applications/);

  const { slug, businessName } = application;
  expect((await applicant.get('/vendor/applications/my')).data).toMatchObject([
    { slug, businessName, status: 'pending' },
    { status: 'rejected' },
  ]);
});

test('errors stand beside their fields, and a taken slug comes with free ones', async () => {
  await app.vendor({ slug: 'taken' });
  const user = await visit('/app', await app.user());
  await user.fill({ 'Business email': 'nobody' });
  await user.click('Submit application');
  await user.sees(/Business name Required\. Shop address Required\. Business email Must be an email address/);
  await user.page.locator('[name="businessName"]:focus').waitFor();

  await user.fill({ 'Business name': 'Taken' });
  await user.sees('This address is taken');
  await user.click('taken-shop');
  await user.sees('This address is free');
  await user.fill({ 'Business name': 'Another name' });
  expect(await user.field('Shop address').inputValue()).toBe('taken-shop');

  await user.fill({ 'Shop address': 'My Shop' });
  await user.sees('Try "my-shop"');
});

test('neither a reload nor an ended session loses any typing', async () => {
  const account = await app.user();
  const user = await visit('/app', account);
  await user.fill({ 'Business name': 'Patient Pots', ...contact });
  await user.page.reload();
  await user.sees('This address is free');

  await app.db.query('DELETE FROM session WHERE "userId" = $1', [account.id]);
  await user.click('Submit application');
  await user.signIn(account.email);
  await user.click('Submit application');
  await user.isOn('Patient Pots');
  await user.sees(/patient-pots.*hello@bakery.example.*We bake bread/);
});

test('an applicant withdraws after one question', async () => {
  const application = await app.apply();
  const user = await visit('/app', application.applicant);
  await user.click('Withdraw');
  await user.click('Withdraw application');
  await user.sees('You withdrew this application');
  expect(await app.reviewer.read(application)).toMatchObject({ status: 'withdrawn' });
});

test('a page that cannot reach the service says so, and recovers', async () => {
  const { applicant, businessName } = await app.apply();
  const user = await visit('/app', applicant);
  await user.isOn(businessName);
  await user.page.context().setOffline(true);
  await user.sees(/This may be out of date.*with a reviewer/);
  await user.page.context().setOffline(false);
  await user.page.getByText('This may be out of date').waitFor({ state: 'detached' });
});
