import { randomBytes } from 'node:crypto';
import { knownSpelling } from '../../db/accounts/addresses.js';
import { type Account, columns, findAccount, isOpen } from '../../db/accounts/staff-invitations.js';
import { type Db, query, queryOne } from '../../db/database.js';
import { queueMail } from '../../db/mail/mail.js';
import { parseStaffRoles } from '../../domain/accounts/permissions.js';
import type { NewStaffInvitation, ReceivedStaffInvitation, StaffInvitation } from '../../domain/accounts/staff.js';
import { notFound, Refusal } from '../../domain/errors.js';
import type { Actor } from '../../domain/fields.js';
import { sentence } from '../../domain/languages/message.js';
import { sha256 } from '../../domain/secrets.js';

export async function lockAccount(tx: Db, email: string): Promise<Account> {
  const account = await findAccount(tx, email, 'FOR NO KEY UPDATE');
  if (!account) throw notFound('user');
  return account;
}

/** Replaces any earlier invitation to the address. Its token goes into the mail, and only a hash is kept. */
export async function inviteStaff(
  tx: Db,
  wanted: NewStaffInvitation,
  inviter: Actor,
  publicUrl: string,
): Promise<StaffInvitation> {
  const email = await knownSpelling(tx, wanted.email);
  await findAccount(tx, email);
  // A removal that is under way would otherwise not see this invitation.
  const sender = `SELECT FROM "user" person WHERE id = $1 AND is_super_admin(person) FOR SHARE`;
  if ((await query(tx, sender, [inviter.id])).length === 0)
    throw new Refusal('FORBIDDEN', 'You are no longer a super admin.');
  const roles = parseStaffRoles(wanted.roles.join());
  const token = randomBytes(32).toString('base64url');
  const invitation = await queryOne<StaffInvitation>(
    tx,
    `INSERT INTO staff_invitation AS i (email, roles, token_hash, inviter_id, expires_at)
     VALUES ($1, $2, $3, $4, now() + interval '7 days')
     ON CONFLICT (email) DO UPDATE SET id = excluded.id, roles = $2, token_hash = $3, inviter_id = $4,
       expires_at = excluded.expires_at, created_at = excluded.created_at
     RETURNING ${columns}`,
    [email, roles, sha256(token), inviter.id],
  );
  const url = `${publicUrl}/app/staff-invitation?token=${token}`;
  await queueMail(tx, {
    recipient: email,
    content: { kind: 'staff_invitation', inviterId: inviter.id, inviterName: inviter.name, roles, url },
  });
  return invitation;
}

export async function readStaffInvitation(db: Db, token: string): Promise<ReceivedStaffInvitation> {
  const sql = `SELECT ${columns} FROM staff_invitation i WHERE token_hash = $1 AND ${isOpen}`;
  const [invitation] = await query<StaffInvitation>(db, sql, [sha256(token)]);
  if (!invitation) throw new Refusal('NOT_FOUND', sentence('server.session.invitationGone'));
  const account = await findAccount(db, invitation.email);
  return { ...invitation, account: !account ? 'none' : account.emailVerified ? 'verified' : 'unverified' };
}
