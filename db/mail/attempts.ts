import type { MailContent } from '../../domain/mail/mail.js';
import { type Db, query } from '../database.js';

/** A lease, not a lock: it outlives a restart of Postgres, and holds no connection while the SMTP server thinks. */
const leaseSeconds = 20;
const lease = `leased_until = now() + interval '${leaseSeconds} s', next_handover_at = now() + interval '${2 * leaseSeconds} s'`;

export interface LeasedMail {
  id: string;
  applicationId: string | null;
  recipient: string;
  content: MailContent;
  attempts: number;
  queuedSeconds: number;
}

/** Takes the mail for one attempt. `busy` means that another attempt has it, and `finished` that none is needed. */
export async function leaseMail(db: Db, id: string): Promise<LeasedMail | 'busy' | 'finished'> {
  const [mail] = await query<LeasedMail>(
    db,
    `UPDATE mail SET ${lease}, attempts = attempts + 1
     WHERE id = $1 AND state = 'queued' AND (leased_until IS NULL OR leased_until < now())
     RETURNING id, application_id AS "applicationId", recipient, content, attempts,
       extract(epoch FROM now() - queued_at)::float8 AS "queuedSeconds"`,
    [id],
  );
  if (mail) return mail;
  const queued = await query(db, `SELECT FROM mail WHERE id = $1 AND state = 'queued'`, [id]);
  return queued.length > 0 ? 'busy' : 'finished';
}

export async function renewLease(db: Db, { id, attempts }: LeasedMail): Promise<void> {
  await query(db, `UPDATE mail SET ${lease} WHERE id = $1 AND attempts = $2 AND leased_until IS NOT NULL`, [
    id,
    attempts,
  ]);
}

/** A link that signs someone in or resets a password is not kept once it has gone out. */
export async function markSent(db: Db, { id }: LeasedMail): Promise<void> {
  await query(
    db,
    `UPDATE mail SET state = 'sent', sent_at = now(), last_error = NULL, content = content - 'url',
       leased_until = NULL, next_handover_at = NULL
     WHERE id = $1`,
    [id],
  );
}

/** Without `retryInSeconds` the mail has failed for good. With it, the loop steps in only if that retry never comes. */
export async function markUnsent(
  db: Db,
  mail: LeasedMail,
  error: string,
  retryInSeconds: number | null,
): Promise<void> {
  await query(
    db,
    `UPDATE mail SET state = CASE WHEN $4::int IS NULL THEN 'failed' ELSE 'queued' END, last_error = $3,
       leased_until = NULL, next_handover_at = now() + ($4 + ${leaseSeconds}) * interval '1 s'
     WHERE id = $1 AND attempts = $2 AND state = 'queued'`,
    [mail.id, mail.attempts, error, retryInSeconds],
  );
}
