import { beforeAll, expect, test } from '@jest/globals';
import { sweepRetention } from '../../db/privacy/retention.js';
import { applyWith, judge } from '../policy/marketplace.js';
import { erase, eraseWholly, markedUser, newMark, once, placesOf } from '../privacy/planting.js';
import { unzip } from '../privacy/zip.js';
import { useApp } from '../support/app.js';
import { eventually } from '../support/eventually.js';
import { join, verifiedVendor } from '../vendors/vendors.js';
import { allowAppeals, appeal, appealedRejection, decide, readAppeal, rejected } from './appeals.js';

const app = useApp();
let superAdmin;
beforeAll(async () => {
  await allowAppeals(app);
  superAdmin = await app.user('superAdmin');
});

async function write(user, path: string, mark: string, more?: object) {
  const fileIds = [(await user.document(mark, `${mark}.pdf`)).id];
  return user.must(user.post(path, { text: `About ${mark}`, fileIds, ...more }, once()));
}

async function exportOf(user) {
  const files = await unzip((await user.get('/vendor/my-data')).bytes);
  return {
    messages: JSON.parse(String(files['messages.json'])),
    appeals: JSON.parse(String(files['appeals.json'])),
    files,
  };
}

test.each(['open', 'grant', 'refuse'] as const)(
  'messages and an appeal (%s) are exported, and erased with their applicant',
  async (ending) => {
    const mark = newMark();
    const { applicant, id } = await rejected(app);
    await write(applicant, `/vendor/applications/${id}/messages`, mark);
    await write(app.reviewer, `/admin/vendor/applications/${id}/messages`, mark);
    const open = await write(applicant, '/vendor/appeals', mark, { applicationId: id });
    if (ending !== 'open') await app.admin.must(decide(app.admin, open, ending, `Saw ${mark}`));

    const { messages, appeals, files } = await exportOf(applicant);
    expect(messages.map(({ sender, text }) => [sender, text]).sort()).toEqual([
      ['seller', `About ${mark}`],
      ['staff', `About ${mark}`],
    ]);
    expect(appeals).toMatchObject([{ text: `About ${mark}`, reason: ending === 'open' ? null : `Saw ${mark}` }]);
    expect(Object.values(files).join()).not.toMatch(new RegExp(`${app.reviewer.id}|${app.admin.id}`));

    const { all } = (await app.admin.get('/admin/vendor/appeals/stats')).data;
    await eraseWholly(superAdmin, applicant);
    expect(await placesOf(app, mark)).toEqual([]);
    expect((await readAppeal(app, open)).state).not.toBe('open');
    expect((await app.admin.get('/admin/vendor/appeals/stats')).data.all.total).toBe(all.total);
    expect((await app.reviewer.get('/admin/vendor/applications?unanswered=true')).data).toEqual([]);
    expect((await app.reviewer.post(`/admin/vendor/applications/${id}/messages`, { text: 'Hello?' })).statusCode).toBe(
      409,
    );
    // What is left still fits the API's schemas, which each of these calls checks.
    await Promise.all([
      app.reviewer.timeline({ id }),
      app.reviewer.get(`/admin/vendor/applications/${id}/messages`),
      app.admin.get('/admin/vendor/events'),
    ]);
  },
);

test("a removed owner's export has their own words and no later ones, and erasing them leaves the vendor's conversation and appeal", async () => {
  const [theirs, later] = [newMark(), newMark()];
  const vendor = await verifiedVendor(app);
  const partner = await join(app, vendor, 'owner');
  await write(partner, '/vendor/messages', theirs);
  await app.admin.must(app.admin.post(`/admin/vendors/${vendor.id}/close`, { reason: 'Fakes.' }));
  const open = await write(partner, '/vendor/appeals', theirs, { vendorId: vendor.id });
  expect((await vendor.owner.get(`/vendor/files/${open.files[0].id}`)).statusCode).toBe(200);
  await vendor.owner.must(
    vendor.owner.post('/api/auth/organization/remove-member', { memberIdOrEmail: partner.email }),
  );
  await write(app.reviewer, `/admin/vendors/${vendor.id}/messages`, later);
  const blockers = async () =>
    (await superAdmin.get(`/admin/users?email=${partner.email}`)).data[0].blockers.map(({ code }) => code);
  await app.admin.must(app.admin.post(`/admin/vendors/${vendor.id}/hold`, { reason: 'Fakes.' }));
  expect(await blockers()).toEqual(['held', 'appeal']);
  await app.admin.must(app.admin.delete(`/admin/vendors/${vendor.id}/hold`));
  expect((await erase(superAdmin, partner)).statusCode).toBe(409);
  await superAdmin.must(decide(superAdmin, open, 'grant', later));

  const { messages, appeals, files } = await exportOf(partner);
  expect([messages.length, appeals.length, Object.values(files).join().includes(later)]).toEqual([1, 1, false]);
  expect((await partner.get('/vendor/appeals')).data).toEqual([]);
  await eraseWholly(superAdmin, partner);
  expect(await placesOf(app, theirs)).toEqual([]);
  expect((await vendor.owner.get('/vendor/messages')).data.map(({ text }) => text)).toEqual([
    'Erased',
    `About ${later}`,
  ]);
});

