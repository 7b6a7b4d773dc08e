import { expect, test } from '@jest/globals';
import { specimenPdf } from '../../cli/demo/specimens.js';
import { allowAppeals, appealAfter, appealedRejection } from '../appeals/appeals.js';
import { applyWith, publish } from '../policy/marketplace.js';
import { useApp } from '../support/app.js';
import { eventually } from '../support/eventually.js';
import { join, verifiedVendor } from '../vendors/vendors.js';
import { inspect } from './accessibility.js';
import { decide, mailedLink, type PageDriver, phone, useBrowser } from './page-driver.js';

const app = useApp({ MARKETPLACE_NAME: 'Bazaar', TEMPORAL_UI_URL: 'http://temporal.example' });
const visit = useBrowser(app);

const look = async ({ page }: PageDriver, name: string) => expect(await inspect(page, name)).toEqual([]);

async function attach(user: PageDriver, name: string) {
  await user.click('Attach files');
  const chooser = user.page.waitForEvent('filechooser');
  await user.click('Choose files');
  await (await chooser).setFiles({ name, buffer: specimenPdf({ title: name }), mimeType: 'application/pdf' });
  await user.control(`Remove ${name}`).waitFor();
}

test('a seller on a phone asks, is answered, is rejected, appeals, and is approved without typing an answer again', async () => {
  await allowAppeals(app);
  const { applicant, id } = await applyWith(app, {}, { businessName: 'Tonwerk' });
  const seller = await visit('/app/application', applicant, phone);
  await seller.fill({ 'Your message': 'Is <b>a scan</b> enough?' });
  await attach(seller, 'scan.pdf');
  await seller.page.reload();
  await seller.control('Remove scan.pdf').waitFor();
  await seller.control('Send message').dblclick();
  await seller.sees(/Messages Tonwerk just now Is <b>a scan<\/b> enough\? scan\.pdf Your message/);

  const reviewer = await visit('/app/review?tab=unanswered', app.reviewer);
  await reviewer.sees(/Tonwerk.*Unanswered message/);
  await reviewer.click('Tonwerk');
  await reviewer.click('Read it');
  await reviewer.fill({ Note: 'Looks odd.', 'Write to the seller': 'Yes, it is.' });
  await reviewer.click('Add note');
  await reviewer.sees(/added a note .*Looks odd/);
  await look(reviewer, 'conversation');
  await reviewer.click('scan.pdf');
  await reviewer.sees(/Attachments.*scan\.pdf/);
  await reviewer.press('Escape');
  await reviewer.click('Send to the seller');
  await seller.page.goto(await mailedLink(app, applicant.email, /^A message/));
  await seller.sees(/enough\? scan\.pdf Bazaar just now Yes, it is\. Your message/);
  await look(seller, 'own-conversation');

  await decide(reviewer, 'Reject', 'Reject', { Reason: 'The licence is void.' });
  await seller.sees(/The licence is void.*you can appeal until \w+ \d+, \d{4}/);
  await seller.click('Appeal');
  await seller.fill({ 'Why should the decision be changed?': 'It was renewed.' });
  await attach(seller, 'renewal.pdf');
  await look(seller, 'appealing');
  await seller.control('Send appeal').dblclick();
  await seller.sees(/Appeal against the rejection Open .*It was renewed\. renewal\.pdf We mean to decide it by/);

  await reviewer.page.goto(`/app/review/${id}`);
  await reviewer.sees('You made this decision, so a colleague must decide its appeal.');
  expect(await reviewer.control('Grant').count()).toBe(0);
  const colleague = await visit('/app/appeals', await app.user('reviewer'));
  await colleague.sees(/Tonwerk Appeal against the rejection/);
  await look(colleague, 'appeals');
  await colleague.click('Tonwerk');
  await colleague.sees(
    /Rejected by reviewer .*The licence is void\. Appealed by Applicant .*It was renewed\..*Trade licence/,
  );
  await look(colleague, 'appeal');
  await decide(colleague, 'Grant', 'Grant appeal', { Reason: 'So it was.' });
  await seller.sees(/In review.*Granted .*So it was\. A new application was opened/);
  await look(seller, 'appeal-granted');

  await colleague.click('Open the new application');
  await colleague.sees(
    /The appeal that opened this application.*renewal\.pdf.*So it was.*opened it, by granting an appeal/,
  );
  await decide(colleague, 'Approve', 'Approve');
  await seller.control('Open your vendor').waitFor();
  await seller.click('Open');
  await seller.sees(/Your current application.*The licence is void.*Yes, it is\./);
  expect([await app.count('vendor_message'), await app.count('vendor_appeal')]).toEqual([2, 1]);

  await colleague.page.goto('/app/overview');
  await colleague.sees(/Appeals in \d{4}.*Rejections 1 1 0 0 0 [\d.]+ s/);
  await look(colleague, 'appeal-figures');
});

