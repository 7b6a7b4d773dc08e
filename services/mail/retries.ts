import { type Db, query, queryOne } from '../../db/database.js';
import { mailColumns } from '../../db/mail/mail.js';
import { requeue } from '../../db/mail/retries.js';
import { conflict, notFound } from '../../domain/errors.js';
import type { Actor } from '../../domain/fields.js';
import type { Mail } from '../../domain/mail/mail.js';
import { isUuid } from '../../domain/uuid.js';

/** Gives the mail as `queued` or `cancelled`. */
export async function retryMail(tx: Db, id: string, actor: Actor): Promise<Mail> {
  const locking = `SELECT ${mailColumns} FROM mail m WHERE id = $1 FOR NO KEY UPDATE`;
  const [mail] = isUuid(id) ? await query<Mail>(tx, locking, [id]) : [];
  if (!mail) throw notFound('mail');
  if (mail.state !== 'failed') throw conflict(`This mail is ${mail.state}. Only a failed mail can be sent again.`);
  await requeue(tx, id, actor);
  return queryOne(tx, locking, [id]);
}
