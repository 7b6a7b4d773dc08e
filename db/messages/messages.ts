import { mailPauseMinutes, type StaffMessage, staffMessageSchema } from '../../domain/messages/message.js';
import { readsConversation } from '../accounts/members.js';
import type { NewRow } from '../columns.js';
import { anyRows, type Db, query, queryFirst, queryOne } from '../database.js';
import { filesSql } from '../files/attachments.js';
import { insertion, tableOf } from '../table.js';
import { messageEntity } from './entities.js';

const table = tableOf(messageEntity, 'm', { files: filesSql('m.file_ids') });
const columns = table.select(Object.keys(staffMessageSchema.shape));

export function messagesOf(db: Db, applicationId: string): Promise<StaffMessage[]> {
  return query(db, `SELECT ${columns} FROM ${table.from} WHERE application_id = $1 ORDER BY position`, [applicationId]);
}

export function isSellersSide(db: Db, userId: string, applicationId: string): Promise<boolean> {
  return anyRows(db, `SELECT WHERE ${readsConversation('$1', '$2')}`, [userId, applicationId]);
}

// The functions below need the application's lock.

export async function insertMessage(
  tx: Db,
  row: Omit<NewRow<typeof messageEntity>, 'position'>,
): Promise<StaffMessage> {
  const sql = `SELECT coalesce(max(position), 0) + 1 AS position FROM vendor_message WHERE application_id = $1`;
  const { position } = await queryOne<{ position: number }>(tx, sql, [row.applicationId]);
  return queryOne(tx, ...insertion(table, { ...row, position }, `RETURNING ${columns}`));
}

/** Whether the seller was mailed a moment ago, and has not written since. */
export function wasJustMailed(tx: Db, applicationId: string): Promise<boolean> {
  return anyRows(
    tx,
    `SELECT FROM (SELECT is_mailed, created_at FROM vendor_message
       WHERE application_id = $1 AND (is_mailed OR sender = 'seller') ORDER BY position DESC LIMIT 1) latest
     WHERE is_mailed AND created_at > statement_timestamp() - interval '${mailPauseMinutes} minutes'`,
    [applicationId],
  );
}

export async function positionOf(db: Db, applicationId: string, id: string): Promise<number | undefined> {
  const sql = `SELECT position FROM vendor_message WHERE application_id = $1 AND id = $2`;
  return (await queryFirst<{ position: number }>(db, sql, [applicationId, id]))?.position;
}

/** Marks the messages up to this position, or all of them. Gives whether any was unanswered. */
export function markAnswered(tx: Db, applicationId: string, position?: number): Promise<boolean> {
  const sql = `UPDATE vendor_message SET is_unanswered = false
    WHERE application_id = $1 AND is_unanswered AND position <= coalesce($2, position) RETURNING id`;
  return anyRows(tx, sql, [applicationId, position]);
}
