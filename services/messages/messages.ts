import { noticeStaffOf } from '../../db/applications/notices.js';
import type { Db } from '../../db/database.js';
import { recordEvent } from '../../db/events/events.js';
import {
  insertMessage,
  isSellersSide,
  markAnswered,
  messagesOf,
  positionOf,
  wasJustMailed,
} from '../../db/messages/messages.js';
import { conflict, invalid, notFound, Refusal } from '../../domain/errors.js';
import type { Actor } from '../../domain/fields.js';
import { sentence } from '../../domain/languages/message.js';
import {
  asSeenBySeller,
  type NewMessage,
  type Message,
  type Sender,
  type StaffMessage,
} from '../../domain/messages/message.js';
import { readApplication } from '../applications/applications.js';
import { attachUploads, lockCorrespondent, mailSeller, type Correspondent } from './correspondents.js';

/** The conversation goes on in the vendor, so an applicant who has left its owners and admins has lost it. */
export async function requireOwnConversation(db: Db, applicationId: string, user: Actor): Promise<string> {
  const { id, userId } = await readApplication(db, applicationId);
  if (userId !== user.id) throw notFound('application');
  if (await isSellersSide(db, user.id, id)) return id;
  throw new Refusal('FORBIDDEN', sentence('server.message.notYours'));
}

export async function readAsSeller(db: Db, applicationId: string): Promise<Message[]> {
  return (await messagesOf(db, applicationId)).map(asSeenBySeller);
}

async function lockConversation(tx: Db, applicationId: string): Promise<Correspondent> {
  const { isErased, ...seller } = await lockCorrespondent(tx, applicationId);
  if (isErased) throw conflict(sentence('server.message.erased'));
  return seller;
}

async function addMessage(
  tx: Db,
  { application, vendor }: Correspondent,
  { from, author, isMailed }: { from: Sender; author: Actor; isMailed: boolean },
  { text, fileIds }: NewMessage,
): Promise<StaffMessage> {
  const ids = { applicationId: application.id, vendorId: vendor?.id };
  const attached = await attachUploads(tx, application.id, author, fileIds);
  const unanswered = from === 'seller';
  const message = await insertMessage(tx, { ...ids, from, author, text, fileIds: attached, unanswered, isMailed });
  await recordEvent(tx, 'vendor.message_sent', author, { ...ids, messageId: message.id, sender: from });
  return message;
}

/** Staff hear of it in their digest. The caller has checked that the conversation is the author's. */
export async function writeToStaff(tx: Db, applicationId: string, author: Actor, sent: NewMessage): Promise<Message> {
  const seller = await lockConversation(tx, applicationId);
  const message = await addMessage(tx, seller, { from: 'seller', author, isMailed: false }, sent);
  await noticeStaffOf(tx, { topic: 'message', applicationId });
  return asSeenBySeller(message);
}

async function markAnsweredUpTo(tx: Db, applicationId: string, lastRead: NewMessage['lastRead']): Promise<boolean> {
  if (lastRead === null) return false;
  if (lastRead === undefined) return markAnswered(tx, applicationId);
  const position = await positionOf(tx, applicationId, lastRead);
  if (position) return markAnswered(tx, applicationId, position);
  throw invalid([{ path: ['lastRead'], code: 'invalid_value', message: 'This conversation has no such message.' }]);
}

export async function writeToSeller(
  tx: Db,
  applicationId: string,
  author: Actor,
  sent: NewMessage,
): Promise<StaffMessage> {
  const seller = await lockConversation(tx, applicationId);
  const isMailed = !(await wasJustMailed(tx, applicationId));
  const message = await addMessage(tx, seller, { from: 'staff', author, isMailed }, sent);
  await markAnsweredUpTo(tx, applicationId, sent.lastRead);
  const mail = { kind: 'message', message: message.text, files: message.files.length } as const;
  if (isMailed) await mailSeller(tx, seller, ['owner', 'admin'], mail);
  return message;
}

/** For messages that need no reply, such as thanks. A repeat changes nothing. */
export async function markAsAnswered(
  tx: Db,
  applicationId: string,
  actor: Actor,
  { lastRead }: Pick<NewMessage, 'lastRead'>,
): Promise<StaffMessage[]> {
  const { application, vendor } = await lockCorrespondent(tx, applicationId);
  const ids = { applicationId: application.id, vendorId: vendor?.id };
  if (await markAnsweredUpTo(tx, applicationId, lastRead))
    await recordEvent(tx, 'vendor.messages_marked_answered', actor, ids);
  return messagesOf(tx, applicationId);
}
