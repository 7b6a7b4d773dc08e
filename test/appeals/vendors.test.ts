import { beforeEach, expect, test } from '@jest/globals';
import { useApp } from '../support/app.js';
import { eventually } from '../support/eventually.js';
import { becomes, join, judge, propose, read, verifiedVendor } from '../vendors/vendors.js';
import { allowAppeals, appeal, appealAfter, appealEventsOf, decide, readAppeal, runOf } from './appeals.js';

const app = useApp();
let colleague;
beforeEach(async () => {
  await allowAppeals(app);
  colleague ??= await app.user('admin');
});

const at = ({ id }, action: string) => `/admin/vendors/${id}/${action}`;
const mailKindsOf = async ({ applicationId }) =>
  (await app.reviewer.timeline({ id: applicationId })).flatMap(({ mail }) => mail?.kind ?? []).slice(1);

test('an owner appeals a suspension, and another admin grants it with one mail', async () => {
  const vendor = await verifiedVendor(app);
  const [manager, stranger] = [await join(app, vendor, 'admin'), await app.user()];
  await app.admin.must(app.admin.post(at(vendor, 'suspend'), { reason: 'Fakes.' }));
  expect((await app.smtp.waitFor(vendor.owner.email, /suspended/)).text).toMatch(
    /you can appeal until[^]*\/app\/vendor/,
  );
  expect((await manager.get('/vendor/appealable-decisions')).data).toMatchObject([{ against: 'suspension' }]);
  expect((await appeal(manager, { vendorId: vendor.id })).statusCode).toBe(403);
  expect((await appeal(stranger, { vendorId: vendor.id })).statusCode).toBe(404);
  expect((await appeal(vendor.owner, { applicationId: vendor.applicationId })).statusCode).toBe(409);

  const open = await vendor.owner.must(appeal(vendor.owner, { vendorId: vendor.id }));
  expect((await manager.get('/vendor/appeals')).data).toEqual([]);
  for (const staff of [app.admin, app.reviewer]) expect((await decide(staff, open, 'grant')).statusCode).toBe(403);
  expect((await decide(colleague, open, 'grant', 'They are genuine.')).data.state).toBe('granted');
  expect(await read(app, vendor)).toMatchObject({ status: 'active' });
  expect((await app.smtp.waitFor(vendor.owner.email, /appeal .* was granted/)).text).toContain('They are genuine.');
  expect(await mailKindsOf(vendor)).toEqual(['suspended', 'appeal_received', 'reinstated']);
  expect(await appealEventsOf(app, open)).toEqual(['opened', 'decided']);

  // A later suspension is another decision.
  expect(await appealAfter(app, vendor, 'suspend')).toMatchObject({ state: 'open' });
});

test('the reason for an ordinary reinstatement is still not mailed', async () => {
  const vendor = await verifiedVendor(app);
  await appealAfter(app, vendor, 'suspend');
  await app.admin.must(app.admin.post(at(vendor, 'reinstate'), { reason: 'For staff only.' }));
  expect((await app.smtp.waitFor(vendor.owner.email, /reinstated/)).text).not.toContain('For staff only');
});

test.each([
  ['suspend', 'POST', 'reinstate', {}],
  ['suspend', 'POST', 'close', { reason: 'Gone.', immediately: true }],
  ['close', 'DELETE', 'close', {}],
] as const)('an appeal after "%s" ends with %s %s, and so does its run', async (action, method, undoing, body) => {
  const vendor = await verifiedVendor(app);
  const open = await appealAfter(app, vendor, action);
  await app.admin.must(app.admin.send(method, at(vendor, undoing), body));
  expect((await readAppeal(app, open)).state).toBe('withdrawn');
  expect((await decide(colleague, open, 'grant')).statusCode).toBe(409);
  expect(await eventually(() => runOf(app, open).result())).toBe('withdrawn');
  expect(await appealEventsOf(app, open)).toEqual(['opened', 'withdrawn']);
  expect((await mailKindsOf(vendor)).includes('appeal_ended')).toBe('immediately' in body);
  expect(await app.count('vendor_appeal WHERE id = $1 AND next_handover_at IS NULL', [open.id])).toBe(1);
});

test('a stored refusal whose appeal loses its cause is refused, and mails nothing', async () => {
  const vendor = await verifiedVendor(app);
  const open = await appealAfter(app, vendor, 'suspend');
  await app.stopWorker();
  const refusing = decide(colleague, open, 'refuse');
  await eventually(async () => (await readAppeal(app, open)).openDecisionId);
  await app.admin.must(app.admin.post(at(vendor, 'reinstate')));
  expect(await refusing).toMatchObject({ statusCode: 409, message: expect.stringMatching(/no longer stands/) });
  await app.resumeWorker();
  expect(await eventually(() => runOf(app, open).result())).toBe('withdrawn');
  expect(await mailKindsOf(vendor)).not.toContain('appeal_refused');
});

