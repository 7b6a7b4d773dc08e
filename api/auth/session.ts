import type { IncomingHttpHeaders } from 'node:http';
import { isAPIError } from 'better-auth/api';
import type { LiveSession } from '../../db/accounts/sessions.js';
import { parseStaffRoles, type Permission, type StaffRole } from '../../domain/accounts/permissions.js';
import { roles as definedRoles } from './access.js';
import type { Auth } from './auth.js';

export interface SignedIn {
  user: {
    id: string;
    name: string;
    email: string;
    emailVerified: boolean;
    twoFactorEnabled: boolean;
    roles: StaffRole[];
  };
  activeOrganizationId: string | null;
}

export function hasSessionCookie({ cookie }: IncomingHttpHeaders): boolean {
  return cookie?.includes('better-auth.session_token') ?? false;
}

function askBetterAuth(auth: Auth, { authorization, cookie }: IncomingHttpHeaders): Promise<LiveSession | null> {
  const headers = new Headers();
  if (authorization) headers.set('authorization', authorization);
  if (cookie) headers.set('cookie', cookie);
  // Extending the session here would not extend its cookie. `get-session` and `session/refresh` do both.
  const found = auth.api.getSession({ headers, query: { disableRefresh: true } }) as Promise<LiveSession | null>;
  return found.catch((error: unknown) => {
    throw isAPIError(error) && error.cause ? error.cause : error;
  });
}

/** Null means signed out. When the database cannot say, this throws. */
export async function readSession(auth: Auth, { headers }: { headers: IncomingHttpHeaders }): Promise<SignedIn | null> {
  if (!headers.authorization && !hasSessionCookie(headers)) return null;
  const found = (await auth.findSessionByToken(headers)) ?? (await askBetterAuth(auth, headers));
  if (!found) return null;

  const { id, name, email, emailVerified, twoFactorEnabled, role, banned, banExpires } = found.user;
  if (banned && (!banExpires || banExpires.getTime() > Date.now())) return null;
  const { activeOrganizationId = null } = found.session;
  const proofs = { emailVerified, twoFactorEnabled: twoFactorEnabled === true };
  return { user: { id, name, email, ...proofs, roles: parseStaffRoles(role) }, activeOrganizationId };
}

export function rolesMay(roles: StaffRole[], permission: Permission): boolean {
  return roles.some((role) => definedRoles[role].authorize(permission as Record<string, string[]>).success);
}
