import { randomUUID } from 'node:crypto';
import { expect, test } from '@jest/globals';
import { createClient } from '../../client/index.js';
import { applyWith, publish, policy } from '../policy/marketplace.js';
import { unzip } from '../privacy/zip.js';
import { useApp } from '../support/app.js';
import { eventually } from '../support/eventually.js';
import { join, otherIban, propose, verifiedVendor } from '../vendors/vendors.js';

// The digest's pause follows from the reminder's time, and is ten seconds at this one.
const app = useApp({ RATE_LIMIT: 'on', REVIEW_REMINDER_AFTER: '30m', MARKETPLACE_NAME: 'Bazaar' });

const own = ({ id }) => `/vendor/applications/${id}/messages`;
const ofApplication = ({ id }) => `/admin/vendor/applications/${id}/messages`;
const ofVendor = ({ id }) => `/admin/vendors/${id}/messages`;
const write = (user, path: string, text: string, more?: object) => user.must(user.post(path, { text, ...more }));
const textsAt = async (user, path: string) => (await user.must(user.get(path))).map(({ text }) => text);
const unanswered = async (list: string) =>
  (await app.reviewer.get(`/admin/${list}?unanswered=true`)).data.map(({ id }) => id);
const mailsTo = ({ id }) => app.count(`mail WHERE user_id = $1 AND content ->> 'kind' = 'message'`, [id]);

test('a question and its answer change nothing of the application, and the seller never learns who wrote', async () => {
  const { applicant, ...application } = await app.apply();
  const before = await app.reviewer.read(application);
  const asked = await applicant.post(own(application), { text: ' Is a scan enough? ' });
  expect([asked.statusCode, asked.data]).toEqual([
    201,
    { id: expect.any(String), from: 'seller', text: 'Is a scan enough?', files: [], createdAt: expect.any(String) },
  ]);
  expect(await unanswered('vendor/applications')).toContain(application.id);
  await app.reviewer.note(application, 'Looks fishy.');
  await write(app.reviewer, ofApplication(application), '<b>Yes</b> {0}.');

  expect(await unanswered('vendor/applications')).not.toContain(application.id);
  expect(await app.reviewer.read(application)).toEqual(before);
  const seen = await applicant.get(own(application));
  expect(seen.data.map(({ from }) => from)).toEqual(['seller', 'staff']);
  const mail = await app.smtp.waitFor(applicant.email, /^A message about/);
  expect(mail.text).toMatch(/Bazaar wrote:\s+.*<b>Yes<\/b> \{0\}\.[^]*\/app\/application\?id=/);
  expect(mail.html).not.toContain('<b>Yes');
  for (const secret of [app.reviewer.id, app.reviewer.email, 'reviewer', 'fishy'])
    expect(seen.text + mail.raw).not.toContain(secret);

  const events = (await app.reviewer.get('/admin/vendor/events?limit=100')).data.filter(
    ({ type, data }) => type === 'vendor.message_sent' && data.applicationId === application.id,
  );
  expect(events.map(({ data }) => [data.messageId, data.sender])).toEqual(seen.data.map(({ id, from }) => [id, from]));
});

test('replies in a row make one mail in the language of its reader, until the seller writes or five minutes pass', async () => {
  const { applicant, ...application } = await app.apply();
  await applicant.send('PUT', '/vendor/language', { language: 'de' });
  const reply = (text: string) => write(app.reviewer, ofApplication(application), text);
  await Promise.all(['One', 'Two', 'Three', 'Four'].map(reply));
  expect(await mailsTo(applicant)).toBe(1);
  await app.smtp.waitFor(applicant.email, /^Eine Nachricht/);

  await write(applicant, own(application), 'Danke');
  await reply('Five');
  await reply('Six');
  expect(await mailsTo(applicant)).toBe(2);
  await app.db.query(`UPDATE vendor_message SET created_at = created_at - interval '5 min' WHERE application_id = $1`, [
    application.id,
  ]);
  await reply('Seven');
  expect(await mailsTo(applicant)).toBe(3);
});

