import { EntitySchema } from 'typeorm';
import type { Webhook } from '../../domain/webhooks/webhook.js';
import { column, createdAt, generatedId, optional, outboxColumns, time, updatedAt } from '../columns.js';

export interface WebhookRow extends Webhook {
  sealedSecret: string;
  previousSealedSecret: string | null;
  previousSecretExpiresAt: string | null;
}

export const webhookEntity = new EntitySchema<WebhookRow>({
  name: 'webhook',
  columns: {
    id: generatedId,
    url: column('url'),
    events: { ...optional(column('events')), array: true },
    sealedSecret: column('sealed_secret'),
    previousSealedSecret: optional(column('previous_sealed_secret')),
    previousSecretExpiresAt: optional(time('previous_secret_expires_at')),
    createdAt,
    updatedAt,
  },
});

export const deliveryEntity = new EntitySchema({
  name: 'webhook_delivery',
  columns: {
    id: generatedId,
    webhookId: column('webhook_id', 'uuid'),
    eventSerial: column('event_serial', 'bigint'),
    state: column('state'),
    attempts: column('attempts', 'jsonb'),
    failures: column('failures', 'integer'),
    nextAttemptAt: optional(time('next_attempt_at')),
    ...outboxColumns,
    createdAt,
  },
});
