import { beforeEach, expect, test } from '@jest/globals';
import { runImport } from '../imports/importing.js';
import { apiKeyOf, publish } from '../policy/marketplace.js';
import { business } from '../support/app.js';
import { eventually } from '../support/eventually.js';
import { historyOf, join, read, requirementOf } from '../vendors/vendors.js';
import {
  approved,
  askedAgain,
  callsAbout,
  checkedVendor,
  checkOf,
  eventsOf,
  identity,
  listed,
  requirements,
  useCheckedApp,
  vat,
  vendorWhere,
} from './checked.js';

const app = useCheckedApp({ REVIEW_REMINDER_AFTER: '30m' });
const hold = ({ id }) => `/admin/vendors/${id}/hold`;
const lapse = ({ company }) => app.register.entries.delete(company.vatId);
const idsWhere = async (query: string) =>
  (await app.admin.must(app.admin.get(`/admin/vendors?${query}`))).map(({ id }) => id);

beforeEach(() => {
  app.register.fault = () => undefined;
});

test('approval hands over a result without asking again, and a request that is still open', async () => {
  await publish(app, { requirements, checks: [vat, { key: 'once', label: 'Applications only' }] });
  const vendor = await checkedVendor(app);
  expect(await read(app, vendor)).toMatchObject({
    checks: [{ key: 'vat', state: 'passed' }],
    checkState: 'passed',
    hold: null,
  });
  expect(callsAbout(app, vendor.company)).toBe(1);

  app.register.fault = () => 'down';
  const application = await app.apply({ answers: listed(app) });
  const { id } = await checkOf(app, application, 'vat', ({ lastError }) => lastError);
  const waiting = await approved(app, application);
  app.register.fault = () => undefined;
  expect((await vendorWhere(app, waiting, ({ checkState }) => checkState === 'passed')).checks[0].id).toBe(id);
});

test('a vendor is checked again after `every`, keeps its result through an outage, and is held once when its number lapses', async () => {
  await publish(app, { requirements, checks: [{ ...vat, every: '1s', onFail: 'hold' }] });
  const vendor = await checkedVendor(app);
  const own = () =>
    Promise.all(
      ['profile', 'requirements', 'memberships'].map(async (path) => (await vendor.owner.get(`/vendor/${path}`)).text),
    );
  const before = await own();
  app.register.fault = () => 'down';
  expect((await vendorWhere(app, vendor, ({ checks }) => checks[0].lastError)).checks).toMatchObject([
    { state: 'passed', isAskedAgain: true },
  ]);

  lapse(vendor);
  app.register.fault = () => undefined;
  const held = await vendorWhere(app, vendor, (now) => now.hold);
  expect(held).toMatchObject({
    checks: [{ state: 'failed', code: 'not_found' }],
    hold: { by: { id: 'check:vat' } },
    standing: 'good',
  });
  expect([await idsWhere('checkState=failed'), await idsWhere('held=true')]).toEqual([[vendor.id], [vendor.id]]);
  expect(await idsWhere('held=false')).not.toContain(vendor.id);
  expect(await own()).toEqual(before);
  expect(before.join()).not.toMatch(/hold|checks|checkState/);

  await app.admin.must(app.admin.delete(hold(vendor)));
  expect((await askedAgain(app, vendor)).hold).toBeNull();
  for (const type of ['check_failed', 'held', 'released'])
    expect(await eventsOf(app, vendor, `vendor.${type}`)).toHaveLength(1);
  expect((await app.smtp.waitFor(app.reviewer.email, /failed a check/)).text).toContain(
    `${vendor.businessName}: VAT check`,
  );
  expect(app.smtp.to(vendor.owner.email).map(({ subject }) => subject)).toEqual([expect.stringContaining('approved')]);

  await app.admin.must(app.admin.post(`/admin/vendors/${vendor.id}/close`, { reason: 'Gone.', immediately: true }));
  expect(
    await app.count('check_run WHERE application_id = $1 AND (due_at IS NOT NULL OR is_open)', [vendor.applicationId]),
  ).toBe(0);
});