test('a message that came after the last one read stays unanswered, and thanks can be marked as needing no reply', async () => {
  const { applicant, ...application } = await app.apply();
  const first = await write(applicant, own(application), 'One?');
  await write(applicant, own(application), 'Thanks anyway.');
  await write(app.reviewer, ofApplication(application), 'Hello.', { lastRead: null });
  await write(app.reviewer, ofApplication(application), 'Yes.', { lastRead: first.id });
  expect(
    (await app.reviewer.post(ofApplication(application), { text: 'Hm.', lastRead: randomUUID() })).statusCode,
  ).toBe(400);
  const states = (messages) => messages.map((each) => each.unanswered);
  expect(states((await app.reviewer.get(ofApplication(application))).data)).toEqual([false, true, false, false]);

  for (let repeat = 0; repeat < 2; repeat++)
    expect(states((await app.reviewer.post(`${ofApplication(application)}/mark-answered`)).data)).not.toContain(true);
  const marks = (await app.reviewer.timeline(application)).filter(({ type }) => type.endsWith('marked_answered'));
  expect(marks).toHaveLength(1);
});

test('the conversation goes on in the vendor, for its owners and admins, until they are removed', async () => {
  const { applicant, ...application } = await app.apply();
  await write(applicant, own(application), 'Before');
  await app.reviewer.must(app.reviewer.approve(application));
  await applicant.post('/api/auth/session/refresh', {});
  const vendor = { ...(await applicant.must(applicant.get('/vendor/profile'))), owner: applicant };
  expect(await unanswered('vendors')).toContain(vendor.id);
  expect(await unanswered('vendor/applications')).not.toContain(application.id);

  const [heir, manager, member] = [
    await join(app, vendor, 'owner'),
    await join(app, vendor, 'admin'),
    await join(app, vendor, 'member'),
  ];
  await write(manager, '/vendor/messages', 'After');
  const file = await app.reviewer.document('Guide');
  await write(app.reviewer, ofVendor(vendor), 'Reply', { fileIds: [file.id] });
  expect(await textsAt(heir, '/vendor/messages')).toEqual(['Before', 'After', 'Reply']);
  expect(await textsAt(applicant, own(application))).toEqual(['Before', 'After', 'Reply']);
  expect(await Promise.all([applicant, heir, manager, member].map(mailsTo))).toEqual([1, 1, 1, 0]);
  expect((await manager.get(`/vendor/files/${file.id}`)).statusCode).toBe(200);

  await heir.must(heir.post('/api/auth/organization/remove-member', { memberIdOrEmail: applicant.email }));
  for (const outsider of [applicant, member]) {
    expect((await outsider.get('/vendor/messages')).statusCode).toBe(403);
    expect((await outsider.post('/vendor/messages', { text: 'Me too' })).statusCode).toBe(403);
    expect((await outsider.get(`/vendor/files/${file.id}`)).statusCode).toBe(404);
  }
  expect((await applicant.get(own(application))).statusCode).toBe(403);
  expect((await applicant.post(own(application), { text: 'Me too' })).statusCode).toBe(403);
  const another = await app.vendor();
  const named = `/vendor/messages?vendorId=${another.id}`;
  expect([(await heir.get(named)).statusCode, (await heir.post(named, { text: 'Not mine' })).statusCode]).toEqual([
    403, 403,
  ]);
  const both = await join(app, another, 'admin');
  await both.post('/api/auth/organization/set-active', { organizationId: null });
  expect((await heir.get('/vendor/messages?vendorId=nope')).statusCode).toBe(400);
  expect((await heir.post('/vendor/messages', { text: 'Wrong tab', vendorId: another.id })).statusCode).toBe(409);
  await write(both, `/vendor/messages?_=a?b&vendorId=${another.id.toUpperCase()}`, 'Named');
  expect(await textsAt(another.owner, '/vendor/messages')).toEqual(['Named']);

  await app.admin.must(app.admin.post(`/admin/vendors/${vendor.id}/suspend`, { reason: 'Fakes.' }));
  await write(heir, '/vendor/messages', 'Suspended');
  await app.admin.must(app.admin.post(`/admin/vendors/${vendor.id}/close`, { reason: 'Fakes.', immediately: true }));
  await write(heir, '/vendor/messages', 'Closed');
  expect((await textsAt(app.reviewer, ofVendor(vendor))).slice(3)).toEqual(['Suspended', 'Closed']);
});

test('a mail that has not gone yet is not sent to someone who has been removed meanwhile', async () => {
  const vendor = await app.vendor();
  const manager = await join(app, vendor, 'admin');
  await app.stopWorker();
  await write(app.reviewer, ofVendor(vendor), 'For the team only');
  await vendor.owner.must(
    vendor.owner.post('/api/auth/organization/remove-member', { memberIdOrEmail: manager.email }),
  );
  await app.resumeWorker();
  await app.smtp.waitFor(vendor.owner.email, /^A message/);
  await eventually(
    async () => (await app.count(`mail WHERE user_id = $1 AND state = 'cancelled'`, [manager.id])) === 1,
  );
  expect(app.smtp.to(manager.email, /^A message/)).toEqual([]);
  expect(Object.values(await unzip((await manager.get('/vendor/my-data')).bytes)).join()).not.toContain('team only');
});

