import { expect, test } from '@jest/globals';
import { approved, askedAgain, eventsOf, vendorWhere } from '../checks/checked.js';
import { runImport } from '../imports/importing.js';
import { publish } from '../policy/marketplace.js';
import { useApp } from '../support/app.js';
import { eventually } from '../support/eventually.js';
import { historyOf, judge, propose, read } from '../vendors/vendors.js';
import {
  decide,
  entry,
  hitsOf,
  load,
  loadAndScreen,
  newName,
  newWord,
  ownedBy,
  requirements,
  screenAgainst,
  screenedApplication,
  screenedVendor,
  screeningOn,
} from './screened.js';

const app = useApp();
const release = ({ id }) => app.admin.must(app.admin.delete(`/admin/vendors/${id}/hold`));
const dismiss = (hit, body?) => app.reviewer.must(decide(app.reviewer, hit, 'dismiss', body));

test('a new version names the owner of a vendor, which is held, and a dismissal outlasts a further version', async () => {
  const [others, owner] = [[entry(), entry()], entry()];
  const loadNext = await screenAgainst(app, others);
  const vendor = await screenedVendor(app, ownedBy(owner.name));
  expect(await read(app, vendor)).toMatchObject({ hold: null, checkState: 'passed' });

  await loadNext([...others, owner]);
  expect(await read(app, vendor)).toMatchObject({
    hold: { by: { id: 'check:sanctions' } },
    checks: [{ state: 'failed', code: 'listed', screenedAgainst: [{ list: loadNext.list, version: 2 }] }],
  });
  const [hit, ...more] = await app.reviewer.must(
    app.reviewer.get(`/admin/sanctions/hits?state=open&vendorId=${vendor.id}`),
  );
  expect([hit, more]).toMatchObject([
    {
      entryId: owner.id,
      name: owner.name,
      state: 'open',
      party: { key: 'owners', name: owner.name },
      partyLabel: 'Owners',
    },
    [],
  ]);

  expect(await dismiss(hit)).toMatchObject({ state: 'dismissed', decision: { by: { id: app.reviewer.id } } });
  expect(await read(app, vendor)).toMatchObject({
    hold: expect.anything(),
    checks: [{ state: 'passed', code: null, overruled: { by: app.reviewer.id, code: 'listed' } }],
  });
  await release(vendor);

  const history = await historyOf(app, vendor);
  await loadNext([...others, { ...owner, programmes: ['Another'], name: owner.name.toUpperCase() }, entry()]);
  expect(await historyOf(app, vendor)).toEqual(history);
  expect(await askedAgain(app, vendor, 'sanctions')).toMatchObject({ hold: null, checkState: 'passed' });
  expect(await hitsOf(app, vendor)).toMatchObject([{ id: hit.id, state: 'dismissed' }]);
  expect(history).toEqual(['check_failed', 'held', 'hit_dismissed', 'check_answered', 'released']);
});

test("a dismissal goes from the application into the vendor, and ends when the entry's names or birth dates change", async () => {
  const listed = entry();
  const loadNext = await screenAgainst(app, [listed]);
  const application = await screenedApplication(app, ownedBy(listed.name));
  const hit = await dismiss((await hitsOf(app, application))[0]);
  const vendor = await approved(app, application);
  expect(await askedAgain(app, vendor, 'sanctions')).toMatchObject({ hold: null, checkState: 'passed' });

  await loadNext([{ ...listed, births: [{ from: '1970-01-01', to: '1970-12-31' }] }]);
  expect(await hitsOf(app, vendor)).toMatchObject([
    { id: hit.id, vendorId: vendor.id, state: 'open', revision: 2, decision: { state: 'dismissed' } },
  ]);
  expect(await read(app, vendor)).toMatchObject({ hold: expect.anything(), checkState: 'failed' });
  expect(await decide(app.reviewer, hit, 'dismiss', { revision: 1 })).toMatchObject({
    statusCode: 409,
    message: expect.stringContaining('have changed'),
  });
  await dismiss(hit, { revision: 2 });

  await loadNext([{ ...listed, aliases: [{ name: newName(), isWeak: false }] }]);
  expect(await hitsOf(app, vendor)).toMatchObject([{ state: 'open', revision: 3 }]);
});

