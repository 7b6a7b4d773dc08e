import { z } from 'zod';
import { publishedEventTypes } from '../events/events.js';
import { body, oneOf, someOf, timestamp, uuid } from '../fields.js';
import { englishOnly, type Message } from '../languages/message.js';
import { line } from '../text.js';

function webhookUrlRule(value: string): Message | undefined {
  const url = /^https?:\/\/\S+$/i.test(value) ? URL.parse(value) : null;
  if (!url) return englishOnly('Must be an absolute http or https URL.');
  return url.username || url.password
    ? englishOnly('Must not hold a user name or password; deliveries are signed.')
    : undefined;
}

const webhookUrl = line(2000, webhookUrlRule).meta({ examples: ['https://crm.example.com/hooks/vendors'] });
const eventTypes = z
  .array(oneOf(publishedEventTypes), { error: 'Must be a list of event types.' })
  .min(1, 'Name at least one event type, or leave the list out to get all of them.')
  .max(50)
  .nullable()
  .describe('Null means every event, including types added later.');

/** Further events are deferred: they get their deliveries only once the webhook is enabled again. */
export const maxQueuedWhileDisabled = 1_000;

const enabled = z
  .boolean({ error: 'Must be true or false.' })
  .describe('While it is false, nothing is sent, and nothing is given up.');

export const newWebhookSchema = body({ url: webhookUrl, events: eventTypes.optional() });
export const webhookEditSchema = someOf({ url: webhookUrl, events: eventTypes, enabled })
  .safeExtend({
    replaces: body({ url: webhookUrl, events: eventTypes })
      .partial()
      .optional()
      .describe('The values that the editor saw. If the webhook has others now, it is a 409.'),
  })
  .meta({ minProperties: 1 });
export type WebhookEdit = z.infer<typeof webhookEditSchema>;

export const webhookSchema = z
  .object({
    id: uuid,
    url: webhookUrl,
    events: eventTypes,
    enabled,
    disabledReason: z.enum(['gone', 'admin']).nullable().describe('`gone` means that the receiver answered 410.'),
    pausedUntil: timestamp.nullable().describe('The receiver asked to get nothing before this time.'),
    deferredEvents: z
      .int()
      .min(0)
      .describe('Events beyond the queue of a disabled webhook. They are queued once it is enabled again.'),
    createdAt: timestamp,
    updatedAt: timestamp,
  })
  .meta({ id: 'Webhook' });
export type Webhook = z.infer<typeof webhookSchema>;

export const webhookWithSecretSchema = webhookSchema
  .extend({
    secret: z
      .string()
      .meta({ description: 'Shown only this once. A repeated request gets its start and `…`.', examples: ['whsec_…'] }),
  })
  .meta({ id: 'WebhookWithSecret' });

/** Each adds a signature to every delivery. */
export const maxOldSecrets = 10;

export const rotationSchema = body({
  overlapSeconds: z
    .int()
    .min(0)
    .max(7 * 86_400)
    .default(86_400)
    .describe('How long deliveries are also signed with the old secret. 0 ends it, and every older one, at once.'),
});

export const deliveryStates = ['queued', 'delivered', 'failed'] as const;

const attemptSchema = z.object({
  at: timestamp,
  durationMs: z.int().min(0),
  statusCode: z
    .int()
    .nullable()
    .meta({ examples: [200] }),
  error: z.string().nullable(),
  response: z.string().nullable().describe("The start of the receiver's reply."),
});
export type Attempt = z.infer<typeof attemptSchema>;

export const deliverySchema = z
  .object({
    id: uuid,
    webhookId: uuid,
    eventId: uuid,
    eventType: z.enum(publishedEventTypes),
    applicationId: uuid.nullable().describe('The application that the event is about.'),
    vendorId: uuid.nullable().describe('Set where the event names a vendor.'),
    businessName: z.string().nullable().describe('As the event has it.'),
    state: z.enum(deliveryStates),
    attempts: z.array(attemptSchema),
    nextAttemptAt: timestamp.nullable(),
    createdAt: timestamp,
  })
  .meta({ id: 'Delivery' });
export type Delivery = z.infer<typeof deliverySchema>;

export const webhookSecretPrefix = 'whsec_';