test("attachments are the sender's own uploads, five at most, and are kept for the other side", async () => {
  const [{ applicant, ...application }, stranger] = await Promise.all([app.apply(), app.user()]);
  const ids = (await Promise.all([1, 2, 3, 4, 5, 6].map((page) => applicant.document(`Page ${page}`)))).map(
    ({ id }) => id,
  );
  const refusalOf = async (body: object) => (await applicant.post(own(application), { text: 'See', ...body })).errors;
  expect(await refusalOf({ fileIds: ids })).toMatchObject([{ path: ['fileIds'], message: 'Attach at most 5 files.' }]);
  expect(await refusalOf({ fileIds: [ids[0], (await stranger.document()).id] })).toMatchObject([
    { path: ['fileIds', 1] },
  ]);
  expect(await refusalOf({ fileIds: ['nope'] })).toMatchObject([{ path: ['fileIds', 0] }]);
  for (const text of ['🙂'.repeat(5_001), ' ', 'a\0b'])
    expect(await refusalOf({ text })).toMatchObject([{ path: ['text'] }]);
  expect((await app.reviewer.get(`/admin/vendor/files/${ids[0]}`)).statusCode).toBe(404);

  const sent = await write(applicant, own(application), '🙂'.repeat(5_000), { fileIds: [ids[2], ids[0], ids[2]] });
  expect(sent.files.map(({ id }) => id)).toEqual([ids[2], ids[0]]);
  expect((await app.reviewer.get(`/admin/vendor/files/${ids[0]}`)).statusCode).toBe(200);
  expect((await applicant.delete(`/vendor/files/${ids[0]}`)).statusCode).toBe(409);
  expect((await stranger.get(`/vendor/files/${ids[0]}`)).statusCode).toBe(404);
  expect((await stranger.get(own(application))).statusCode).toBe(404);
});

test('a seller has a rate limit, and staff have none', async () => {
  const { applicant, ...application } = await app.apply();
  const client = createClient({ baseUrl: app.url, token: applicant.token });
  const staff = createClient({ baseUrl: app.url, token: app.reviewer.token });
  const conversation = { applicationId: application.id };
  for (let sent = 0; sent < 30; sent++) await client.messages.sendAsApplicant(application.id, { text: 'Hello?' });
  await expect(client.messages.sendAsApplicant(application.id, { text: 'Hello?' })).rejects.toMatchObject({
    statusCode: 429,
  });
  for (let sent = 0; sent < 31; sent++) await staff.messages.send(conversation, { text: 'Hello.' });
  expect(await staff.messages.markAnswered(conversation)).toHaveLength(61);
});

test('staff hear of unanswered messages and new proposals in one digest, and of a claimed application only its reviewer', async () => {
  await publish(app, policy);
  const [colleague, other, viewer] = await Promise.all([
    app.user('reviewer'),
    app.user('reviewer'),
    app.user('viewer'),
  ]);
  const [vendor, open, claimed, answered] = await Promise.all([
    verifiedVendor(app),
    applyWith(app),
    applyWith(app),
    applyWith(app),
  ]);
  await colleague.claim(claimed);
  await app.stopWorker();
  await app.db.query('DELETE FROM staff_notice');
  for (const each of [open, open, claimed, answered]) await write(each.applicant, own(each), 'Hello?');
  await write(other, ofApplication(answered), 'Hello.');
  await vendor.owner.must(propose(vendor.owner, { iban: otherIban }));
  await app.resumeWorker();

  const digestOf = ({ email }) => app.smtp.waitFor(email, /proposes/);
  expect((await digestOf(colleague)).subject).toBe('2 sellers await an answer, 1 vendor proposes a change');
  const { subject, text } = await digestOf(other);
  expect(subject).toBe('1 seller awaits an answer, 1 vendor proposes a change');
  expect(text).toMatch(
    new RegExp(`Unanswered messages:[^]*/review/${open.id}[^]*New proposals:[^]*/vendors/${vendor.id}`),
  );
  expect(app.smtp.to(viewer.email)).toEqual([]);
}, 120_000);