test('a request that times out is no result, and the vendor is asked again later', async () => {
  await publish(app, { requirements, checks: [vat] });
  const vendor = await checkedVendor(app);
  // Its first check could miss so short a time-out on a busy machine, so it is moved to that policy afterwards.
  const { version } = await publish(app, {
    requirements,
    checks: [{ ...vat, every: '26w', timeout: '3s', onFail: 'hold' }],
  });
  await app.db.query('UPDATE vendor_profile SET policy_version = $2 WHERE organization_id = $1', [vendor.id, version]);
  app.register.fault = () => 'html';
  const {
    checks: [check],
    hold,
  } = await askedAgain(app, vendor);
  expect([check.state, hold, await historyOf(app, vendor)]).toEqual([
    'passed',
    null,
    ['check_asked_again', 'check_timed_out'],
  ]);
  expect(Date.parse(check.nextCheckAt) - Date.parse(check.dueAt)).toBe(86_400_000);
});

test('with `request`, the answer falls due, until the check no longer fails', async () => {
  await publish(app, { requirements, checks: [{ ...vat, onFail: 'request' }] });
  const vendor = await checkedVendor(app);
  lapse(vendor);
  const failed = await askedAgain(app, vendor);
  expect([failed.standing, failed.hold, requirementOf(failed, 'vatId').due.cause]).toEqual([
    'action_needed',
    null,
    'check',
  ]);
  await eventually(() =>
    app.smtp.to(vendor.owner.email).some(({ text }) => text.includes('We could not confirm this answer')),
  );
  app.register.entries.set(vendor.company.vatId, { name: vendor.company.legalName });
  expect(await askedAgain(app, vendor)).toMatchObject({ standing: 'good', checkState: 'passed' });
});

test("approving despite a failure holds the vendor, unless a person overruled it, which stands while the register's finding does", async () => {
  await publish(app, { requirements, checks: [{ ...vat, onFail: 'hold' }] });
  const companies = [listed(app, { name: 'Parent Holding AG' }), listed(app, { name: 'Parent Holding AG' })];
  const [failing, overruled] = await Promise.all(companies.map((answers) => app.apply({ answers })));
  for (const application of [failing, overruled]) await checkOf(app, application, 'vat');
  const { concerns } = await app.reviewer.must(
    app.reviewer.get(`/admin/vendor/applications/${failing.id}/approval-preview`),
  );
  expect(concerns[0].message).toContain('will be on hold');
  expect((await read(app, await approved(app, failing))).hold.reason).toBe('The check "VAT check" has failed.');

  await app.reviewer.must(app.reviewer.check(overruled, 'vat', 'passed'));
  const vendor = await approved(app, overruled);
  expect(await askedAgain(app, vendor)).toMatchObject({
    hold: null,
    checks: [{ state: 'passed', overruled: { code: 'name_mismatch' } }],
  });
  lapse({ company: companies[1] });
  expect(await askedAgain(app, vendor)).toMatchObject({ hold: {}, checks: [{ state: 'failed', code: 'not_found' }] });
});

test('a hold is made and released once, and a failure meanwhile must be seen first', async () => {
  await publish(app, { requirements, checks: [{ ...vat, onFail: 'hold' }], review: { selfApproval: false } });
  const [vendor, reason] = [await checkedVendor(app), 'Complaints.'];
  const both = await Promise.all([1, 2].map(() => app.admin.post(hold(vendor), { reason })));
  expect(both.map(({ statusCode }) => statusCode).sort()).toEqual([200, 409]);
  lapse(vendor);
  const {
    hold: { reason: seen },
  } = await askedAgain(app, vendor);
  expect((await app.admin.delete(hold(vendor), { seen: reason })).statusCode).toBe(409);
  await app.db.query(`UPDATE "user" SET role = 'admin' WHERE id = $1`, [vendor.owner.id]);
  expect((await vendor.owner.delete(hold(vendor))).statusCode).toBe(403);
  expect((await app.admin.delete(hold(vendor), { seen })).data.hold).toBeNull();
  expect((await app.admin.delete(hold(vendor))).statusCode).toBe(409);
  expect(await eventsOf(app, vendor, 'vendor.held')).toMatchObject([{ text: reason }]);
});

