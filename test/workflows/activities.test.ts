import { afterAll, beforeAll, expect, test } from '@jest/globals';
import { MockActivityEnvironment } from '@temporalio/testing';
import { DefaultLogger } from '@temporalio/worker';
import { type Activities, createActivities } from '../../activities/index.js';
import { connectSmtp } from '../../activities/mail/smtp.js';
import { eventually } from '../support/eventually.js';
import { useApp } from '../support/app.js';
import { startReceiver } from '../support/webhook-receiver.js';

// The worker is stopped, so that each test runs the steps itself.
const app = useApp({ DECISION_WAIT: '0', WEBHOOK_ALLOW_PRIVATE: 'true' });
let activities: Activities;
let smtp;
afterAll(() => smtp.close());
beforeAll(async () => {
  await app.stopWorker();
  smtp = connectSmtp(app.settings);
  activities = createActivities({
    db: app.db,
    smtp,
    keyring: app.keyring,
    settings: app.settings,
    stageIsSearchable: () => true,
    stopping: new AbortController().signal,
  });
});

const run = (name: keyof Activities, input?: unknown): Promise<any> =>
  new MockActivityEnvironment(undefined, { logger: new DefaultLogger('ERROR') }).run(
    activities[name] as () => Promise<unknown>,
    ...([input] as []),
  );

/** Runs the activity twice at once, then once more, and expects one result. */
async function thrice(name: keyof Activities, input?: unknown) {
  const results = [...(await Promise.all([run(name, input), run(name, input)])), await run(name, input)];
  expect(results).toEqual(Array(3).fill(results[0]));
  return results[0];
}

async function decide(kind: 'approve' | 'reject', fields = {}) {
  const application = await app.apply(fields);
  const { headers } = await app.reviewer[kind](application);
  return {
    application,
    ref: { applicationId: application.id, decisionId: headers.get('Location')!.split('/').at(-1) },
  };
}

const timelineOf = async (application) =>
  (await app.reviewer.timeline(application)).map(({ type }) => type.split('.').at(-1)).join(' ');

test("an approval's steps make one vendor and one mail, and the slug check does not trip over that vendor", async () => {
  const { application, ref } = await decide('approve');
  expect(await thrice('checkSlug', ref)).toBe('free');
  const { mailId } = await thrice('provisionVendor', ref);
  expect(await thrice('checkSlug', ref)).toBe('free');
  expect(await app.count('member WHERE "userId" = $1', [application.userId])).toBe(1);

  const attempts = await Promise.allSettled([run('sendMail', mailId), run('sendMail', mailId)]);
  expect(attempts).toContainEqual({ status: 'fulfilled', value: 'sent' });
  expect(await run('sendMail', mailId)).toBe('finished');
  expect(app.smtp.to(application.applicant.email)).toHaveLength(1);
  expect(await timelineOf(application)).toBe('submitted approved mail');
});

test('a slug that is taken before or after its check ends the decision once', async () => {
  const [winner, early, late] = [
    await decide('approve', { slug: 'one' }),
    await decide('approve', { slug: 'one' }),
    await decide('approve', { slug: 'one' }),
  ];
  expect(await run('checkSlug', late.ref)).toBe('free');
  await run('provisionVendor', winner.ref);
  expect(await thrice('checkSlug', early.ref)).toBe('slug_taken');
  expect(await thrice('provisionVendor', late.ref)).toEqual({ outcome: 'slug_taken' });
  expect([await timelineOf(early.application), await timelineOf(late.application)]).toEqual(
    Array(2).fill('submitted slug_taken'),
  );
});

test('a rejection is recorded once, and its id cannot approve', async () => {
  const { application, ref } = await decide('reject');
  expect([await run('checkSlug', ref), await run('provisionVendor', ref)]).toEqual(['unknown', { outcome: 'unknown' }]);
  await thrice('recordRejection', ref);
  expect(await timelineOf(application)).toBe('submitted rejected mail');
});

test('provisioning that fails half-way leaves nothing, names nobody, and works when it is run again', async () => {
  const { application, ref } = await decide('approve');
  await app.db.query(`ALTER TABLE mail ADD CONSTRAINT broken CHECK (false) NOT VALID`);
  const failure = await run('provisionVendor', ref).catch((error) => error);
  await app.db.query(`ALTER TABLE mail DROP CONSTRAINT broken`);

  expect(failure.message).toContain('broken');
  expect(JSON.stringify(failure, Object.getOwnPropertyNames(failure))).not.toContain(application.applicant.email);
  expect(await app.count('organization WHERE slug = $1', [application.slug])).toBe(0);
  expect(await timelineOf(application)).toBe('submitted');
  expect(await run('provisionVendor', ref)).toMatchObject({ outcome: 'applied' });
});

test('a reminder, an escalation and a digest each happen once', async () => {
  const application = await app.apply();
  const { turn } = await thrice('readApplication', application.id);
  for (const name of ['remind', 'escalate'] as const) await thrice(name, { applicationId: application.id, turn });
  expect(await timelineOf(application)).toBe('submitted reminded overdue');
  expect(await thrice('countNotices')).toBe(2);
  expect((await Promise.all([run('queueDigests'), run('queueDigests')])).sort()).toEqual([0, 2]);
});

test('a delivery is made once', async () => {
  const [receiver, superAdmin] = [await startReceiver(), await app.user('superAdmin')];
  const { id } = await superAdmin.must(superAdmin.post('/admin/webhooks', { url: receiver.url }));
  await app.apply();
  await Promise.all([run('deliverDue', id), run('deliverDue', id)]);
  await eventually(async () => (await run('deliverDue', id)) === null);
  await receiver.stop();
  expect(receiver.requests).toHaveLength(1);
});
