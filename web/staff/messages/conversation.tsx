import { Group, Stack, Text } from '@mantine/core';
import { useQuery, type UseQueryResult } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import type { StaffMessage } from '../../../client/index.js';
import { ActionButton } from '../../components/action.js';
import { SmallButton } from '../../components/buttons.js';
import { Notice, Pill } from '../../components/notice.js';
import { Panel } from '../../components/panel.js';
import { Loaded } from '../../components/states.js';
import { api } from '../../data/api.js';
import { useUser } from '../../data/session.js';
import { ComposeForm } from '../../messages/compose-form.js';
import { MessageItem } from '../../messages/message-item.js';
import { Attachments } from './attachments.js';

export const unansweredMark = (
  <Pill key="unanswered" tone="info">
    Unanswered message
  </Pill>
);

function item(message: StaffMessage): ReactNode {
  const { id, from, author, files } = message;
  const sender = (
    <>
      <bdi>{author.name}</bdi> ({from === 'seller' ? 'seller' : author.type === 'apiKey' ? 'API key' : 'staff'})
    </>
  );
  return (
    <MessageItem key={id} message={message} sender={sender} isOwn={from === 'staff'}>
      <Attachments files={files} />
    </MessageItem>
  );
}

function useMessages(applicationId: string): UseQueryResult<StaffMessage[]> {
  return useQuery({
    queryKey: ['messages', applicationId],
    queryFn: ({ signal }) => api.messages.list({ applicationId }, { signal }),
    refetchInterval: 5_000,
  });
}

/** The conversation is far down the page, and nobody should decide without having read it. */
export function UnansweredNotice({ applicationId }: { applicationId: string }): ReactNode {
  const show = (): void => document.querySelector('.messages > [data-unanswered]')?.scrollIntoView({ block: 'center' });
  return (
    useMessages(applicationId).data?.some(({ unanswered }) => unanswered) && (
      <Notice
        tone="info"
        title="The seller waits for a reply"
        action={<SmallButton onClick={show}>Read it</SmallButton>}
      />
    )
  );
}

/** With an applicant, and later with their vendor. */
export function Conversation({ applicationId, isErased }: { applicationId: string; isErased: boolean }): ReactNode {
  const { may } = useUser();
  const query = useMessages(applicationId);
  const lastRead = query.data?.at(-1)?.id ?? null;
  const action = query.data?.some(({ unanswered }) => unanswered) && (
    <Group gap="xs">
      {unansweredMark}
      {may.approve && (
        <ActionButton act={() => api.messages.markAnswered({ applicationId }, { lastRead })}>
          Needs no reply
        </ActionButton>
      )}
    </Group>
  );
  return (
    <Panel title="Conversation with the seller" action={action}>
      <Stack>
        <Loaded query={query}>
          {(messages) =>
            messages.length === 0 ? (
              <Text c="dimmed">Nobody has written yet.</Text>
            ) : (
              <ol className="messages">{messages.map(item)}</ol>
            )
          }
        </Loaded>
        {may.approve && !isErased && (
          <ComposeForm
            name={`reply:${applicationId}`}
            label="Write to the seller"
            description="They read this, with the marketplace as its sender. It cannot be taken back, and changes no state or deadline."
            confirm="Send to the seller"
            onSend={(composed, once) => api.messages.send({ applicationId }, { ...composed, lastRead }, once)}
          />
        )}
      </Stack>
    </Panel>
  );
}
