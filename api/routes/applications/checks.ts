import { staffApplicationSchema } from '../../../domain/applications/application.js';
import { checkAnswerSchema } from '../../../domain/policy/checks.js';
import { answerCheck } from '../../../services/applications/checks.js';
import { type Resource, route, staffMay } from '../../routing/route.js';
import { signalChanged } from './applying.js';

export const checks: Resource = {
  name: 'Checks',
  description: 'Questions for another system, which the event `vendor.application.check_requested` asks.',
  routes: [
    route({
      id: 'answerCheck',
      method: 'post',
      path: '/admin/vendor/applications/:id/checks/:key',
      summary: 'Answer a check',
      description:
        'An answer counts after a time-out too, and replaces an earlier one. ' +
        "A person's `passed` after a failure marks the check `overruled`. " +
        'It is a 409 for another revision, and once the application is no longer pending.',
      access: staffMay.approve,
      body: checkAnswerSchema,
      returns: staffApplicationSchema,
      handle: ({ db, params, actor, body }) => answerCheck(db, params, actor, body),
      committed: signalChanged,
    }),
  ],
};
