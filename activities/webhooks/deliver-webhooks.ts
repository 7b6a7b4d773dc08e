import { log } from '@temporalio/activity';
import { lockNotAvailable } from '../../db/connection/time-limits.js';
import type { Db } from '../../db/database.js';
import {
  type DueDelivery,
  msUntilNextDelivery,
  recordAttempt,
  takeDueDeliveries,
} from '../../db/webhooks/deliveries.js';
import { disableAsGone, pauseWebhook } from '../../db/webhooks/webhooks.js';
import { type AfterAttempt, afterFailure, pauseAfter } from '../../domain/webhooks/retries.js';
import type { Attempt } from '../../domain/webhooks/webhook.js';
import type { Settings } from '../../runtime/settings/settings.js';
import { continueTrace, startSpan } from '../../runtime/tracing/spans.js';
import { postWebhook, type Reply } from './post-webhook.js';
import { openSecrets, sign } from './signature.js';

type DeliverySettings = Pick<Settings, 'authSecret' | 'webhookAllowPrivate'>;

const atOnce = 10;
const gone = 410;

interface Attempted {
  made: Attempt;
  reply?: Reply;
}

async function attempt(delivery: DueDelivery, settings: DeliverySettings, traceparent?: string): Promise<Attempted> {
  const started = new Date();
  const timing = (): Pick<Attempt, 'at' | 'durationMs'> => ({
    at: started.toISOString(),
    durationMs: Math.max(Date.now() - started.getTime(), 0),
  });
  try {
    const request = sign(delivery.event, openSecrets(settings.authSecret, delivery.sealedSecrets));
    if (traceparent) request.headers.traceparent = traceparent;
    const reply = await postWebhook(delivery.url, request, settings.webhookAllowPrivate);
    const { statusCode, body } = reply;
    const error = statusCode >= 200 && statusCode < 300 ? null : `The receiver answered ${statusCode}.`;
    return { made: { ...timing(), statusCode, error, response: body }, reply };
  } catch (thrown) {
    const { message, code } = thrown as NodeJS.ErrnoException;
    return { made: { ...timing(), statusCode: null, error: message || code || 'The request failed.', response: null } };
  }
}

/** The span leaves the URL out, which may hold a secret. */
async function tracedAttempt(delivery: DueDelivery, settings: DeliverySettings): Promise<Attempted> {
  const attributes = { 'http.request.method': 'POST', 'webhook.delivery.id': delivery.id };
  const span = continueTrace(delivery.traceParent, () => startSpan('POST webhook', { kind: 'client', attributes }));
  const attempted = await attempt(delivery, settings, span?.asParent);
  const { statusCode, error } = attempted.made;
  span?.end({
    attributes: { 'http.response.status_code': statusCode ?? undefined },
    errorType: error ? String(statusCode ?? '_OTHER') : undefined,
  });
  return attempted;
}

/** A refusal can speak for the whole endpoint, and then holds back the webhook's other deliveries too. */
async function handleRefusal(db: Db, delivery: DueDelivery, reply: Reply | undefined): Promise<AfterAttempt> {
  if (reply?.statusCode === gone) {
    if (await disableAsGone(db, delivery)) log.warn('A webhook is disabled, since its receiver answered 410 Gone');
    return { state: 'queued', retryInSeconds: 0 };
  }
  const pauseSeconds = reply ? pauseAfter(reply) : 0;
  if (pauseSeconds > 0) await pauseWebhook(db, delivery, pauseSeconds);
  return afterFailure(delivery.failures);
}

/** If the attempt were not recorded, the event would be posted again. So lock timeouts are retried for most of the lease. */
async function retryingLockTimeouts(record: () => Promise<void>): Promise<void> {
  for (let tries = 1; ; tries++) {
    try {
      return await record();
    } catch (error) {
      if ((error as { code?: string }).code !== lockNotAvailable || tries === 15) throw error;
    }
  }
}

/** Tries one batch. Gives the milliseconds until more is due, or null when there is nothing to wait for. */
export async function deliverDue(db: Db, settings: DeliverySettings, webhookId: string): Promise<number | null> {
  const deliveries = await takeDueDeliveries(db, webhookId, atOnce);
  await Promise.all(
    deliveries.map(async (delivery) => {
      const { made, reply } = await tracedAttempt(delivery, settings);
      const after: AfterAttempt = made.error ? await handleRefusal(db, delivery, reply) : { state: 'delivered' };
      await retryingLockTimeouts(() => recordAttempt(db, delivery.id, made, after));
    }),
  );
  return msUntilNextDelivery(db, webhookId);
}