test('a suspension for a missed deadline can be appealed, and the appeal ends when the vendor is cured', async () => {
  await allowAppeals(app, {}, { vendors: { grace: '1s', onLapse: 'suspend' } });
  const vendor = await verifiedVendor(app);
  await judge(app.reviewer, vendor, 'vatId', 'request');
  await becomes(app, vendor, { status: 'suspended' });
  expect((await app.smtp.waitFor(vendor.owner.email, /suspended/)).text).toContain('you can appeal until');
  const open = await vendor.owner.must(appeal(vendor.owner, { vendorId: vendor.id }));
  expect((await readAppeal(app, open)).original.actor).toBeNull();
  await propose(vendor.owner, { vatId: 'DE811569869' });
  await app.reviewer.must(judge(app.reviewer, vendor, 'vatId', 'accept'));
  expect((await readAppeal(app, open)).state).toBe('withdrawn');
});

test('a closing waits for its appeal: a grant calls it off, and a refusal or a withdrawal lets it go ahead', async () => {
  const vendors = await Promise.all([1, 2, 3, 4].map(() => verifiedVendor(app)));
  const appeals = [];
  for (const vendor of vendors) appeals.push(await appealAfter(app, vendor, 'close'));
  const [granted, refused, withdrawn, early] = vendors;
  expect((await app.admin.post(at(granted, 'close'), { reason: 'Now.', immediately: true })).statusCode).toBe(409);

  await colleague.must(decide(colleague, appeals[3], 'refuse'));
  expect(await read(app, early)).toMatchObject({ status: 'active', closesAt: expect.any(String) });
  expect(await app.count(`vendor_deadline WHERE id = $1 AND kind = 'closing'`, [early.id])).toBe(1);

  // The notices run out, and each vendor's run wakes for that.
  const ids = [vendors.map(({ id }) => id)];
  await app.db.query('UPDATE vendor_profile SET closes_at = now() WHERE organization_id = ANY ($1)', ids);
  await app.db.query('UPDATE vendor_deadline SET due_at = now(), next_handover_at = now() WHERE id = ANY ($1)', ids);
  await eventually(
    async () => (await app.count(`vendor_deadline WHERE id = ANY ($1) AND kind = 'closing'`, ids)) === 0,
  );
  const statuses = async () => (await Promise.all(vendors.map((each) => read(app, each)))).map(({ status }) => status);
  expect(await statuses()).toEqual(['active', 'active', 'active', 'closed']);

  await colleague.must(decide(colleague, appeals[0], 'grant'));
  await colleague.must(decide(colleague, appeals[1], 'refuse'));
  await withdrawn.owner.must(withdrawn.owner.post(`/vendor/appeals/${appeals[2].id}/withdraw`));
  expect(await statuses()).toEqual(['active', 'closed', 'closed', 'closed']);
  expect((await read(app, granted)).closesAt).toBeNull();
  expect(await mailKindsOf(granted)).toEqual(['closing', 'appeal_received', 'closing_cancelled']);
  expect(await mailKindsOf(refused)).toEqual(['closing', 'appeal_received', 'appeal_refused', 'closed']);
});

test('a suspension and a notice are appealed apart, and the notice only until it runs out', async () => {
  const vendor = await verifiedVendor(app);
  const { owner, id: vendorId } = vendor;
  await app.admin.must(app.admin.post(at(vendor, 'suspend'), { reason: 'Fakes.' }));
  const { closesAt } = await app.admin.must(app.admin.post(at(vendor, 'close'), { reason: 'Fakes.' }));
  expect((await owner.get('/vendor/appealable-decisions')).data).toMatchObject([
    { against: 'closing', until: closesAt },
    { against: 'suspension' },
  ]);
  expect((await app.smtp.waitFor(owner.email, /will be closed/)).text).toContain(
    `appeal until ${closesAt.slice(0, 10)}`,
  );
  expect((await appeal(owner, { vendorId, against: 'suspension', decidedAt: closesAt })).statusCode).toBe(409);
  expect((await appeal(owner, { vendorId, against: 'suspension' })).data.against).toBe('suspension');
  expect((await appeal(owner, { vendorId })).data.against).toBe('closing');
  expect((await appeal(owner, { vendorId })).statusCode).toBe(409);
});
