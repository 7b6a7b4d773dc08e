import { randomBytes, randomUUID } from 'node:crypto';
import { hashPassword } from 'better-auth/crypto';
import { z } from 'zod';
import { knownSpelling } from '../../db/accounts/addresses.js';
import { revokeAccess, revokeInvitations } from '../../db/accounts/credentials.js';
import { insertUser, storePassword } from '../../db/accounts/staff.js';
import type { Db } from '../../db/database.js';
import { type StaffRole, staffRoles } from '../../domain/accounts/permissions.js';
import { passwordsAreOff, staffMustBeVerified, type StaffRules } from '../../domain/accounts/sign-in.js';
import {
  accountEmailSchema,
  newPasswordSchema,
  type StaffAcceptance,
  type StaffMember,
} from '../../domain/accounts/staff.js';
import { splitEmail } from '../../domain/email.js';
import { englishConflict, englishRefusal, invalid, parseOrRefuse, Refusal } from '../../domain/errors.js';
import { englishOnly, type Message } from '../../domain/languages/message.js';
import { isRequired } from '../../domain/text.js';
import { takeOver } from '../../services/accounts/credentials.js';
import { deleteStaffInvitation, lockAccount, readStaffInvitation } from '../../services/accounts/staff-invitations.js';
import { grantStaffRole } from '../../services/accounts/staff.js';

export interface NewStaff {
  email: string;
  role: StaffRole;
  password?: string;
}

export interface AddedStaff {
  created: boolean;
  passwordReplaced: boolean;
  /** An unverified account was taken from whoever held it. */
  takenOver: boolean;
  generatedPassword?: string;
  roles: StaffRole[];
}

const newStaffSchema = z.object({
  email: accountEmailSchema,
  role: z.enum(staffRoles, `Expected one of ${staffRoles.join(', ')}`),
  password: newPasswordSchema.optional(),
});

const usualRules: StaffRules = { password: true, requireVerifiedEmail: false };

const badPassword = (code: string, message: Message): Refusal => invalid([{ path: ['password'], code, ...message }]);

async function hashIfAllowed(password: string | undefined, rules: StaffRules): Promise<string | undefined> {
  if (password && !rules.password) throw badPassword('custom', englishOnly(passwordsAreOff));
  return password && hashPassword(password);
}

async function replacePassword(tx: Db, userId: string, passwordHash: string): Promise<void> {
  await storePassword(tx, userId, passwordHash);
  await revokeAccess(tx, [userId]);
  await revokeInvitations(tx, [userId]);
}

/** If the operator sets the account's password, or passwords are off, its address counts as verified. */
export async function addStaff(db: Db, input: NewStaff, rules = usualRules): Promise<AddedStaff> {
  const { email: typed, role, password: given } = parseOrRefuse(newStaffSchema, input);
  const email = await knownSpelling(db, typed);
  const generatedPassword = rules.password && !given ? randomBytes(18).toString('base64url') : undefined;
  const passwordHash = await hashIfAllowed(given ?? generatedPassword, rules);

  return db.transaction(async (tx) => {
    const created = await insertUser(tx, { id: randomUUID(), name: splitEmail(email).local, email });
    const { id, roles, emailVerified } = await grantStaffRole(tx, { email }, role);
    const passwordReplaced = !created && given !== undefined;
    const takenOver = !created && !emailVerified && (passwordReplaced || !rules.password);
    if (created || takenOver) await takeOver(tx, id, { passwordHash });
    else if (passwordReplaced && passwordHash) await replacePassword(tx, id, passwordHash);
    else if (rules.requireVerifiedEmail && !emailVerified) throw englishConflict(staffMustBeVerified);
    return { created, passwordReplaced, takenOver, roles, ...(created && generatedPassword && { generatedPassword }) };
  });
}

/** The token proves who reads the mailbox. Anyone else who registered that address without verifying it loses the account. */
export async function acceptStaffInvitation(
  tx: Db,
  { token, ...chosen }: StaffAcceptance,
  callerId: string,
  rules: StaffRules,
): Promise<StaffMember> {
  const { id, email, roles } = await readStaffInvitation(tx, token);
  const name = chosen.name ?? splitEmail(email).local;
  await insertUser(tx, { id: randomUUID(), name, email });
  const account = await lockAccount(tx, email);
  await deleteStaffInvitation(tx, id);

  if (!account.emailVerified) {
    if (rules.password && !chosen.password) throw badPassword('invalid_type', isRequired);
    await takeOver(tx, account.id, { passwordHash: await hashIfAllowed(chosen.password, rules), name });
  } else if (account.id !== callerId) {
    throw englishRefusal(
      callerId ? 'FORBIDDEN' : 'UNAUTHORIZED',
      'This address has a verified account. Sign in to it first.',
    );
  }
  return grantStaffRole(tx, account, ...roles);
}