test('a vendor without a new hit costs no event, and its row and run stay as they are', async () => {
  const first = entry();
  const loadNext = await screenAgainst(app, [first]);
  const vendor = await screenedVendor(app, ownedBy(newName()));
  const rows = () =>
    app.db.query(
      `SELECT v.xmin::text AS vendor, r.xmin::text AS run, (SELECT count(*) FROM vendor_event WHERE application_id = $1)
       FROM vendor_profile v JOIN check_run r USING (application_id) WHERE application_id = $1`,
      [vendor.applicationId],
    );
  const before = await rows();
  await loadNext([first, entry()]);
  expect([before.length, await rows()]).toEqual([1, before]);
});

test('a released vendor is held again by a second hit and by a confirmation, but not by the same hit', async () => {
  const [other, first, second] = [entry(), entry(), entry()];
  const loadNext = await screenAgainst(app, [other]);
  const vendor = await screenedVendor(app, ownedBy(first.name, second.name));
  await loadNext([other, first]);
  await release(vendor);
  expect((await askedAgain(app, vendor, 'sanctions')).hold).toBeNull();

  await loadNext([other, first, second]);
  await release(vendor);
  await app.reviewer.must(decide(app.reviewer, (await hitsOf(app, vendor))[0], 'confirm'));
  expect(await read(app, vendor)).toMatchObject({
    hold: expect.anything(),
    checks: [{ detail: expect.stringMatching(/^1 confirmed hit, 1 open hit on /) }],
  });
  expect([
    (await eventsOf(app, vendor, 'vendor.check_failed')).length,
    (await eventsOf(app, vendor, 'vendor.held')).length,
  ]).toEqual([2, 3]);
});

test('a release is refused if a further hit has come since its hold was read', async () => {
  const [first, second] = [entry(), entry()];
  const loadNext = await screenAgainst(app, [first]);
  const vendor = await screenedVendor(app, ownedBy(first.name, second.name));
  await dismiss((await hitsOf(app, vendor))[0]);
  const releaseAsRead = ({ hold }) => app.admin.delete(`/admin/vendors/${vendor.id}/hold`, { seen: hold.reason });
  const earlier = await read(app, vendor);
  await loadNext([first, second]);
  expect((await releaseAsRead(earlier)).statusCode).toBe(409);
  expect((await releaseAsRead(await read(app, vendor))).statusCode).toBe(200);
});

test('an open hit waits for a person after its entry has left the list', async () => {
  const [other, listed] = [entry(), entry()];
  const loadNext = await screenAgainst(app, [other, listed]);
  const vendor = await screenedVendor(app, ownedBy(listed.name));
  await loadNext([other]);
  expect(await askedAgain(app, vendor, 'sanctions')).toMatchObject({ hold: expect.anything(), checkState: 'failed' });
  expect(await hitsOf(app, vendor)).toMatchObject([{ state: 'open', isListed: false, entry: listed }]);
});

test('a proposed owner is screened, holds nobody until accepted, and keeps rules from accepting another spelling', async () => {
  const listed = entry();
  await screenAgainst(app, [listed], { proposalRules: [{ name: 'any', when: 'true', then: 'accept' }] });
  const vendor = await screenedVendor(app, ownedBy(newName()));
  await vendor.owner.must(propose(vendor.owner, ownedBy(listed.name)));
  expect(await vendorWhere(app, vendor, ({ ruling }) => ruling?.why.includes('sanctions hit'))).toMatchObject({
    hold: null,
    checkState: 'passed',
    proposedChecks: [{ state: 'failed', code: 'listed' }],
  });
  expect(await hitsOf(app, vendor)).toMatchObject([{ state: 'open', isProposed: true }]);

  await vendor.owner.must(propose(vendor.owner, ownedBy(newName())));
  await vendorWhere(
    app,
    vendor,
    ({ proposedChecks, ruling }) => proposedChecks[0].state === 'passed' && ruling?.why.includes('sanctions hit'),
  );
  const [hit] = await hitsOf(app, vendor, '&state=outdated');
  await dismiss(hit);
  await vendorWhere(app, vendor, ({ proposedAt }) => !proposedAt);
});

