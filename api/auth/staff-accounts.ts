import { randomBytes, randomUUID } from 'node:crypto';
import { hashPassword } from 'better-auth/crypto';
import { z } from 'zod';
import { revokeAccess } from '../../db/accounts/sessions.js';
import { grantStaffRole, insertUser, storePassword } from '../../db/accounts/staff.js';
import type { Db } from '../../db/database.js';
import { type StaffRole, staffRoles } from '../../domain/accounts/permissions.js';
import { parseOrRefuse } from '../../domain/errors.js';
import { passwordLength } from './input.js';

export interface NewStaff {
  email: string;
  role: StaffRole;
  password?: string;
}

export interface AddedStaff {
  created: boolean;
  passwordReplaced: boolean;
  generatedPassword?: string;
  roles: StaffRole[];
}

const { min, max } = passwordLength;

/** The same rules as sign-in applies, or the account could never be used. */
const newStaffSchema = z.object({
  email: z.string().trim().toLowerCase().max(254).pipe(z.email('Expected an address such as name@example.com')),
  role: z.enum(staffRoles, `Expected one of ${staffRoles.join(', ')}`),
  password: z
    .string()
    .refine(({ length }) => length >= min && length <= max, `Expected ${min} to ${max} characters`)
    .refine((text) => text.isWellFormed() && !text.includes('\0'), 'Expected text without NUL or broken characters')
    .optional(),
});

export async function addStaff(db: Db, input: NewStaff): Promise<AddedStaff> {
  const { email, role, password: given } = parseOrRefuse(newStaffSchema, input);
  const password = given ?? randomBytes(18).toString('base64url');
  const passwordHash = await hashPassword(password);

  return db.transaction(async (tx) => {
    const created = await insertUser(tx, { id: randomUUID(), name: email.slice(0, email.lastIndexOf('@')), email });
    const { id, roles } = await grantStaffRole(tx, { email }, role);
    const passwordReplaced = !created && given !== undefined;
    if (created || passwordReplaced) await storePassword(tx, id, passwordHash);
    if (passwordReplaced) await revokeAccess(tx, id);
    return { created, passwordReplaced, roles, ...(created && given === undefined && { generatedPassword: password }) };
  });
}
