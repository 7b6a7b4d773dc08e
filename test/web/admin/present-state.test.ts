import { afterAll, beforeAll, expect, test } from '@jest/globals';
import { parse } from 'csv-parse/sync';
import { useApp } from '../../support/app.js';
import { eventually } from '../../support/eventually.js';
import { startReceiver } from '../../support/webhook-receiver.js';
import { join, propose } from '../../vendors/vendors.js';
import { inspect } from '../accessibility.js';
import { type PageDriver, useBrowser } from '../page-driver.js';

const app = useApp({ WEBHOOK_ALLOW_PRIVATE: 'true' });
const visit = useBrowser(app);
const receiver = await startReceiver();
afterAll(receiver.stop);

let root, otherRoot;
beforeAll(async () => void ([root, otherRoot] = [await app.user('superAdmin'), await app.user('superAdmin')]));

const look = async ({ page }: PageDriver, name: string) => expect(await inspect(page, name)).toEqual([]);
const rowOf = ({ page }: PageDriver, text: string) => page.getByRole('listitem').filter({ hasText: text });

async function save(admin: PageDriver) {
  await admin.click('Save');
  await admin.dialogCloses();
}

test('a webhook shows that it is gone, whom a delivery is about, that a replay waits, and what deleting loses', async () => {
  const events = ['vendor.application.submitted'];
  const { id } = await root.must(root.post('/admin/webhooks', { url: receiver.url, events }));
  const admin = await visit('/app/webhooks', root);
  await admin.sees(receiver.url);
  receiver.answer = (response) => response.writeHead(410).end();
  const application = await app.apply({ businessName: 'Hooked' });
  await admin.sees('Disabled');

  await admin.click(receiver.url);
  await admin.sees(new RegExp(`Submitted · Hooked .* event ${(await receiver.request(0)).event.id}`));
  expect(await admin.control('Hooked').getAttribute('href')).toBe(`/app/review/${application.id}`);
  await look(admin, 'webhook-gone');
  await admin.click('Replay');
  await admin.sees('The webhook is disabled. The delivery waits until it is enabled.');
  await admin.click('Delete');
  await admin.isAsked('1 event will never reach the receiver Still waiting: 1.');
  await root.must(root.delete(`/admin/webhooks/${id}`));
});

test("two admins who edit one webhook do not undo each other's change unseen", async () => {
  const { id } = await root.must(root.post('/admin/webhooks', { url: receiver.url, events: ['vendor.closed'] }));
  const stored = () => root.must(root.get(`/admin/webhooks/${id}`));
  const [one, other] = [await visit(`/app/webhooks/${id}`, root), await visit(`/app/webhooks/${id}`, otherRoot)];
  async function bothEdit() {
    for (const admin of [one, other]) {
      await admin.page.reload();
      await admin.click('Edit');
      await admin.control('Save').click({ trial: true });
    }
  }

  await bothEdit();
  await one.fill({ URL: `${receiver.url}/first` });
  await save(one);
  await other.field('Vendor suspended').check();
  await save(other);
  expect(await stored()).toMatchObject({ url: `${receiver.url}/first`, events: ['vendor.suspended', 'vendor.closed'] });

  await bothEdit();
  await one.fill({ URL: `${receiver.url}/second` });
  await save(one);
  await other.fill({ URL: `${receiver.url}/third` });
  await other.click('Save');
  await other.isAsked(/Someone else has changed it to this URL \S+\/second/);
  await look(other, 'webhook-changed');
  expect((await stored()).url).toBe(`${receiver.url}/second`);
  await save(other);
  expect((await stored()).url).toBe(`${receiver.url}/third`);
});

test("a member of staff is listed once, keeps a colleague's change of roles, and is removed knowingly", async () => {
  const member = await app.user('superAdmin');
  await member.must(member.post('/admin/api-keys', { name: 'CRM', role: 'viewer' }));
  await member.must(member.post('/admin/staff/invitations', { email: 'new@example.com', roles: ['viewer'] }));
  await member.must(member.claim(await app.apply()));
  const rolesOf = async () => (await root.must(root.get(`/admin/staff/${member.id}`))).roles;

  const [one, other] = [await visit('/app/staff', root), await visit('/app/staff', otherRoot)];
  for (const admin of [one, other]) {
    await rowOf(admin, member.email).getByRole('button', { name: 'Change roles' }).click();
    await admin.isAsked('Taking Super admin away ends the 1 open invitation');
  }
  await one.field('Admin').check();
  await save(one);
  await other.field('Viewer').check();
  await other.click('Save');
  await other.isAsked('They now have: Admin, Super admin.');
  expect(await rolesOf()).toEqual(['admin', 'superAdmin']);
  await other.field('Admin').check();
  await save(other);
  expect(await rolesOf()).toEqual(['viewer', 'admin', 'superAdmin']);

  await one.click('Add staff');
  await one.fill({ Email: member.email });
  await one.click('Send invitation');
  await one.holds(rowOf(one, member.email), /Super admin.*An invitation, which expires .* adds Reviewer/);
  await look(one, 'staff-invited-again');

  await rowOf(one, member.email).getByRole('button', { name: 'Remove' }).click();
  await one.isAsked(/ends the 1 open invitation.*not revoke the 1 API key.*not release the 1 application/);
  await look(one, 'staff-removal');
  await one.click('Remove');
  await one.dialogCloses();
  expect(await root.must(root.get('/admin/staff/invitations'))).toEqual([]);
});

