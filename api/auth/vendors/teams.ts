import type { BetterAuthPlugin } from 'better-auth';
import { createAuthMiddleware } from 'better-auth/api';
import type { OrganizationOptions } from 'better-auth/plugins';
import type { Db } from '../../../db/database.js';
import { queueMail } from '../../../db/mail/mail.js';
import { cancelInvitation, pendingInvitations } from '../../../db/vendors/invitations.js';
import { findMembership, type Membership } from '../../../db/vendors/memberships.js';
import { joined, sentence } from '../../../domain/languages/message.js';
import { howToRename } from '../../../domain/vendors/vendor.js';
import type { FindCaller } from '../caller.js';
import { closed, forbidden } from '../hooks.js';
import { hasLapsed } from './invitations.js';

/** The routes that change the organization named in their body, or else the active one. */
const teamChanges = new Set(
  ['invite-member', 'remove-member', 'update-member-role', 'leave', 'update'].map((name) => `/organization/${name}`),
);

function refuseUnlessActive(membership: Membership | undefined): void {
  if (membership?.status === 'closed')
    throw forbidden('VENDOR_CLOSED', joined(sentence('server.vendor.closed'), sentence('server.vendor.teamFixed')));
  if (membership?.status !== 'suspended') return;
  throw forbidden(
    'VENDOR_SUSPENDED',
    joined(sentence('server.vendor.suspended'), sentence('server.vendor.teamFrozen')),
  );
}

export function teamOptions(db: Db): OrganizationOptions {
  return {
    allowUserToCreateOrganization: false,
    disableOrganizationDeletion: true,
    membershipLimit: 1_000,
    invitationLimit: 100,
    // Only the mail and its sender reveal an invitation's id, so knowing the id counts as proof of the address.
    requireEmailVerificationOnInvitation: false,
    sendInvitationEmail: async ({ id, email, role, organization, inviter }) => {
      await queueMail(db, {
        recipient: email,
        content: {
          kind: 'invitation',
          businessName: organization.name,
          inviterName: inviter.user.name,
          role,
          invitationId: id,
        },
      });
    },
    organizationHooks: {
      beforeUpdateOrganization: async ({ organization: changes, member }) => {
        const stored = await findMembership(db, member.userId, member.organizationId);
        for (const field of ['slug', 'name'] as const) {
          if (changes[field] === undefined || changes[field] === stored?.[field]) continue;
          throw forbidden(
            `ORGANIZATION_${field.toUpperCase()}_IS_FIXED`,
            field === 'name' ? howToRename : "A vendor's slug was reviewed with its application and cannot be changed.",
          );
        }
        // Better-Auth fails on an update that sets nothing. Writing the name back could undo a rename.
        return { data: { name: undefined, slug: stored?.slug } };
      },
      // Otherwise someone about to be removed could leave an invitation behind and return through it.
      beforeAcceptInvitation: async ({ invitation }) => {
        if (await hasLapsed(db, invitation)) {
          throw forbidden('INVITATION_LAPSED', sentence('server.vendor.invitationLapsed'));
        }
        refuseUnlessActive(await findMembership(db, invitation.inviterId, invitation.organizationId));
      },
      // Two simultaneous calls can both invite one address, and the second would outlast a removal.
      afterAcceptInvitation: async ({ invitation: { organizationId, email } }) => {
        for (const { id } of await pendingInvitations(db, organizationId, email)) await cancelInvitation(db, id);
      },
      beforeCancelInvitation: async ({ invitation, cancelledBy }) => {
        refuseUnlessActive(await findMembership(db, cancelledBy.id, invitation.organizationId));
      },
    },
  };
}

/** Leaving and resending an invitation have no hook among the organization's options, so this guards by path. */
export function teamGuards(db: Db, findCaller: FindCaller): BetterAuthPlugin {
  return {
    id: 'team-guards',
    hooks: {
      before: [
        closed(
          ['/organization/delete'],
          'ORGANIZATION_DELETION_DISABLED',
          'A vendor cannot be deleted. An owner can close it.',
        ),
        {
          matcher: ({ path }) => teamChanges.has(path ?? ''),
          handler: createAuthMiddleware(async ({ headers, body }) => {
            const caller = await findCaller(headers);
            if (!caller) return;
            const organizationId = (body as { organizationId?: unknown } | null)?.organizationId;
            const target = organizationId || caller.activeOrganizationId;
            if (typeof target === 'string') refuseUnlessActive(await findMembership(db, caller.userId, target));
          }),
        },
      ],
    },
  };
}
