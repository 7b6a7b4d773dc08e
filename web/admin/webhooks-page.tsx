import { Anchor } from '@mantine/core';
import { useQuery } from '@tanstack/react-query';
import { Webhook } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { Link } from 'react-router';
import { DialogButton } from '../components/dialog.js';
import { Page } from '../components/page.js';
import { Panel, Row } from '../components/panel.js';
import { Empty, LoadedRows } from '../components/states.js';
import { OneLine } from '../components/text.js';
import { api } from '../data/api.js';
import { SecretDialog } from './secret-dialog.js';
import { describeEvents, WebhookFields, webhookOf } from './webhook-fields.js';
import { WebhookPill } from './webhook-state.js';

export default function WebhooksPage(): ReactNode {
  const [secret, setSecret] = useState<string>();
  const query = useQuery({
    queryKey: ['webhooks'],
    queryFn: ({ signal }) => api.webhooks.list({ signal }),
    // A receiver can disable or pause its webhook at any time.
    refetchInterval: 3_000,
  });
  const add = (
    <DialogButton
      label="Add webhook"
      button={{ variant: 'filled' }}
      title="Add a webhook"
      confirm="Add"
      onSubmit={async (entries) => setSecret((await api.webhooks.create(webhookOf(entries))).secret)}
      withFields
    >
      <WebhookFields />
    </DialogButton>
  );
  return (
    <Page title="Webhooks" lead="Events are signed and sent to your servers as they happen." actions={add}>
      <Panel flush>
        <LoadedRows
          query={query}
          empty={
            <Empty icon={Webhook} title="No webhooks">
              Add one to tell another system of submissions and decisions.
            </Empty>
          }
        >
          {(webhook) => (
            <Row
              key={webhook.id}
              title={
                <Anchor component={Link} to={`/webhooks/${webhook.id}`} inherit>
                  <OneLine>{webhook.url}</OneLine>
                </Anchor>
              }
              detail={describeEvents(webhook)}
            >
              <WebhookPill {...webhook} />
            </Row>
          )}
        </LoadedRows>
      </Panel>
      {secret && <SecretDialog title="Signing secret" secret={secret} onClose={() => setSecret(undefined)} />}
    </Page>
  );
}