test("a program answers a vendor's request by its id, and its link reaches owners and admins only", async () => {
  await publish(app, { requirements, checks: [{ ...identity, onFail: 'hold' }] });
  const [vendor, checker] = [await approved(app, await app.apply({ answers: listed(app) })), await apiKeyOf(app)];
  const answer = (checkId, result, more = {}) =>
    checker.post(`/admin/vendors/${vendor.id}/checks/identity`, { checkId, result, ...more });
  const requests = async () => (await eventsOf(app, vendor, 'vendor.check_requested')).map(({ check }) => check);
  const [{ id: first }] = await requests();

  const [sellerUrl, member] = ['https://identity.example/s/2', await join(app, vendor, 'member')];
  await checker.must(answer(first, 'pending', { sellerUrl }));
  expect((await app.smtp.waitFor(vendor.owner.email, /One more step/)).text).toContain(sellerUrl);
  expect((await vendor.owner.get('/vendor/requirements')).data.links).toEqual([{ label: 'Identity', url: sellerUrl }]);
  expect((await member.get('/vendor/profile')).text).not.toContain(sellerUrl);
  for (let time = 0; time < 2; time++) await checker.must(answer(first, 'passed'));

  await app.reviewer.post(`/admin/vendors/${vendor.id}/checks/identity/run`);
  const [, second] = await requests();
  expect([second.state, (await read(app, vendor)).checks[0].state]).toEqual(['pending', 'passed']);
  expect((await answer(first, 'failed')).statusCode).toBe(409);
  expect((await answer(second.id, 'failed', { detail: 'No match.' })).data).toMatchObject({
    checkState: 'failed',
    hold: {},
  });
  expect((await historyOf(app, vendor)).filter((type) => /check|held/.test(type)).join(' ')).toBe(
    'check_requested check_link_sent check_answered check_asked_again check_requested check_failed held',
  );
});

test('imported and rolled-out vendors are checked, and a recheck asks each once more', async () => {
  const superAdmin = await app.user('superAdmin');
  await publish(app, { requirements });
  const company = listed(app);
  const earlier = await approved(app, await app.apply({ answers: company }));
  const checks = [{ ...vat, key: 'later' }, identity, { key: 'once', label: 'Applications only' }];
  await publish(app, {
    requirements: requirements.map((each) => ({ ...each, sensitive: each.key === 'vatId' })),
    checks,
  });
  const companies = [listed(app), listed(app, { name: 'Someone Else AG' })];
  await runImport(
    superAdmin,
    companies.map((each, index) => ({ ...business(), ownerEmail: `imported-${index}@example.com`, ...each })),
  );
  const imported = (await superAdmin.must(superAdmin.get('/admin/vendors?limit=2'))).sort(
    (one, other) =>
      Number(one.answers.legalName !== companies[0].legalName) -
      Number(other.answers.legalName !== companies[0].legalName),
  );
  await superAdmin.must(superAdmin.post('/admin/vendor/policy/rollout'));
  await eventually(
    async () => (await superAdmin.must(superAdmin.get('/admin/vendor/policy/rollouts')))[0].state === 'done',
  );
  await eventually(async () => (await app.count(`check_run WHERE key = 'later' AND is_open`)) === 0);
  const states = await Promise.all(
    [...imported, earlier].map(async (vendor) => (await read(app, vendor)).checks.map(({ state }) => state).join()),
  );
  expect(states).toEqual(['passed,pending', 'failed,pending', 'passed,pending']);
  expect(await eventsOf(app, imported[0], 'vendor.check_requested')).toMatchObject([{ check: { key: 'identity' } }]);

  const path = '/admin/vendor/checks/later/run';
  await app.stopWorker();
  const [started, repeated] = [await superAdmin.post(path), await superAdmin.post(path)];
  expect([started.statusCode, started.data.state, repeated.data.id]).toEqual([202, 'running', started.data.id]);
  await app.resumeWorker();
  const total = await app.count(`check_run WHERE key = 'later'`);
  await eventually(async () => (await superAdmin.get(path)).data.state === 'done');
  expect((await superAdmin.get('/admin/vendor/rechecks')).data).toMatchObject([{ key: 'later', total, done: total }]);
  for (const vendor of [...imported, earlier])
    expect((await read(app, vendor)).checks[0].checkedAt > started.data.createdAt).toBe(true);
  // No program answers these, which must not block the next recheck.
  const unanswered = () => superAdmin.post('/admin/vendor/checks/identity/run');
  const { data: first } = await unanswered();
  await eventually(async () => (await unanswered()).data.id !== first.id);
  expect((await superAdmin.post('/admin/vendor/checks/once/run')).statusCode).toBe(409);
  expect((await superAdmin.post('/admin/vendor/checks/latr/run')).message).toContain('"later"');
});
