import type { Db } from '../../db/database.js';
import { type NewEvent, recordEvents } from '../../db/events/events.js';
import { lockMail, requeueFailed } from '../../db/mail/retries.js';
import { englishConflict, found } from '../../domain/errors.js';
import type { Actor } from '../../domain/fields.js';
import type { Mail, MailRetry } from '../../domain/mail/mail.js';

/** Sends the failed mail with this id again, or all failed mail. */
export async function retryFailedMail(tx: Db, actor: Actor, id: string | null = null): Promise<MailRetry> {
  const { queued, cancelled } = await requeueFailed(tx, id);
  const events = queued.flatMap(({ applicationId, kind }): NewEvent[] =>
    applicationId ? [{ type: 'vendor.application.mail_retried', actor, data: { applicationId, text: kind } }] : [],
  );
  await recordEvents(tx, events);
  return { queued: queued.length, cancelled };
}

/** Gives the mail as `queued` or `cancelled`. */
export async function retryMail(tx: Db, id: string, actor: Actor): Promise<Mail> {
  const { state } = found(await lockMail(tx, id), 'mail');
  if (state !== 'failed') throw englishConflict(`This mail is ${state}. Only a failed mail can be sent again.`);
  await retryFailedMail(tx, actor, id);
  return found(await lockMail(tx, id), 'mail');
}
