import type { ReactNode } from 'react';
import type { Webhook } from '../../client/index.js';
import { ActionButton } from '../components/action.js';
import { Notice, Pill } from '../components/notice.js';
import { counted } from '../components/text.js';
import { Time } from '../components/time.js';
import { api } from '../data/api.js';

export function WebhookPill({ enabled, disabledReason, pausedUntil }: Webhook): ReactNode {
  if (!enabled) return <Pill tone={disabledReason === 'gone' ? 'bad' : 'neutral'}>Disabled</Pill>;
  return pausedUntil && <Pill tone="warn">Paused</Pill>;
}

/** Says why nothing is being sent, if that is so. */
export function WebhookNotice({ id, enabled, disabledReason, pausedUntil, deferredEvents }: Webhook): ReactNode {
  const resume = (label: string): ReactNode => (
    <ActionButton act={() => api.webhooks.edit(id, { enabled: true })} done="Queued deliveries are on their way.">
      {label}
    </ActionButton>
  );
  if (!enabled) {
    const title = disabledReason === 'gone' ? 'Disabled: the receiver answered 410 Gone' : 'Disabled by an admin';
    return (
      <Notice tone="warn" title={title} action={resume('Enable')}>
        No event is lost: all go out once it is enabled.
        {deferredEvents > 0 && ` Its queue is full, so the list below lacks ${counted(deferredEvents, 'later event')}.`}
      </Notice>
    );
  }
  if (pausedUntil) {
    return (
      <Notice tone="info" title="The receiver asked for a pause" action={resume('Resume now')}>
        Deliveries go on <Time at={pausedUntil} />.
      </Notice>
    );
  }
  return (
    deferredEvents > 0 && (
      <Notice tone="info" title="It is catching up">
        {counted(deferredEvents, 'event')} from while it was disabled will be queued as the receiver takes them.
      </Notice>
    )
  );
}