test("a rule's mail leads to the appeal of its own application, also after the next one was sent", async () => {
  await publish(app, { appeals: {}, rules: [{ name: 'never', when: 'true', then: 'reject', reason: 'Not here.' }] });
  const { applicant } = await app.apply({ businessName: 'First' });
  const link = await mailedLink(app, applicant.email, /First was rejected/);
  await app.apply({ businessName: 'Second' }, applicant);
  const seller = await visit('/app/application', applicant, phone);
  await seller.sees(/No person made this decision\. The reason.*Earlier applications First.*You can appeal until/);
  await seller.page.goto(link);
  await seller.isOn('First');
  await decide(seller, 'Appeal', 'Send appeal', { 'Why should the decision be changed?': 'Please look.' });
  await seller.sees('Please look.');
  expect((await app.reviewer.get('/admin/vendor/appeals?state=open')).data).toMatchObject([{ businessName: 'First' }]);
});

test('a message whose answer was lost is stored once when it is sent again, and a draft goes on in the vendor', async () => {
  await publish(app, {});
  const { applicant, id } = await app.apply();
  const seller = await visit('/app/application', applicant);
  await seller.page.route('**/messages', (route) =>
    route.request().method() === 'POST' ? route.fetch().then(() => route.abort()) : route.fallback(),
  );
  await seller.fill({ 'Your message': 'Only once.' });
  await seller.click('Send message');
  await seller.page.getByRole('alert').waitFor();
  await seller.page.unroute('**/messages');
  await seller.page.reload();
  await seller.click('Send message');
  await eventually(async () => (await seller.field('Your message').inputValue()) === '');
  expect(await app.count('vendor_message WHERE application_id = $1', [id])).toBe(1);

  await seller.fill({ 'Your message': 'Half typed' });
  await app.reviewer.must(app.reviewer.post(`/admin/vendor/applications/${id}/messages/mark-answered`));
  await app.reviewer.must(app.reviewer.approve({ id }));
  await seller.click('Open your vendor');
  await seller.sees('Your role: Owner');
  expect(await seller.field('Your message').inputValue()).toBe('Half typed');
});

test('of two reviewers, the later keeps their text and is told what the first decided', async () => {
  await allowAppeals(app);
  const { applicationId } = await appealedRejection(app);
  const [first, second] = await Promise.all(
    [app.admin, await app.user('reviewer')].map((staff) => visit(`/app/review/${applicationId}`, staff)),
  );
  await second.click('Grant');
  await second.fill({ Reason: 'They are right.' });
  await decide(first, 'Refuse', 'Refuse appeal', { Reason: 'They are wrong.' });
  await second.click('Grant appeal');
  await second.sees('This appeal has already been refused.');
  expect(await second.field('Reason').inputValue()).toBe('They are right.');
});

test("a vendor's team sees what its roles allow, and staff are told that reinstating ends the appeal", async () => {
  await allowAppeals(app);
  const vendor = await verifiedVendor(app, {}, { businessName: 'Kiln' });
  const member = await join(app, vendor, 'member');
  await appealAfter(app, vendor, 'close');
  await app.admin.must(app.admin.post(`/admin/vendors/${vendor.id}/suspend`, { reason: 'Fakes.' }));
  const plain = await visit(`/app/vendor?slug=${vendor.slug}`, member);
  await plain.sees(/Appeal against the suspension An owner can appeal here until/);
  expect(await plain.field('Your message').count()).toBe(0);

  const owner = await visit(`/app/vendor?slug=${vendor.slug}`, vendor.owner, phone);
  await owner.sees('The vendor is not closed while this appeal is open.');
  await decide(owner, 'Appeal', 'Send appeal', { 'Why should the decision be changed?': 'They are genuine.' });
  await owner.fill({ 'Your message': 'Thanks.' });
  await owner.click('Send message');
  await owner.sees(/Kiln just now Thanks\./);
  await look(owner, 'own-appeals');

  const admin = await visit('/app/review', app.admin);
  await admin.sees('Unanswered messages from 1 vendor');
  await admin.click('Show');
  await admin.click('Kiln');
  await admin.click('Needs no reply');
  await admin.sees('found that a message needs no reply');
  await look(admin, 'vendor-appeals');
  expect(await admin.control('Close now…').count()).toBe(0);
  await admin.click('Reinstate');
  await admin.isAsked('The open appeal against the suspension then ends');
  await admin.click('Reinstate');
  await admin.sees(/Appeal against the suspension Its run Ended/);
});
