import type { Db } from '../../db/database.js';
import { lockMail, requeueFailed } from '../../db/mail/retries.js';
import { englishConflict, found } from '../../domain/errors.js';
import type { Actor } from '../../domain/fields.js';
import type { Mail, MailRetry } from '../../domain/mail/mail.js';

export function retryFailedMail(tx: Db, actor: Actor): Promise<MailRetry> {
  return requeueFailed(tx, null, actor);
}

/** Gives the mail as `queued` or `cancelled`. */
export async function retryMail(tx: Db, id: string, actor: Actor): Promise<Mail> {
  const { state } = found(await lockMail(tx, id), 'mail');
  if (state !== 'failed') throw englishConflict(`This mail is ${state}. Only a failed mail can be sent again.`);
  await requeueFailed(tx, id, actor);
  return found(await lockMail(tx, id), 'mail');
}
