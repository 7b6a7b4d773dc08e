import { z } from 'zod';
import { listApiKeys } from '../../db/accounts/api-keys.js';
import { findStaffMember, listStaff } from '../../db/accounts/staff.js';
import { apiKeySchema, apiKeyWithSecretSchema, newApiKeySchema } from '../../domain/accounts/api-key.js';
import { staffGrantSchema, staffMemberDetailSchema, staffMemberSchema } from '../../domain/accounts/staff.js';
import { found } from '../../domain/errors.js';
import { createApiKey, revokeApiKey } from '../../services/accounts/api-keys.js';
import { removeStaff, setStaffRoles } from '../../services/accounts/staff.js';
import { type Resource, route } from '../routing/route.js';

// These routes take no API key, since a key that could make keys or staff would outlive its own revocation.
export const managesStaff = { permission: { staff: ['manage'] }, sessionOnly: true } as const;
const managesKeys = { permission: { apiKey: ['manage'] }, sessionOnly: true } as const;

export const administration: Resource = {
  name: 'Administration',
  description: 'Staff roles and API keys. These routes need a signed-in `superAdmin`.',
  routes: [
    route({
      id: 'listStaff',
      method: 'get',
      path: '/admin/staff',
      summary: 'List staff',
      access: managesStaff,
      returns: z.array(staffMemberSchema),
      handle: ({ db }) => listStaff(db),
    }),
    route({
      id: 'getStaffMember',
      method: 'get',
      path: '/admin/staff/:id',
      summary: 'Read a member of staff, with what taking their roles away would touch',
      access: managesStaff,
      returns: staffMemberDetailSchema,
      handle: async ({ db, params }) => found(await findStaffMember(db, params.id), 'staff member'),
    }),
    route({
      id: 'setStaffRoles',
      method: 'post',
      path: '/admin/staff',
      summary: "Set a user's staff roles",
      description:
        'The user must have signed up, and anyone can under any free address: to add someone, invite them instead. ' +
        'The last `superAdmin` keeps that role. Under `REQUIRE_VERIFIED_EMAIL`, a new role for an unverified account is a 409.',
      access: managesStaff,
      body: staffGrantSchema,
      returns: staffMemberSchema,
      errors: [404],
      handle: ({ db, body: { email, roles, replaces }, settings }) =>
        setStaffRoles(db, { email }, roles, { ...settings.signIn, replaces }),
    }),
    route({
      id: 'removeStaff',
      method: 'delete',
      path: '/admin/staff/:id',
      summary: "Take away a user's staff roles",
      access: managesStaff,
      returns: staffMemberSchema,
      handle: ({ db, params }) => removeStaff(db, params),
    }),
    route({
      id: 'createApiKey',
      method: 'post',
      path: '/admin/api-keys',
      summary: 'Create an API key',
      access: managesKeys,
      body: newApiKeySchema,
      returns: apiKeyWithSecretSchema,
      statuses: [201],
      shownOnce: 'key',
      handle: ({ db, body, actor }) => createApiKey(db, body, actor.id),
    }),
    route({
      id: 'listApiKeys',
      method: 'get',
      path: '/admin/api-keys',
      summary: 'List API keys',
      access: managesKeys,
      returns: z.array(apiKeySchema),
      handle: ({ db }) => listApiKeys(db),
    }),
    route({
      id: 'revokeApiKey',
      method: 'delete',
      path: '/admin/api-keys/:id',
      summary: 'Revoke an API key',
      description: 'It stays listed, so that what it did can still be traced.',
      access: managesKeys,
      returns: apiKeySchema,
      handle: ({ db, params }) => revokeApiKey(db, params.id),
    }),
  ],
};
