import { conflict, notFound } from '../../domain/errors.js';
import type { Actor } from '../../domain/fields.js';
import type { Page, Window } from '../../domain/lists.js';
import { type Mail, type MailContent, mailSchema } from '../../domain/mail/mail.js';
import { isUuid } from '../../domain/uuid.js';
import { type Db, query, queryOne } from '../database.js';
import { recordEvent } from '../events/events.js';
import { tableOf } from '../table.js';
import { mailEntity } from './entities.js';

export const mailColumns = tableOf(mailEntity, 'm', { kind: `m.content ->> 'kind'` }).select(
  Object.keys(mailSchema.shape),
);

export interface NewMail {
  recipient: string;
  content: MailContent;
  applicationId?: string;
}

/** The worker's hand-over loop picks the mail up once this commits. */
export async function queueMail(db: Db, { recipient, content, applicationId }: NewMail): Promise<string> {
  const { id } = await queryOne<{ id: string }>(
    db,
    `INSERT INTO mail (recipient, content, application_id) VALUES ($1, $2, $3) RETURNING id`,
    [recipient, content, applicationId],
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
    `INSERT INTO mail (recipient, content, application_id, next_handover_at)
     SELECT email, $2, $3, coalesce($4, now()) FROM "user" WHERE id = $1 RETURNING id`,
    [application.userId, content, application.id, handOverAt],
  );
  return id;
}

export function listUnsentMail(db: Db, state: 'queued' | 'failed' | undefined, window: Window): Promise<Page<Mail>> {
  const matching = `FROM mail m WHERE state <> 'sent' AND ($1::text IS NULL OR state = $1)`;
  return queryOne(
    db,
    `SELECT (SELECT count(*)::int ${matching}) AS total, (SELECT coalesce(json_agg(item), '[]') FROM (
       SELECT ${mailColumns} ${matching} ORDER BY queued_at DESC, id LIMIT $2 OFFSET $3) item) AS items`,
    [state, window.limit, window.offset],
  );
}

export async function retryMail(tx: Db, id: string, actor: Actor): Promise<Mail> {
  const [mail] = isUuid(id)
    ? await query<Mail>(tx, `SELECT ${mailColumns} FROM mail m WHERE id = $1 FOR UPDATE`, [id])
    : [];
  if (!mail) throw notFound('mail');
  if (mail.state !== 'failed') throw conflict(`This mail is ${mail.state}. Only a failed mail can be sent again.`);
  if (mail.applicationId) {
    await recordEvent(tx, 'vendor.application.mail_retried', actor, {
      applicationId: mail.applicationId,
      text: mail.kind,
    });
  }
  return queryOne(
    tx,
    `UPDATE mail m SET state = 'queued', queued_at = now(), next_handover_at = now(), handovers = 0 WHERE id = $1
     RETURNING ${mailColumns}`,
    [id],
  );
}
