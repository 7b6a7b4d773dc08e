import { z } from 'zod';
import { listStaffInvitations } from '../../db/accounts/staff-invitations.js';
import {
  invitationTokenSchema,
  newStaffInvitationSchema,
  receivedStaffInvitationSchema,
  staffAcceptanceSchema,
  staffInvitationSchema,
  staffMemberSchema,
} from '../../domain/accounts/staff.js';
import { deleteStaffInvitation, inviteStaff, readStaffInvitation } from '../../services/accounts/staff-invitations.js';
import { acceptStaffInvitation } from '../auth/staff-accounts.js';
import { type Resource, route } from '../routing/route.js';
import { managesStaff } from './administration.js';

export const staffInvitations: Resource = {
  name: 'Staff invitations',
  description: 'An invitation gives its roles to whoever proves that mailbox, and to nobody before.',
  routes: [
    route({
      id: 'inviteStaff',
      method: 'post',
      path: '/admin/staff/invitations',
      summary: 'Invite someone to the staff',
      description: 'Mails a link that lasts seven days, and replaces any earlier invitation to the address.',
      access: managesStaff,
      body: newStaffInvitationSchema,
      returns: staffInvitationSchema,
      statuses: [201],
      handle: ({ db, body, actor, settings }) => inviteStaff(db, body, actor, settings.publicUrl),
    }),
    route({
      id: 'listStaffInvitations',
      method: 'get',
      path: '/admin/staff/invitations',
      summary: 'List open staff invitations',
      access: managesStaff,
      returns: z.array(staffInvitationSchema),
      handle: ({ db }) => listStaffInvitations(db),
    }),
    route({
      id: 'cancelStaffInvitation',
      method: 'delete',
      path: '/admin/staff/invitations/:id',
      summary: 'Cancel a staff invitation',
      access: managesStaff,
      returns: staffInvitationSchema,
      handle: ({ db, params }) => deleteStaffInvitation(db, params.id),
    }),
    route({
      id: 'lookUpStaffInvitation',
      method: 'post',
      path: '/staff/invitations/look-up',
      summary: 'Read the invitation that a link stands for',
      description: 'This changes nothing. It is a POST to keep the token out of URLs.',
      access: 'anyone',
      body: invitationTokenSchema,
      returns: receivedStaffInvitationSchema,
      errors: [404],
      handle: ({ db, body }) => readStaffInvitation(db, body.token),
    }),
    route({
      id: 'acceptStaffInvitation',
      method: 'post',
      path: '/staff/invitations/accept',
      summary: 'Accept a staff invitation',
      description:
        'A verified account accepts with its own session. Otherwise send a password: it makes the account, or ' +
        "replaces an unverified account's name and every way into it. With passwords off, send none, and then sign in through the provider.",
      access: 'anyone',
      body: staffAcceptanceSchema,
      returns: staffMemberSchema,
      errors: [404],
      handle: ({ db, body, actor, settings }) => acceptStaffInvitation(db, body, actor.id, settings.signIn),
    }),
  ],
};
