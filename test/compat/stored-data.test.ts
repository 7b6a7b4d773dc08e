import { afterAll, beforeAll, describe, expect, test } from '@jest/globals';
import type { Client } from '@temporalio/client';
import { Webhook } from 'standardwebhooks';
import { createClient } from '../../client/index.js';
import { migrate } from '../../db/migrate.js';
import { business, call } from '../cli/http.js';
import { iban } from '../policy/marketplace.js';
import { eventually } from '../support/eventually.js';
import { failingReplays, type Recording } from '../support/replay.js';
import { describeSchema } from '../support/schema.js';
import { createDatabase } from '../support/servers.js';
import { startSmtp } from '../support/smtp.js';
import { startReceiver } from '../support/webhook-receiver.js';
import { startClamd } from './clamd.js';
import { adminEmail, createInstallation, type Started } from './installation.js';
import { type Fixtures, leaveWork, outsideServices } from './leave-work.js';
import { finishesPolicyWork } from './policies/finish-work.js';
import { answerTo } from './read-everything.js';
import { hasPolicies, releases, today } from './releases.js';

async function runsIn({ workflow }: Client) {
  const runs = [];
  for await (const { workflowId, runId, type } of workflow.list()) {
    const handle = workflow.getHandle(workflowId, runId);
    const isOpen = (await handle.describe()).status.name === 'RUNNING';
    runs.push({ workflowId, runId, type, isOpen, history: await handle.fetchHistory() });
  }
  return runs;
}

