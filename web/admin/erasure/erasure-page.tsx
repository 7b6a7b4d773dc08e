import { Group, Stack } from '@mantine/core';
import { useQuery } from '@tanstack/react-query';
import { SearchX } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { NavigationType, useLocation, useNavigate, useNavigationType } from 'react-router';
import type { FoundUser } from '../../../client/index.js';
import { SmallButton, SmallLinkButton } from '../../components/buttons.js';
import { Form, SubmitButton, TextField } from '../../components/form.js';
import { Notice, Pill } from '../../components/notice.js';
import { Page } from '../../components/page.js';
import { Panel, Row } from '../../components/panel.js';
import { Empty, LoadedRows } from '../../components/states.js';
import { OneLine } from '../../components/text.js';
import { Time } from '../../components/time.js';
import { api } from '../../data/api.js';
import { EraseDialog } from './erase-dialog.js';
import { wasErased } from './erased-users.js';

function Blockers({ blockers }: Pick<FoundUser, 'blockers'>): ReactNode {
  return (
    <Stack gap="xs" mt="sm">
      {blockers.map(({ code, message, vendorId }) => (
        <Notice
          key={`${code} ${vendorId}`}
          tone="warn"
          title="They cannot be erased yet"
          action={
            <SmallLinkButton to={vendorId ? `/vendors/${vendorId}` : '/staff'}>
              {vendorId ? 'Open the vendor' : 'Open the staff list'}
            </SmallLinkButton>
          }
        >
          {message}
        </Notice>
      ))}
    </Stack>
  );
}

function UserRow({ user }: { user: FoundUser }): ReactNode {
  const { name, email, emailVerified, createdAt, blockers } = user;
  const [asking, setAsking] = useState(false);
  return (
    <Row
      title={<OneLine>{name}</OneLine>}
      detail={
        <>
          <bdi>{email}</bdi> · signed up <Time at={createdAt} />
        </>
      }
      below={blockers.length > 0 && <Blockers blockers={blockers} />}
    >
      {!emailVerified && <Pill tone="warn">Address not verified</Pill>}
      <SmallButton disabled={blockers.length > 0} onClick={() => setAsking(true)}>
        Erase…
      </SmallButton>
      {asking && <EraseDialog user={user} onClose={() => setAsking(false)} />}
    </Row>
  );
}

function Found({ email }: { email: string }): ReactNode {
  const query = useQuery({
    queryKey: ['users', email],
    queryFn: ({ signal }) => api.privacy.findUsers(email, { signal }),
    gcTime: 0,
  });
  return (
    <Panel flush>
      <LoadedRows
        query={query}
        empty={
          <Empty icon={SearchX} title="No account has this address">
            Only the whole address matches. An erased account no longer has one.
          </Empty>
        }
      >
        {(user) => <UserRow key={user.id} user={user} />}
      </LoadedRows>
    </Panel>
  );
}

export default function ErasurePage(): ReactNode {
  const navigate = useNavigate();
  // The email is kept out of the URL, which browsers and proxies record.
  const sought = (useLocation().state as { email?: string } | null)?.email;
  const cameBack = useNavigationType() === NavigationType.Pop;
  const email = sought && cameBack && wasErased(sought) ? undefined : sought;
  async function find(typed: string): Promise<void> {
    // The search is tried here first, so that a mistyped address is refused beside its field.
    await api.privacy.findUsers(typed);
    await navigate('/erasure', { state: { email: typed }, replace: true });
  }
  return (
    <Page title="Erasure" lead="Erase a person who has asked for it. Make sure first that the request is theirs.">
      <Form key={email} onSubmit={({ text }) => find(text('email').trim())}>
        <Group gap="xs" align="flex-start" wrap="nowrap">
          <TextField
            name="email"
            aria-label="Email"
            placeholder="Their whole email address"
            inputMode="email"
            autoComplete="off"
            autoCapitalize="none"
            spellCheck={false}
            defaultValue={email}
            required
            flex="0 1 22rem"
          />
          <SubmitButton variant="default" flex="none">
            Find
          </SubmitButton>
        </Group>
      </Form>
      {email && <Found email={email} />}
    </Page>
  );
}
