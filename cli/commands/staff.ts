import { text } from 'node:stream/consumers';
import type { AddedStaff } from '../../api/auth/staff-accounts.js';
import { listStaff } from '../../db/accounts/staff.js';
import type { StaffRole } from '../../domain/accounts/permissions.js';
import type { StaffRules } from '../../domain/accounts/sign-in.js';
import { readEnvironment } from '../../runtime/settings/env-file.js';
import { parseConfiguration } from '../../runtime/settings/settings.js';
import { removeStaff } from '../../services/accounts/staff.js';
import { withConfiguredDatabase } from '../database.js';
import { Failure } from '../failure.js';
import { table } from '../terminal/table.js';

async function readPassword(): Promise<string> {
  if (process.stdin.isTTY) console.error('Type the password, then Enter and Ctrl-D. It will be visible.');
  const password = (await text(process.stdin)).replace(/[\r\n]+$/, '');
  if (!password) throw new Failure('--password-stdin: standard input was empty.');
  if (/[\0\r\n\uFFFD]/.test(password)) throw new Failure('--password-stdin: expected one line of UTF-8.');
  return password;
}

function describeAccount(
  { created, passwordReplaced, takenOver, generatedPassword }: AddedStaff,
  rules: StaffRules,
): string[] {
  const taken = takenOver ? ['Its address was unverified, so whoever held it has lost every way in.'] : [];
  if (!rules.password) return [...taken, 'They sign in through the provider, which must have verified this address.'];
  if (generatedPassword) return [`Password, shown only this once: ${generatedPassword}`];
  if (passwordReplaced) return ['Its password was replaced and its sessions were ended.', ...taken];
  return created ? [] : ['Its password is unchanged. If you do not know who chose it, repeat with --password-stdin.'];
}

export async function add(options: { email: string; role: StaffRole; passwordStdin?: boolean }): Promise<void> {
  const { email, role } = options;
  const { signIn } = parseConfiguration(readEnvironment());
  const password = options.passwordStdin ? await readPassword() : undefined;
  const { addStaff } = await import('../../api/auth/staff-accounts.js');
  await withConfiguredDatabase(async (db) => {
    const added = await addStaff(db, { email, role, password }, signIn);
    const outcome = added.created
      ? `Created ${email} as ${role}.`
      : `${email} already has an account. Its roles are now: ${added.roles.join(', ')}.`;
    console.log([outcome, ...describeAccount(added, signIn)].join('\n'));
  });
}

export function list(): Promise<void> {
  return withConfiguredDatabase(async (db) => {
    const rows = (await listStaff(db)).map(({ email, roles, name, emailVerified, twoFactorEnabled }) => [
      email,
      roles.join(','),
      name,
      emailVerified ? 'yes' : 'no',
      twoFactorEnabled ? 'yes' : 'no',
    ]);
    console.log(
      rows.length > 0 ? table(['EMAIL', 'ROLES', 'NAME', 'VERIFIED', '2FA'], rows) : 'There is no staff yet.',
    );
  });
}

export function remove({ email, role }: { email: string; role?: StaffRole }): Promise<void> {
  return withConfiguredDatabase(async (db) => {
    await removeStaff(db, { email }, role);
    console.log(role ? `${email} no longer has the role ${role}.` : `${email} is no longer staff. The account stays.`);
  });
}
