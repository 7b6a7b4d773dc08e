import { Readable } from 'node:stream';
import { expect, test } from '@jest/globals';
import { specimenPdf } from '../../cli/demo/specimens.js';
import { completeUpload } from '../../db/files/uploads.js';
import { sweepRetention } from '../../db/privacy/retention.js';
import { receiveFile } from '../../files/upload.js';
import { handOverDue } from '../../outbox/loop.js';
import { makeAllDue } from '../../outbox/queries.js';
import { closeVendor } from '../../services/vendors/closing.js';
import { judgeVendor } from '../../services/vendors/judging.js';
import { proposeChanges } from '../../services/vendors/proposals.js';
import { rollOut } from '../../services/vendors/rollouts.js';
import { reinstateVendor } from '../../services/vendors/suspension.js';
import { readVendor } from '../../services/vendors/vendors.js';
import { workflowIdOf } from '../../workflows/ids.js';
import { publish } from '../policy/marketplace.js';
import { eventually } from '../support/eventually.js';
import { useSkippingTime } from '../workflows/time-skipping.js';
import { dayIn } from './vendors.js';

const harness = useSkippingTime();
const [minute, day] = [60_000, 86_400_000];

const policyWith = (version: string, vendors: object = {}) => ({
  requirements: [
    { key: 'licence', type: 'document', label: 'Trade licence', expires: true },
    { key: 'terms', type: 'consent', label: 'Seller terms', version },
  ],
  vendors: { remindBefore: '28d', grace: '14d', onLapse: 'suspend', closingNotice: '30d', ...vendors },
  retention: { closed: '26w' },
});

/** A vendor whose days are counted from the midnight before its approval. */
async function vendorWithLicenceUntil(lastDay: number) {
  const { db, env, inbox, reviewer, services } = harness;
  const start = Math.floor((await env.currentTimeMs()) / day) * day;
  async function licence(userId: string, until: number) {
    const upload = { name: 'a.pdf', content: Readable.from([specimenPdf({ title: `Until ${until}` })]) };
    const { id } = await completeUpload(db, await receiveFile(harness, userId, upload));
    return { fileIds: [id], expiresOn: dayIn(until, start) };
  }
  const application = await harness.apply(async (userId) => ({ licence: await licence(userId, lastDay), terms: true }));
  await application.approve();
  const { applicant: owner } = application;
  const [{ id }] = await db.query('SELECT organization_id AS id FROM vendor_profile WHERE application_id = $1', [
    application.id,
  ]);
  const run = env.client.workflow.getHandle(workflowIdOf('vendor', id));

  /** Runs the workers' loop until the run knows its next deadline, that lies ahead, and no work is left. */
  const idle = () =>
    eventually(async () => {
      await handOverDue(db, harness.handOver, async () => undefined);
      const busy = await db.query(
        `SELECT FROM mail WHERE state = 'queued' UNION ALL SELECT FROM policy_rollout WHERE state = 'running'
         UNION ALL SELECT FROM erasure WHERE finished_at IS NULL
         UNION ALL SELECT FROM vendor_deadline WHERE id = $1 AND (due_at <= $2 OR next_handover_at < now() + '1 h')`,
        [id, new Date(await env.currentTimeMs())],
      );
      return busy.length === 0;
    }, 20_000);
  await idle();

  let seen = inbox.to(owner.email).length;
  const newMail = () =>
    inbox
      .to(owner.email)
      .slice(seen, (seen = inbox.to(owner.email).length))
      .map(({ subject }) => subject!.replace(/Shop \w+/, 'X'));
  const skipTo = async (time: number) => env.sleep(time - (await env.currentTimeMs())).then(idle);

  /** Gives the mail of that day's first minutes, and fails if any came since the last look. */
  async function on(number: number, action?: (tx, services) => Promise<unknown>) {
    await skipTo(start + number * day - minute);
    expect([number, newMail()]).toEqual([number, []]);
    await skipTo(start + number * day + 5 * minute);
    if (action) await db.transaction(async (tx) => action(tx, await services())).then(idle);
    return newMail();
  }
  const judge = (verdict) => (tx, now) => judgeVendor(tx, { id, key: 'licence' }, reviewer, verdict, now);

  return {
    ...{ id, owner, run, start, idle, on, judge, newMail, skipTo },
    send: (answers) => (tx, now) => proposeChanges(tx, id, owner, { answers }, now),
    renew: (until: number) => async (tx, now) =>
      proposeChanges(tx, id, owner, { answers: { licence: await licence(owner.id, until) } }, now),
    state: () => readVendor(db, id).then(({ status, standing }) => `${status} ${standing}`),
  };
}

const [due, reminder] = ['Action needed: X has something due', 'Reminder: X has something due'];
const [proposed, accepted, rejected] = ['proposed', 'accepted', 'rejected'].map((what) => `A change to X was ${what}`);

