import { setTimeout as pause } from 'node:timers/promises';
import { Context } from '@temporalio/activity';
import { ApplicationFailure } from '@temporalio/common';
import type { Db } from '../../db/database.js';
import { type LeasedMail, leaseMail, markSent, markUnsent, renewLease } from '../../db/mail/attempts.js';
import { redact } from '../../runtime/redaction.js';
import { render } from './layout.js';
import type { Smtp } from './smtp.js';
import { compose } from './templates.js';

interface SmtpError {
  message: string;
  code?: string;
  command?: string;
  responseCode?: number;
}

const giveUpAfterSeconds = 5 * 86_400;

/** Seconds until the next attempt, or null if there is to be none. */
export function retryDelay(error: SmtpError, mail: Pick<LeasedMail, 'attempts' | 'queuedSeconds'>): number | null {
  const { code, command, responseCode = 0 } = error;
  // An operator can mend credentials or a refused sender, and then every waiting mail should go.
  const isOurs = code === 'EAUTH' || responseCode === 530 || command === 'MAIL FROM';
  const isRefused = responseCode >= 500 && (command === 'RCPT TO' || command === 'DATA');
  if (!isOurs && (isRefused || mail.queuedSeconds > giveUpAfterSeconds)) return null;
  return Math.min(2 ** (mail.attempts - 1), mail.queuedSeconds < 3_600 ? 30 : 600);
}

function tryAgain(type: string, message: string, seconds: number): ApplicationFailure {
  return ApplicationFailure.create({ type, message, nextRetryDelay: seconds * 1000 });
}

/** Failing here would send the mail twice, so this outwaits Postgres for as long as the worker lives. */
async function recordSent(db: Db, mail: LeasedMail, { cancellationSignal }: Context): Promise<void> {
  for (;;) {
    try {
      return await markSent(db, mail);
    } catch (error) {
      if (cancellationSignal.aborted && cancellationSignal.reason?.message === 'WORKER_SHUTDOWN') throw error;
      await pause(200);
    }
  }
}

/** One attempt. `finished` means that an earlier one had already sent the mail or given it up. */
export async function sendMail(
  { db, smtp, publicUrl }: { db: Db; smtp: Smtp; publicUrl: string },
  mailId: string,
): Promise<'sent' | 'failed' | 'finished'> {
  const context = Context.current();
  const mail = await leaseMail(db, mailId);
  if (mail === 'finished') return mail;
  if (mail === 'busy') throw tryAgain('MailBusy', 'Another attempt is sending this mail.', 3);

  const keepAlive = setInterval(() => {
    context.heartbeat();
    // A missed renewal is made up for by the next.
    renewLease(db, mail).catch(() => undefined);
  }, 5_000);
  try {
    const error = await smtp.send(mail.id, mail.recipient, render(compose(mail.content, publicUrl))).then(
      () => undefined,
      (failure: SmtpError) => failure,
    );
    if (!error) {
      await recordSent(db, mail, context);
      return 'sent';
    }
    const delay = retryDelay(error, mail);
    const cause = error.message.replaceAll('\0', '').slice(0, 500);
    await markUnsent(db, mail, cause, delay);
    // A server's reply may name the recipient in any form, so only its code enters the history.
    const reply = error.responseCode
      ? `The SMTP server answered ${error.responseCode} to ${error.command}.`
      : undefined;
    if (delay !== null) throw tryAgain('MailNotSent', reply ?? redact(cause), delay);
    context.log.warn('A mail has failed for good', { mailId });
    return 'failed';
  } finally {
    clearInterval(keepAlive);
  }
}
