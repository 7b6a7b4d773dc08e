import { z } from 'zod';
import { personBehind } from '../../../db/accounts/api-keys.js';
import { membershipsOf, vendorSource } from '../../../db/vendors/vendors.js';
import { timelineEntrySchema } from '../../../domain/events/events.js';
import { vendorList } from '../../../domain/lists.js';
import { holdRequestSchema } from '../../../domain/vendors/hold.js';
import {
  asSeenByMember,
  closingSchema,
  closingTermsSchema,
  directoryVendorSchema,
  disclosureSchema,
  listedVendorSchema,
  membershipSchema,
  ownClosingSchema,
  profileEditSchema,
  reversalSchema,
  staffFieldNames,
  type StaffVendor,
  staffVendorSchema,
  suspensionSchema,
  vendorDetailSchema,
} from '../../../domain/vendors/vendor.js';
import { workflowUrl } from '../../../outbox/workflow-url.js';
import { readTimeline } from '../../../services/applications/applications.js';
import { callOffClosing, closeOwnVendor, closeVendor, readClosingTerms } from '../../../services/vendors/closing.js';
import { readDisclosure, readForStaff, withProposalFlags } from '../../../services/vendors/detail.js';
import { holdVendor, releaseVendor } from '../../../services/vendors/holds.js';
import { reinstateVendor, suspendVendor } from '../../../services/vendors/suspension.js';
import { editProfile, readVendor } from '../../../services/vendors/vendors.js';
import { listRoutes } from '../../routing/list-routes.js';
import { type Call, type Resource, route, staffMay } from '../../routing/route.js';

export async function staffViewOf({
  db,
  params,
  actor,
  keyring,
  settings,
}: Call<{ id: string }>): Promise<StaffVendor> {
  const { hasRun, ...vendor } = await readForStaff(db, params.id, await personBehind(db, actor), keyring);
  return { ...vendor, workflowUrl: hasRun ? workflowUrl(settings.temporal, 'vendor', vendor.id) : null };
}

export const vendors: Resource = {
  name: 'Vendors',
  description: "The directory for staff, and a vendor's own profile. Teams are managed through Better-Auth's routes.",
  routes: [
    ...listRoutes({
      name: 'Vendors',
      path: '/admin/vendors',
      spec: vendorList,
      source: vendorSource,
      item: directoryVendorSchema,
      unexported: ['revision', 'proposedAt', 'suspendedForLapse', 'closingReason', ...staffFieldNames],
      inclusion: {
        name: 'flags',
        item: listedVendorSchema,
        add: async ({ db, actor, keyring }, page) =>
          withProposalFlags(db, page, await personBehind(db, actor), keyring),
      },
    }),
    route({
      id: 'getVendor',
      method: 'get',
      path: '/admin/vendors/:id',
      summary: "Read a vendor, with its members, files, checks, hold and proposals' flags",
      access: staffMay.view,
      returns: staffVendorSchema,
      handle: staffViewOf,
    }),
    route({
      id: 'getVendorTimeline',
      method: 'get',
      path: '/admin/vendors/:id/timeline',
      summary: "Read a vendor's history from its application on, oldest first",
      access: staffMay.view,
      returns: z.array(timelineEntrySchema),
      handle: async ({ db, params, actor }) => readTimeline(db, (await readVendor(db, params.id)).applicationId, actor),
    }),
    route({
      id: 'getDisclosure',
      method: 'get',
      path: '/admin/vendors/:id/disclosure',
      summary: "Read a vendor's public answers, for a storefront to show",
      description: 'A proposal is never among them.',
      access: staffMay.view,
      returns: disclosureSchema,
      handle: ({ db, params }) => readDisclosure(db, params.id),
    }),
    route({
      id: 'suspendVendor',
      method: 'post',
      path: '/admin/vendors/:id/suspend',
      summary: 'Suspend a vendor',
      description:
        'Closes its routes at once, and mails its owners the reason. It replaces a suspension for a lapse, and no cure ends it.',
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
      description: "One that is still past due has the policy's `grace` before it is suspended again.",
      access: staffMay.suspend,
      body: reversalSchema,
      returns: vendorDetailSchema,
      handle: (call) => reinstateVendor(call.db, call.params.id, call.actor, call, call.body),
    }),
    route({
      id: 'holdVendor',
      method: 'post',
      path: '/admin/vendors/:id/hold',
      summary: 'Put a vendor on hold',
      description:
        'It tells your systems to stop paying out, and the seller is not told. ' +
        'While it lasts, no rule accepts a proposal and nothing of the vendor is erased.',
      access: staffMay.suspend,
      body: holdRequestSchema,
      returns: staffVendorSchema,
      handle: (call) =>
        holdVendor(call.db, call.params.id, call.actor, call.body.reason, call).then(() => staffViewOf(call)),
    }),
    route({
      id: 'releaseVendor',
      method: 'delete',
      path: '/admin/vendors/:id/hold',
      summary: "End a vendor's hold",
      access: staffMay.suspend,
      body: reversalSchema,
      returns: staffVendorSchema,
      handle: (call) =>
        releaseVendor(call.db, call.params.id, call.actor, call.body, call).then(() => staffViewOf(call)),
    }),
    route({
      id: 'getClosingTerms',
      method: 'get',
      path: '/admin/vendors/:id/close',
      summary: 'See when a vendor would close, and when it would be erased',
      access: staffMay.suspend,
      returns: closingTermsSchema,
      errors: [409],
      handle: ({ db, params }) => readClosingTerms(db, params.id),
    }),
    route({
      id: 'closeVendor',
      method: 'post',
      path: '/admin/vendors/:id/close',
      summary: 'Close a vendor, after notice',
      description:
        "Its owners get the reason at once. It closes for good after the policy's `closingNotice`, and its slug stays taken.",
      access: staffMay.suspend,
      body: closingSchema,
      returns: vendorDetailSchema,
      handle: (call) => closeVendor(call.db, call.params.id, call.actor, call.body, call),
    }),
    route({
      id: 'callOffClosing',
      method: 'delete',
      path: '/admin/vendors/:id/close',
      summary: 'Call a closing off, while its notice runs',
      access: staffMay.suspend,
      body: reversalSchema,
      returns: vendorDetailSchema,
      handle: (call) => callOffClosing(call.db, call.params.id, call.actor, call, call.body),
    }),
    route({
      id: 'getProfile',
      method: 'get',
      path: '/vendor/profile',
      summary: "Read your session's active vendor",
      description: '`answers` and `requirements` are empty for a member who is neither owner nor admin.',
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
      id: 'closeOwnVendor',
      method: 'post',
      path: '/vendor/close',
      summary: 'Close your vendor, at once and for good',
      access: 'vendorOwner',
      body: ownClosingSchema,
      returns: vendorDetailSchema,
      handle: (call) => closeOwnVendor(call.db, call.vendorId, call.actor, call.body, call),
    }),
    route({
      id: 'listMemberships',
      method: 'get',
      path: '/vendor/memberships',
      summary: 'List the vendors that you belong to, suspended and closed ones too',
      access: 'user',
      returns: z.array(membershipSchema),
      handle: ({ db, actor }) => membershipsOf(db, actor.id),
    }),
  ],
};
