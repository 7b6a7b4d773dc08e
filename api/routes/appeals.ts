import { z } from 'zod';
import { type AppealRow, listAppeals } from '../../db/appeals/appeals.js';
import { readAppealStats } from '../../db/appeals/stats.js';
import { policyInForce } from '../../db/policy/versions.js';
import {
  appealableSchema,
  appealDecisionSchema,
  appealKinds,
  appealRequestSchema,
  appealSchema,
  appealStates,
  type StaffAppeal,
  staffAppealSchema,
} from '../../domain/appeals/appeal.js';
import { appealStatsSchema } from '../../domain/appeals/stats.js';
import { whyNotDecider } from '../../domain/appeals/terms.js';
import type { AppealDecisionKind } from '../../domain/applications/decision.js';
import { presentYear } from '../../domain/calendar.js';
import { idFilter, oneOf, queryInteger } from '../../domain/fields.js';
import { pageMetadataSchema, pagingFields, windowOf } from '../../domain/lists.js';
import { workflowUrl } from '../../outbox/workflow-url.js';
import { openAppeal, readAppealable, readOwnAppeals, withdrawAppeal } from '../../services/appeals/appealing.js';
import { readAppeal } from '../../services/appeals/appeals.js';
import { deciderOf, storeAppealDecision } from '../../services/appeals/deciding.js';
import { awaitDecision } from '../deciding.js';
import { enforceRateLimit } from '../http/rate-limits.js';
import { type Caller, paged, type Resource, type Route, route, staffMay, twoPhaseRoute } from '../routing/route.js';

/** Gives the function that shows an appeal to this caller. */
async function staffView({ db, actor, settings }: Caller): Promise<(appeal: AppealRow) => StaffAppeal> {
  const [decider, policy] = [await deciderOf(db, actor), await policyInForce(db)];
  return ({ interestedIds, ...appeal }) => ({
    ...appeal,
    whyNotYou: appeal.state === 'open' ? whyNotDecider({ ...appeal, interestedIds }, decider, policy) : null,
    workflowUrl: workflowUrl(settings.temporal, 'appeal', appeal.id),
  });
}

async function readForStaff(caller: Caller, id: string): Promise<StaffAppeal> {
  return (await staffView(caller))(await readAppeal(caller.db, id));
}

function deciding(kind: AppealDecisionKind, summary: string, effect: string): Route {
  return twoPhaseRoute({
    id: `${kind}Appeal`,
    method: 'post',
    path: `/admin/vendor/appeals/:id/${kind}`,
    summary,
    description:
      `${effect} The seller gets the reason by mail. An appeal about a vendor needs "vendor: suspend". ` +
      'Unless the policy has `sameReviewer: true`, it is a 403 for whoever made the original decision.',
    access: { ...staffMay.approve, sessionOnly: true },
    body: appealDecisionSchema,
    returns: staffAppealSchema,
    statuses: [200, 202],
    handle: async (call) => ({
      decision: await storeAppealDecision(call.db, call.params.id, { kind, actor: call.actor, ...call.body }),
      undecided: await readForStaff(call, call.params.id),
    }),
    respond: ({ decision, undecided }, call) =>
      awaitDecision(decision, { undecided, read: () => readForStaff(call, undecided.id) }, call),
  });
}

export const appeals: Resource = {
  name: 'Appeals',
  description:
    'Where the policy allows it, a seller can contest a rejection, a suspension or a notice of closing, once.',
  routes: [
    route({
      id: 'listAppealableDecisions',
      method: 'get',
      path: '/vendor/appealable-decisions',
      summary: 'List what can be appealed, and until when',
      description: 'Your rejections, and the decisions about your vendors. Only an owner can appeal those.',
      access: 'user',
      returns: z.array(appealableSchema),
      handle: ({ db, actor }) => readAppealable(db, actor.id),
    }),
    route({
      id: 'openAppeal',
      method: 'post',
      path: '/vendor/appeals',
      summary: 'Appeal against a decision',
      description:
        "For the applicant, or one of the vendor's owners. It is a 409 if the policy allows no appeals, no such decision " +
        'stands, it has been appealed before, or the time is up.',
      access: 'user',
      body: appealRequestSchema,
      returns: appealSchema,
      statuses: [201],
      errors: [404, 429],
      before: ({ db, settings, actor }) => enforceRateLimit(db, settings, 'appeal', actor.id),
      handle: ({ db, actor, body }) => openAppeal(db, actor, body),
    }),
    route({
      id: 'listMyAppeals',
      method: 'get',
      path: '/vendor/appeals',
      summary: 'List your appeals and those of the vendors that you own, newest first',
      access: 'user',
      returns: z.array(appealSchema),
      handle: ({ db, actor }) => readOwnAppeals(db, actor.id),
    }),
    route({
      id: 'withdrawAppeal',
      method: 'post',
      path: '/vendor/appeals/:id/withdraw',
      summary: 'Withdraw your appeal',
      description: 'This is final. A closing that waited for it goes ahead.',
      access: 'user',
      returns: appealSchema,
      handle: (call) => withdrawAppeal(call.db, call.params.id, call.actor, call),
    }),
    route({
      id: 'listAppeals',
      method: 'get',
      path: '/admin/vendor/appeals',
      summary: 'List appeals: the open ones by their due time, then the others, latest first',
      access: staffMay.view,
      query: z.object({
        ...pagingFields,
        state: oneOf(appealStates).optional(),
        against: oneOf(appealKinds).optional(),
        applicationId: idFilter.describe('It also finds the appeal whose granting opened that application.'),
        vendorId: idFilter,
      }),
      returns: z.array(staffAppealSchema),
      metadata: pageMetadataSchema,
      async handle(call) {
        const { page, limit, offset, ...filters } = call.query;
        const window = windowOf({ page, limit, offset });
        const { items, total } = await listAppeals(call.db, filters, window);
        return paged({ items: items.map(await staffView(call)), total }, window);
      },
    }),
    route({
      id: 'getAppealStats',
      method: 'get',
      path: '/admin/vendor/appeals/stats',
      summary: "Read a year's appeals by kind and outcome, with the time to decide them",
      description: 'An appeal counts in the year in which it was opened, also after it has been erased.',
      access: staffMay.view,
      query: z.object({ year: queryInteger(2000, 9998).optional().describe('Defaults to the present one.') }),
      returns: appealStatsSchema,
      handle({ db, query, settings }) {
        const { timeZone } = settings.calendar;
        return readAppealStats(db, query.year ?? presentYear(timeZone), timeZone);
      },
    }),
    route({
      id: 'getAppeal',
      method: 'get',
      path: '/admin/vendor/appeals/:id',
      summary: 'Read an appeal, with the decision that it is against',
      access: staffMay.view,
      returns: staffAppealSchema,
      handle: (call) => readForStaff(call, call.params.id),
    }),
    deciding(
      'grant',
      'Grant an appeal',
      'Reinstates the vendor, calls its closing off, or opens a new application with the same answers and files. ' +
        'That is a 409 while the applicant has another pending application.',
    ),
    deciding('refuse', 'Refuse an appeal', 'A closing that waited for it goes ahead.'),
  ],
};
