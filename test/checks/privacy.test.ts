import { randomBytes } from 'node:crypto';
import { expect, test } from '@jest/globals';
import { rekeyAll } from '../../db/files/rekeying.js';
import { readRuns } from '../../db/checks/runs.js';
import { sweepRetention } from '../../db/privacy/retention.js';
import { createKeyring } from '../../domain/keyring.js';
import { publish } from '../policy/marketplace.js';
import { erase, eraseWholly, newMark, placesOf } from '../privacy/planting.js';
import { eventually } from '../support/eventually.js';
import { historyOf, propose, read } from '../vendors/vendors.js';
import {
  approved,
  checkedVendor,
  checkOf,
  identity,
  listed,
  requirements,
  useCheckedApp,
  vat,
  vendorWhere,
} from './checked.js';

const app = useCheckedApp();
const close = ({ id }) =>
  app.admin.must(app.admin.post(`/admin/vendors/${id}/close`, { reason: 'Gone.', immediately: true }));

test('a finding and a link are erased with their subject, but not while the vendor is held', async () => {
  await publish(app, { requirements, checks: [vat, identity] });
  const [mark, superAdmin] = [newMark(), await app.user('superAdmin')];
  const application = await app.apply({ answers: listed(app, { name: `${mark} AG`, address: `${mark} 1` }) });
  await checkOf(app, application, 'vat');
  await app.reviewer.must(
    app.reviewer.check(application, 'identity', 'pending', { sellerUrl: `https://id.example/${mark}` }),
  );
  const vendor = await approved(app, application);
  await propose(vendor.owner, { vatId: listed(app, { name: `${mark} KG` }).vatId });
  await vendorWhere(app, vendor, ({ proposedChecks }) => proposedChecks[0].state === 'failed');
  await app.admin.must(app.admin.post(`/admin/vendors/${vendor.id}/hold`, { reason: `About ${mark}` }));
  await close(vendor);
  expect(await placesOf(app, mark)).toEqual(
    expect.arrayContaining(['check_run.plain', 'vendor_profile.checks', 'vendor_event.data']),
  );

  expect(await erase(superAdmin, vendor.owner)).toMatchObject({
    statusCode: 409,
    message: expect.stringContaining('on hold'),
  });
  await app.admin.must(app.admin.delete(`/admin/vendors/${vendor.id}/hold`));
  await eraseWholly(superAdmin, vendor.owner);
  expect(await placesOf(app, mark)).toEqual([]);
  // What is left still fits the API's schemas, which each of these calls checks.
  await Promise.all([
    read(app, vendor),
    historyOf(app, vendor),
    app.reviewer.read(application),
    app.admin.get('/admin/vendor/events'),
  ]);
  expect((await app.admin.post(`/admin/vendors/${vendor.id}/hold`, { reason: 'Late.' })).statusCode).toBe(409);
});

test('retention passes over a held vendor', async () => {
  await publish(app, { requirements, retention: { closed: '1w' } });
  const vendor = await approved(app, await app.apply({ answers: listed(app) }));
  await close(vendor);
  await app.admin.must(app.admin.post(`/admin/vendors/${vendor.id}/hold`, { reason: 'A claim is open.' }));
  await app.smtp.waitFor(vendor.owner.email, /closed/);
  await eventually(async () => (await app.count(`mail WHERE state = 'queued'`)) === 0);
  const sweep = async () => (await sweepRetention(app.db, Date.now() + 8 * 86_400_000)).length;
  expect(await sweep()).toBe(0);
  await app.admin.must(app.admin.delete(`/admin/vendors/${vendor.id}/hold`));
  expect(await sweep()).toBe(1);
});

test('a rollout that makes the number sensitive seals the result that the vendor has', async () => {
  await publish(app, { requirements, checks: [vat] });
  const [vendor, superAdmin] = [await checkedVendor(app), await app.user('superAdmin')];
  const [{ id }] = (await read(app, vendor)).checks;
  await publish(app, {
    requirements: requirements.map((each) => ({ ...each, sensitive: each.key === 'vatId' })),
    checks: [vat],
  });
  await superAdmin.must(superAdmin.post('/admin/vendor/policy/rollout'));
  const { checks } = await vendorWhere(app, vendor, ({ checks: [check] }) => check.isSealed);
  expect(checks).toMatchObject([{ id, state: 'passed', finding: { name: '••••' } }]);
  expect(await app.count('check_run WHERE id = $1 AND plain IS NULL', [id])).toBe(1);
});

test('a finding about a sensitive answer is sealed, shown masked, revealed on the timeline, and moved to a new key', async () => {
  const sensitive = requirements.map((each) => ({ ...each, sensitive: each.key === 'vatId' }));
  const mark = newMark();
  await publish(app, {
    requirements: sensitive,
    checks: [vat],
    rules: [{ name: 'there', when: `findings.vat.address.startsWith('zq')`, then: 'approve' }],
  });
  const answers = listed(app, { address: `${mark} 1` });
  const application = await app.apply({ answers });
  await app.smtp.waitFor(application.applicant.email, /approved/);
  const vendor = { id: (await app.reviewer.read(application)).vendorId };
  const { checks } = await read(app, vendor);
  expect(checks).toMatchObject([{ isSealed: true, finding: { name: '••••', address: '••••', nameCompared: true } }]);
  expect(await placesOf(app, mark)).toEqual(['check_run (sealed)']);
  expect((await placesOf(app, answers.vatId.toLowerCase())).filter((place) => !place.includes('(sealed)'))).toEqual([]);

  expect((await app.reviewer.post(`/admin/vendors/${vendor.id}/checks/vat/reveal`)).data.address).toBe(`${mark} 1`);
  expect(await historyOf(app, vendor)).toEqual(['finding_revealed']);

  const newKey = randomBytes(32).toString('hex');
  await app.stopWorker();
  for await (const moved of rekeyAll(app.db, createKeyring([newKey, ...app.settings.encryptionKeys]))) void moved;
  const [run] = await readRuns(app.db, application.id, { vendor: checks }, createKeyring([newKey]));
  expect(run.finding.address).toBe(`${mark} 1`);
});
