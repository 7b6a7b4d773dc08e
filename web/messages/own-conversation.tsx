import { Stack, Text } from '@mantine/core';
import { useQuery } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import type { Application, Membership, Message } from '../../client/index.js';
import { Panel } from '../components/panel.js';
import { Loaded } from '../components/states.js';
import { api } from '../data/api.js';
import { statusOf } from '../data/errors.js';
import { setup } from '../data/setup.js';
import { t } from '../languages/translate.js';
import { activate } from '../vendor/active-vendor.js';
import { type Composed, ComposeForm } from './compose-form.js';
import { FileLinks, MessageItem } from './message-item.js';

interface ConversationProps {
  id: string;
  businessName: string;
  read(signal: AbortSignal): Promise<Message[]>;
  send(composed: Composed): Promise<unknown>;
}

function Conversation({ id, businessName, read, send }: ConversationProps): ReactNode {
  const query = useQuery({
    queryKey: ['own-messages', id],
    queryFn: ({ signal }) => read(signal),
    refetchInterval: 5_000,
  });
  if (statusOf(query.error) === 403) return null;
  const item = (message: Message): ReactNode => {
    const isOwn = message.from === 'seller';
    const sender = <bdi>{isOwn ? businessName : (setup.name ?? t('messages.marketplace'))}</bdi>;
    return (
      <MessageItem key={message.id} message={message} sender={sender} isOwn={isOwn}>
        <FileLinks files={message.files} />
      </MessageItem>
    );
  };
  return (
    <Panel title={t('messages.title')}>
      <Stack>
        <Loaded query={query}>
          {(messages) =>
            messages.length === 0 ? (
              <Text c="dimmed">{t('messages.none')}</Text>
            ) : (
              <ol className="messages" aria-live="polite">
                {messages.map(item)}
              </ol>
            )
          }
        </Loaded>
        <ComposeForm
          key={id}
          name={`message:${id}`}
          label={t('messages.field')}
          confirm={t('messages.send')}
          onSend={send}
        />
      </Stack>
    </Panel>
  );
}

export function ApplicationConversation({
  application: { id, businessName },
}: {
  application: Application;
}): ReactNode {
  return (
    <Conversation
      id={id}
      businessName={businessName}
      read={(signal) => api.messages.ofMyApplication(id, { signal })}
      send={(composed) => api.messages.sendAsApplicant(id, composed)}
    />
  );
}

/** For an owner or admin. */
export function VendorConversation({ membership: { vendorId, businessName } }: { membership: Membership }): ReactNode {
  const read = (signal: AbortSignal): Promise<Message[]> => api.messages.ofMyVendor({ vendorId }, { signal });
  return (
    <Conversation
      id={vendorId}
      businessName={businessName}
      // The usual cause of a refusal is that the session's vendor is another.
      read={(signal) => read(signal).catch(() => activate(vendorId).then(() => read(signal)))}
      send={(composed) => activate(vendorId).then(() => api.messages.sendAsVendor({ ...composed, vendorId }))}
    />
  );
}
