import { afterAll, beforeAll, describe, expect, test } from '@jest/globals';
import { readBacklog } from '../../db/monitoring.js';
import { personalData } from '../../db/privacy/personal-data.js';
import { sweepRetention } from '../../db/privacy/retention.js';
import { createSecretBox } from '../../domain/secrets.js';
import { chunkBytes } from '../../files/chunks.js';
import { queueDigests } from '../../services/applications/digests.js';
import { eraseTables } from '../../services/privacy/erasing.js';
import { pdfOf } from '../files/contents.js';
import { openUpload } from '../files/open-upload.js';
import { publish } from '../policy/marketplace.js';
import { business, useApp } from '../support/app.js';
import { eventually } from '../support/eventually.js';
import { password } from '../support/password.js';
import { describeSchema } from '../support/schema.js';
import { startReceiver } from '../support/webhook-receiver.js';
import {
  erase,
  erased,
  eraseWholly,
  join,
  markedAnswers,
  markedBusiness,
  markedUser,
  newMark,
  once,
  placesOf,
  policy,
  reviewedApplication,
  vendorFrom,
} from './planting.js';

const app = useApp({ WEBHOOK_ALLOW_PRIVATE: 'true', RATE_LIMIT: 'on' });
const receiver = await startReceiver();
let root;

beforeAll(async () => {
  root = await app.user('superAdmin');
  await publish(app, policy);
});
afterAll(receiver.stop);

const read = (path: string) => root.must(root.get(path));
const flagsOf = async (application) => (await root.read(application)).flags.map(({ code }) => code);

async function feed() {
  const events: any[] = [];
  for (let page; page?.metadata.hasMore !== false; events.push(...page.data)) {
    page = await root.get(`/admin/vendor/events?limit=100${page ? `&after=${page.metadata.next}` : ''}`);
  }
  return events;
}

async function applyAs(user, mark = newMark(), fields = {}) {
  return app.apply({ ...markedBusiness(mark), answers: await markedAnswers(user, mark), ...fields }, user);
}

async function newVendor(owner, mark?: string) {
  return vendorFrom(app, owner, await applyAs(owner, mark));
}

describe('the list of personal data', () => {
  test('names each column of text, JSON or bytes once, and no other', async () => {
    const { columns } = await describeSchema(app.settings.databaseUrl);
    const wordy = columns.filter(({ type }) => /^(text|character|json|bytea|inet)/.test(type));
    const declared = personalData.flatMap(({ table, personal = {}, impersonal = [] }) =>
      [...Object.keys(personal), ...impersonal].map((name) => `${table}.${name}`),
    );
    expect(declared.sort()).toEqual(wordy.map(({ table, name }) => `${table}.${name}`).sort());
  });

  test('erases each personal column, but for those that go with a file or with finishing', () => {
    const unerased = personalData.flatMap(({ table, personal = {}, erasings = [] }) =>
      Object.keys(personal)
        .filter((name) => !erasings.some(({ set }) => !set || name in set))
        .map((name) => `${table}.${name}`),
    );
    expect(unerased).toEqual(['vendor_file_chunk.encrypted', 'erasure.email', 'erasure.name']);
  });
});

