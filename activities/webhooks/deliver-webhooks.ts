import { createHmac } from 'node:crypto';
import type { Db } from '../../db/database.js';
import {
  type AfterAttempt,
  type DueDelivery,
  msUntilNextDelivery,
  recordAttempt,
  takeDueDeliveries,
} from '../../db/webhooks/deliveries.js';
import { createSecretBox } from '../../domain/secrets.js';
import { type Attempt, webhookSecretPrefix } from '../../domain/webhooks/webhook.js';
import type { Settings } from '../../runtime/settings/settings.js';
import { postWebhook } from './post-webhook.js';

type DeliverySettings = Pick<Settings, 'authSecret' | 'webhookAllowPrivate'>;

const atOnce = 10;
const maxAttempts = 40;

/** From 2 s up to 4 h between attempts, which makes about three days in all. */
export function afterFailure(earlierFailures: number): AfterAttempt {
  if (earlierFailures + 1 >= maxAttempts) return { state: 'failed' };
  return { state: 'queued', retryInSeconds: Math.min(2 * 1.5 ** earlierFailures, 4 * 3_600) };
}

function openSecrets(authSecret: string, sealed: string[]): string[] {
  const box = createSecretBox(authSecret);
  return sealed.flatMap((secret, index) => {
    try {
      return [box.open(secret)];
    } catch {
      if (index > 0) return [];
      throw new Error("The webhook's secret was stored under another BETTER_AUTH_SECRET. Rotate it.");
    }
  });
}

/** As the Standard Webhooks specification has it. The id is the event's, so it stays the same on every attempt. */
function sign({ event }: DueDelivery, secrets: string[]): { headers: Record<string, string>; body: string } {
  const body = JSON.stringify(event);
  const timestamp = String(Math.floor(Date.now() / 1000));
  const signatures = secrets.map((secret) => {
    const key = Buffer.from(secret.slice(webhookSecretPrefix.length), 'base64');
    return `v1,${createHmac('sha256', key).update(`${event.id}.${timestamp}.${body}`).digest('base64')}`;
  });
  const headers = {
    'content-type': 'application/json',
    'user-agent': 'vendor-onboarding',
    'webhook-id': event.id,
    'webhook-timestamp': timestamp,
    'webhook-signature': signatures.join(' '),
  };
  return { headers, body };
}

async function attempt(delivery: DueDelivery, settings: DeliverySettings): Promise<Attempt> {
  const started = new Date();
  const timing = (): Pick<Attempt, 'at' | 'durationMs'> => ({
    at: started.toISOString(),
    durationMs: Math.max(Date.now() - started.getTime(), 0),
  });
  try {
    const request = sign(delivery, openSecrets(settings.authSecret, delivery.sealedSecrets));
    const { statusCode, body } = await postWebhook(delivery.url, request, settings.webhookAllowPrivate);
    const error = statusCode >= 200 && statusCode < 300 ? null : `The receiver answered ${statusCode}.`;
    return { ...timing(), statusCode, error, response: body };
  } catch (error) {
    const { message, code } = error as NodeJS.ErrnoException;
    return { ...timing(), statusCode: null, error: message || code || 'The request failed.', response: null };
  }
}

/** Tries one batch. Gives the milliseconds until more is due, or null when nothing is queued. */
export async function deliverDue(db: Db, settings: DeliverySettings, webhookId: string): Promise<number | null> {
  const deliveries = await takeDueDeliveries(db, webhookId, atOnce);
  await Promise.all(
    deliveries.map(async (delivery) => {
      const made = await attempt(delivery, settings);
      await recordAttempt(db, delivery.id, made, made.error ? afterFailure(delivery.failures) : { state: 'delivered' });
    }),
  );
  return msUntilNextDelivery(db, webhookId);
}
