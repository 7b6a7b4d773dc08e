import type { Actor } from '../../domain/fields.js';
import type { Mail, MailRetry } from '../../domain/mail/mail.js';
import { inThisTrace } from '../columns.js';
import { type Db, queryById, queryOne } from '../database.js';
import { mailColumns } from './mail.js';
import { finishedFields, presentRecipient, whyOutdated } from './outdated.js';

/** Queues the failed mail with this id, or all of it. What is out of date is cancelled instead. */
export function requeueFailed(tx: Db, id: string | null, actor: Actor): Promise<MailRetry> {
  return queryOne(
    tx,
    `WITH failed AS (
       SELECT id, ${whyOutdated} AS outdated FROM mail m WHERE state = 'failed' AND ($1::uuid IS NULL OR id = $1)
       ORDER BY id FOR NO KEY UPDATE OF m),
     cancelled AS (
       UPDATE mail m SET state = 'cancelled', last_error = outdated, ${finishedFields}
       FROM failed WHERE m.id = failed.id AND outdated IS NOT NULL RETURNING m.id),
     queued AS (
       UPDATE mail m SET state = 'queued', recipient = ${presentRecipient}, queued_at = now(),
         next_handover_at = now(), handovers = 0, ${inThisTrace}
       FROM failed WHERE m.id = failed.id AND outdated IS NULL RETURNING application_id, content ->> 'kind' AS kind),
     events AS (
       INSERT INTO vendor_event (type, application_id, actor, data, published)
       SELECT 'vendor.application.mail_retried', application_id, $2,
         jsonb_build_object('applicationId', application_id, 'text', kind), false
       FROM queued WHERE application_id IS NOT NULL)
     SELECT (SELECT count(*)::int FROM queued) AS queued, (SELECT count(*)::int FROM cancelled) AS cancelled`,
    [id, actor],
  );
}

export function lockMail(tx: Db, id: string): Promise<Mail | undefined> {
  return queryById(tx, `SELECT ${mailColumns} FROM mail m WHERE id = $1 FOR NO KEY UPDATE`, id);
}
