import { z } from 'zod';
import { findDecision } from '../../../db/applications/decisions.js';
import { staffApplicationSchema } from '../../../domain/applications/application.js';
import { approvalPreviewSchema } from '../../../domain/applications/approval-preview.js';
import {
  approvalSchema,
  bulkDecisionsOf,
  decisionRequestSchema,
  decisionResultSchema,
  decisionSchema,
  rejectionSchema,
} from '../../../domain/applications/decision.js';
import { found } from '../../../domain/errors.js';
import { queryInteger } from '../../../domain/fields.js';
import { previewApproval } from '../../../services/applications/approval-preview.js';
import { storeDecision } from '../../../services/applications/deciding.js';
import { withdrawFirstApproval } from '../../../services/applications/two-approvals.js';
import { awaitOutcome, awaitOutcomes, storeDecisions } from '../../deciding.js';
import { bodyLimits, readJsonBody } from '../../http/body.js';
import { type Resource, route, staffMay, twoPhaseRoute } from '../../routing/route.js';

/** Enough for a page of the queue with `seen`, under a policy with as many requirements as there can be. */
const maxBulkValues = 25_000;

export const decisions: Resource = {
  name: 'Decisions',
  description: 'A decision is stored, then carried out by the workflow of its application or appeal. It is final.',
  routes: [
    twoPhaseRoute({
      id: 'approveApplication',
      method: 'post',
      path: '/admin/vendor/applications/:id/approve',
      summary: 'Approve an application',
      description:
        'Creates the organization, its owner and the vendor profile, and mails the applicant. ' +
        'It accepts every answer that is `provided`. A taken slug is a 409 `UNIQUE_VIOLATION`. A banned applicant is a ' +
        '409 `CONFLICT`, and so is a required answer that is due, rejected or expired: `errors` names each. ' +
        'Where a rule asks for two people, the first gets 200 and an application that is still pending, and the same ' +
        'person again or an API key gets 409. Under `selfApproval: false`, your own application is a 403, also with a key that you made.',
      access: staffMay.approve,
      body: approvalSchema,
      returns: staffApplicationSchema,
      statuses: [200, 202],
      handle: ({ db, params, body, actor, keyring }) =>
        storeDecision(db, { ...body, kind: 'approve', applicationId: params.id }, actor, keyring),
      respond: awaitOutcome,
    }),
    route({
      id: 'previewApproval',
      method: 'get',
      path: '/admin/vendor/applications/:id/approval-preview',
      summary: 'Read what your approval would do, and what speaks against it',
      description: 'It changes nothing.',
      access: staffMay.approve,
      query: z.object({
        revision: queryInteger(1, 1_000_000).optional().describe('The revision that the reviewer saw.'),
      }),
      returns: approvalPreviewSchema,
      handle: ({ db, params, query, actor, keyring }) =>
        previewApproval(db, { ...query, id: params.id }, actor, keyring),
    }),
    route({
      id: 'withdrawApproval',
      method: 'delete',
      path: '/admin/vendor/applications/:id/approve',
      summary: 'Withdraw your first approval',
      description:
        "The revision still takes two people. A colleague's approval is a 403, and it is a 409 if there is none.",
      access: staffMay.approve,
      returns: staffApplicationSchema,
      handle: ({ db, params, actor }) => withdrawFirstApproval(db, params.id, actor),
    }),
    twoPhaseRoute({
      id: 'rejectApplication',
      method: 'post',
      path: '/admin/vendor/applications/:id/reject',
      summary: 'Reject an application',
      description: 'The applicant gets the reason by mail, and may apply again once any wait is over.',
      access: staffMay.approve,
      body: rejectionSchema,
      returns: staffApplicationSchema,
      statuses: [200, 202],
      handle: ({ db, params, body, actor, keyring }) =>
        storeDecision(db, { ...body, kind: 'reject', applicationId: params.id }, actor, keyring),
      respond: awaitOutcome,
    }),
    twoPhaseRoute({
      id: 'decideMany',
      method: 'post',
      path: '/admin/vendor/decisions',
      summary: 'Make up to 100 decisions',
      description:
        'Gives one result each, in order. A bad item has its own error, and does not stop the others. ' +
        'An approval is a 409 until the application has passed its sanctions screening, with every hit dismissed.',
      access: staffMay.approve,
      receive: (request) => readJsonBody(request, bodyLimits.bytes, maxBulkValues),
      body: bulkDecisionsOf(z.unknown()),
      documented: { body: bulkDecisionsOf(decisionRequestSchema) },
      returns: z.array(decisionResultSchema),
      handle: (call) => storeDecisions(call.body.decisions, call),
      respond: awaitOutcomes,
    }),
    route({
      id: 'getDecision',
      method: 'get',
      path: '/admin/vendor/decisions/:id',
      summary: "Read a decision's outcome",
      description: 'A 202 points here. `outcome` is null until the workflow has carried the decision out.',
      access: staffMay.view,
      returns: decisionSchema,
      handle: async ({ db, params }) => found(await findDecision(db, params.id), 'decision'),
    }),
  ],
};
