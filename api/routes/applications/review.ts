import { z } from 'zod';
import { personBehind } from '../../../db/accounts/api-keys.js';
import { applicationSource } from '../../../db/applications/applications.js';
import { findApplicationDetail } from '../../../db/applications/detail.js';
import { withFlags } from '../../../db/applications/flags.js';
import { readStats } from '../../../db/applications/stats.js';
import {
  applicationDetailSchema,
  claimSchema,
  listedApplicationSchema,
  noteSchema,
  staffApplicationSchema,
} from '../../../domain/applications/application.js';
import { changeRequestSchema } from '../../../domain/applications/decision.js';
import { statsSchema } from '../../../domain/applications/stats.js';
import { timeZoneSchema } from '../../../domain/calendar.js';
import { found } from '../../../domain/errors.js';
import { timelineEntrySchema } from '../../../domain/events/events.js';
import { queryInteger } from '../../../domain/fields.js';
import { byImport } from '../../../domain/imports/import.js';
import { applicationList } from '../../../domain/lists.js';
import { workflowUrl } from '../../../outbox/workflow-url.js';
import { readTimeline } from '../../../services/applications/applications.js';
import { addNote, requestChanges, setClaim } from '../../../services/applications/reviewing.js';
import { listRoutes } from '../../routing/list-routes.js';
import { type Resource, route, staffMay } from '../../routing/route.js';
import { signalChanged } from './applying.js';

const claim = {
  path: '/admin/vendor/applications/:id/claim',
  description: "A colleague's claim is a 409, unless `force` is true. A claim never blocks a decision.",
  access: staffMay.approve,
  body: claimSchema,
  returns: staffApplicationSchema,
} as const;

export const review: Resource = {
  name: 'Review',
  description: "The reviewers' queue, and everything short of a decision.",
  routes: [
    ...listRoutes({
      name: 'Applications',
      path: '/admin/vendor/applications',
      spec: applicationList,
      source: applicationSource,
      item: staffApplicationSchema,
      unexported: ['assigneeName', 'checks', 'approvals', 'ruling'],
      inclusion: {
        name: 'flags',
        item: listedApplicationSchema,
        add: async ({ db, actor }, page) => withFlags(db, page, await personBehind(db, actor)),
      },
    }),
    route({
      id: 'getApplication',
      method: 'get',
      path: '/admin/vendor/applications/:id',
      summary: 'Read an application, with its applicant and flags',
      access: staffMay.view,
      returns: applicationDetailSchema,
      async handle({ db, params, actor, settings }) {
        const detail = found(await findApplicationDetail(db, params.id, await personBehind(db, actor)), 'application');
        const hasRun = detail.reviewedBy !== byImport;
        return {
          ...detail,
          workflowUrl: hasRun ? workflowUrl(settings.temporal, 'vendorApplication', detail.id) : null,
        };
      },
    }),
    route({
      id: 'getTimeline',
      method: 'get',
      path: '/admin/vendor/applications/:id/timeline',
      summary: "Read an application's history, oldest first",
      description: "On your own application, you see no colleague's note.",
      access: staffMay.view,
      returns: z.array(timelineEntrySchema),
      handle: ({ db, params, actor }) => readTimeline(db, params.id, actor),
    }),
    route({
      id: 'requestChanges',
      method: 'post',
      path: '/admin/vendor/applications/:id/request-changes',
      summary: 'Send an application back to its applicant',
      description:
        'It stays pending, the review clock stops, a first approval ends, and the applicant gets the message by mail, with every problem in their answers.',
      access: staffMay.approve,
      body: changeRequestSchema,
      returns: staffApplicationSchema,
      handle: ({ db, params, actor, body, settings }) => requestChanges(db, params.id, actor, body, { settings }),
      committed: signalChanged,
    }),
    route({
      ...claim,
      id: 'claimApplication',
      method: 'post',
      summary: 'Claim an application',
      handle: ({ db, params, actor, body }) => setClaim(db, params.id, actor, { ...body, held: true }),
    }),
    route({
      ...claim,
      id: 'releaseApplication',
      method: 'delete',
      summary: 'Release a claim',
      handle: ({ db, params, actor, body }) => setClaim(db, params.id, actor, { ...body, held: false }),
    }),
    route({
      id: 'addNote',
      method: 'post',
      path: '/admin/vendor/applications/:id/notes',
      summary: 'Add a note that only staff see',
      access: staffMay.approve,
      body: noteSchema,
      returns: timelineEntrySchema,
      statuses: [201],
      handle: ({ db, params, actor, body }) => addNote(db, params.id, actor, body.text),
    }),
    route({
      id: 'getStats',
      method: 'get',
      path: '/admin/vendor/stats',
      summary: 'Read counts, decisions a day and time to decision',
      access: staffMay.view,
      query: z.object({
        days: queryInteger(1, 366).optional().describe('The period, up to today. Defaults to 30.'),
        timeZone: timeZoneSchema.optional().describe('Where its days begin and end. Defaults to UTC.'),
      }),
      returns: statsSchema,
      handle: ({ db, query, actor }) => readStats(db, actor.id, query),
    }),
  ],
};
