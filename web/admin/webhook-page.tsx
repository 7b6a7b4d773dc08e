import { useQuery } from '@tanstack/react-query';
import { type ReactNode, useState } from 'react';
import { useNavigate, useParams } from 'react-router';
import { DialogButton } from '../components/dialog.js';
import { BackLink, Page } from '../components/page.js';
import { Facts, Panel } from '../components/panel.js';
import { Loaded } from '../components/states.js';
import { Time } from '../components/time.js';
import { api } from '../data/api.js';
import { Deliveries } from './deliveries.js';
import { SecretDialog } from './secret-dialog.js';
import { describeEvents, WebhookFields, webhookOf } from './webhook-fields.js';

export default function WebhookPage(): ReactNode {
  const { id = '' } = useParams();
  const navigate = useNavigate();
  const [secret, setSecret] = useState<string>();
  const query = useQuery({ queryKey: ['webhook', id], queryFn: ({ signal }) => api.webhooks.get(id, { signal }) });
  return (
    <Loaded query={query}>
      {(webhook) => (
        <Page
          title={new URL(webhook.url).host}
          above={<BackLink to="/webhooks">Webhooks</BackLink>}
          actions={
            <>
              <DialogButton
                label="Edit"
                title="Edit this webhook"
                confirm="Save"
                onSubmit={(entries) => api.webhooks.edit(id, webhookOf(entries))}
              >
                {(errors) => <WebhookFields webhook={webhook} errors={errors} />}
              </DialogButton>
              <DialogButton
                label="Rotate secret"
                title="Rotate the signing secret?"
                confirm="Rotate"
                onSubmit={async () => setSecret((await api.webhooks.rotateSecret(id)).secret)}
              >
                For the next 24 hours, deliveries are signed with both the old secret and the new.
              </DialogButton>
              <DialogButton
                label="Delete"
                title="Delete this webhook?"
                confirm="Delete"
                danger
                onSubmit={() => api.webhooks.delete(id).then(() => navigate('/webhooks', { replace: true }))}
              >
                Its deliveries go with it, including those that are still queued.
              </DialogButton>
            </>
          }
        >
          <Panel>
            <Facts
              facts={{ URL: webhook.url, Events: describeEvents(webhook), Added: <Time at={webhook.createdAt} /> }}
            />
          </Panel>
          <Deliveries webhookId={id} />
          {secret && <SecretDialog title="New signing secret" secret={secret} onClose={() => setSecret(undefined)} />}
        </Page>
      )}
    </Loaded>
  );
}
