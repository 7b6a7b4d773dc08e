import { z } from 'zod';
import {
  editProfile,
  membershipsOf,
  readVendor,
  reinstateVendor,
  suspendVendor,
  vendorSource,
} from '../../db/vendors/vendors.js';
import { vendorList } from '../../domain/lists.js';
import {
  asSeenByMember,
  membershipSchema,
  profileEditSchema,
  suspensionSchema,
  vendorDetailSchema,
  vendorSchema,
} from '../../domain/vendors/vendor.js';
import { type Resource, route, staffMay } from '../routing/route.js';
import { listRoutes } from '../routing/list-routes.js';

export const vendors: Resource = {
  name: 'Vendors',
  description: "The directory for staff, and a vendor's own profile. Teams are managed through Better-Auth's routes.",
  routes: [
    ...listRoutes({
      name: 'Vendors',
      path: '/admin/vendors',
      spec: vendorList,
      source: vendorSource,
      item: vendorSchema,
    }),
    route({
      id: 'getVendor',
      method: 'get',
      path: '/admin/vendors/:id',
      summary: 'Read a vendor, with its members',
      access: staffMay.view,
      returns: vendorDetailSchema,
      handle: ({ db, params }) => readVendor(db, params.id),
    }),
    route({
      id: 'suspendVendor',
      method: 'post',
      path: '/admin/vendors/:id/suspend',
      summary: 'Suspend a vendor',
      description: 'Closes its routes at once, and mails its owners the reason.',
      access: staffMay.suspend,
      body: suspensionSchema,
      returns: vendorDetailSchema,
      handle: ({ db, params, actor, body }) => suspendVendor(db, params.id, actor, body.reason),
    }),
    route({
      id: 'reinstateVendor',
      method: 'post',
      path: '/admin/vendors/:id/reinstate',
      summary: 'Reinstate a suspended vendor',
      access: staffMay.suspend,
      returns: vendorDetailSchema,
      handle: ({ db, params, actor }) => reinstateVendor(db, params.id, actor),
    }),
    route({
      id: 'getProfile',
      method: 'get',
      path: '/vendor/profile',
      summary: "Read your session's active vendor",
      description: '`answers` is empty for a member who is neither owner nor admin.',
      access: 'vendorMember',
      returns: vendorDetailSchema,
      handle: async ({ db, vendorId, actor }) => asSeenByMember(await readVendor(db, vendorId), actor.id),
    }),
    route({
      id: 'editProfile',
      method: 'patch',
      path: '/vendor/profile',
      summary: "Edit your vendor's email, phone or description",
      access: 'vendorManager',
      body: profileEditSchema,
      returns: vendorDetailSchema,
      handle: ({ db, vendorId, actor, body }) => editProfile(db, vendorId, actor, body),
    }),
    route({
      id: 'listMemberships',
      method: 'get',
      path: '/vendor/memberships',
      summary: 'List the vendors that you belong to, suspended ones too',
      access: 'user',
      returns: z.array(membershipSchema),
      handle: ({ db, actor }) => membershipsOf(db, actor.id),
    }),
  ],
};