// It comes first, since an approval starts the period by the machine's clock, which the others leave behind.
test('answers are confirmed each period without a review, and the run continues as new with its deadline', async () => {
  await publish(harness, policyWith('first', { recertifyEvery: '8w' }));
  const vendor = await vendorWithLicenceUntil(30_000);
  const { answers } = await readVendor(harness.db, vendor.id);
  const { runId } = await vendor.run.describe();

  for (let round = 1; (await vendor.run.describe()).runId === runId; round++) {
    expect(round).toBeLessThan(40);
    await vendor.skipTo(vendor.start + (round * 60 + 1) * day);
    expect([await vendor.state(), vendor.newMail()]).toEqual(['active action_needed', [due]]);
    await harness.db.transaction(async (tx) => vendor.send(answers)(tx, await harness.services())).then(vendor.idle);
    expect(await vendor.state()).toBe('active good');
  }

  await vendor.skipTo((await harness.env.currentTimeMs()) + 57 * day);
  expect(vendor.newMail()).toEqual([due]);
}, 120_000);

test('three years of one vendor, in which each mail goes once, on its day', async () => {
  const { db, keyring, reviewer } = harness;
  await publish(harness, policyWith('first'));
  const vendor = await vendorWithLicenceUntil(299);
  const { id, on, renew, judge, state } = vendor;
  const accept = judge({ verdict: 'accepted' });

  // The first renewal is made in good time. The licence is good to the end of day 299.
  expect(await on(272)).toEqual([due]);
  expect(await on(275, renew(599))).toEqual([proposed]);
  expect(await state()).toBe('active in_review');
  expect(await on(276, accept)).toEqual([accepted]);

  // The second is rejected at first. Its ten days in review move the last reminder from day 608.
  expect(await on(572)).toEqual([due]);
  expect(await on(593)).toEqual([reminder]);
  expect(await on(595, renew(899))).toEqual([proposed]);
  expect(await on(605, judge({ verdict: 'rejected', code: 'unreadable', message: 'Too dark.' }))).toEqual([rejected]);
  expect(await on(618)).toEqual([reminder]);
  expect(await on(620, renew(899))).toEqual([proposed]);
  expect(await on(630, accept)).toEqual([accepted]);
  expect(await state()).toBe('active good');

  // The third is missed, and the run is lost between its reminders.
  expect(await on(872)).toEqual([due]);
  expect(await on(893)).toEqual([reminder]);
  await vendor.run.terminate();
  await makeAllDue(db).then(vendor.idle);
  expect(await on(908)).toEqual([reminder]);
  expect(await on(914)).toEqual(['X is suspended']);
  expect(await on(920, renew(1500))).toEqual([proposed]);
  expect(await state()).toBe('suspended past_due');
  expect(await on(921, accept)).toEqual([accepted, 'X is reinstated']);
  expect(await state()).toBe('active good');

  await publish(harness, policyWith('second'));
  expect(await on(940, (tx) => rollOut(tx, reviewer, {}, keyring))).toEqual([due]);
  expect(await on(941, vendor.send({ terms: true }))).toEqual([]);
  expect(await state()).toBe('active good');

  const reason = 'The marketplace leaves this country.';
  expect(await on(1000, (tx, now) => closeVendor(tx, id, reviewer, { reason }, now))).toEqual(['X will be closed']);
  await vendor.skipTo(vendor.start + 1030 * day);
  expect([await state(), vendor.newMail()]).toEqual(['active good', []]);
  await vendor.skipTo(vendor.start + 1030 * day + 10 * minute);
  expect([await state(), vendor.newMail()]).toEqual(['closed good', ['X is closed']]);
  await eventually(async () => (await vendor.run.describe()).status.name === 'COMPLETED');

  const sweep = async () => (await sweepRetention(db, await harness.env.currentTimeMs())).length;
  const { slug } = await readVendor(db, id);
  const traces = async () =>
    (
      await db.query(
        `SELECT FROM vendor_event stored WHERE stored::text LIKE $1 UNION ALL SELECT FROM vendor_file WHERE user_id = $2`,
        [`%${slug}%`, vendor.owner.id],
      )
    ).length;
  expect([await on(1211), await sweep()]).toEqual([[], 0]);
  expect(await traces()).toBeGreaterThan(10);
  expect([await on(1213), await sweep()]).toEqual([[], 1]);
  await vendor.idle();
  expect(await readVendor(db, id)).toMatchObject({
    status: 'closed',
    businessName: 'Erased',
    answers: {},
    members: [],
  });
  expect([await traces(), vendor.newMail()]).toEqual([0, []]);
}, 120_000);

test('staff who reinstate a vendor that is past due give it one more grace', async () => {
  await publish(harness, policyWith('first'));
  const { id, on, skipTo, start, newMail, state } = await vendorWithLicenceUntil(29);
  await skipTo(start + 45 * day);
  expect(newMail()).toEqual([due, reminder, reminder, 'X is suspended']);

  expect(await on(50, (tx, now) => reinstateVendor(tx, id, harness.reviewer, now))).toEqual(['X is reinstated']);
  await skipTo(start + 64 * day);
  expect(await state()).toBe('active past_due');
  await skipTo(start + 65 * day);
  expect([await state(), newMail()]).toEqual(['suspended past_due', ['X is suspended']]);
});