describe('erasing', () => {
  test("leaves a closed vendor's owner in no table, and totals and the feed's order as they were", async () => {
    const mark = newMark();
    const [user, colleague] = [await markedUser(app, mark), await app.user()];
    receiver.answer = (response) => response.end(`Saw ${mark}`);
    const events = ['vendor.application.amended', 'vendor.closed'];
    const webhook = await root.must(root.post('/admin/webhooks', { url: receiver.url, events }));

    const rejected = await reviewedApplication(app, user, mark);
    await app.db.query(`INSERT INTO staff_notice (application_id, turn, overdue, next_handover_at)
      SELECT id, turn, true, NULL FROM vendor_application WHERE status = 'pending'`);
    await queueDigests(app.db);
    await root.must(root.post(`/admin/vendor/applications/${rejected.id}/reject`, { reason: `Not ${mark}` }, once()));
    const vendor = await vendorFrom(app, user, await reviewedApplication(app, user, mark));
    await join(user, vendor, colleague, 'member');
    await user.must(
      user.post('/api/auth/organization/update', {
        organizationId: vendor.id,
        data: { logo: mark, metadata: { mark } },
      }),
    );
    await user.must(user.patch('/vendor/profile', { businessDescription: `Now ${mark}` }));
    await user.must(
      user.patch('/vendor/requirements', { businessName: `New ${mark}`, answers: await markedAnswers(user, mark) }),
    );
    await root.must(
      root.post(`/admin/vendors/${vendor.id}/requirements/streetId/reject`, { code: 'other', message: mark }),
    );
    await root.must(root.post(`/admin/vendors/${vendor.id}/requirements/streetId/request`, { message: mark }));
    await root.must(root.post(`/admin/vendors/${vendor.id}/suspend`, { reason: `Because ${mark}` }, once()));
    await root.must(root.post(`/admin/vendors/${vendor.id}/close`, { reason: `Over, ${mark}`, immediately: true }));
    await user.must(user.send('PUT', '/vendor/draft', { answers: await markedAnswers(user, mark) }));
    await root.must(root.post('/admin/staff/invitations', { email: user.email, roles: ['viewer'] }, once()));
    await eventually(async () => (await app.count(`webhook_delivery WHERE state = 'delivered'`)) === 3);
    await root.must(root.patch(`/admin/webhooks/${webhook.id}`, { enabled: false }));
    app.smtp.refusals.set(user.email, 451);
    await app.anonymous.post('/api/auth/request-password-reset', { email: user.email });

    expect(await placesOf(app, mark)).toEqual(
      expect.arrayContaining([
        ...['idempotency_key (sealed)', 'vendor_draft (sealed)', 'vendor_profile (sealed)', 'organization.metadata'],
        ...['webhook_delivery.attempts', 'vendor_file.name', 'match_key.shown', 'vendor_search.words', 'mail.content'],
        ...['vendor_decision.reason', 'vendor_application.checks', 'staff_invitation.email', 'session.userAgent'],
      ]),
    );
    const [stats, before, limits] = [await read('/admin/vendor/stats'), await feed(), await app.count('rate_limit')];
    await eraseWholly(root, user);

    expect(await placesOf(app, mark)).toEqual([]);
    for (const table of [
      'vendor_file',
      'vendor_file_chunk',
      'match_key',
      'former_owner',
      'verification',
      'invitation',
    ]) {
      expect([table, await app.count(table)]).toEqual([table, 0]);
    }
    // What is left counts the network's requests for mail, and invitations to the colleague.
    expect([limits > 3, await app.count('rate_limit')]).toEqual([true, 3]);
    expect(await read('/admin/vendor/stats')).toEqual(stats);
    const after = await feed();
    const outline = ({ id, type, timestamp, data }) => [
      id,
      type,
      timestamp,
      data.applicationId,
      data.vendor?.standing,
      data.standing,
    ];
    expect(after.slice(0, before.length).map(outline)).toEqual(before.map(outline));
    expect(after.at(-1)).toMatchObject({
      type: 'user.erased',
      data: { userId: user.id, applicationId: vendor.applicationId },
    });

    // Each answer is checked against its schema.
    for (const path of [
      `vendors/${vendor.id}`,
      `vendor/applications/${vendor.applicationId}`,
      `vendor/applications/${rejected.id}`,
    ]) {
      expect(await read(`/admin/${path}`)).toMatchObject({ businessName: 'Erased', answers: {}, files: [], flags: [] });
      await read(`/admin/${path}/timeline`);
    }
    for (const list of ['vendors', 'vendor/applications'])
      expect(await read(`/admin/${list}?search=erased`)).toEqual([]);
    expect(await read(`/vendor/slugs/${vendor.slug}`)).toMatchObject({ available: true });
    expect((await root.note(rejected, mark)).statusCode).toBe(409);
    expect(await colleague.must(colleague.get('/vendor/memberships'))).toEqual([]);
  });

  test('ends access at once, withdraws what is pending, and finishes although its run is lost midway', async () => {
    const mark = newMark();
    const user = await markedUser(app, mark);
    const application = await applyAs(user, mark);
    await app.db.query(
      `INSERT INTO vendor_event (type, application_id, data, published)
       SELECT 'vendor.application.note_added', $1, jsonb_build_object('text', $2::text), false FROM generate_series(1, 250)`,
      [application.id, mark],
    );
    const upload = openUpload(app.url, user);
    await upload.send(pdfOf(1.5 * chunkBytes));
    await eventually(async () => (await app.count(`vendor_file WHERE state = 'uploading' AND size > 0`)) === 1);
    await app.stopWorker();

    const { data: erasure, headers } = await erase(root, user);
    expect(await read(headers.get('Location'))).toMatchObject({
      id: erasure.id,
      state: 'erasing',
      requestedBy: root.id,
    });
    expect((await user.get('/vendor/applications/my')).statusCode).toBe(401);
    expect((await upload.finish()).statusCode).toBe(401);
    expect(await root.read(application)).toMatchObject({ status: 'withdrawn' });
    expect((await readBacklog(app.db)).oldestOpenErasureSeconds).toBeGreaterThan(0);

    const dependencies = { db: app.db, keyring: app.keyring, secrets: createSecretBox(app.settings.authSecret) };
    for (let place; !place?.after;) place = await eraseTables(dependencies, erasure.id, place ?? null, 0);
    expect(await placesOf(app, mark)).toContain('vendor_event.data');
    await eventually(() => app.temporal.workflow.getHandle(`erasure/${erasure.id}`).terminate());
    await app.db.query(`UPDATE erasure SET next_handover_at = now() WHERE id = $1`, [erasure.id]);
    await app.resumeWorker();
    await erased(root, user);

    expect([await placesOf(app, mark), await app.count('vendor_file WHERE user_id = $1', [user.id])]).toEqual([[], 0]);
    expect(await erase(root, user)).toMatchObject({ statusCode: 202, data: { id: erasure.id, state: 'erased' } });
    expect((await feed()).filter(({ type, data }) => type === 'user.erased' && data.userId === user.id)).toHaveLength(
      1,
    );
    for (const action of ['unban-user', 'remove-user'])
      expect((await root.post(`/api/auth/admin/${action}`, { userId: user.id })).statusCode).toBe(409);
    const fresh = await app.anonymous.post('/api/auth/sign-up/email', { name: 'Anew', email: user.email, password });
    expect(fresh.data.user.id).not.toBe(user.id);
  });

  test('a founder leaves the vendor its profile, answers and files, and its last owner cannot go', async () => {
    const [mark, shop] = [newMark(), newMark()];
    const [founder, partner] = [await markedUser(app, mark), await app.user()];
    const vendor = await vendorFrom(app, founder, await reviewedApplication(app, founder, shop));
    await join(founder, vendor, partner, 'owner');
    const { licence } = await markedAnswers(founder, shop);
    await founder.must(founder.patch('/vendor/requirements', { answers: { licence } }));
    await founder.document('Never sent', `${mark}.pdf`);
    const { members, memberCount, ...profile } = await partner.must(partner.get('/vendor/profile'));

    await eraseWholly(root, founder);

    expect(await placesOf(app, mark)).toEqual([]);
    expect(await partner.must(partner.get('/vendor/profile'))).toEqual({
      ...profile,
      memberCount: 1,
      members: members.slice(1),
    });
    const kept = [...profile.answers.licence.fileIds, ...licence.fileIds];
    for (const id of kept) expect((await partner.get(`/vendor/files/${id}`)).text).toContain(shop);
    expect(await app.count('vendor_file WHERE user_id = $1', [founder.id])).toBe(kept.length);
    expect((await root.post(`/admin/vendors/${vendor.id}/requirements/passport/reveal`)).data.value).toContain(shop);
    expect(await root.read({ id: vendor.applicationId })).toMatchObject({
      businessName: 'Erased',
      answers: {},
      flags: [],
    });
    expect(await read(`/admin/vendors?search=${shop}`)).toMatchObject([{ id: vendor.id }]);
    expect(await flagsOf(await applyAs(await app.user(), newMark(), { businessName: vendor.businessName }))).toContain(
      'same_name',
    );

    const blockers = [{ code: 'last_owner', vendorId: vendor.id }];
    expect(await read(`/admin/users?email=${partner.email.toUpperCase()}`)).toMatchObject([
      { id: partner.id, blockers },
    ]);
    expect(await erase(root, partner)).toMatchObject({
      statusCode: 409,
      message: expect.stringContaining('last owner'),
    });
  });

  test('reaches what was sent to an earlier address, but not what its next holder got', async () => {
    const [left, passedOn, owner] = [newMark(), newMark(), await app.user()];
    const vendor = await newVendor(owner);
    const invite = (email: string) =>
      owner.must(
        owner.post('/api/auth/organization/invite-member', { email, role: 'member', organizationId: vendor.id }),
      );
    const [user, heir] = [await markedUser(app, passedOn), await app.user()];
    const move = ({ id }, email: string) =>
      root.must(root.post('/api/auth/admin/update-user', { userId: id, data: { email } }));
    await join(owner, vendor, user, 'member');
    await move(user, `${left}@example.com`);
    await root.must(root.post('/admin/staff/invitations', { email: `${left}@example.com`, roles: ['viewer'] }));
    await move(user, 'last@example.com');
    await invite(`${left}@example.com`);
    await move(heir, user.email);
    const toHeir = await invite(user.email);

    await eraseWholly(root, user);

    expect(await placesOf(app, left)).toEqual([]);
    expect(await app.db.query('SELECT id FROM invitation WHERE email = $1', [user.email])).toEqual([{ id: toHeir.id }]);
    expect(
      await app.db.query(`SELECT content ->> 'invitationId' AS id FROM mail WHERE recipient = $1`, [user.email]),
    ).toEqual([{ id: toHeir.id }]);
  });

  test('of two owners who are erased at once, one stays', async () => {
    const owners = [await app.user(), await app.user()];
    await join(owners[0], await newVendor(owners[0]), owners[1], 'owner');
    const answers = await Promise.all(owners.map((owner) => erase(root, owner)));
    expect(answers.map(({ statusCode }) => statusCode).sort()).toEqual([202, 409]);
  });

  test('gives way to an approval that holds the application, and then finds an owner', async () => {
    const user = await app.user();
    const application = await applyAs(user);
    const waiting = (total: number) =>
      eventually(
        async () =>
          (await app.count(`pg_stat_activity WHERE datname = current_database() AND wait_event_type = 'Lock'`)) >=
          total,
      );
    const answers = await app.db.transaction(async (tx) => {
      await tx.query(`SELECT FROM vendor_application WHERE id = $1 FOR NO KEY UPDATE`, [application.id]);
      const approval = app.reviewer.approve(application);
      await waiting(1);
      const erasure = erase(root, user);
      await waiting(2);
      return [approval, erasure];
    });
    expect(await Promise.all(answers)).toMatchObject([
      { statusCode: 200 },
      { statusCode: 409, message: expect.stringContaining('last owner') },
    ]);
  });

  test('staff cannot be erased, and a former one loses their name but not their work', async () => {
    const mark = newMark();
    const [staff, applicant] = [await markedUser(app, mark, 'superAdmin'), await app.user()];
    const rules = [{ name: 'two', when: 'true', then: 'second_approval' }];
    await staff.must(staff.send('PUT', '/admin/vendor/policy', { ...policy, rules }));
    const application = await reviewedApplication(app, applicant, newMark(), staff);
    await root.must(root.approve(application));
    await staff.must(staff.approve(application));
    await publish(app, policy);
    await staff.post('/admin/vendor/policy/rollout', {});
    await staff.must(staff.post('/admin/staff/invitations', { email: 'new@example.com', roles: ['viewer'] }));
    expect(await erase(root, staff)).toMatchObject({ statusCode: 409, message: expect.stringContaining('staff') });
    expect(await placesOf(app, mark)).toEqual(
      expect.arrayContaining(['policy_rollout.actor', 'policy_version.published_by', 'vendor_application.approvals']),
    );

    await root.must(root.delete(`/admin/staff/${staff.id}`));
    await eraseWholly(root, staff);

    expect(await placesOf(app, mark)).toEqual([]);
    expect(await root.read(application)).toMatchObject({
      businessName: application.businessName,
      reviewedBy: staff.id,
    });
    expect((await root.timeline(application)).find(({ type }) => type.endsWith('note_added'))).toMatchObject({
      actor: { id: staff.id, name: 'Erased' },
      text: expect.stringContaining('Private note'),
    });
    expect((await feed()).findLast(({ type }) => type === 'user.erased').data).toEqual({
      userId: staff.id,
      applicationId: '00000000-0000-0000-0000-000000000000',
    });
  });

  test("a colleague's stored answer is not given again, nor is their request carried out twice", async () => {
    const { applicant, ...application } = await applyAs(await app.user());
    const other = await applyAs(await app.user());
    const [first, second] = [application, other].map(({ id }) => {
      const key = once();
      return () => root.post(`/admin/vendor/applications/${id}/notes`, { text: 'Called.' }, key);
    });
    const [, kept] = [await first(), await second()];
    await eraseWholly(root, applicant);
    expect(await first()).toMatchObject({ statusCode: 409, message: expect.stringContaining('already handled') });
    expect((await second()).data).toEqual(kept.data);
  });
});

