import type { Page, Window } from '../../domain/lists.js';
import { type Mail, type MailContent, mailSchema } from '../../domain/mail/mail.js';
import { afterGrace } from '../columns.js';
import { anyRows, type Db, query, queryOne } from '../database.js';
import { tableOf } from '../table.js';
import { mailEntity } from './entities.js';

export const mailColumns = tableOf(mailEntity, 'm', { kind: `m.content ->> 'kind'` }).select(
  Object.keys(mailSchema.shape),
);

export interface NewMail {
  recipient: string;
  userId?: string;
  content: MailContent;
  applicationId?: string;
}

/** A person's mails go in the order of their times, and one transaction can queue two within a millisecond. */
const lastInLine = (userId: string): string => `greatest(statement_timestamp(),
  (SELECT max(created_at) + interval '1 ms' FROM mail WHERE user_id = ${userId} AND state = 'queued'))`;

/** The worker's hand-over loop picks the mail up once this commits. */
export async function queueMail(db: Db, { recipient, userId, content, applicationId }: NewMail): Promise<string> {
  const { id } = await queryOne<{ id: string }>(
    db,
    `INSERT INTO mail (recipient, user_id, content, application_id, created_at)
     VALUES ($1, $2, $3, $4, ${lastInLine('$2')}) RETURNING id`,
    [recipient, userId, content, applicationId],
  );
  return id;
}

/** Queues a mail to the applicant's account address. A run that will send it itself puts off the hand-over. */
export async function mailApplicant(
  tx: Db,
  application: { id: string; userId: string },
  content: MailContent,
  handOverAt?: Date,
): Promise<string> {
  const { id } = await queryOne<{ id: string }>(
    tx,
    `INSERT INTO mail (recipient, user_id, content, application_id, next_handover_at, created_at)
     SELECT email, id, $2, $3, coalesce($4, now()), ${lastInLine('$1')} FROM "user" WHERE id = $1 RETURNING id`,
    [application.userId, content, application.id, handOverAt],
  );
  return id;
}

/** Claims the mail that a step has queued, for that step to send. The outbox sends it only if the step does not. */
export async function takeOverMail(tx: Db, applicationId: string): Promise<string[]> {
  const rows = await query<{ id: string }>(
    tx,
    `WITH taken AS (
       UPDATE mail SET next_handover_at = $2 WHERE id = ANY (ARRAY(
         SELECT id FROM mail WHERE application_id = $1 AND state = 'queued' AND attempts = 0 FOR NO KEY UPDATE SKIP LOCKED))
       RETURNING id, created_at)
     SELECT id FROM taken ORDER BY created_at, id`,
    [applicationId, afterGrace({ seconds: 20 })],
  );
  return rows.map(({ id }) => id);
}

/** Whether over 500 mails are queued. Rollouts and imports then wait, or they would start deadlines that nobody is told of. */
export function isMailBehind(db: Db): Promise<boolean> {
  return anyRows(db, `SELECT FROM mail WHERE state = 'queued' OFFSET 500 LIMIT 1`);
}

export function listUnsentMail(db: Db, state: 'queued' | 'failed' | undefined, window: Window): Promise<Page<Mail>> {
  const matching = `FROM mail m WHERE state IN ('queued', 'failed') AND ($1::text IS NULL OR state = $1)`;
  return queryOne(
    db,
    `SELECT (SELECT count(*)::int ${matching}) AS total, (SELECT coalesce(json_agg(item), '[]') FROM (
       SELECT ${mailColumns} ${matching} ORDER BY queued_at DESC, id LIMIT $2 OFFSET $3) item) AS items`,
    [state, window.limit, window.offset],
  );
}

/** Queued mail goes to an account's present address. A security warning stays at the old one, in case a thief changed it. */
export async function keepWarningsAt(tx: Db, userId: string, email: string): Promise<void> {
  await query(
    tx,
    `UPDATE mail SET content = jsonb_build_object('to', $2::text) || content
     WHERE user_id = $1 AND state = 'queued' AND content ->> 'kind' IN ('password_changed', 'factor_removed', 'change_proposed')`,
    [userId, email],
  );
}
