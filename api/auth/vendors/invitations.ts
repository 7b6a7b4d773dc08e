import type { BetterAuthPlugin } from 'better-auth';
import { createAuthMiddleware, isAPIError } from 'better-auth/api';
import pMap from 'p-map';
import type { Db } from '../../../db/database.js';
import {
  cancelInvitation,
  type Invitation,
  invitationIdsSeenBy,
  pendingInvitations,
} from '../../../db/vendors/invitations.js';
import { findMembership } from '../../../db/vendors/memberships.js';
import { isRecord } from '../../../domain/policy/types/answer-type.js';
import { sha256 } from '../../../domain/secrets.js';
import { mayGrant } from '../../../domain/vendors/team.js';
import type { FindCaller } from '../caller.js';
import { at } from '../hooks.js';

/** An invitation lapses when its sender may no longer give its role. */
export async function hasLapsed(db: Db, { inviterId, organizationId, role }: Invitation): Promise<boolean> {
  const inviter = await findMembership(db, inviterId, organizationId);
  return !inviter || inviter.banned || !mayGrant(inviter.roles, role);
}

/** An invitation's id lets its holder in. Colleagues of the sender get this instead, which can only cancel it. */
const aliasOf = (id: string): string => sha256(id).slice(0, 32);

type Listed = Invitation & { status: string; expiresAt: Date };

/** An answer is an invitation, a list of them, or an organization with such a list. */
async function mapInvitations(answer: unknown, map: (invitation: Listed) => Promise<object>): Promise<unknown> {
  if (Array.isArray(answer)) return pMap(answer as Listed[], map, { concurrency: 1 });
  if (isRecord(answer) && answer.invitations)
    return { ...answer, invitations: await mapInvitations(answer.invitations, map) };
  return map(answer as Listed);
}

const routes = (...names: string[]): string[] => names.map((name) => `/organization/${name}`);
const readByTeam = routes('list-invitations', 'get-full-organization', 'invite-member', 'cancel-invitation');
const readByInvitee = routes('get-invitation', 'list-user-invitations');

export function invitationGuards(db: Db, findCaller: FindCaller): BetterAuthPlugin {
  /** Better-Auth would mail a lapsed invitation again, or refuse a new one because of it. */
  const dropLapsed = createAuthMiddleware(async ({ headers, body }) => {
    const caller = await findCaller(headers);
    const { email, organizationId } = (body ?? {}) as { email?: unknown; organizationId?: unknown };
    const vendorId = organizationId || caller?.activeOrganizationId;
    if (!caller || typeof vendorId !== 'string' || typeof email !== 'string') return;
    if (!mayGrant((await findMembership(db, caller.userId, vendorId))?.roles ?? [], 'member')) return;
    for (const invitation of await pendingInvitations(db, vendorId, email)) {
      if (await hasLapsed(db, invitation)) await cancelInvitation(db, invitation.id);
    }
  });

  const resolveAlias = createAuthMiddleware(async ({ headers, body }) => {
    const caller = await findCaller(headers);
    const sent = (body as { invitationId?: unknown } | null)?.invitationId;
    const invitationId = caller && (await invitationIdsSeenBy(db, caller.userId)).find((id) => aliasOf(id) === sent);
    return invitationId ? { context: { body: { invitationId } } } : undefined;
  });

  /** Marks those that Better-Auth calls pending though they cannot be accepted, and hides ids from the sender's colleagues. */
  const present = createAuthMiddleware(async ({ path, headers, context: { returned } }) => {
    if (!returned || isAPIError(returned)) return undefined;
    const readerId = (await findCaller(headers))?.userId;
    return mapInvitations(returned, async (invitation) => {
      const isOpen = invitation.status === 'pending' && invitation.expiresAt > new Date();
      return {
        ...invitation,
        ...(isOpen && (await hasLapsed(db, invitation)) && { lapsed: true }),
        ...(!readByInvitee.includes(path) && invitation.inviterId !== readerId && { id: aliasOf(invitation.id) }),
      };
    });
  });

  return {
    id: 'invitation-guards',
    hooks: {
      before: [
        { matcher: ({ path }) => path === '/organization/invite-member', handler: dropLapsed },
        { matcher: ({ path }) => path === '/organization/cancel-invitation', handler: resolveAlias },
      ],
      after: [{ matcher: at(...readByTeam, ...readByInvitee), handler: present }],
    },
  };
}
