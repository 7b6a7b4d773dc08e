import { NativeSelect } from '@mantine/core';
import { useQuery } from '@tanstack/react-query';
import { KeyRound } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import type { ApiKey } from '../../client/index.js';
import { DialogButton } from '../components/dialog.js';
import { type Entries, TextField } from '../components/form.js';
import { Pill } from '../components/notice.js';
import { Page } from '../components/page.js';
import { Panel, Row } from '../components/panel.js';
import { Empty, LoadedRows } from '../components/states.js';
import { OneLine } from '../components/text.js';
import { Time } from '../components/time.js';
import { api } from '../data/api.js';
import { type StaffRole, staffRoles } from '../data/session.js';
import { roleTerms } from './roles.js';
import { SecretDialog } from './secret-dialog.js';

const lifetimes = [
  { value: '', label: 'Never' },
  { value: '30', label: 'In 30 days' },
  { value: '90', label: 'In 90 days' },
  { value: '365', label: 'In a year' },
];

async function createKey({ text }: Entries): Promise<string> {
  const expiresAt = text('days') ? new Date(Date.now() + Number(text('days')) * 86_400_000).toISOString() : null;
  return (await api.apiKeys.create({ name: text('name'), role: text('role') as StaffRole, expiresAt })).key;
}

function KeyRow({ apiKey, now }: { apiKey: ApiKey; now: number }): ReactNode {
  const { id, name, role, hint, createdAt, expiresAt, revokedAt } = apiKey;
  const ended = revokedAt ? 'Revoked' : expiresAt && Date.parse(expiresAt) <= now && 'Expired';
  return (
    <Row
      title={<OneLine>{name}</OneLine>}
      detail={
        <>
          {hint}… · created <Time at={createdAt} />
          {expiresAt && !ended && (
            <>
              {' '}
              · expires <Time at={expiresAt} />
            </>
          )}
        </>
      }
    >
      <Pill tone="neutral">{roleTerms[role].label}</Pill>
      {ended ? (
        <Pill tone="bad">{ended}</Pill>
      ) : (
        <DialogButton
          label="Revoke"
          button={{ size: 'xs' }}
          title={
            <>
              Revoke <bdi>{name}</bdi>?
            </>
          }
          danger
          onSubmit={() => api.apiKeys.revoke(id)}
        >
          Calls with this key fail from now on. This cannot be undone.
        </DialogButton>
      )}
    </Row>
  );
}

export default function ApiKeysPage(): ReactNode {
  const [secret, setSecret] = useState<string>();
  const query = useQuery({ queryKey: ['api-keys'], queryFn: ({ signal }) => api.apiKeys.list({ signal }) });
  const create = (
    <DialogButton
      label="Create key"
      button={{ variant: 'filled' }}
      title="Create an API key"
      confirm="Create"
      onSubmit={(entries) => createKey(entries).then(setSecret)}
      withFields
    >
      <TextField
        name="name"
        label="Name"
        description="Timelines show this name for what the key does."
        data-autofocus
      />
      <NativeSelect
        name="role"
        label="Role"
        data={staffRoles.map((value) => ({ value, label: roleTerms[value].label }))}
      />
      <NativeSelect name="days" label="Expires" data={lifetimes} />
    </DialogButton>
  );
  return (
    <Page title="API keys" lead="A key lets another system call the API with a staff role." actions={create}>
      <Panel flush>
        <LoadedRows
          query={query}
          empty={
            <Empty icon={KeyRound} title="No API keys">
              Create one, and send it in the X-API-Key header.
            </Empty>
          }
        >
          {(key) => <KeyRow key={key.id} apiKey={key} now={query.dataUpdatedAt} />}
        </LoadedRows>
      </Panel>
      {secret && <SecretDialog title="Your new API key" secret={secret} onClose={() => setSecret(undefined)} />}
    </Page>
  );
}
