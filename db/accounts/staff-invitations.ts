import { type StaffInvitation, staffInvitationSchema } from '../../domain/accounts/staff.js';
import type { NewRow } from '../columns.js';
import { type Db, query, queryById, queryFirst, queryOne } from '../database.js';
import { tableOf } from '../table.js';
import { staffInvitationEntity } from './entities.js';

const columns = tableOf(staffInvitationEntity, 'i').select(Object.keys(staffInvitationSchema.shape));

/** A trigger deletes an invitation once its sender is no superAdmin, or the invitee has lost a role. */
const isOpen = 'i.expires_at > now()';

export interface Invitee {
  id: string;
  emailVerified: boolean;
  isBanned: boolean;
}

export function findInvitee(db: Db, email: string, { locks = false } = {}): Promise<Invitee | undefined> {
  const sql = `SELECT id, "emailVerified", is_banned(person) AS "isBanned" FROM "user" person WHERE email = $1`;
  return queryFirst(db, locks ? `${sql} FOR NO KEY UPDATE` : sql, [email]);
}

type NewInvitation = Pick<NewRow<typeof staffInvitationEntity>, 'email' | 'roles' | 'tokenHash' | 'inviterId'>;

/** It replaces any earlier invitation to the address. */
export function storeStaffInvitation(
  tx: Db,
  { email, roles, tokenHash, inviterId }: NewInvitation,
): Promise<StaffInvitation> {
  return queryOne(
    tx,
    `INSERT INTO staff_invitation AS i (email, roles, token_hash, inviter_id, expires_at)
     VALUES ($1, $2, $3, $4, now() + interval '7 days')
     ON CONFLICT (email) DO UPDATE SET id = excluded.id, roles = $2, token_hash = $3, inviter_id = $4,
       expires_at = excluded.expires_at, created_at = excluded.created_at
     RETURNING ${columns}`,
    [email, roles, tokenHash, inviterId],
  );
}

export function findStaffInvitation(db: Db, tokenHash: string): Promise<StaffInvitation | undefined> {
  return queryFirst(db, `SELECT ${columns} FROM staff_invitation i WHERE token_hash = $1 AND ${isOpen}`, [tokenHash]);
}

export function listStaffInvitations(db: Db): Promise<StaffInvitation[]> {
  return query(db, `SELECT ${columns} FROM staff_invitation i WHERE ${isOpen} ORDER BY email`);
}

export function removeStaffInvitation(db: Db, id: string): Promise<StaffInvitation | undefined> {
  return queryById(db, `DELETE FROM staff_invitation i WHERE id = $1 RETURNING ${columns}`, id);
}
