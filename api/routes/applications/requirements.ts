import { z } from 'zod';
import { staffApplicationSchema } from '../../../domain/applications/application.js';
import { acceptanceSchema, answerRejectionSchema, waiverSchema } from '../../../domain/applications/seen.js';
import { judgeRequirement, lockApplicationReview, withdrawAcceptance } from '../../../services/applications/judging.js';
import { revealAnswer } from '../../../services/review/judging.js';
import { type Resource, route, staffMay } from '../../routing/route.js';
import { signalChanged } from './applying.js';

const judging = {
  method: 'post',
  access: staffMay.approve,
  returns: staffApplicationSchema,
  committed: signalChanged,
} as const;

export const requirements: Resource = {
  name: 'Requirements',
  description: "Judging an application's answers, one at a time.",
  routes: [
    route({
      ...judging,
      id: 'acceptRequirement',
      path: '/admin/vendor/applications/:id/requirements/:key/accept',
      summary: 'Accept one answer',
      body: acceptanceSchema,
      handle: ({ db, params, actor, body, settings, keyring }) =>
        judgeRequirement(db, params, actor, { ...body, state: 'accepted' }, { settings, keyring }),
    }),
    route({
      ...judging,
      id: 'withdrawAcceptance',
      method: 'delete',
      path: '/admin/vendor/applications/:id/requirements/:key/accept',
      summary: 'Take back the acceptance of one answer',
      description: 'It is `provided` again, or gets back the rejection or waiver that the acceptance replaced.',
      body: acceptanceSchema,
      handle: ({ db, params, actor, body, settings, keyring }) =>
        withdrawAcceptance(db, params, actor, body, { settings, keyring }),
    }),
    route({
      ...judging,
      id: 'rejectRequirement',
      path: '/admin/vendor/applications/:id/requirements/:key/reject',
      summary: 'Reject one answer',
      description: 'The application stays with the reviewer. Request changes to mail all problems together.',
      body: answerRejectionSchema,
      handle: ({ db, params, actor, body, settings, keyring }) =>
        judgeRequirement(db, params, actor, { ...body, state: 'rejected' }, { settings, keyring }),
    }),
    route({
      ...judging,
      id: 'waiveRequirement',
      path: '/admin/vendor/applications/:id/requirements/:key/waive',
      summary: 'Waive one requirement',
      body: waiverSchema,
      handle: ({ db, params, actor, body, settings, keyring }) =>
        judgeRequirement(db, params, actor, { ...body, state: 'waived' }, { settings, keyring }),
    }),
    route({
      id: 'revealAnswer',
      method: 'post',
      path: '/admin/vendor/applications/:id/requirements/:key/reveal',
      summary: 'Read a sensitive answer whole',
      description: 'Each time is on the timeline.',
      access: staffMay.approve,
      returns: z.object({ value: z.unknown() }).meta({ id: 'RevealedAnswer' }),
      ignoresIdempotencyKey: true,
      async handle(call) {
        const locked = await lockApplicationReview(call.db, call.params.id, call);
        return { value: (await revealAnswer(locked, call.params.key, call.actor)).proposed };
      },
    }),
  ],
};
