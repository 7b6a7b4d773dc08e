import { randomBytes } from 'node:crypto';
import { addStaff } from '../api/auth/staff-accounts.js';
import { listStaff } from '../db/accounts/staff.js';
import type { Db } from '../db/database.js';
import type { Configuration } from '../runtime/settings/settings.js';

export interface FirstAdmin {
  email: string;
  created: boolean;
  /** Set only by the start that made it up. */
  generatedPassword?: string;
}

export function randomPassword(): string {
  return randomBytes(12).toString('hex');
}

/** Leaves an existing superAdmin alone, so that an old `.env` cannot undo a password change or a removal. */
export async function ensureFirstAdmin(db: Db, admin: Configuration['admin']): Promise<FirstAdmin> {
  const superAdmins = (await listStaff(db)).filter(({ roles }) => roles.includes('superAdmin'));
  const existing = superAdmins.find(({ email }) => email === admin.email?.toLowerCase()) ?? superAdmins[0];
  if (existing) return { email: existing.email, created: false };

  const { email = 'admin@example.com', password = randomPassword() } = admin;
  await addStaff(db, { email, role: 'superAdmin', password });
  return { email, created: true, generatedPassword: admin.password ? undefined : password };
}
