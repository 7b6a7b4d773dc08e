import { z } from 'zod';
import type { Db } from '../../db/database.js';
import { messagesOf } from '../../db/messages/messages.js';
import {
  messageSchema,
  noReplySchema,
  replySchema,
  sellerMessageSchema,
  staffMessageSchema,
} from '../../domain/messages/message.js';
import { intendedVendor } from '../../domain/vendors/requirement.js';
import { requireIntended } from '../../domain/vendors/vendor.js';
import { readApplication } from '../../services/applications/applications.js';
import {
  markAsAnswered,
  readAsSeller,
  requireOwnConversation,
  writeToSeller,
  writeToStaff,
} from '../../services/messages/messages.js';
import { readVendor } from '../../services/vendors/vendors.js';
import { namedVendorSchema } from '../active-vendor-id.js';
import { enforceRateLimit } from '../http/rate-limits.js';
import { type Caller, type Resource, type Route, route, staffMay } from '../routing/route.js';

// A conversation is known by its application's id, also once it is a vendor's.
const conversationOf = {
  Application: async (db: Db, id: string): Promise<string> => (await readApplication(db, id)).id,
  Vendor: async (db: Db, id: string): Promise<string> => (await readVendor(db, id)).applicationId,
};

const limitSeller = ({ db, settings, actor }: Caller): Promise<void> =>
  enforceRateLimit(db, settings, 'message', actor.id);

function staffRoutes(
  subject: keyof typeof conversationOf,
  path: '/admin/vendor/applications/:id/messages' | '/admin/vendors/:id/messages',
): Route[] {
  const idOf = conversationOf[subject];
  const whose = subject === 'Vendor' ? "a vendor's" : "an application's";
  return [
    route({
      id: `list${subject}Messages`,
      method: 'get',
      path,
      summary: `Read ${whose} conversation, oldest first`,
      access: staffMay.view,
      returns: z.array(staffMessageSchema),
      handle: async ({ db, params }) => messagesOf(db, await idOf(db, params.id)),
    }),
    route({
      id: `send${subject}Message`,
      method: 'post',
      path,
      summary: `Write in ${whose} conversation`,
      description:
        'The seller sees the marketplace as the sender. They are mailed, unless they were within five minutes and have not written since.',
      access: staffMay.approve,
      body: replySchema,
      // A page that sends it again may have read more meanwhile.
      identify: ({ text, fileIds }) => ({ text, fileIds }),
      returns: staffMessageSchema,
      statuses: [201],
      handle: async ({ db, params, actor, body }) => writeToSeller(db, await idOf(db, params.id), actor, body),
    }),
    route({
      id: `mark${subject}MessagesAnswered`,
      method: 'post',
      path: `${path}/mark-answered`,
      summary: `Say that ${whose} conversation needs no reply`,
      description: 'The seller is not told.',
      access: staffMay.approve,
      body: noReplySchema,
      returns: z.array(staffMessageSchema),
      handle: async ({ db, params, actor, body }) => markAsAnswered(db, await idOf(db, params.id), actor, body),
    }),
  ];
}

export const messages: Resource = {
  name: 'Messages',
  description:
    'An application has one conversation, which goes on in its vendor. A message changes no state, revision or deadline.',
  routes: [
    route({
      id: 'listMyApplicationMessages',
      method: 'get',
      path: '/vendor/applications/:id/messages',
      summary: "Read your application's conversation, oldest first",
      description: 'After the approval, it is a 403 unless you are still an owner or admin of the vendor.',
      access: 'user',
      returns: z.array(messageSchema),
      handle: async ({ db, params, actor }) => readAsSeller(db, await requireOwnConversation(db, params.id, actor)),
    }),
    route({
      id: 'sendMyApplicationMessage',
      method: 'post',
      path: '/vendor/applications/:id/messages',
      summary: 'Write to the marketplace about your application',
      access: 'user',
      body: sellerMessageSchema,
      returns: messageSchema,
      statuses: [201],
      errors: [429],
      before: limitSeller,
      handle: async ({ db, params, actor, body }) =>
        writeToStaff(db, await requireOwnConversation(db, params.id, actor), actor, body),
    }),
    route({
      id: 'listMyVendorMessages',
      method: 'get',
      path: '/vendor/messages',
      summary: "Read your vendor's conversation, oldest first",
      access: 'vendorManagerEvenIfClosed',
      query: namedVendorSchema,
      returns: z.array(messageSchema),
      handle: async ({ db, vendorId }) => readAsSeller(db, await conversationOf.Vendor(db, vendorId)),
    }),
    route({
      id: 'sendMyVendorMessage',
      method: 'post',
      path: '/vendor/messages',
      summary: 'Write to the marketplace for your vendor',
      access: 'vendorManagerEvenIfClosed',
      query: namedVendorSchema,
      body: sellerMessageSchema.extend({ vendorId: intendedVendor }),
      returns: messageSchema,
      statuses: [201],
      errors: [429],
      before: limitSeller,
      async handle({ db, vendorId, actor, body }) {
        requireIntended(vendorId, body.vendorId);
        return writeToStaff(db, await conversationOf.Vendor(db, vendorId), actor, body);
      },
    }),
    ...staffRoutes('Application', '/admin/vendor/applications/:id/messages'),
    ...staffRoutes('Vendor', '/admin/vendors/:id/messages'),
  ],
};
