import { randomBytes } from 'node:crypto';
import { knownSpelling } from '../../db/accounts/addresses.js';
import {
  findInvitee,
  findStaffInvitation,
  type Invitee,
  removeStaffInvitation,
  storeStaffInvitation,
} from '../../db/accounts/staff-invitations.js';
import { staysSuperAdmin } from '../../db/accounts/staff.js';
import type { Db } from '../../db/database.js';
import { queueMail } from '../../db/mail/mail.js';
import { parseStaffRoles } from '../../domain/accounts/permissions.js';
import type { NewStaffInvitation, ReceivedStaffInvitation, StaffInvitation } from '../../domain/accounts/staff.js';
import { englishConflict, englishRefusal, found, Refusal } from '../../domain/errors.js';
import type { Actor } from '../../domain/fields.js';
import { sentence } from '../../domain/languages/message.js';
import { sha256 } from '../../domain/secrets.js';

function unlessBanned(account: Invitee | undefined): Invitee | undefined {
  if (account?.isBanned) throw englishConflict('The account with this address is banned.');
  return account;
}

export async function lockAccount(tx: Db, email: string): Promise<Invitee> {
  return found(unlessBanned(await findInvitee(tx, email, { locks: true })), 'user');
}

/** Replaces any earlier invitation to the address. Its token goes into the mail, and only a hash is kept. */
export async function inviteStaff(
  tx: Db,
  wanted: NewStaffInvitation,
  inviter: Actor,
  publicUrl: string,
): Promise<StaffInvitation> {
  const email = await knownSpelling(tx, wanted.email);
  unlessBanned(await findInvitee(tx, email));
  // A removal that is under way would otherwise not see this invitation.
  if (!(await staysSuperAdmin(tx, inviter.id))) throw englishRefusal('FORBIDDEN', 'You are no longer a super admin.');
  const roles = parseStaffRoles(wanted.roles.join());
  const token = randomBytes(32).toString('base64url');
  const invitation = await storeStaffInvitation(tx, { email, roles, tokenHash: sha256(token), inviterId: inviter.id });
  const url = `${publicUrl}/app/staff-invitation?token=${token}`;
  await queueMail(tx, {
    recipient: email,
    content: { kind: 'staff_invitation', inviterId: inviter.id, inviterName: inviter.name, roles, url },
  });
  return invitation;
}

export async function readStaffInvitation(db: Db, token: string): Promise<ReceivedStaffInvitation> {
  const invitation = await findStaffInvitation(db, sha256(token));
  if (!invitation) throw new Refusal('NOT_FOUND', sentence('server.session.invitationGone'));
  const account = unlessBanned(await findInvitee(db, invitation.email));
  return { ...invitation, account: !account ? 'none' : account.emailVerified ? 'verified' : 'unverified' };
}

export async function deleteStaffInvitation(db: Db, id: string): Promise<StaffInvitation> {
  return found(await removeStaffInvitation(db, id), 'invitation');
}
