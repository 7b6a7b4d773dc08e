import type { Preference } from '../../domain/languages/preference.js';
import type { MailContent } from '../../domain/mail/mail.js';
import { type Db, query } from '../database.js';
import { recipientPreference } from '../languages/recipients.js';
import { finishedFields, presentRecipient, whyOutdated } from './outdated.js';

/** A lease, unlike a lock, survives a restart of Postgres, and holds no connection while we wait for SMTP. */
const leaseSeconds = 20;
const lease = `leased_until = now() + interval '${leaseSeconds} s', next_handover_at = now() + interval '${2 * leaseSeconds} s'`;

export interface LeasedMail {
  id: string;
  applicationId: string | null;
  userId: string | null;
  recipient: string;
  content: MailContent;
  preference: Preference;
  attempts: number;
  queuedSeconds: number;
  traceParent: string | null;
}

/** Why a mail was not leased: it needs no attempt, or must wait for another attempt or an earlier mail. */
export type NotLeased = 'finished' | { queuedSeconds: number };

const queuedSeconds = `extract(epoch FROM now() - queued_at)::float8 AS "queuedSeconds"`;
const isFree = `id = $1 AND state = 'queued' AND (leased_until IS NULL OR leased_until < now())`;

/** A mail that belongs to an application tells its state, or its vendor's. A person gets those in order. */
const inLine = (side: '<' | '>'): string => `
  SELECT other.id FROM mail other
  WHERE other.state = 'queued' AND other.user_id = m.user_id AND (other.created_at, other.id) ${side} (m.created_at, m.id)
    AND other.application_id IS NOT NULL AND m.application_id IS NOT NULL
  ORDER BY other.created_at, other.id LIMIT 1`;

/** The id of the mail that waits for this one. */
export async function nextInLine(db: Db, id: string): Promise<string | undefined> {
  const sql = `SELECT (${inLine('>')}) AS next FROM mail m WHERE id = $1`;
  return (await query<{ next: string | null }>(db, sql, [id]))[0]?.next ?? undefined;
}

/** Takes the mail for one attempt, or cancels it if it is out of date. */
export async function leaseMail(db: Db, id: string): Promise<LeasedMail | NotLeased> {
  const [mail] = await query<LeasedMail>(
    db,
    `UPDATE mail m SET ${lease}, attempts = attempts + 1, recipient = ${presentRecipient}
     WHERE ${isFree} AND NOT EXISTS (${inLine('<')}) AND ${whyOutdated} IS NULL
     RETURNING id, application_id AS "applicationId", user_id AS "userId", recipient, content, attempts,
       trace_parent AS "traceParent", ${queuedSeconds}, ${recipientPreference} AS preference`,
    [id],
  );
  if (mail) return mail;
  await query(
    db,
    `UPDATE mail m SET state = 'cancelled', last_error = ${whyOutdated}, ${finishedFields}
     WHERE ${isFree} AND ${whyOutdated} IS NOT NULL`,
    [id],
  );
  const sql = `SELECT ${queuedSeconds} FROM mail WHERE id = $1 AND state = 'queued'`;
  return (await query<{ queuedSeconds: number }>(db, sql, [id]))[0] ?? 'finished';
}

export async function renewLease(db: Db, { id, attempts }: LeasedMail): Promise<void> {
  await query(db, `UPDATE mail SET ${lease} WHERE id = $1 AND attempts = $2 AND leased_until IS NOT NULL`, [
    id,
    attempts,
  ]);
}

export async function markSent(db: Db, { id }: LeasedMail): Promise<void> {
  await query(
    db,
    `UPDATE mail SET state = 'sent', sent_at = now(), last_error = NULL, ${finishedFields} WHERE id = $1`,
    [id],
  );
}

const ofThisAttempt = `id = $1 AND attempts = $2 AND state = 'queued'`;

export async function markFailed(db: Db, { id, attempts }: LeasedMail, error: string): Promise<void> {
  const sql = `UPDATE mail SET state = 'failed', last_error = $3, ${finishedFields} WHERE ${ofThisAttempt}`;
  await query(db, sql, [id, attempts, error]);
}

/** Puts off the outbox's hand-over, which is needed only if Temporal's retry never comes. */
export async function markDelayed(db: Db, { id, attempts }: LeasedMail, error: string, seconds: number): Promise<void> {
  await query(
    db,
    `UPDATE mail SET last_error = $3, leased_until = NULL, next_handover_at = now() + ($4 + ${leaseSeconds}) * interval '1 s'
     WHERE ${ofThisAttempt}`,
    [id, attempts, error, seconds],
  );
}
