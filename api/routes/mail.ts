import { z } from 'zod';
import { listUnsentMail } from '../../db/mail/mail.js';
import { englishConflict } from '../../domain/errors.js';
import { oneOf } from '../../domain/fields.js';
import { pageMetadataSchema, pagingFields, windowOf } from '../../domain/lists.js';
import { mailRetrySchema, mailSchema } from '../../domain/mail/mail.js';
import { retryFailedMail, retryMail } from '../../services/mail/retries.js';
import { paged, type Resource, route, staffMay, twoPhaseRoute } from '../routing/route.js';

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
    twoPhaseRoute({
      id: 'retryMail',
      method: 'post',
      path: '/admin/vendor/mail/:id/retry',
      summary: 'Send a failed mail again',
      description: "It goes to the account's present address. One that is out of date is cancelled, with a 409.",
      access: staffMay.approve,
      returns: mailSchema,
      handle: ({ db, params, actor }) => retryMail(db, params.id, actor),
      // Thrown after the commit, since throwing inside the transaction would undo the cancellation.
      async respond(retried) {
        if (retried.state === 'cancelled') throw englishConflict(`This mail is out of date. ${retried.lastError}`);
        return retried;
      },
    }),
    route({
      id: 'retryFailedMail',
      method: 'post',
      path: '/admin/vendor/mail/retry',
      summary: 'Send all failed mail again',
      description: 'Mail that is out of date is cancelled instead.',
      access: staffMay.approve,
      returns: mailRetrySchema,
      handle: ({ db, actor }) => retryFailedMail(db, actor),
    }),
  ],
};
