import { z } from 'zod';
import { listRechecks } from '../../db/checks/due.js';
import { staffApplicationSchema } from '../../domain/applications/application.js';
import { applicationCheckAnswerSchema, vendorCheckAnswerSchema } from '../../domain/checks/answer.js';
import { recheckSchema } from '../../domain/checks/recheck.js';
import { body, uuid } from '../../domain/fields.js';
import { findingSchema } from '../../domain/policy/checks.js';
import { staffVendorSchema } from '../../domain/vendors/vendor.js';
import { answerCheck, askCheckAgain, revealFinding } from '../../services/applications/checks.js';
import { readRecheck, recheckAllVendors } from '../../services/checks/rechecks.js';
import { answerVendorCheck, askVendorCheckAgain, revealVendorFinding } from '../../services/vendors/checks.js';
import { type Resource, route, staffMay } from '../routing/route.js';
import { signalChanged } from './applications/applying.js';
import { staffViewOf } from './vendors/vendors.js';

const answering = { method: 'post', access: staffMay.approve } as const;
const asking = { ...answering, statuses: [202], accepted: 'It is being asked.' };
const revealing = {
  ...answering,
  description: 'For a check that reads a sensitive answer. Each time is on the timeline.',
  returns: findingSchema,
  ignoresIdempotencyKey: true,
} as const;

export const checks: Resource = {
  name: 'Checks',
  description:
    'Questions for a register, or for a program of yours. The events `vendor.application.check_requested` and ' +
    '`vendor.check_requested` ask your program.',
  routes: [
    route({
      ...answering,
      id: 'answerCheck',
      path: '/admin/vendor/applications/:id/checks/:key',
      summary: "Answer an application's check",
      description:
        'An answer counts after a time-out too, and replaces an earlier one. ' +
        "A person's `passed` after a failure marks the check `overruled`. " +
        'It is a 409 for another revision, and once the application is no longer pending.',
      body: applicationCheckAnswerSchema,
      returns: staffApplicationSchema,
      handle: ({ db, params, actor, body, keyring }) => answerCheck(db, params, actor, body, keyring),
      committed: signalChanged,
    }),
    route({
      ...asking,
      id: 'runCheck',
      path: '/admin/vendor/applications/:id/checks/:key/run',
      summary: "Ask an application's check again",
      description: 'It is pending until the new answer comes.',
      returns: staffApplicationSchema,
      handle: ({ db, params, actor, keyring }) => askCheckAgain(db, params, actor, keyring),
      committed: signalChanged,
    }),
    route({
      ...revealing,
      id: 'revealFinding',
      path: '/admin/vendor/applications/:id/checks/:key/reveal',
      summary: "Read an application's finding whole",
      handle: ({ db, params, actor, keyring }) => revealFinding(db, params, actor, keyring),
    }),
    route({
      ...answering,
      id: 'answerVendorCheck',
      path: '/admin/vendors/:id/checks/:key',
      summary: "Answer a vendor's check, or that of its proposals",
      description: 'It is a 409 if the request that `checkId` names is outdated.',
      body: vendorCheckAnswerSchema,
      returns: staffVendorSchema,
      handle: (call) =>
        answerVendorCheck(call.db, call.params, call.actor, call.body, call).then(() => staffViewOf(call)),
    }),
    route({
      ...asking,
      id: 'runVendorCheck',
      path: '/admin/vendors/:id/checks/:key/run',
      summary: "Ask a vendor's check again",
      description: 'The vendor keeps its last result until the new answer comes.',
      returns: staffVendorSchema,
      handle: (call) => askVendorCheckAgain(call.db, call.params, call.actor, call).then(() => staffViewOf(call)),
    }),
    route({
      ...revealing,
      id: 'revealVendorFinding',
      path: '/admin/vendors/:id/checks/:key/reveal',
      summary: "Read a vendor's finding whole",
      body: body({
        checkId: uuid.nullish().describe('Names one of `proposedChecks`. By default, the one in `checks`.'),
      }),
      handle: (call) => revealVendorFinding(call.db, { ...call.params, ...call.body }, call.actor, call),
    }),
    route({
      ...asking,
      id: 'recheckVendors',
      path: '/admin/vendor/checks/:key/run',
      summary: 'Ask a check again for every vendor',
      description:
        "It goes on in the background, after applicants' checks. Until one has asked every vendor, this gives that one.",
      access: { permission: { policy: ['manage'] } },
      returns: recheckSchema,
      handle: ({ db, params, actor }) => recheckAllVendors(db, params.key, actor),
    }),
    route({
      id: 'getRecheck',
      method: 'get',
      path: '/admin/vendor/checks/:key/run',
      summary: "Read the progress of a check's latest recheck",
      access: staffMay.view,
      returns: recheckSchema,
      handle: ({ db, params }) => readRecheck(db, params.key),
    }),
    route({
      id: 'listRechecks',
      method: 'get',
      path: '/admin/vendor/rechecks',
      summary: 'List the last 20 rechecks with their progress, newest first',
      access: staffMay.view,
      returns: z.array(recheckSchema),
      handle: ({ db }) => listRechecks(db),
    }),
  ],
};
