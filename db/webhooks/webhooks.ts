import { conflict, notFound } from '../../domain/errors.js';
import { isUuid } from '../../domain/uuid.js';
import type { Webhook } from '../../domain/webhooks/webhook.js';
import type { Db } from '../database.js';
import { webhookEntity } from './entities.js';

/** Each webhook may keep one activity busy, and every change writes a delivery for each. */
export const maxWebhooks = 50;

const select = { id: true, url: true, events: true, createdAt: true, updatedAt: true };
const touched = { updatedAt: (): string => 'statement_timestamp()' };

type Target = Pick<Webhook, 'url'> & Partial<Pick<Webhook, 'events'>>;

export async function readWebhook(db: Db, id: string): Promise<Webhook> {
  const webhook = isUuid(id) ? await db.findOne(webhookEntity, { select, where: { id } }) : null;
  if (!webhook) throw notFound('webhook');
  return webhook;
}

export function listWebhooks(db: Db): Promise<Webhook[]> {
  return db.find(webhookEntity, { select, order: { createdAt: 'DESC', id: 'ASC' } });
}

export async function createWebhook(tx: Db, target: Target, sealedSecret: string): Promise<Webhook> {
  if ((await tx.count(webhookEntity)) >= maxWebhooks) {
    throw conflict(`There are already ${maxWebhooks} webhooks, which is the limit. Delete one first.`);
  }
  const { identifiers } = await tx.insert(webhookEntity, { ...target, sealedSecret });
  return readWebhook(tx, String(identifiers[0]?.id));
}

export async function editWebhook(tx: Db, id: string, edit: Partial<Target>): Promise<Webhook> {
  await readWebhook(tx, id);
  await tx.update(webhookEntity, { id }, { ...edit, ...touched });
  return readWebhook(tx, id);
}

export async function rotateSecret(tx: Db, id: string, sealedSecret: string, overlapSeconds: number): Promise<Webhook> {
  await readWebhook(tx, id);
  const previous = {
    previousSealedSecret: (): string => 'sealed_secret',
    previousSecretExpiresAt: new Date(Date.now() + overlapSeconds * 1000).toISOString(),
  };
  await tx.update(webhookEntity, { id }, { sealedSecret, ...previous, ...touched });
  return readWebhook(tx, id);
}

export async function deleteWebhook(tx: Db, id: string): Promise<Webhook> {
  const webhook = await readWebhook(tx, id);
  await tx.delete(webhookEntity, { id });
  return webhook;
}
