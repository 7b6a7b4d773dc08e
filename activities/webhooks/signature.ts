import { createHmac } from 'node:crypto';
import type { Event } from '../../domain/events/events.js';
import { createSecretBox } from '../../domain/secrets.js';
import { webhookSecretPrefix } from '../../domain/webhooks/webhook.js';

/** Decrypts a webhook's secrets. The first is the current one, and must decrypt. An old one that does not is left out. */
export function openSecrets(authSecret: string, sealed: string[]): string[] {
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
export function sign(event: Event, secrets: string[]): { headers: Record<string, string>; body: string } {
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
