import { type StaffInvitation, staffInvitationSchema } from '../../domain/accounts/staff.js';
import { conflict, notFound } from '../../domain/errors.js';
import { isUuid } from '../../domain/uuid.js';
import { type Db, query } from '../database.js';
import { tableOf } from '../table.js';
import { staffInvitationEntity } from './entities.js';

export const columns = tableOf(staffInvitationEntity, 'i').select(Object.keys(staffInvitationSchema.shape));

/** A trigger deletes an invitation once its sender is no superAdmin, or the invitee has lost a role. */
export const isOpen = 'i.expires_at > now()';

export interface Account {
  id: string;
  emailVerified: boolean;
}

export async function findAccount(db: Db, email: string, locking = ''): Promise<Account | undefined> {
  const sql = `SELECT id, "emailVerified", is_banned(person) AS banned FROM "user" person WHERE email = $1 ${locking}`;
  const [account] = await query<Account & { banned: boolean }>(db, sql, [email]);
  if (account?.banned) throw conflict('The account with this address is banned.');
  return account;
}

export function listStaffInvitations(db: Db): Promise<StaffInvitation[]> {
  return query(db, `SELECT ${columns} FROM staff_invitation i WHERE ${isOpen} ORDER BY email`);
}

export async function deleteStaffInvitation(db: Db, id: string): Promise<StaffInvitation> {
  const sql = `DELETE FROM staff_invitation i WHERE id = $1 RETURNING ${columns}`;
  const [invitation] = isUuid(id) ? await query<StaffInvitation>(db, sql, [id]) : [];
  if (!invitation) throw notFound('invitation');
  return invitation;
}
