import { randomBytes, randomUUID } from 'node:crypto';
import { fileURLToPath } from 'node:url';
import { afterAll, beforeAll } from '@jest/globals';
import { startApi } from '../../api/server.js';
import { insertUser, storePassword } from '../../db/accounts/staff.js';
import { createDataSource } from '../../db/database.js';
import { migrate } from '../../db/migrate.js';
import type { StaffRole } from '../../domain/accounts/permissions.js';
import { createKeyring } from '../../domain/keyring.js';
import { createMetrics } from '../../runtime/metrics.js';
import { parseConfiguration, toSettings } from '../../runtime/settings/settings.js';
import { connectClient } from '../../runtime/temporal.js';
import { setStaffRoles } from '../../services/accounts/staff.js';
import { type RunningWorker, startWorker } from '../../worker/worker.js';
import { workflowIdOf } from '../../workflows/ids.js';
import { callerOf } from './caller.js';
import { closedRegisters } from './closed-registers.js';
import { eventually } from './eventually.js';
import { passwordHash } from './password.js';
import { quietPort } from './ports.js';
import { createDatabase, temporalAddress, workflowBundlePath } from './servers.js';
import { startSmtp } from './smtp.js';
import { installRuntimeOnce, logger } from './temporal-runtime.js';

const unique = () => randomBytes(5).toString('hex');

/** A valid submission that shares nothing with any other. */
export function business(fields: object = {}) {
  const name = unique();
  return {
    businessName: `Shop ${name}`,
    slug: `shop-${name}`,
    businessEmail: `hello@shop-${name}.example`,
    businessPhone: `+1 ${randomBytes(5).readUIntBE(0, 5)}`,
    businessDescription: 'We sell things.',
    ...fields,
  };
}

/** The whole product in this process, on a database, a task queue and an SMTP server of its own. */
export async function startApp(env: Record<string, string> = {}, webRoot = '../../dist/web') {
  const [databaseUrl, smtp, port] = await Promise.all([
    createDatabase(),
    startSmtp(),
    quietPort(),
    installRuntimeOnce(),
  ]);
  const settings = toSettings(
    parseConfiguration({
      PORT: String(port),
      DATABASE_URL: databaseUrl,
      SMTP_URL: smtp.url,
      MAIL_FROM: 'Marketplace <vendors@marketplace.example>',
      BETTER_AUTH_SECRET: randomBytes(32).toString('hex'),
      ENCRYPTION_KEYS: randomBytes(32).toString('hex'),
      TEMPORAL_ADDRESS: temporalAddress(),
      TEMPORAL_TASK_QUEUE: `test-${unique()}`,
      RATE_LIMIT: 'off',
      // Generous, so that a busy machine never turns a 200 into a 202.
      DECISION_WAIT: '45s',
      ...closedRegisters,
      ...env,
    }),
  );
  await migrate(settings);
  const source = await createDataSource(settings, { poolSize: 4 }).initialize();
  const db = source.manager;
  const temporal = connectClient(settings);
  const url = settings.publicUrl;

  let worker: RunningWorker | undefined;
  const resumeWorker = () =>
    (worker = startWorker({ settings, logger, metrics: createMetrics(), workflowBundlePath })).ready;
  const stopWorker = async () => worker?.stop();
  const [api] = await Promise.all([
    startApi({ settings, logger, metrics: createMetrics(), webRoot: fileURLToPath(new URL(webRoot, import.meta.url)) }),
    resumeWorker(),
  ]);

  await api.ready;

  const anonymous = callerOf(url);
  const withToken = (token: string) => ({ token, ...callerOf(url, { Authorization: `Bearer ${token}` }) });

  /** A user with a live session. Its rows are inserted, since hashing a password for each would take most of a run. */
  async function user(...roles: StaffRole[]) {
    const account = { id: randomUUID(), name: roles[0] ?? 'Applicant', email: `${unique()}@example.com` };
    const token = randomBytes(16).toString('hex');
    await insertUser(db, account);
    await storePassword(db, account.id, await passwordHash());
    if (roles.length > 0) await setStaffRoles(db, account, roles);
    await db.query(
      `INSERT INTO session (id, token, "userId", "expiresAt", "updatedAt") VALUES ($1, $1, $2, now() + '7 days', now())`,
      [token, account.id],
    );
    return { ...account, ...withToken(token) };
  }

  /** A pending application, with its applicant. */
  async function apply(fields: object = {}, by?: Awaited<ReturnType<typeof user>>) {
    const applicant = by ?? (await user());
    return { ...(await applicant.must(applicant.post('/vendor/applications', business(fields)))), applicant };
  }

  const [reviewer, admin] = await Promise.all([user('reviewer'), user('admin')]);

  /** A vendor whose owner's session has it active. */
  async function vendor(fields: object = {}) {
    const { applicant: owner, ...application } = await apply(fields);
    await reviewer.must(reviewer.approve(application));
    await owner.post('/api/auth/session/refresh', {});
    return { ...(await owner.must(owner.get('/vendor/profile'))), owner };
  }

  const schedule = temporal.client.schedule.getHandle(workflowIdOf('housekeeping', settings.temporal.taskQueue));

  /** Triggers the housekeeping Schedule, as an operator would, and gives the run that it starts. */
  async function triggerHousekeeping() {
    const { numActionsTaken } = (await schedule.describe()).info;
    await schedule.trigger();
    const { workflowId, firstExecutionRunId } = await eventually(async () => {
      const { info } = await schedule.describe();
      return info.numActionsTaken > numActionsTaken && info.recentActions.at(-1)!.action.workflow;
    });
    return temporal.client.workflow.getHandle(workflowId, firstExecutionRunId);
  }

  return {
    schedule,
    triggerHousekeeping,
    ...{
      url,
      settings,
      db,
      smtp,
      anonymous,
      reviewer,
      admin,
      user,
      apply,
      vendor,
      withToken,
      stopWorker,
      resumeWorker,
    },
    keyring: createKeyring(settings.encryptionKeys),
    temporal: temporal.client,
    runOf: ({ id }: { id: string }) => temporal.client.workflow.getHandle(workflowIdOf('vendorApplication', id)),
    count: async (from: string, values: unknown[] = []) =>
      (await db.query(`SELECT count(*)::int AS total FROM ${from}`, values))[0].total as number,
    async stop() {
      await api.stop();
      await stopWorker();
      await Promise.all([smtp.stop(), temporal.close(), source.destroy()]);
    },
  };
}

export type App = Awaited<ReturnType<typeof startApp>>;

/** One app for the file's tests. Its fields are there once they run. */
export function useApp(env?: Record<string, string>): App {
  const app = {} as App;
  beforeAll(async () => void Object.assign(app, await startApp(env)));
  afterAll(() => app.stop?.());
  return app;
}
