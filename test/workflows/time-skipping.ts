import { randomBytes, randomUUID } from 'node:crypto';
import { afterAll, beforeAll } from '@jest/globals';
import { TestWorkflowEnvironment } from '@temporalio/testing';
import { createActivities } from '../../activities/index.js';
import { connectSmtp } from '../../activities/mail/smtp.js';
import { insertUser } from '../../db/accounts/staff.js';
import { createDataSource } from '../../db/database.js';
import { migrate } from '../../db/migrate.js';
import { createKeyring } from '../../domain/keyring.js';
import { createHandOver } from '../../outbox/hand-over.js';
import { parseConfiguration, toSettings } from '../../runtime/settings/settings.js';
import { amendApplication, submitApplication } from '../../services/applications/applying.js';
import { storeDecision } from '../../services/applications/deciding.js';
import { requestChanges } from '../../services/applications/reviewing.js';
import { runPollers } from '../../worker/pollers.js';
import { workflowIdOf, stageAttribute } from '../../workflows/ids.js';
import { business } from '../support/app.js';
import { closedRegisters } from '../support/closed-registers.js';
import { eventually } from '../support/eventually.js';
import { createDatabase, timeSkippingServerPath, workflowBundlePath } from '../support/servers.js';
import { startSmtp } from '../support/smtp.js';
import { installRuntimeOnce } from '../support/temporal-runtime.js';

/** The real workflows, activities, Postgres and SMTP, on Temporal's server that skips time. */
async function start() {
  await installRuntimeOnce();
  const executable = { type: 'existing-path', path: await timeSkippingServerPath() } as const;
  const [env, url, inbox] = await Promise.all([
    TestWorkflowEnvironment.createTimeSkipping({ server: { executable } }),
    createDatabase(),
    startSmtp(),
  ]);
  await migrate(url);
  const db = (await createDataSource(url).initialize()).manager;
  const settings = toSettings(
    parseConfiguration({
      ENCRYPTION_KEYS: randomBytes(32).toString('hex'),
      SMTP_URL: inbox.url,
      MAIL_FROM: 'vendors@marketplace.example',
      ...closedRegisters,
    }),
  );
  const smtp = connectSmtp(settings);
  const keyring = createKeyring(settings.encryptionKeys);
  const stopping = new AbortController();
  const activities = createActivities({
    db,
    smtp,
    keyring,
    settings,
    stageIsSearchable: () => true,
    stopping: stopping.signal,
  });
  await env.connection.operatorService.addSearchAttributes({ searchAttributes: { [stageAttribute.name]: 2 } });
  const options = { connection: env.nativeConnection, temporal: settings.temporal, activities, workflowBundlePath };
  const polling = runPollers(options, stopping.signal, () => undefined);
  const handOver = createHandOver(env.client, settings);

  const reviewer = { type: 'user', id: 'reviewer', name: 'Reviewer' } as const;
  const services = async () => ({ settings, keyring, now: await env.currentTimeMs() });

  async function apply(answersOf = async (_userId: string) => ({})) {
    const applicant = {
      type: 'user',
      id: randomUUID(),
      name: 'Applicant',
      email: `${randomUUID()}@example.com`,
    } as const;
    await insertUser(db, applicant);
    const atSubmission = await services();
    const submission = business({ answers: await answersOf(applicant.id) });
    const { id } = await db.transaction((tx) => submitApplication(tx, applicant, submission, atSubmission));
    const run = env.client.workflow.getHandle(workflowIdOf('vendorApplication', id));

    /** Waits until the run has taken in all that it was told, and waits again. */
    const idle = () =>
      eventually(async () => {
        const events = (await run.fetchHistory()).events!;
        const last = events.findLastIndex((event) => event.workflowTaskCompletedEventAttributes);
        const pendingWork = events
          .slice(last)
          .some(
            (event) => event.workflowTaskScheduledEventAttributes || event.workflowExecutionSignaledEventAttributes,
          );
        return last > 0 && !pendingWork;
      });
    const tell = (runIsStale = true) => handOver('applications', { id, runIsStale }).then(idle);
    await tell(false);

    return {
      ...{ id, run, applicant, tell },
      skip: (duration) => env.sleep(duration).then(idle),
      events: async () =>
        (await db.query('SELECT type FROM vendor_event WHERE application_id = $1 ORDER BY serial', [id]))
          .map(({ type }) => type.split('.').at(-1))
          .join(' '),
      sendBack: () =>
        db.transaction(async (tx) => requestChanges(tx, id, reviewer, { message: 'More.' }, await services())),
      amend: () =>
        db.transaction(async (tx) => amendApplication(tx, id, applicant, { businessPhone: '1' }, await services())),
      async approve() {
        const { decision } = await db.transaction((tx) =>
          storeDecision(tx, { applicationId: id, kind: 'approve' }, reviewer, keyring),
        );
        await handOver('decisions', decision);
        await inbox.waitFor(applicant.email, /approved/);
        await eventually(async () => (await run.describe()).status.name === 'COMPLETED');
      },
    };
  }

  async function stop() {
    stopping.abort();
    await polling;
    smtp.close();
    await Promise.all([env.teardown(), inbox.stop(), db.dataSource.destroy()]);
  }
  return { db, env, inbox, keyring, settings, handOver, reviewer, services, apply, stop };
}

export function useSkippingTime() {
  const harness = {} as Awaited<ReturnType<typeof start>>;
  beforeAll(async () => void Object.assign(harness, await start()));
  afterAll(() => harness.stop?.());
  return harness;
}
