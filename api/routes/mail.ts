import { z } from 'zod';
import { listUnsentMail, retryMail } from '../../db/mail/mail.js';
import { oneOf } from '../../domain/fields.js';
import { pageMetadataSchema, pagingFields, windowOf } from '../../domain/lists.js';
import { mailSchema } from '../../domain/mail/mail.js';
import { paged, type Resource, route, staffMay } from '../routing/route.js';

export const mail: Resource = {
  name: 'Mail',
  description: 'Mail that is still queued, or that the SMTP server refused.',
  routes: [
    route({
      id: 'listUnsentMail',
      method: 'get',
      path: '/admin/vendor/mail',
      summary: 'List mail that has not gone out, newest first',
      access: staffMay.view,
      query: z.object({ ...pagingFields, state: oneOf(['queued', 'failed']).optional() }),
      returns: z.array(mailSchema),
      metadata: pageMetadataSchema,
      handle: async ({ db, query }) => paged(await listUnsentMail(db, query.state, windowOf(query)), windowOf(query)),
    }),
    route({
      id: 'retryMail',
      method: 'post',
      path: '/admin/vendor/mail/:id/retry',
      summary: 'Send a failed mail again',
      access: staffMay.approve,
      returns: mailSchema,
      handle: ({ db, params, actor }) => retryMail(db, params.id, actor),
    }),
  ],
};
