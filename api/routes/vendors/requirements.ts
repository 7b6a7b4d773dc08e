import {
  answerRequestSchema,
  proposalSchema,
  revealedVendorAnswerSchema,
  vendorAcceptanceSchema,
  vendorRejectionSchema,
  vendorWaiverSchema,
} from '../../../domain/vendors/requirement.js';
import { staffVendorSchema, vendorDetailSchema, vendorWithFilesSchema } from '../../../domain/vendors/vendor.js';
import { revealAnswer } from '../../../services/review/judging.js';
import { readWithFiles } from '../../../services/vendors/detail.js';
import { judgeVendor, lockVendorReview, requestAnswer } from '../../../services/vendors/judging.js';
import { proposeChanges } from '../../../services/vendors/proposals.js';
import { withdrawFirstAcceptance } from '../../../services/vendors/two-approvals.js';
import { enforceRateLimit } from '../../http/rate-limits.js';
import { type Resource, route, staffMay } from '../../routing/route.js';
import { staffViewOf } from './vendors.js';

const own = {
  path: '/vendor/requirements',
  access: 'vendorManagerEvenIfSuspended',
  returns: vendorWithFilesSchema,
} as const;
const judging = { method: 'post', access: staffMay.approve, returns: vendorDetailSchema } as const;

export const vendorRequirements: Resource = {
  name: 'Vendor requirements',
  description:
    "Keeping a vendor's answers true: what it proposes, and what staff accept or ask for. `businessName` counts as a key.",
  routes: [
    route({
      ...own,
      id: 'getOwnRequirements',
      method: 'get',
      summary: 'Read your vendor, with what is due and what is under review',
      handle: ({ db, vendorId }) => readWithFiles(db, vendorId),
    }),
    route({
      ...own,
      id: 'proposeChanges',
      method: 'patch',
      summary: 'Propose new answers, or a new name',
      description:
        'The old values stay in force until staff accept the new ones, and every owner is mailed. A consent needs no review. ' +
        'Sending the answer in force confirms it, or takes a proposal back. `null` removes an optional answer.',
      body: proposalSchema,
      errors: [429],
      before: ({ db, settings, actor }) => enforceRateLimit(db, settings, 'amendment', actor.id),
      async handle(call) {
        await proposeChanges(call.db, call.vendorId, call.actor, call.body, call);
        return readWithFiles(call.db, call.vendorId);
      },
    }),
    route({
      ...judging,
      id: 'acceptVendorRequirement',
      path: '/admin/vendors/:id/requirements/:key/accept',
      summary: 'Put a proposal in force',
      description:
        'Without a proposal, it ends a request or a recertification of the answer in force. ' +
        'Where a rule asks for two people, the first is only noted in `approvals`.',
      body: vendorAcceptanceSchema,
      returns: staffVendorSchema,
      async handle(call) {
        await judgeVendor(call.db, call.params, call.actor, { ...call.body, verdict: 'accepted' }, call);
        return staffViewOf(call);
      },
    }),
    route({
      ...judging,
      id: 'withdrawVendorApproval',
      method: 'delete',
      path: '/admin/vendors/:id/requirements/:key/accept',
      summary: 'Take back your first approval of a proposal',
      returns: staffVendorSchema,
      handle: (call) => withdrawFirstAcceptance(call.db, call.params, call.actor, call).then(() => staffViewOf(call)),
    }),
    route({
      ...judging,
      id: 'rejectVendorRequirement',
      path: '/admin/vendors/:id/requirements/:key/reject',
      summary: 'Reject a proposal',
      description: 'The owners get the message. Without a proposal, it rejects the answer in force, which falls due.',
      body: vendorRejectionSchema,
      handle: (call) => judgeVendor(call.db, call.params, call.actor, { ...call.body, verdict: 'rejected' }, call),
    }),
    route({
      ...judging,
      id: 'waiveVendorRequirement',
      path: '/admin/vendors/:id/requirements/:key/waive',
      summary: "Waive one of a vendor's requirements",
      description: 'It no longer falls due, until it is requested or a new answer is accepted.',
      body: vendorWaiverSchema,
      handle: (call) => judgeVendor(call.db, call.params, call.actor, { ...call.body, verdict: 'waived' }, call),
    }),
    route({
      ...judging,
      id: 'requestVendorRequirement',
      path: '/admin/vendors/:id/requirements/:key/request',
      summary: 'Ask a vendor for an answer again',
      description: "It falls due, with a deadline of the policy's `grace`.",
      body: answerRequestSchema,
      handle: (call) => requestAnswer(call.db, call.params, call.actor, call.body.message, call),
    }),
    route({
      id: 'revealVendorAnswer',
      method: 'post',
      path: '/admin/vendors/:id/requirements/:key/reveal',
      summary: "Read a vendor's sensitive answer whole, and the one proposed",
      description: 'Each time is on the timeline.',
      access: staffMay.approve,
      returns: revealedVendorAnswerSchema,
      ignoresIdempotencyKey: true,
      async handle(call) {
        const locked = await lockVendorReview(call.db, call.params.id, call);
        const { inForce, proposed } = await revealAnswer(locked, call.params.key, call.actor);
        return { value: inForce, proposed };
      },
    }),
  ],
};
