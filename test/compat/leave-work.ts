import { call } from '../cli/http.js';
import { eventually } from '../support/eventually.js';
import type { startSmtp } from '../support/smtp.js';
import type { startReceiver } from '../support/webhook-receiver.js';
import type { startClamd } from './clamd.js';
import { adminEmail, type Installation, type Started } from './installation.js';
import { comeToRest, leavePolicyWork } from './policies/leave-work.js';
import { readEverything } from './read-everything.js';
import { type ReleasedClients, releasedClients, type User } from './released-client.js';
import type { Release } from './releases.js';
import { exerciseRoutes } from './exercise-routes.js';

export interface Fixtures {
  installation: Installation;
  smtp: Awaited<ReturnType<typeof startSmtp>>;
  receiver: Awaited<ReturnType<typeof startReceiver>>;
  clamd: Awaited<ReturnType<typeof startClamd>>;
}

/** The settings under which a release leaves its work, and today's build finishes it. */
export const outsideServices = ({ smtp, clamd }: Fixtures) => ({ SMTP_URL: smtp.url, CLAMAV_ADDRESS: clamd.address });

/** A constraint refuses the digest's mail, so the notices stay and their run stays open. */
async function leaveOpenDigest({ apply }: ReleasedClients, sql: Started['sql']) {
  await sql.query(`ALTER TABLE mail ADD CONSTRAINT held CHECK (content->>'kind' <> 'staff_digest') NOT VALID`);
  const application = await apply();
  const handedOver = `SELECT FROM staff_notice WHERE application_id = $1 AND overdue AND handovers > 0`;
  await eventually(async () => (await sql.query(handedOver, [application.id])).rowCount === 1);
  return application;
}

/** The tables of the outbox in which nothing is unfinished. */
async function idleOutboxTables({ sql }: Started) {
  const { rows } = await sql.query(
    `SELECT table_name AS name FROM information_schema.columns WHERE column_name = 'next_handover_at'`,
  );
  const idle = [];
  for (const { name } of rows) {
    const { rowCount } = await sql.query(`SELECT FROM ${name} WHERE next_handover_at IS NOT NULL`);
    if (rowCount === 0) idle.push(name);
  }
  return idle;
}

/** With short deadlines, and mail going to the inbox in DATA_DIR. */
async function makeHistory(release: Release, { installation, receiver }: Fixtures) {
  const { shown, sql } = await installation.start(release, {
    REVIEW_REMINDER_AFTER: '1s',
    REVIEW_ESCALATE_AFTER: '2s',
  });
  const clients = await releasedClients(release, installation.url);
  const admin = await clients.signIn(adminEmail);
  const overdue = await clients.apply();
  await exerciseRoutes(clients, admin, receiver.url);
  const digestIsSent = `SELECT FROM vendor_application WHERE id = $1 AND escalated
    AND NOT EXISTS (SELECT FROM staff_notice WHERE next_handover_at IS NOT NULL)
    AND NOT EXISTS (SELECT FROM mail WHERE state = 'queued')`;
  await eventually(async () => (await sql.query(digestIsSent, [overdue.id])).rowCount === 1);
  const undigested = await leaveOpenDigest(clients, sql);
  return { clients, admin, overdue, undigested, inbox: (await call(shown('Mail inbox'), 'GET /api/messages')).body };
}

/** A constraint makes provisioning fail, so the decision stays open and its run in the middle of a step. */
async function leaveOpenDecision({ apply }: ReleasedClients, admin: User, { sql }: Started) {
  await sql.query(`ALTER TABLE organization ADD CONSTRAINT held CHECK (slug <> 'held') NOT VALID`);
  const application = await apply('held');
  const { decisionId } = await admin.decisions.approve(application.id, {}, { followForMs: 0 }).catch((error) => error);
  if (!decisionId) throw new Error('The decision did not stay open.');
  return { ...application, decisionId };
}

async function leaveUnsentMail(clients: ReleasedClients, admin: User, { smtp }: Fixtures) {
  const [welcome, changeRequest, bounced] = [await clients.apply(), await clients.apply(), await clients.apply()];
  smtp.refusals.set(welcome.applicant.email, 451).set(changeRequest.applicant.email, 451);
  smtp.refusals.set(bounced.applicant.email, 550);
  await admin.decisions.approve(welcome.id);
  await admin.review.requestChanges(changeRequest.id, { message: 'Please add a phone number.' });
  await admin.decisions.reject(bounced.id, { reason: 'Out of our area.' });
  await eventually(async () => {
    const { data } = await admin.review.unsentMail();
    return data.length === 3 && data.every(({ lastError }) => lastError);
  });
  return { welcome, changeRequest, bounced };
}

/** Has a release fill a DATA_DIR and leave work of every kind unfinished. Gives what it left, and what it answered. */
export async function leaveWork(release: Release, fixtures: Fixtures) {
  const { installation, receiver, clamd } = fixtures;
  const { clients, admin, ...history } = await makeHistory(release, fixtures);
  const started = await installation.start(release, outsideServices(fixtures));
  const underPolicy = clients.hasPolicies ? await leavePolicyWork(clients, admin, started, clamd) : undefined;

  receiver.answer = (response) => response.writeHead(503).end();
  const webhook = await admin.webhooks.create({ url: receiver.url });
  const feedCursor = (await admin.events.list({ limit: 5 })).metadata.next;
  const waiting = await clients.apply('waiting', { idempotencyKey: 'first-try' });
  await admin.review.claim(waiting.id);
  const held = await leaveOpenDecision(clients, admin, started);
  const mail = await leaveUnsentMail(clients, admin, fixtures);
  const owner = await clients.signIn(mail.welcome.applicant.email);
  const { key } = await admin.apiKeys.create({ name: 'Queue', role: 'reviewer' });

  const newestEventIsQueued = async () =>
    (await admin.webhooks.deliveries(webhook.id)).data.some(({ eventType }) => eventType.endsWith('rejected'));
  await eventually(newestEventIsQueued);
  if (underPolicy) await comeToRest(started);
  const idle = await idleOutboxTables(started);
  if (idle.length > 0) throw new Error(`The release was left with no unfinished work in ${idle.join(', ')}.`);
  const identities = {
    admin: { authorization: `Bearer ${admin.token}` },
    owner: { cookie: owner.cookie },
    applicant: { authorization: `Bearer ${waiting.applicant.token}` },
    key: { 'x-api-key': key },
    ...underPolicy?.identities,
  };
  const unlistedIds = [held.decisionId, mail.welcome.slug, ...(underPolicy?.unlistedIds ?? [])];
  const reads = await readEverything(clients, identities, unlistedIds);
  const feedPage = await admin.events.list({ after: feedCursor });
  const work = { ...history, ...mail, webhook, waiting, held, underPolicy };
  return { ...work, clients, admin, key, identities, reads, feedCursor, feedPage, temporal: started.temporal };
}
