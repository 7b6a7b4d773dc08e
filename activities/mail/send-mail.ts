import { setTimeout as pause } from 'node:timers/promises';
import { Context } from '@temporalio/activity';
import { ApplicationFailure } from '@temporalio/common';
import type { Db } from '../../db/database.js';
import {
  type LeasedMail,
  leaseMail,
  markDelayed,
  markFailed,
  markSent,
  nextInLine,
  renewLease,
} from '../../db/mail/attempts.js';
import { redact } from '../../runtime/redaction.js';
import { continueTrace, inSpan } from '../../runtime/tracing/spans.js';
import { compose, type Sender } from './compose.js';
import { type RenderedMail } from './layout.js';
import { retryDelay, type SmtpError } from './refusals.js';
import type { Smtp } from './smtp.js';

export interface MailDependencies {
  db: Db;
  smtp: Smtp;
  settings: Sender;
}

/** `finished` means that the mail was already sent or given up, or is out of date. */
type Ending = 'sent' | 'failed' | 'finished';

function tryAgain(type: string, message: string, seconds: number, category?: 'BENIGN'): ApplicationFailure {
  return ApplicationFailure.create({ type, message, category, nextRetryDelay: Math.round(seconds * 1000) });
}

/** Failing here would send the mail twice, so this retries the write until the worker shuts down. */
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

/** One activity may send mail that other traces queued. */
function send(smtp: Smtp, { id, recipient, content, traceParent }: LeasedMail, mail: RenderedMail): Promise<void> {
  const attributes = { 'mail.id': id, 'mail.kind': content.kind };
  return continueTrace(traceParent, () =>
    inSpan('SMTP send', { kind: 'client', attributes }, () => smtp.send(id, recipient, mail)),
  );
}

async function attempt({ db, smtp, settings }: MailDependencies, mailId: string): Promise<Ending | ApplicationFailure> {
  const context = Context.current();
  const mail = await leaseMail(db, mailId);
  if (mail === 'finished') return mail;
  if (!('id' in mail)) {
    const seconds = Math.min(0.5 + mail.queuedSeconds / 10, 30);
    return tryAgain(
      'MailBusy',
      'Another attempt, or an earlier mail to the same person, is under way.',
      seconds,
      'BENIGN',
    );
  }

  const keepAlive = setInterval(() => {
    // A local activity has no heartbeat, and the SDK logs a warning if it sends one.
    if (!context.info.isLocal) context.heartbeat();
    // A missed renewal is made up for by the next.
    renewLease(db, mail).catch(() => undefined);
  }, 5_000);
  try {
    const rendered = await compose(db, settings, mail);
    const error = await send(smtp, mail, rendered).then(
      () => undefined,
      (failure: SmtpError) => failure,
    );
    if (!error) {
      await recordSent(db, mail, context);
      return 'sent';
    }
    const delay = retryDelay(error, { ...mail, holdsUpAnother: Boolean(await nextInLine(db, mailId)) });
    const cause = error.message.replaceAll('\0', '').slice(0, 500);
    if (delay === null) {
      await markFailed(db, mail, cause);
      context.log.warn('A mail has failed for good', { mailId });
      return 'failed';
    }
    await markDelayed(db, mail, cause, delay);
    // A server's reply may name the recipient in any form, so only its code enters the history.
    const reply = error.responseCode && `The SMTP server answered ${error.responseCode} to ${error.command}.`;
    return tryAgain('MailNotSent', reply || redact(cause), delay);
  } finally {
    clearInterval(keepAlive);
  }
}

const skipAfterFailureMs = 30_000;

/**
 * Gives the function with which a bulk step makes the first attempt at the mail that it has queued. The outbox takes over
 * what fails. After a slow failure it takes all mail for a while, since a silent server would otherwise hold up every step.
 */
export function firstAttempts(dependencies: MailDependencies): (mailIds: string[]) => Promise<void> {
  let skipsUntil = 0;
  return async (mailIds) => {
    const context = Context.current();
    for (const id of mailIds) {
      if (Date.now() < skipsUntil || context.cancellationSignal.aborted) return;
      context.heartbeat();
      const began = Date.now();
      const hasFailed = (await attempt(dependencies, id)) instanceof ApplicationFailure;
      // A quick refusal costs nothing, and may be about one recipient.
      if (hasFailed && Date.now() - began > 1_000) skipsUntil = Date.now() + skipAfterFailureMs;
    }
  };
}

/** A regular activity's attempt. It goes on with the recipient's later mails, which would each wait for a retry of their own. */
async function sendInOrder(dependencies: MailDependencies, mailId: string): Promise<Ending> {
  const context = Context.current();
  if (context.cancellationSignal.aborted) throw tryAgain('MailBusy', 'No connection was free.', 1, 'BENIGN');
  const ending = await attempt(dependencies, mailId);
  if (ending instanceof ApplicationFailure) throw ending;
  try {
    // One minute, which is well within the activity's limit of five.
    for (const end = Date.now() + 60_000; Date.now() < end && !context.cancellationSignal.aborted;) {
      const next = await nextInLine(dependencies.db, mailId);
      if (!next || (await attempt(dependencies, next)) instanceof ApplicationFailure) break;
      context.heartbeat();
    }
  } catch {
    // This mail is finished, and each later one has a run that retries it.
  }
  return ending;
}

/** The usual way for a mail to leave. It throws if Temporal is to retry it. */
export function sendMail(dependencies: MailDependencies, mailId: string): Promise<Ending> {
  return dependencies.smtp.inTurn(() => sendInOrder(dependencies, mailId));
}

/**
 * The first attempt at a decision's mail, as a local activity. It holds a slot that decisions need, so it does not wait for
 * a connection. Gives false if `sendMail` must follow.
 */
export async function tryMail(dependencies: MailDependencies, mailId: string): Promise<boolean> {
  const { smtp } = dependencies;
  return smtp.isFree() && !((await smtp.inTurn(() => attempt(dependencies, mailId))) instanceof ApplicationFailure);
}
