import { z } from 'zod';
import { applicationsOf, submitApplication } from '../../db/applications/applications.js';
import { amendApplication, withdrawApplication } from '../../db/applications/review.js';
import { slugAvailability } from '../../db/applications/slugs.js';
import {
  amendmentSchema,
  applicationSchema,
  businessFields,
  slugAvailabilitySchema,
  submissionSchema,
} from '../../domain/applications/application.js';
import { deadlinesFor } from '../../domain/applications/lifecycle.js';
import { enforceRateLimit } from '../http/rate-limits.js';
import { type Resource, route, type RouteDependencies } from '../routing/route.js';

/** Makes the application's run read its row again. */
export function signalChanged({ id }: { id: string }, { dispatcher }: RouteDependencies): void {
  dispatcher.send('applications', { id, runIsStale: true });
}

export const applying: Resource = {
  name: 'Applying',
  description: 'What a signed-in user does to become a vendor.',
  routes: [
    route({
      id: 'submitApplication',
      method: 'post',
      path: '/vendor/applications',
      summary: 'Apply to become a vendor',
      description: 'A user has one pending application at most. The slug is checked at approval, not here.',
      access: 'user',
      body: submissionSchema,
      returns: applicationSchema,
      statuses: [201],
      errors: [429],
      before: ({ db, settings, actor }) => enforceRateLimit(db, settings, 'submission', actor.id),
      handle: ({ db, actor, body, settings }) => submitApplication(db, actor, body, deadlinesFor('reviewer', settings)),
      committed: ({ id, createdAt }, { dispatcher, settings }) => {
        // They trail the row's own by the moment that the insert took.
        const firstDeadlines = deadlinesFor('reviewer', settings, Date.parse(createdAt));
        dispatcher.send('applications', { id, runIsStale: false, firstDeadlines });
      },
    }),
    route({
      id: 'listMyApplications',
      method: 'get',
      path: '/vendor/applications/my',
      summary: 'List your applications, newest first',
      access: 'user',
      returns: z.array(applicationSchema),
      handle: ({ db, actor }) => applicationsOf(db, actor.id),
    }),
    route({
      id: 'amendApplication',
      method: 'patch',
      path: '/vendor/applications/:id',
      summary: 'Amend your application',
      description: 'Only while it awaits you. It gets the next revision and goes back to the reviewer.',
      access: 'user',
      body: amendmentSchema,
      returns: applicationSchema,
      handle: ({ db, params, actor, body, settings }) =>
        amendApplication(db, params.id, actor, body, deadlinesFor('reviewer', settings)),
      committed: signalChanged,
    }),
    route({
      id: 'withdrawApplication',
      method: 'post',
      path: '/vendor/applications/:id/withdraw',
      summary: 'Withdraw your application',
      description: 'This is final. You may apply again.',
      access: 'user',
      returns: applicationSchema,
      handle: ({ db, params, actor }) => withdrawApplication(db, params.id, actor),
      committed: signalChanged,
    }),
    route({
      id: 'checkSlug',
      method: 'get',
      path: '/vendor/slugs/:slug',
      summary: 'See whether a slug is free',
      description: 'This reserves nothing.',
      access: 'user',
      params: z.object({ slug: businessFields.slug }),
      returns: slugAvailabilitySchema,
      handle: ({ db, params }) => slugAvailability(db, params.slug),
    }),
  ],
};
