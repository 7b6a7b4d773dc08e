import { type Db, query } from '../database.js';

export interface Invitation {
  id: string;
  organizationId: string;
  inviterId: string;
  role: string;
}

export function pendingInvitations(db: Db, organizationId: string, email: string): Promise<Invitation[]> {
  return query(
    db,
    `SELECT id, "organizationId", "inviterId", role FROM invitation
     WHERE "organizationId" = $1 AND email = $2 AND status = 'pending'`,
    [organizationId, email],
  );
}

/** The invitations of every vendor that the user belongs to. */
export async function invitationIdsSeenBy(db: Db, userId: string): Promise<string[]> {
  const sql = `SELECT invitation.id FROM invitation JOIN member USING ("organizationId") WHERE member."userId" = $1`;
  return (await query<{ id: string }>(db, sql, [userId])).map(({ id }) => id);
}

export async function cancelInvitationsTo(db: Db, organizationId: string): Promise<void> {
  await query(db, `UPDATE invitation SET status = 'canceled' WHERE "organizationId" = $1 AND status = 'pending'`, [
    organizationId,
  ]);
}

export async function cancelInvitation(db: Db, id: string): Promise<void> {
  await query(db, `UPDATE invitation SET status = 'canceled' WHERE id = $1 AND status = 'pending'`, [id]);
}
