import type { IncomingMessage } from 'node:http';
import { findApiKey } from '../../db/accounts/api-keys.js';
import type { Db } from '../../db/database.js';
import { type ApiKey, apiKeyPrefix } from '../../domain/accounts/api-key.js';
import { describePermission, type Permission, type StaffRole } from '../../domain/accounts/permissions.js';
import { twoFactorIsRequired, verifyYourAddress } from '../../domain/accounts/sign-in.js';
import { englishRefusal, Refusal, roleForbids } from '../../domain/errors.js';
import type { Actor } from '../../domain/fields.js';
import { sentence } from '../../domain/languages/message.js';
import type { SignInSettings } from '../../runtime/settings/sign-in.js';
import { isVendorAccess, resolveActiveVendorId } from '../active-vendor-id.js';
import type { Auth } from '../auth/auth.js';
import { readSession, rolesMay, type SignedIn } from '../auth/session.js';
import type { Access } from './route.js';

export function takesApiKeys(access: Access): access is { permission: Permission } {
  return typeof access === 'object' && !access.sessionOnly;
}

function offeredKey({ headers }: IncomingMessage): string | undefined {
  const bearer = /^Bearer +(\S+)$/i.exec(headers.authorization ?? '')?.[1];
  return headers['x-api-key']?.toString() || (bearer?.startsWith(apiKeyPrefix) ? bearer : undefined);
}

async function requireLiveKey(db: Db, offered: string): Promise<ApiKey> {
  const key = await findApiKey(db, offered);
  if (!key) throw englishRefusal('UNAUTHORIZED', 'This API key is not known.');
  if (key.revokedAt) throw englishRefusal('UNAUTHORIZED', 'This API key has been revoked.');
  if (key.expiresAt && Date.parse(key.expiresAt) <= Date.now()) {
    throw englishRefusal('UNAUTHORIZED', `This API key expired at ${key.expiresAt}.`);
  }
  return key;
}

function requirePermission(roles: StaffRole[], permission: Permission): void {
  if (rolesMay(roles, permission)) return;
  throw roleForbids(`This needs the permission "${describePermission(permission)}".`);
}

function missingProof(code: string, message: string): Refusal {
  return englishRefusal('FORBIDDEN', message, { errors: [{ path: [], code, message }] });
}

/** A trigger ends every session that has not passed its user's second factor, so it is enough that the user has one. */
function requireProofs({ user }: SignedIn, access: Access, rules: SignInSettings): void {
  if (rules.requireStaffTwoFactor && typeof access === 'object' && !user.twoFactorEnabled) {
    throw missingProof('two_factor_required', twoFactorIsRequired);
  }
  if (rules.requireVerifiedEmail && access === 'applicant' && !user.emailVerified) {
    throw missingProof('email_not_verified', verifyYourAddress);
  }
}

/** Says who calls, or refuses with a 401 or a 403. */
export async function authorize(
  { auth, db }: { auth: Auth; db: Db },
  request: IncomingMessage,
  access: Access,
  rules: SignInSettings,
): Promise<{ actor: Actor; vendorId: string }> {
  const offered = offeredKey(request);
  if (offered) {
    const { id, name, role } = await requireLiveKey(db, offered);
    if (!takesApiKeys(access)) throw englishRefusal('FORBIDDEN', 'This route needs a signed-in user, not an API key.');
    requirePermission([role], access.permission);
    return { actor: { type: 'apiKey', id, name }, vendorId: '' };
  }

  const session = await readSession(auth, request);
  if (!session && access === 'anyone') return { actor: { type: 'user', id: '', name: '' }, vendorId: '' };
  if (!session) throw new Refusal('UNAUTHORIZED', sentence('server.session.ended'));
  const { id, name, roles } = session.user;
  if (typeof access === 'object') requirePermission(roles, access.permission);
  requireProofs(session, access, rules);
  const vendorId = isVendorAccess(access) ? await resolveActiveVendorId(db, session, access, request.url) : '';
  return { actor: { type: 'user', id, name }, vendorId };
}
