import { randomBytes } from 'node:crypto';
import { addStaff } from '../api/auth/staff-accounts.js';
import { listStaff } from '../db/accounts/staff.js';
import type { Db } from '../db/database.js';
import type { Configuration } from '../runtime/settings/settings.js';
import { Failure } from './failure.js';

export interface FirstAdmin {
  email: string;
  created: boolean;
  /** Set only by the `start` that generated the password. */
  generatedPassword?: string;
}

export function randomPassword(): string {
  return randomBytes(12).toString('hex');
}

/** Leaves an existing superAdmin alone, so that an old `.env` cannot undo a password change or a removal. */
export async function ensureFirstAdmin(db: Db, { admin, signIn }: Configuration): Promise<FirstAdmin> {
  const superAdmins = (await listStaff(db)).filter(({ roles }) => roles.includes('superAdmin'));
  const existing = superAdmins.find(({ email }) => email === admin.email?.toLowerCase()) ?? superAdmins[0];
  if (existing) return { email: existing.email, created: false };

  if (!signIn.password) {
    if (!admin.email) {
      throw new Failure(
        "ADMIN_EMAIL: not set, though PASSWORD_SIGN_IN is off. Give the first admin's address at the provider.",
      );
    }
    await addStaff(db, { email: admin.email, role: 'superAdmin' }, signIn);
    return { email: admin.email, created: true };
  }

  const { email = 'admin@example.com', password = randomPassword() } = admin;
  await addStaff(db, { email, role: 'superAdmin', password }, signIn);
  return { email, created: true, generatedPassword: admin.password ? undefined : password };
}
