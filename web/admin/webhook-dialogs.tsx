import { Text } from '@mantine/core';
import type { ReactNode } from 'react';
import { useNavigate } from 'react-router';
import type { Delivery, Webhook } from '../../client/index.js';
import type { Entries } from '../components/form.js';
import { Notice } from '../components/notice.js';
import { Facts } from '../components/panel.js';
import { counted } from '../components/text.js';
import { api } from '../data/api.js';
import { FiguresDialog } from '../staff/figures-dialog.js';
import { describeEvents, WebhookFields, webhookOf } from './webhook-fields.js';

type Target = Pick<Webhook, 'url' | 'events'>;

function differingFields(one: Target, other: Target): (keyof Target)[] {
  const asText = (value: Target[keyof Target]): string => (Array.isArray(value) ? value.toSorted().join() : `${value}`);
  return (['url', 'events'] as const).filter((field) => asText(one[field]) !== asText(other[field]));
}

/** Sends only the edited fields, with the values that were shown, so that it cannot overwrite a colleague's change. */
export function EditWebhookDialog({ webhook: opened, onClose }: { webhook: Webhook; onClose(): void }): ReactNode {
  async function save(seen: Webhook, entries: Entries): Promise<void> {
    const typed = webhookOf(entries);
    const edited = differingFields(typed, opened);
    const editedOf = (target: Target): Partial<Target> =>
      Object.fromEntries(edited.map((each) => [each, target[each]]));
    if (edited.length > 0) await api.webhooks.edit(opened.id, { ...editedOf(typed), replaces: editedOf(seen) });
  }
  return (
    <FiguresDialog
      title="Edit this webhook"
      confirm="Save"
      read={(signal) => api.webhooks.get(opened.id, { signal })}
      onSubmit={save}
      onClose={onClose}
      fields={<WebhookFields webhook={opened} />}
    >
      {(seen) =>
        differingFields(seen, opened).length > 0 && (
          <Notice tone="warn" title="Someone else has changed it to this">
            <Facts facts={{ URL: seen.url, Events: describeEvents(seen) }} />
            Saving replaces only what you have edited.
          </Notice>
        )
      }
    </FiguresDialog>
  );
}

async function countUndelivered(id: string, signal: AbortSignal): Promise<{ waiting: number; failed: number }> {
  const count = async (state: Delivery['state']): Promise<number> =>
    (await api.webhooks.deliveries(id, { state, limit: 1 }, { signal })).metadata.total;
  const [{ deferredEvents }, queued, failed] = await Promise.all([
    api.webhooks.get(id, { signal }),
    count('queued'),
    count('failed'),
  ]);
  return { waiting: queued + deferredEvents, failed };
}

export function DeleteWebhookDialog({ id, onClose }: { id: string; onClose(): void }): ReactNode {
  const navigate = useNavigate();
  return (
    <FiguresDialog
      title="Delete this webhook?"
      confirm="Delete"
      danger
      read={(signal) => countUndelivered(id, signal)}
      onSubmit={() => api.webhooks.delete(id).then(() => navigate('/webhooks', { replace: true }))}
      onClose={onClose}
    >
      {({ waiting, failed }) => (
        <>
          <Text>Its secret and its deliveries go with it. This cannot be undone.</Text>
          {waiting + failed > 0 && (
            <Notice tone="warn" title={`${counted(waiting + failed, 'event')} will never reach the receiver`}>
              Still waiting: {waiting.toLocaleString('en')}. Failed: {failed.toLocaleString('en')}.
            </Notice>
          )}
        </>
      )}
    </FiguresDialog>
  );
}
