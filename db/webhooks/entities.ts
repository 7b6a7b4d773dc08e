import type { PublishedEventType } from '../../domain/events/events.js';
import type { Attempt, Delivery, Webhook } from '../../domain/webhooks/webhook.js';
import {
  column,
  counter,
  createdAt,
  entity,
  generatedId,
  list,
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

export const webhookEntity = entity({
  name: 'webhook',
  columns: {
    id: generatedId,
    url: column('url'),
    events: optional(list(column<PublishedEventType>('events'))),
    sealedSecret: column('sealed_secret'),
    previousSealedSecret: optional(column('previous_sealed_secret')),
    previousSecretExpiresAt: optional(time('previous_secret_expires_at')),
    /** Those before the previous one, newest first. */
    olderSecrets: withDefault(column<OldSecret[]>('older_secrets', 'jsonb'), `'[]'`),
    disabledReason: optional(column<NonNullable<Webhook['disabledReason']>>('disabled_reason')),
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

export const deliveryEntity = entity({
  name: 'webhook_delivery',
  columns: {
    id: generatedId,
    webhookId: column('webhook_id', 'uuid'),
    eventSerial: column('event_serial', 'bigint'),
    state: withDefault(column<Delivery['state']>('state'), `'queued'`),
    attempts: withDefault(column<Attempt[]>('attempts', 'jsonb'), `'[]'`),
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
