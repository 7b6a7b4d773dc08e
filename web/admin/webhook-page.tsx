import { Button, Checkbox } from '@mantine/core';
import { useQuery } from '@tanstack/react-query';
import { type ReactNode, useState } from 'react';
import { useParams } from 'react-router';
import { DialogButton, useOpenDialog } from '../components/dialog.js';
import { BackLink, Page } from '../components/page.js';
import { Facts, Panel } from '../components/panel.js';
import { Loaded } from '../components/states.js';
import { Time } from '../components/time.js';
import { api } from '../data/api.js';
import { Deliveries } from './deliveries.js';
import { SecretDialog } from './secret-dialog.js';
import { DeleteWebhookDialog, EditWebhookDialog } from './webhook-dialogs.js';
import { describeEvents } from './webhook-fields.js';
import { WebhookNotice, WebhookPill } from './webhook-state.js';

export default function WebhookPage(): ReactNode {
  const { id = '' } = useParams();
  const openDialog = useOpenDialog();
  const [secret, setSecret] = useState<string>();
  const query = useQuery({
    queryKey: ['webhook', id],
    queryFn: ({ signal }) => api.webhooks.get(id, { signal }),
    refetchInterval: 3_000,
  });
  async function rotate(leaked: boolean): Promise<void> {
    setSecret((await api.webhooks.rotateSecret(id, leaked ? { overlapSeconds: 0 } : {})).secret);
  }
  return (
    <Loaded query={query}>
      {(webhook) => (
        <Page
          title={new URL(webhook.url).host}
          status={<WebhookPill {...webhook} />}
          above={<BackLink to="/webhooks">Webhooks</BackLink>}
          actions={
            <>
              <Button
                variant="default"
                onClick={() => openDialog((close) => <EditWebhookDialog webhook={webhook} onClose={close} />)}
              >
                Edit
              </Button>
              <DialogButton
                label="Rotate secret"
                title="Rotate the signing secret?"
                confirm="Rotate"
                onSubmit={({ text }) => rotate(Boolean(text('leaked')))}
                withFields
              >
                <div>For the next 24 hours, deliveries are signed with both the old secret and the new.</div>
                <Checkbox
                  name="leaked"
                  label="End all old secrets now"
                  description="For a leak. The receiver refuses deliveries until it has the new secret."
                  data-autofocus
                />
              </DialogButton>
              {webhook.enabled && (
                <DialogButton
                  label="Disable"
                  title="Disable this webhook?"
                  onSubmit={() => api.webhooks.edit(id, { enabled: false })}
                >
                  Events are still queued for it, and go out once it is enabled again.
                </DialogButton>
              )}
              <Button
                variant="default"
                onClick={() => openDialog((close) => <DeleteWebhookDialog id={id} onClose={close} />)}
              >
                Delete
              </Button>
            </>
          }
        >
          <WebhookNotice {...webhook} />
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
