import type { IncomingHttpHeaders } from 'node:http';
import { isAPIError } from 'better-auth/api';
import { parseStaffRoles, type Permission, type StaffRole } from '../../domain/accounts/permissions.js';
import { roles as definedRoles } from './access.js';
import type { Auth } from './auth.js';

export interface SignedIn {
  user: { id: string; name: string; email: string; roles: StaffRole[] };
  activeOrganizationId: string | null;
}

interface PluginUserFields {
  role?: string | null;
  banned?: boolean | null;
  banExpires?: Date | null;
}

export function hasSessionCookie({ cookie }: IncomingHttpHeaders): boolean {
  return cookie?.includes('better-auth.session_token') ?? false;
}

/** Null means signed out. When the database cannot say, this throws. */
export async function readSession(auth: Auth, request: { headers: IncomingHttpHeaders }): Promise<SignedIn | null> {
  const headers = new Headers();
  const { authorization, cookie } = request.headers;
  if (authorization) headers.set('authorization', authorization);
  if (cookie) headers.set('cookie', cookie);
  if (!authorization && !hasSessionCookie(request.headers)) return null;

  // Extending the session here would not extend its cookie. `get-session` and `session/refresh` do both.
  const found = await auth.api.getSession({ headers, query: { disableRefresh: true } }).catch((error: unknown) => {
    throw isAPIError(error) && error.cause ? error.cause : error;
  });
  if (!found) return null;

  const { id, name, email, role, banned, banExpires } = found.user as typeof found.user & PluginUserFields;
  if (banned && (!banExpires || banExpires.getTime() > Date.now())) return null;
  const { activeOrganizationId = null } = found.session as { activeOrganizationId?: string | null };
  return { user: { id, name, email, roles: parseStaffRoles(role) }, activeOrganizationId };
}

export function rolesMay(roles: StaffRole[], permission: Permission): boolean {
  return roles.some((role) => definedRoles[role].authorize(permission as Record<string, string[]>).success);
}
