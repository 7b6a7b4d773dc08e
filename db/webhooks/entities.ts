import { EntitySchema } from 'typeorm';
import type { Webhook } from '../../domain/webhooks/webhook.js';
import {
  column,
  counter,
  createdAt,
  generatedId,
  optional,
  outboxColumns,
  outboxIndex,
  time,
  updatedAt,
  withDefault,
} from '../columns.js';

export interface OldSecret {
  sealed: string;
  expiresAt: string;
}

export interface WebhookRow extends Omit<Webhook, 'enabled'> {
  sealedSecret: string;
  previousSealedSecret: string | null;
  previousSecretExpiresAt: string | null;
  olderSecrets: OldSecret[];
  deletedAt: string | null;
  firstDeferredSerial: string | null;
  lastDeferredSerial: string | null;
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
    /** Those before the previous one, newest first. */
    olderSecrets: withDefault(column('older_secrets', 'jsonb'), `'[]'`),
    disabledReason: optional(column('disabled_reason')),
    pausedUntil: optional(time('paused_until')),
    /** Events that are owed to it and have no delivery yet. They lie between these two serials. */
    deferredEvents: counter('deferred_events'),
    firstDeferredSerial: optional(column('first_deferred_serial', 'bigint')),
    lastDeferredSerial: optional(column('last_deferred_serial', 'bigint')),
    /** The row stays until its deliveries have been removed. */
    deletedAt: optional(time('deleted_at')),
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
    state: withDefault(column('state'), `'queued'`),
    attempts: withDefault(column('attempts', 'jsonb'), `'[]'`),
    failures: counter('failures'),
    nextAttemptAt: withDefault(optional(time('next_attempt_at')), 'now()'),
    ...outboxColumns,
    createdAt,
  },
  indices: [
    { name: 'webhook_delivery_once', columns: ['webhookId', 'eventSerial'], unique: true },
    { name: 'webhook_delivery_by_event', columns: ['eventSerial'] },
    { name: 'webhook_delivery_due', columns: ['webhookId', 'nextAttemptAt'], where: `state = 'queued'` },
    { name: 'webhook_delivery_failed', columns: ['webhookId'], where: `state = 'failed'` },
    outboxIndex('webhook_delivery'),
  ],
});
