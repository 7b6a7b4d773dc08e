import { Stack, Text } from '@mantine/core';
import { useQuery } from '@tanstack/react-query';
import { type ReactNode, useEffect } from 'react';
import { useLocation } from 'react-router';
import type { Application, CallOptions, Membership, Message } from '../../client/index.js';
import { Panel } from '../components/panel.js';
import { Loaded } from '../components/states.js';
import { api } from '../data/api.js';
import { statusOf } from '../data/errors.js';
import { setup } from '../data/setup.js';
import { t } from '../languages/translate.js';
import { tellIfForbidden } from '../vendor/forbidden.js';
import { type Composed, ComposeForm } from './compose-form.js';
import { FileLinks, MessageItem } from './message-item.js';

interface ConversationProps {
  id: string;
  business: { businessName: string; slug: string };
  read(signal: AbortSignal): Promise<Message[]>;
  send(composed: Composed, once: CallOptions): Promise<unknown>;
}

function Conversation({ id, business: { businessName, slug }, read, send }: ConversationProps): ReactNode {
  const query = useQuery({
    queryKey: ['own-messages', id],
    queryFn: ({ signal }) => read(signal),
    refetchInterval: 5_000,
  });
  const isLinkedTo = useLocation().hash === '#messages' && query.isSuccess;
  useEffect(() => {
    if (isLinkedTo) document.querySelector('.messages > :last-child')?.scrollIntoView({ block: 'center' });
  }, [isLinkedTo]);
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
          // An application, the one that its appeal opens and its vendor share a slug, so a draft goes on in each.
          name={`message:${slug}`}
          label={t('messages.field')}
          confirm={t('messages.send')}
          onSend={(composed, once) => send(composed, once).catch(tellIfForbidden)}
        />
      </Stack>
    </Panel>
  );
}

export function ApplicationConversation({ application }: { application: Application }): ReactNode {
  const { id } = application;
  return (
    <Conversation
      id={id}
      business={application}
      read={(signal) => api.messages.ofMyApplication(id, { signal })}
      send={(composed, once) => api.messages.sendAsApplicant(id, composed, once)}
    />
  );
}

/** For an owner or admin. */
export function VendorConversation({ membership }: { membership: Membership }): ReactNode {
  const { vendorId } = membership;
  return (
    <Conversation
      id={vendorId}
      business={membership}
      read={(signal) => api.messages.ofMyVendor({ vendorId }, { signal })}
      send={(composed, once) => api.messages.sendAsVendor({ ...composed, vendorId }, once)}
    />
  );
}