test('accepting a listed owner holds the vendor, and whoever is still in force is screened while a proposal is half accepted', async () => {
  const [listed, owner] = [entry(), entry()];
  const loadNext = await screenAgainst(app, [listed]);
  const [accepted, half] = [await screenedVendor(app, {}), await screenedVendor(app, ownedBy(owner.name))];
  await accepted.owner.must(propose(accepted.owner, ownedBy(listed.name)));
  await vendorWhere(app, accepted, ({ proposedChecks }) => proposedChecks[0].state === 'failed');
  await app.reviewer.must(judge(app.reviewer, accepted, 'owners', 'accept'));
  expect((await read(app, accepted)).hold).not.toBeNull();
  expect(await hitsOf(app, accepted)).toMatchObject([{ state: 'open', isProposed: false }]);

  await half.owner.must(propose(half.owner, { legalName: newName(), ...ownedBy(newName()) }));
  await app.reviewer.must(judge(app.reviewer, half, 'legalName', 'accept'));
  await vendorWhere(app, half, ({ checkState }) => checkState === 'passed');
  await loadNext([listed, owner]);
  expect((await read(app, half)).hold).not.toBeNull();
});

test('imported vendors wait for a missing list, and are screened in batches, with no run each', async () => {
  const [list, listed] = [newWord(), entry()];
  await publish(app, { requirements, checks: [screeningOn(list)] });
  const superAdmin = await app.user('superAdmin');
  const importing = (names: string[]) =>
    runImport(
      superAdmin,
      names.map((legalName) => ({ businessName: newName(), ownerEmail: `${newWord()}@example.com`, legalName })),
    );
  const vendors = (where: string) => app.count(`vendor_profile WHERE checks::text LIKE '%${list}%' AND ${where}`);

  await importing([listed.name, newName(), newName()]);
  await eventually(async () => (await vendors(`checks::text LIKE '%not loaded%'`)) === 3);
  await loadAndScreen(app, list, [listed]);
  expect([await vendors(`check_state = 'passed'`), await vendors('hold IS NOT NULL')]).toEqual([2, 1]);

  await importing([listed.name, newName()]);
  await eventually(async () => (await vendors(`check_state = 'pending'`)) === 0);
  expect(await vendors('hold IS NOT NULL')).toBe(2);
  const [{ id }] = await app.db.query(`SELECT id FROM check_run WHERE is_bulk LIMIT 1`);
  await expect(app.temporal.workflow.getHandle(`sanctions-check/${id}`).describe()).rejects.toThrow('not found');
});

test('two versions that come while no worker runs are both screened, and a repeated screening adds nothing', async () => {
  const [other, first, second] = [entry(), entry(), entry()];
  const loadNext = await screenAgainst(app, [other]);
  const vendors = [await screenedVendor(app, ownedBy(first.name)), await screenedVendor(app, ownedBy(second.name))];
  const closed = await screenedVendor(app, ownedBy(first.name));
  await app.admin.must(app.admin.post(`/admin/vendors/${closed.id}/close`, { reason: 'Gone.', immediately: true }));
  await app.stopWorker();
  await load(app, loadNext.list, [other, first]);
  await load(app, loadNext.list, [other, first, second]);
  // As if a worker had died after each batch, before it stored its place.
  await app.db.query(`INSERT INTO sanctions_screening (version_id) SELECT version_id FROM sanctions_screening`);
  await app.resumeWorker();
  await eventually(async () => (await app.count('sanctions_screening')) === 0);
  for (const vendor of vendors) {
    expect(await hitsOf(app, vendor)).toHaveLength(1);
    expect(await historyOf(app, vendor)).toEqual(['check_failed', 'held']);
  }
  expect(await hitsOf(app, closed)).toEqual([]);
});

test('sellers who apply and are approved during a load are all found', async () => {
  const [other, owners] = [entry(), Array.from({ length: 12 }, () => entry())];
  const loadNext = await screenAgainst(app, [other]);
  const applying = owners.map(async ({ name }) => approved(app, await app.apply({ answers: ownedBy(name) })));
  await Promise.race(applying);
  await loadNext([other, ...owners]);
  for (const vendor of await Promise.all(applying)) {
    await vendorWhere(app, vendor, ({ hold }) => hold);
    expect([(await hitsOf(app, vendor)).length, (await eventsOf(app, vendor, 'vendor.held')).length]).toEqual([1, 1]);
  }
});
