import { isDeepStrictEqual } from 'node:util';
import type { Db } from '../../db/database.js';
import { markWebhookDeleted } from '../../db/webhooks/deletion.js';
import { requeueDelivery } from '../../db/webhooks/deliveries.js';
import {
  findWebhook,
  insertWebhook,
  listWebhooks,
  replaceSecret,
  resumeWebhook,
  updateWebhook,
} from '../../db/webhooks/webhooks.js';
import { englishConflict, found } from '../../domain/errors.js';
import type { Delivery, Webhook, WebhookEdit } from '../../domain/webhooks/webhook.js';

/** Each webhook may keep one activity busy, and every change writes a delivery for each. */
const maxWebhooks = 50;

type Target = Pick<Webhook, 'url'> & Partial<Pick<Webhook, 'events'>>;

export async function readWebhook(db: Db, id: string): Promise<Webhook> {
  return found(await findWebhook(db, id), 'webhook');
}

export async function createWebhook(tx: Db, target: Target, sealedSecret: string): Promise<Webhook> {
  if ((await listWebhooks(tx)).length >= maxWebhooks) {
    throw englishConflict(`There are already ${maxWebhooks} webhooks, which is the limit. Delete one first.`);
  }
  return readWebhook(tx, await insertWebhook(tx, { ...target, sealedSecret }));
}

function requireAsSeen(webhook: Webhook, { url = webhook.url, events = webhook.events }: Partial<Target>): void {
  const [seen, present] = [events, webhook.events].map((types) => types && new Set(types));
  if (url !== webhook.url || !isDeepStrictEqual(seen, present))
    throw englishConflict(
      'Someone else has changed this webhook meanwhile. Read it first, so that their change is not lost.',
    );
}

export async function editWebhook(tx: Db, id: string, { enabled, replaces, ...target }: WebhookEdit): Promise<Webhook> {
  const before = found(await findWebhook(tx, id, { locks: true }), 'webhook');
  if (replaces) requireAsSeen(before, replaces);
  const hasMoved = Boolean(target.url) && target.url !== before.url;
  // A webhook that a 410 disabled is enabled again by a new URL, since the 410 came from the old one.
  const wanted = enabled ?? (hasMoved && before.disabledReason === 'gone' ? true : undefined);
  const switched = wanted === undefined ? {} : { disabledReason: wanted ? null : (before.disabledReason ?? 'admin') };
  await updateWebhook(tx, id, { ...target, ...switched });
  if (wanted || hasMoved) await resumeWebhook(tx, id);
  return readWebhook(tx, id);
}

export async function deleteWebhook(tx: Db, id: string): Promise<Webhook> {
  const webhook = await readWebhook(tx, id);
  await markWebhookDeleted(tx, id);
  return webhook;
}

export async function rotateSecret(tx: Db, id: string, sealedSecret: string, overlapSeconds: number): Promise<Webhook> {
  await readWebhook(tx, id);
  await replaceSecret(tx, id, sealedSecret, overlapSeconds);
  return readWebhook(tx, id);
}

export async function replayDelivery(tx: Db, webhookId: string, id: string): Promise<Delivery> {
  await readWebhook(tx, webhookId);
  await resumeWebhook(tx, webhookId);
  return found(await requeueDelivery(tx, webhookId, id), 'delivery');
}
