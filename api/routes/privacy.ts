import { z } from 'zod';
import { findErasure } from '../../db/privacy/erasures.js';
import { findUsers } from '../../db/privacy/users.js';
import { found } from '../../domain/errors.js';
import { erasureQuerySchema, erasureSchema, foundUserSchema, userQuerySchema } from '../../domain/privacy/erasure.js';
import { archiveOf } from '../../services/privacy/archive.js';
import { requestErasure } from '../../services/privacy/requesting.js';
import { rateLimitKeysOf } from '../http/auth-limits.js';
import { enforceRateLimit } from '../http/rate-limits.js';
import { sendZip } from '../http/send-zip.js';
import { Reply, type Resource, route, twoPhaseRoute } from '../routing/route.js';
import { signalChanged } from './applications/applying.js';

const access = { permission: { erasure: ['manage'] } } as const;

export const privacy: Resource = {
  name: 'Privacy',
  description: "A person's own data, and erasing it.",
  routes: [
    route({
      id: 'downloadMyData',
      method: 'get',
      path: '/vendor/my-data',
      summary: 'Download all that is held on you',
      description: 'If anything cannot be read, the connection breaks before the ZIP is whole.',
      access: 'user',
      errors: [429],
      download: { description: 'JSON files, and the files that you uploaded.', types: ['application/zip'] },
      async stream(call, response) {
        await enforceRateLimit(call.db, call.settings, 'myData', call.actor.id);
        await sendZip('my-data.zip', archiveOf(call, call.actor.id), response);
      },
    }),
    route({
      id: 'findUsers',
      method: 'get',
      path: '/admin/users',
      summary: 'Find a user by address, and see whether they can be erased',
      access,
      query: userQuerySchema,
      returns: z.array(foundUserSchema),
      handle: ({ db, query }) => findUsers(db, query.email),
    }),
    twoPhaseRoute({
      id: 'eraseUser',
      method: 'post',
      path: '/admin/users/:id/erase',
      summary: 'Erase a user',
      description:
        'This cannot be undone. Their access ends at once, and a pending application is withdrawn. ' +
        'It is a 409 while they are staff, or the last owner of a vendor that is not closed. A repeat changes nothing.',
      access,
      query: erasureQuerySchema,
      returns: erasureSchema,
      statuses: [202],
      accepted: 'The erasure is stored and will be carried out.',
      ignoresIdempotencyKey: true,
      handle: ({ db, params, query, actor, settings, secrets }) =>
        requestErasure(db, params.id, actor, {
          secrets,
          seenVendors: query.vendors,
          rateLimitKeysOf: (identity) => rateLimitKeysOf(settings, identity),
        }),
      committed({ erasure, withdrawnId }, call) {
        if (withdrawnId) signalChanged({ id: withdrawnId }, call);
        if (erasure.state === 'erasing') call.dispatcher.send('erasures', { id: erasure.id });
      },
      respond: async ({ erasure }) =>
        new Reply(erasure, { statusCode: 202, location: `/admin/users/${encodeURIComponent(erasure.userId)}/erasure` }),
    }),
    route({
      id: 'getErasure',
      method: 'get',
      path: '/admin/users/:id/erasure',
      summary: "See whether a user's erasure has finished",
      access,
      returns: erasureSchema,
      handle: async ({ db, params }) => found(await findErasure(db, params.id), 'erasure'),
    }),
  ],
};
