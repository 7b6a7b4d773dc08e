import type { Mail } from '../../domain/mail/mail.js';
import { inThisTrace } from '../columns.js';
import { type Db, queryById, queryOne } from '../database.js';
import { mailColumns } from './mail.js';
import { finishedFields, presentRecipient, whyOutdated } from './outdated.js';

interface Requeued {
  queued: { applicationId: string | null; kind: string }[];
  cancelled: number;
}

/** Queues the failed mail with this id, or all of it. What is out of date is cancelled instead. */
export function requeueFailed(tx: Db, id: string | null): Promise<Requeued> {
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
       FROM failed WHERE m.id = failed.id AND outdated IS NULL RETURNING application_id AS "applicationId", content ->> 'kind' AS kind)
     SELECT (SELECT coalesce(json_agg(queued), '[]') FROM queued) AS queued, (SELECT count(*)::int FROM cancelled) AS cancelled`,
    [id],
  );
}

export function lockMail(tx: Db, id: string): Promise<Mail | undefined> {
  return queryById(tx, `SELECT ${mailColumns} FROM mail m WHERE id = $1 FOR NO KEY UPDATE`, id);
}
