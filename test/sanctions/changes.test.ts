import { expect, test } from '@jest/globals';
import { sanctions } from '../../cli/doctor/checks/sanctions.js';
import { readBacklog } from '../../db/monitoring.js';
import { advanceDueChecks } from '../../services/vendors/checks.js';
import { eventsOf, vendorWhere } from '../checks/checked.js';
import { publish } from '../policy/marketplace.js';
import { useApp } from '../support/app.js';
import { eventually } from '../support/eventually.js';
import { judge, propose, read } from '../vendors/vendors.js';
import {
  decide,
  entry,
  hitsOf,
  listsOf,
  load,
  loadAndScreen,
  newName,
  newWord,
  ownedBy,
  requirements,
  screenAgainst,
  screenedVendor,
  screeningOn,
} from './screened.js';

// What happens to a vendor's screening when its policy or its state changes, or when the screening itself fails.

const app = useApp();
const isScreened = ({ checks: [check] }) =>
  check && !check.isAskedAgain && (check.state !== 'pending' || check.lastError);

async function rollOut(policy: object, ...vendors: { id: string }[]) {
  const [{ version }, superAdmin] = await Promise.all([
    publish(app, { requirements, ...policy }),
    app.user('superAdmin'),
  ]);
  await superAdmin.post('/admin/vendor/policy/rollout', {});
  for (const vendor of vendors)
    await vendorWhere(app, vendor, (now) => now.policyVersion === version && isScreened(now));
}

test('doctor counts the sellers of an earlier policy, until a rollout screens them', async () => {
  const listed = entry();
  await publish(app, { requirements });
  const vendor = await app.vendor({ answers: ownedBy(listed.name) });
  const { list } = await screenAgainst(app, [listed]);
  const examine = () => sanctions.run({ database: async () => app.db } as never);
  expect(await examine()).toMatchObject({
    status: 'warning',
    found: expect.stringContaining('vendors: 1, pending applications: 0'),
  });
  const superAdmin = await app.user('superAdmin');
  expect((await superAdmin.post('/admin/vendor/policy/rollout', { dryRun: true })).data).toMatchObject({
    checksAdded: [{ key: 'sanctions', vendors: 1 }],
    checksRemoved: [],
  });
  await rollOut({ checks: [screeningOn(list)] }, vendor);
  expect([(await read(app, vendor)).checkState, (await examine()).status]).toEqual(['failed', 'ok']);
});

test('a rollout that adds a missing list keeps hits open, holds nobody again, and stops no screening of the other', async () => {
  const [first, second, missing] = [entry(), entry(), newWord()];
  const loadNext = await screenAgainst(app, [first]);
  const [released, clean] = [
    await screenedVendor(app, ownedBy(first.name)),
    await screenedVendor(app, ownedBy(second.name)),
  ];
  await app.admin.must(app.admin.delete(`/admin/vendors/${released.id}/hold`));
  await publish(app, { requirements, checks: [screeningOn(missing)] });
  const { data } = await (await app.user('superAdmin')).post('/admin/vendor/policy/rollout', { dryRun: true });
  expect([data.checksAdded[0].vendors, data.checksRemoved]).toEqual([data.total, []]);
  await rollOut({ checks: [screeningOn(missing, loadNext.list)] }, released, clean);
  expect(await read(app, released)).toMatchObject({ hold: null, checkState: 'failed' });
  expect([(await hitsOf(app, released))[0].state, (await read(app, clean)).checkState]).toEqual(['open', 'pending']);

  await publish(app, { requirements, checks: [screeningOn(loadNext.list)] });
  expect((await readBacklog(app.db)).sanctionsListsMissing).toBe(1);
  await loadNext([first, second]);
  expect((await read(app, clean)).hold).not.toBeNull();

  await loadAndScreen(app, missing, [entry()]);
  await released.owner.must(propose(released.owner, { legalName: newName() }));
  await app.reviewer.must(judge(app.reviewer, released, 'legalName', 'accept'));
  expect(await vendorWhere(app, released, isScreened)).toMatchObject({
    hold: null,
    checks: [{ screenedAgainst: [{}, {}] }],
  });
  expect(await eventsOf(app, released, 'vendor.check_failed')).toHaveLength(1);
});

test('an answer that becomes sensitive is masked in a hit that is not found again', async () => {
  const [other, listed] = [entry(), entry()];
  const loadNext = await screenAgainst(app, [other, listed]);
  const vendor = await screenedVendor(app, { legalName: listed.name });
  await loadNext([other]);
  const sensitive = requirements.map((each) => (each.key === 'legalName' ? { ...each, sensitive: true } : each));
  await rollOut({ requirements: sensitive, checks: [screeningOn(loadNext.list)] }, vendor);
  expect(await hitsOf(app, vendor)).toMatchObject([{ state: 'open', isSealed: true, party: { name: '••••' } }]);
});

test('a vendor that closes keeps its hit before the reviewers, and a confirmation holds its last payouts', async () => {
  const listed = entry();
  await screenAgainst(app, [listed]);
  const vendor = await screenedVendor(app, ownedBy(listed.name));
  await app.admin.must(app.admin.delete(`/admin/vendors/${vendor.id}/hold`));
  const { updatedAt } = await app.admin.must(
    app.admin.post(`/admin/vendors/${vendor.id}/close`, { reason: 'Gone.', immediately: true }),
  );
  const [hit] = await hitsOf(app, vendor, '&state=open');
  expect(await app.reviewer.must(decide(app.reviewer, hit, 'confirm'))).toMatchObject({
    state: 'confirmed',
    hasEnded: true,
  });
  expect(await read(app, vendor)).toMatchObject({ status: 'closed', updatedAt, hold: expect.anything() });
});

test('a screening that times out before any worker takes it is still made', async () => {
  const listed = entry();
  await screenAgainst(app, [listed]);
  const vendor = await screenedVendor(app, {});
  await app.stopWorker();
  await vendor.owner.must(propose(vendor.owner, ownedBy(listed.name)));
  await app.reviewer.must(judge(app.reviewer, vendor, 'owners', 'accept'));
  await app.db.query(`UPDATE check_run SET due_at = now() WHERE application_id = $1`, [vendor.applicationId]);
  await advanceDueChecks(app.db, app);
  expect((await read(app, vendor)).checkState).toBe('timed_out');
  await app.resumeWorker();
  await vendorWhere(app, vendor, ({ hold }) => hold);
});

test('a seller that cannot be read holds up no other, shows in the metrics, and is screened once it is mended', async () => {
  const [other, listed] = [entry(), entry()];
  const { list } = await screenAgainst(app, [other]);
  const vendors = [await screenedVendor(app, ownedBy(listed.name)), await screenedVendor(app, ownedBy(listed.name))];
  const [broken, whole] = vendors.toSorted((one, next) => (one.applicationId < next.applicationId ? -1 : 1));
  const reverse = () =>
    app.db.query(`UPDATE check_run SET sealed = reverse(sealed) WHERE application_id = $1`, [broken.applicationId]);
  const screenedAt = async () => (await listsOf(app)).find((each) => each.list === list).screenedAt;
  await reverse();
  await load(app, list, [other, listed]);
  await vendorWhere(app, whole, ({ hold }) => hold);
  await eventually(async () => (await app.count('sanctions_screening')) === 0);
  expect([await screenedAt(), (await readBacklog(app.db)).screeningIdleSeconds > 0]).toEqual([null, true]);

  await reverse();
  await eventually(screenedAt);
  expect((await read(app, broken)).hold).not.toBeNull();
});