test('erasing a former reviewer takes their name, and leaves the seller what they sent', async () => {
  const mark = newMark();
  const [open, reviewer] = await Promise.all([appealedRejection(app), markedUser(app, mark, 'reviewer')]);
  const { files } = await write(reviewer, `/admin/vendor/applications/${open.applicationId}/messages`, 'guide');
  await reviewer.must(decide(reviewer, open, 'refuse'));
  await superAdmin.must(superAdmin.delete(`/admin/staff/${reviewer.id}`));
  await eraseWholly(superAdmin, reviewer);
  expect(await placesOf(app, mark)).toEqual([]);
  expect((await open.applicant.get(`/vendor/files/${files[0].id}`)).statusCode).toBe(200);
});

test('the giver of a waiver is erased from the application that inherits it', async () => {
  const mark = newMark();
  const [{ applicant, id }, reviewer] = await Promise.all([
    applyWith(app, { vatId: null }),
    markedUser(app, mark, 'reviewer'),
  ]);
  await reviewer.must(judge(reviewer, { id }, 'vatId', 'waive'));
  await app.reviewer.must(app.reviewer.reject({ id }));
  await app.admin.must(decide(app.admin, await applicant.must(appeal(applicant, { applicationId: id })), 'grant'));
  await superAdmin.must(superAdmin.delete(`/admin/staff/${reviewer.id}`));
  await eraseWholly(superAdmin, reviewer);
  expect(await placesOf(app, mark)).toEqual([]);
});

test('what staff sent to an applicant is erased with them, though their vendor goes on', async () => {
  const mark = newMark();
  const { applicant, id } = await applyWith(app);
  await write(app.reviewer, `/admin/vendor/applications/${id}/messages`, mark);
  await app.reviewer.must(app.reviewer.approve({ id }));
  await applicant.post('/api/auth/session/refresh', {});
  const heir = await join(app, { owner: applicant }, 'owner');
  const { files } = await write(app.reviewer, `/admin/vendor/applications/${id}/messages`, 'guide');
  await eraseWholly(superAdmin, applicant);
  expect(await placesOf(app, mark)).toEqual([]);
  expect((await heir.get(`/vendor/files/${files[0].id}`)).statusCode).toBe(200);
});

test('retention spares an application under appeal, and counts again from the end of the appeal', async () => {
  await allowAppeals(app, {}, { retention: { unsuccessful: '1d' } });
  const [open, other] = await Promise.all([appealedRejection(app), rejected(app)]);
  const [{ until, decidedAt }] = (await other.applicant.get('/vendor/appealable-decisions')).data;
  expect(Date.parse(until) - Date.parse(decidedAt)).toBe(86_400_000);
  const isErased = async (id: string) =>
    (await app.count('vendor_application WHERE id = $1 AND erased_at IS NOT NULL', [id])) === 1;
  await eventually(async () => (await app.count(`mail WHERE state = 'queued'`)) === 0);
  const age = (...ids: string[]) =>
    app.db.query(`UPDATE vendor_application SET updated_at = now() - interval '2 days' WHERE id = ANY ($1)`, [ids]);
  await age(open.applicationId, other.id);
  await eventually(() => isErased(other.id));
  expect((await appeal(other.applicant, { applicationId: other.id })).statusCode).toBe(409);

  await app.admin.must(decide(app.admin, open, 'refuse'));
  await eventually(
    async () =>
      (await app.count(`mail WHERE state = 'queued'`)) + (await app.count('erasure WHERE finished_at IS NULL')) === 0,
  );
  await sweepRetention(app.db);
  expect(await isErased(open.applicationId)).toBe(false);
  await age(open.applicationId);
  await eventually(async () => (await readAppeal(app, open)).text === 'Erased');
});
