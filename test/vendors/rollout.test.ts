import { expect, test } from '@jest/globals';
import { iban, policy, publish, statesOf } from '../policy/marketplace.js';
import { useApp } from '../support/app.js';
import { eventually } from '../support/eventually.js';
import { judge, otherIban, propose, read, requirementOf, verifiedVendor } from './vendors.js';

const app = useApp();
const changed = (changes: Record<string, object | null>) =>
  policy.requirements.flatMap((each) => (changes[each.key] === null ? [] : { ...each, ...changes[each.key] }));

async function rollOut(body?: object) {
  const superAdmin = await app.user('superAdmin');
  return superAdmin.post('/admin/vendor/policy/rollout', body);
}
const finished = () =>
  eventually(async () => {
    const [newest] = (await app.admin.get('/admin/vendor/policy/rollouts')).data;
    return newest.state === 'done' && newest;
  });

test('a rollout is counted first, moves each open vendor once, and waits for a worker', async () => {
  const [unasked, closed] = [await app.vendor(), await app.vendor()];
  await closed.owner.post('/vendor/close');
  await publish(app, policy);
  const verified = await verifiedVendor(app, { website: 'a.example' });
  await propose(verified.owner, { iban: otherIban });
  const requirements = changed({
    terms: { version: '2027-06' },
    website: null,
    vatId: { sensitive: true },
    legalForm: { options: [{ value: 'company', label: 'A' }] },
  });
  const { version } = await publish(app, { requirements });

  const { data: count } = await rollOut({ dryRun: true });
  expect(count).toMatchObject({ state: 'dry_run', total: 2, affected: 2, dropped: [{ key: 'website', vendors: 1 }] });
  expect(Object.fromEntries(count.fallingDue.map(({ key, vendors }) => [key, vendors]))).toEqual({
    legalForm: 1,
    iban: 1,
    licence: 1,
    terms: 2,
  });
  expect((await read(app, unasked)).policyVersion).toBe(0);
  expect((await rollOut({ policyVersion: version - 1 })).statusCode).toBe(409);

  await app.stopWorker();
  const [{ data: started }, { data: again }] = await Promise.all([rollOut(), rollOut()]);
  expect([started.state, again.id]).toEqual(['running', started.id]);
  await app.resumeWorker();

  expect(await finished()).toMatchObject({ total: 2, moved: 2, affected: 2 });
  expect(await read(app, unasked)).toMatchObject({ policyVersion: version, standing: 'action_needed' });
  expect((await read(app, closed)).policyVersion).toBe(0);
  const moved = await read(app, verified);
  expect(statesOf(moved)).toEqual({
    legalForm: 'accepted',
    vatId: 'accepted',
    iban: 'provided',
    licence: 'accepted',
    terms: 'due',
  });
  expect(moved.answers).toEqual({ ...verified.answers, website: undefined, vatId: '••••5976' });
  expect((await judge(app.reviewer, verified, 'iban', 'reveal')).data).toEqual({ value: iban, proposed: otherIban });
  for (const { owner } of [unasked, verified]) expect(app.smtp.to(owner.email, /Action needed/)).toHaveLength(1);

  const agreed = (await propose(verified.owner, { terms: true })).data;
  expect(requirementOf(agreed, 'terms')).toMatchObject({ state: 'accepted', consent: { version: '2027-06' } });
  expect((await rollOut()).data).toMatchObject({ state: 'done', total: 0 });
});

test('an answer that a new version refuses stays in force and falls due, and an old lapse suspends nobody', async () => {
  await publish(app, { ...policy, vendors: { grace: 0 } });
  const vendor = await verifiedVendor(app);
  expect((await judge(app.reviewer, vendor, 'iban', 'request')).data).toMatchObject({
    status: 'active',
    standing: 'past_due',
  });
  const requirements = changed({ vatId: { type: 'text' } });
  await publish(app, { requirements, vendors: { onLapse: 'suspend' } });
  await rollOut();
  await finished();
  const moved = await read(app, vendor);
  expect(moved).toMatchObject({ status: 'active', standing: 'action_needed' });
  expect(requirementOf(moved, 'vatId').due.cause).toBe('missing');

  await propose(vendor.owner, { vatId: 'A long text' });
  await judge(app.reviewer, vendor, 'vatId', 'accept');
  await publish(app, { requirements: changed({ vatId: { type: 'text', maxLength: 5 } }) });
  await rollOut();
  await finished();
  const stricter = await read(app, vendor);
  expect([stricter.answers.vatId, requirementOf(stricter, 'vatId').due.cause]).toEqual(['A long text', 'policy']);
});