// The tests share one upgrade, and those that finish the work come last.
describe.each(releases)("today's build on the DATA_DIR of $version", (release) => {
  const fixtures = {} as Fixtures;
  let left: Awaited<ReturnType<typeof leaveWork>>;
  let runs: (Recording & { runId: string; type: string; isOpen: boolean })[];
  let upgraded: Started;

  beforeAll(async () => {
    const [installation, smtp, receiver] = await Promise.all([createInstallation(), startSmtp(), startReceiver()]);
    Object.assign(fixtures, { installation, smtp, receiver, clamd: await startClamd() });
    left = await leaveWork(release, fixtures);
    runs = await runsIn(left.temporal);
    upgraded = await installation.start(today, outsideServices(fixtures));
  });

  afterAll(async () => {
    await fixtures.installation?.remove();
    await Promise.all([fixtures.smtp?.stop(), fixtures.receiver?.stop(), fixtures.clamd?.remove()]);
  });

  test('gives every session and API key the same answers, with further fields at most', async () => {
    for (const { answer, ...read } of left.reads) {
      const again = await answerTo(fixtures.installation.url, left.identities, read);
      expect({ [`${read.path} as ${read.as}`]: again }).toMatchObject({ [`${read.path} as ${read.as}`]: answer });
    }
    const signedIn = left.reads.filter(({ path, answer }) => path === '/admin/vendors' && answer.status !== 401);
    expect(signedIn.map(({ as }) => as)).toEqual(Object.keys(left.identities));
  });

  test('takes the same passwords, feed cursors and idempotency keys', async () => {
    const { applicant, ...submitted } = left.waiting;
    const { applications } = await left.clients.signIn(applicant.email);
    expect(await applications.submit(business(submitted.slug), { idempotencyKey: 'first-try' })).toEqual(submitted);
    expect(await left.admin.events.list({ after: left.feedCursor })).toMatchObject(left.feedPage);
  });

  test('replays every run, open or closed', async () => {
    const openTypes = new Set(runs.filter(({ isOpen }) => isOpen).map(({ type }) => type));
    expect([...openTypes]).toEqual(
      expect.arrayContaining(['vendorApplication', 'mail', 'staffDigest', 'webhookDeliveries']),
    );
    expect([...openTypes]).toEqual(expect.arrayContaining(left.underPolicy?.openTypes ?? []));
    expect(await failingReplays(runs)).toEqual([]);
  });

  describe('once nothing holds the work back', () => {
    const accepted: string[] = [];

    // All at once, since each run then waits for the next attempt of its step.
    beforeAll(async () => {
      const { smtp, receiver, clamd } = fixtures;
      const holds = `SELECT conrelid::regclass AS table, conname AS name FROM pg_constraint WHERE conname LIKE 'held%'`;
      for (const { table, name } of (await upgraded.sql.query(holds)).rows) {
        await upgraded.sql.query(`ALTER TABLE ${table} DROP CONSTRAINT ${name}`);
      }
      smtp.refusals.clear();
      receiver.answer = (response) => {
        const { body, headers } = receiver.requests.at(-1)!;
        accepted.push((new Webhook(left.webhook.secret).verify(body, headers) as { id: string }).id);
        response.end();
      };
      if (left.underPolicy) await clamd.start();
    });

    test('carries out the open decision', async () => {
      const decided = await left.admin.decisions.follow(left.held.decisionId, { followForMs: 60_000 });
      expect(decided).toMatchObject({ status: 'approved' });
      const { profile } = await left.clients.signIn(left.held.applicant.email);
      expect(await profile.get()).toMatchObject({ slug: 'held' });
    });

    test('sends the digest that was being gathered, once', async () => {
      const digests = () => fixtures.smtp.to(adminEmail).filter(({ text }) => text?.includes(left.undigested.id));
      await eventually(async () => (await upgraded.sql.query('SELECT FROM staff_notice')).rowCount === 0);
      await eventually(() => digests().length > 0);
      expect(digests()).toHaveLength(1);
    });

    if (hasPolicies(release)) finishesPolicyWork(() => ({ ...left, ...upgraded, work: left.underPolicy! }));

    test('has the schema of a new installation', async () => {
      const fresh = await createDatabase();
      await migrate(fresh);
      expect(await describeSchema(upgraded.databaseUrl)).toEqual(await describeSchema(fresh));
    });

    test('sends the queued mail once, and the failed mail when asked', async () => {
      const { smtp } = fixtures;
      const { review } = left.admin;
      const [failed] = (await review.unsentMail({ state: 'failed' })).data;
      await review.retryMail(failed.id);
      await eventually(async () => (await review.unsentMail()).data.length === 0);
      const textsTo = ({ applicant }) => smtp.to(applicant.email).map(({ subject, text }) => subject + text);
      expect(textsTo(left.welcome)).toEqual([expect.stringContaining('approved')]);
      expect(textsTo(left.changeRequest)).toEqual([expect.stringContaining('Please add a phone number.')]);
      expect(textsTo(left.bounced)).toEqual([expect.stringContaining('Out of our area.')]);
    });

    test('makes the queued deliveries once, signed with the same secret', async () => {
      const { id } = left.webhook;
      const { data: queued } = left.reads.find(({ path }) => path === `/admin/webhooks/${id}/deliveries`)!.answer.body;
      const eventIds = queued.map(({ eventId }) => eventId);
      await eventually(async () => (await left.admin.webhooks.deliveries(id, { state: 'queued' })).data.length === 0);
      expect(queued).toContainEqual(expect.objectContaining({ state: 'queued' }));
      expect(accepted.filter((eventId) => eventIds.includes(eventId)).sort()).toEqual(eventIds.sort());
    });

    test('decides the waiting applications, and completes each run that was open', async () => {
      const { waiting, overdue, undigested, changeRequest } = left;
      const { decisions } = left.clients.connect({ apiKey: left.key });
      const soon = { followForMs: 60_000 };
      await changeRequest.applicant.applications.amend(changeRequest.id, { businessPhone: '+1 555 0142' });
      expect(await decisions.approve(changeRequest.id, {}, soon)).toMatchObject({ status: 'approved' });
      for (const { id } of [overdue, undigested]) {
        expect(await decisions.reject(id, { reason: 'Too late.' }, soon)).toMatchObject({ status: 'rejected' });
      }
      expect(await left.admin.decisions.approve(waiting.id, {}, soon)).toMatchObject({ status: 'approved' });

      for (const { workflowId, runId, type } of runs.filter(({ isOpen }) => isOpen)) {
        const { workflow } = upgraded.temporal;
        const status = async () => (await workflow.getHandle(workflowId, runId).describe()).status.name;
        await eventually(async () => expect(`${workflowId}: ${await status()}`).toMatch(/: COMPLETED$/));
        if (type === 'vendorApplication')
          expect(await workflow.getHandle(workflowId).describe()).toMatchObject({ runId });
      }
    });

    test('rolls a policy out to the vendors of the release, which then answer it', async () => {
      const { url } = fixtures.installation;
      const staff = createClient({ baseUrl: url, token: left.admin.token });
      const { email } = left.welcome.applicant;
      const { profile } = createClient({ baseUrl: url, token: (await left.clients.signIn(email)).token });
      const { version } = await staff.policy.publish({
        requirements: [{ key: 'iban', type: 'iban', label: 'Payout account', sensitive: true }],
      });
      const { total } = await staff.policy.rollOut();
      await eventually(async () => (await staff.policy.rollouts())[0].state === 'done');

      const { id, ...vendor } = await profile.requirements();
      expect(vendor).toMatchObject({ slug: left.welcome.slug, policyVersion: version, standing: 'action_needed' });
      expect((await staff.vendors.list({ standing: 'action_needed' })).metadata.total).toBe(total);
      expect(fixtures.smtp.to(email, /Action needed/)).toHaveLength(1);
      const run = upgraded.temporal.workflow.getHandle(`vendor/${id}`);
      await eventually(async () => (await run.describe()).status.name === 'RUNNING');

      const { revision } = await profile.propose({ answers: { iban } });
      expect(await staff.vendorRequirements.accept(id, 'iban', { revision })).toMatchObject({ standing: 'good' });
      await run.result();
    });

    test('shows the same local inbox', async () => {
      const { shown } = await fixtures.installation.start(today);
      expect(left.inbox.length).toBeGreaterThan(0);
      expect((await call(shown('Mail inbox'), 'GET /api/messages')).body).toMatchObject(left.inbox);
    });
  });
});
