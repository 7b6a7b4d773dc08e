import type { Attempt } from '../../domain/webhooks/webhook.js';
import { isErasedEvent } from '../events/personal-data.js';
import type { PersonalData } from '../personal-data.js';

export const webhookData: PersonalData = {
  table: 'webhook',
  impersonal: ['url', 'events', 'disabled_reason', 'sealed_secret', 'previous_sealed_secret', 'older_secrets'],
};

/** What is sent is read from the event. But a receiver's reply may quote it. */
export const deliveryData: PersonalData = {
  table: 'webhook_delivery',
  personal: { attempts: false },
  impersonal: ['state', 'trace_parent'],
  erasings: [
    {
      of: 'applications',
      where: `event_serial = ANY (ARRAY(SELECT serial FROM vendor_event WHERE ${isErasedEvent}))`,
      set: { attempts: (attempts: Attempt[]) => attempts.map((attempt) => ({ ...attempt, response: null })) },
    },
  ],
};