test('an erased proposer is not called banned, and going back shows no erased name', async () => {
  const vendor = await app.vendor();
  const member = await join(app, vendor, 'admin');
  await app.db.query(`UPDATE "user" SET name = 'Mallory Member' WHERE id = $1`, [member.id]);
  await member.must(propose(member, { businessName: 'Proposed name' }));
  const setBanned = (banned: boolean) =>
    app.db.query('UPDATE "user" SET banned = $2 WHERE id = $1', [member.id, banned]);

  await setBanned(true);
  const admin = await visit('/app/changes', root);
  await admin.sees('Proposer banned');
  await setBanned(false);
  await admin.click(vendor.businessName);
  await admin.sees(/Timeline.*Mallory Member/);
  await admin.click('Erase Mallory Member…');
  await admin.click('Erase…');
  await admin.isAsked('This erases their account, 0 applications and 0 closed vendors They leave 1 other team.');
  await admin.click('Continue');
  await admin.fill({ 'Type their address to confirm': member.email });
  await admin.click('Erase for good');
  await admin.sees('They are erased');

  let answer!: () => void;
  const answered = new Promise<void>((resolve) => (answer = resolve));
  await admin.page.route('**/admin/vendors/**', (route) => answered.then(() => route.continue()));
  await Promise.all([admin.page.waitForRequest(`**/admin/vendors/${vendor.id}`), admin.page.goBack()]);
  expect(await admin.page.locator('body').innerText()).not.toContain('Mallory');
  answer();
  await admin.sees('A proposal comes from someone who has since been erased');
  expect(await admin.page.locator('body').innerText()).not.toContain('banned');
  await admin.page.goto('/app/changes');
  await admin.sees('Proposed name');
  expect(await admin.page.locator('body').innerText()).not.toContain('banned');
});

test('an erasure names the vendor that goes too, and is refused if another would', async () => {
  const vendor = await app.vendor({ businessName: 'Shut Shop' });
  const partner = await join(app, vendor, 'owner');
  await vendor.owner.must(vendor.owner.post('/vendor/close'));
  const admin = await visit('/app/erasure', root);
  await admin.fill({ Email: vendor.owner.email });
  await admin.click('Find');
  await admin.click('Erase…');
  await admin.isAsked('1 application and 0 closed vendors');
  await admin.click('Continue');
  await admin.fill({ 'Type their address to confirm': vendor.owner.email });

  await otherRoot.post(`/admin/users/${partner.id}/erase`);
  await admin.click('Erase for good');
  await admin.sees(/Shut Shop is erased, with its files and team.*have changed meanwhile/);
  await look(admin, 'erasure-changed');
  await admin.click('Erase for good');
  await eventually(async () => (await app.count('vendor_profile WHERE erased_at IS NOT NULL')) === 1);
});

test("the queue's export names who decided and who has claimed", async () => {
  const [decided, claimed] = [
    await app.apply({ businessName: 'Named one' }),
    await app.apply({ businessName: 'Named two' }),
  ];
  const reviewer = await app.user('reviewer');
  await app.db.query(`UPDATE "user" SET name = '=Rita' WHERE id = $1`, [reviewer.id]);
  await reviewer.must(reviewer.reject(decided));
  await reviewer.must(reviewer.claim(claimed));
  const exported = async (path: string) => parse((await root.get(path)).text, { bom: true, columns: true }) as object[];

  const admin = await visit('/app/review?search=Named', root);
  const [pending] = await exported((await admin.control('Export').getAttribute('href'))!);
  expect(Object.entries(pending).slice(-3)).toEqual([
    ['ownerName', 'Applicant'],
    ['reviewedByName', ''],
    ['assigneeName', "'=Rita"],
  ]);

  const rejected = '/admin/vendor/applications/export?search=Named&status=rejected';
  expect(await exported(rejected)).toMatchObject([{ reviewedByName: "'=Rita" }]);
  await root.must(root.delete(`/admin/staff/${reviewer.id}`));
  await root.post(`/admin/users/${reviewer.id}/erase`);
  expect(await exported(rejected)).toMatchObject([{ reviewedBy: reviewer.id, reviewedByName: 'Erased' }]);
});
