import { randomBytes } from 'node:crypto';
import { lookup } from 'node:dns/promises';
import { z } from 'zod';
import { purgeWebhook } from '../../db/webhooks/deletion.js';
import { listDeliveries } from '../../db/webhooks/deliveries.js';
import { listWebhooks } from '../../db/webhooks/webhooks.js';
import { invalid } from '../../domain/errors.js';
import { oneOf } from '../../domain/fields.js';
import { pageMetadataSchema, pagingFields, windowOf } from '../../domain/lists.js';
import type { SecretBox } from '../../domain/secrets.js';
import { hostOf, isPublicAddress } from '../../domain/webhooks/public-address.js';
import {
  deliverySchema,
  deliveryStates,
  maxOldSecrets,
  newWebhookSchema,
  rotationSchema,
  type Webhook,
  webhookEditSchema,
  webhookSchema,
  webhookSecretPrefix,
  webhookWithSecretSchema,
} from '../../domain/webhooks/webhook.js';
import {
  createWebhook,
  deleteWebhook,
  editWebhook,
  readWebhook,
  replayDelivery,
  rotateSecret,
} from '../../services/webhooks/webhooks.js';
import { paged, type Resource, route, type RouteDependencies, twoPhaseRoute } from '../routing/route.js';

const access = { permission: { webhook: ['manage'] } } as const;

/** Refuses a private address early. A name that does not resolve yet passes, since every delivery checks again. */
async function requirePublicUrl({ body, settings }: RouteDependencies & { body: { url?: string } }): Promise<void> {
  if (!body.url || settings.webhookAllowPrivate) return;
  const found = await lookup(hostOf(new URL(body.url)), { all: true }).catch(() => []);
  if (found.every(({ address }) => isPublicAddress(address))) return;
  const message = 'Must lead to a public address. WEBHOOK_ALLOW_PRIVATE allows others.';
  throw invalid([{ path: ['url'], code: 'invalid_value', message }]);
}

async function withNewSecret(
  secrets: SecretBox,
  store: (sealed: string) => Promise<Webhook>,
): Promise<Webhook & { secret: string }> {
  const secret = webhookSecretPrefix + randomBytes(32).toString('base64');
  return { ...(await store(secrets.seal(secret))), secret };
}

export const webhooks: Resource = {
  name: 'Webhooks',
  description: 'Events pushed to your servers, signed as the Standard Webhooks specification says.',
  routes: [
    route({
      id: 'createWebhook',
      method: 'post',
      path: '/admin/webhooks',
      summary: 'Add a webhook',
      description: 'It gets the events that happen from now on.',
      access,
      body: newWebhookSchema,
      returns: webhookWithSecretSchema,
      statuses: [201],
      shownOnce: 'secret',
      before: requirePublicUrl,
      handle: ({ db, body, secrets }) => withNewSecret(secrets, (sealed) => createWebhook(db, body, sealed)),
    }),
    route({
      id: 'listWebhooks',
      method: 'get',
      path: '/admin/webhooks',
      summary: 'List webhooks',
      access,
      returns: z.array(webhookSchema),
      handle: ({ db }) => listWebhooks(db),
    }),
    route({
      id: 'getWebhook',
      method: 'get',
      path: '/admin/webhooks/:id',
      summary: 'Read a webhook',
      access,
      returns: webhookSchema,
      handle: ({ db, params }) => readWebhook(db, params.id),
    }),
    route({
      id: 'editWebhook',
      method: 'patch',
      path: '/admin/webhooks/:id',
      summary: "Change a webhook's URL or events, or enable or disable it",
      description: 'Queued deliveries go to the new URL. Enabling it sends all that was queued or deferred meanwhile.',
      access,
      body: webhookEditSchema,
      returns: webhookSchema,
      before: requirePublicUrl,
      handle: ({ db, params, body }) => editWebhook(db, params.id, body),
    }),
    twoPhaseRoute({
      id: 'deleteWebhook',
      method: 'delete',
      path: '/admin/webhooks/:id',
      summary: 'Delete a webhook and its deliveries',
      access,
      returns: webhookSchema,
      handle: ({ db, params }) => deleteWebhook(db, params.id),
      // Whatever this one batch leaves, or fails to remove, falls to the workers.
      respond: (webhook, { db }) =>
        purgeWebhook(db, webhook.id)
          .catch(() => undefined)
          .then(() => webhook),
    }),
    route({
      id: 'rotateWebhookSecret',
      method: 'post',
      path: '/admin/webhooks/:id/rotate-secret',
      summary: "Rotate a webhook's secret",
      description: `Deliveries carry a signature from each secret that is in its overlap, up to the newest ${maxOldSecrets} old ones.`,
      access,
      body: rotationSchema,
      returns: webhookWithSecretSchema,
      shownOnce: 'secret',
      handle: ({ db, params, body, secrets }) =>
        withNewSecret(secrets, (sealed) => rotateSecret(db, params.id, sealed, body.overlapSeconds)),
    }),
    route({
      id: 'listDeliveries',
      method: 'get',
      path: '/admin/webhooks/:id/deliveries',
      summary: "List a webhook's deliveries with their attempts, newest first",
      access,
      query: z.object({ ...pagingFields, state: oneOf(deliveryStates).optional() }),
      returns: z.array(deliverySchema),
      metadata: pageMetadataSchema,
      async handle({ db, params, query }) {
        const { id } = await readWebhook(db, params.id);
        return paged(await listDeliveries(db, id, query.state, windowOf(query)), windowOf(query));
      },
    }),
    route({
      id: 'replayDelivery',
      method: 'post',
      path: '/admin/webhooks/:id/deliveries/:deliveryId/replay',
      summary: 'Send a delivery again, now',
      description: 'This ends a pause that the receiver asked for. If the webhook is disabled, the delivery waits.',
      access,
      returns: deliverySchema,
      handle: ({ db, params }) => replayDelivery(db, params.id, params.deliveryId),
    }),
  ],
};