describe('retention', () => {
  const day = 86_400_000;
  const allDone = () => eventually(async () => (await app.count('erasure WHERE finished_at IS NULL')) === 0, 30_000);
  async function sweepAfter(days: number) {
    await eventually(async () => (await app.count(`mail WHERE state = 'queued' AND application_id IS NOT NULL`)) === 0);
    const opened = await sweepRetention(app.db, Date.now() + days * day);
    await allDone();
    return opened.length;
  }

  test('erases each kind when its period is over, and leaves the account, the wait and a file that is still used', async () => {
    const marks = { drafts: newMark(), unsuccessful: newMark(), closed: newMark() };
    const [drafter, refused, owner, returning] = await Promise.all([1, 2, 3, 4].map(() => app.user()));
    await drafter.must(drafter.send('PUT', '/vendor/draft', { answers: await markedAnswers(drafter, marks.drafts) }));
    await root.must(root.reject(await applyAs(refused, marks.unsuccessful), { reason: 'No.', reapplyAfter: '52w' }));
    await newVendor(owner, marks.closed);
    await owner.must(owner.post('/vendor/close', {}));
    const earlier = await applyAs(returning);
    await root.must(root.reject(earlier));
    const again = await app.apply({ answers: { ...earlier.answers, passport: newMark() } }, returning);
    expect(await flagsOf(again)).not.toEqual([]);
    const left = async () =>
      (await Promise.all(Object.values(marks).map((mark) => placesOf(app, mark)))).map(({ length }) => length > 0);

    await publish(app, { ...policy, retention: { drafts: 0 } });
    expect(await sweepAfter(9_999)).toBe(0);
    await publish(app, { ...policy, retention: { drafts: '10d', unsuccessful: '20d', closed: '30d' } });
    expect(await sweepAfter(9)).toBe(0);
    await sweepAfter(11);
    expect(await left()).toEqual([false, true, true]);
    await sweepAfter(21);
    expect(await left()).toEqual([false, false, true]);
    await sweepAfter(31);
    expect(await left()).toEqual([false, false, false]);
    expect(await sweepAfter(31)).toBe(0);

    expect(await owner.must(owner.get('/vendor/applications/my'))).toMatchObject([
      { status: 'approved', businessName: 'Erased' },
    ]);
    expect(await refused.post('/vendor/applications', business())).toMatchObject({ statusCode: 409 });
    expect(await flagsOf(again)).toEqual([]);
    await root.must(root.get(`/admin/vendor/files/${again.answers.licence.fileIds[0]}`));
  });

  test('workers take on old rows by themselves, one batch at a time', async () => {
    await app.db.query(
      `INSERT INTO vendor_application (user_id, business_name, slug, business_email, business_phone, business_description,
         sort_name, search_text, name_key, email_key, status, next_handover_at, updated_at)
       SELECT $1, 'Old', 'old', 'a@old.example', '1', 'Old', 'old', 'old', 'old', 'old', 'withdrawn', NULL, '2001-01-01'
       FROM generate_series(1, 130)`,
      [app.admin.id],
    );
    await publish(app, { ...policy, retention: { unsuccessful: '20d' } });
    const opened = await Promise.all([1, 2, 3].map(() => sweepRetention(app.db)));
    expect(opened.flat().length).toBeLessThanOrEqual(1);
    await eventually(async () => (await app.count(`vendor_application WHERE business_name = 'Old'`)) === 0, 30_000);
  });
});
