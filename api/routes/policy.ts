import { z } from 'zod';
import { listPublishedPolicies, readPublishedPolicy } from '../../db/policy/versions.js';
import { listRollouts } from '../../db/vendors/rollouts.js';
import { maxTrialSize, trialSchema } from '../../domain/applications/trial.js';
import { oneOf, queryInteger } from '../../domain/fields.js';
import { requireValidPolicy } from '../../domain/policy/checking/check.js';
import { compilePolicy } from '../../domain/policy/compile.js';
import { policyImpactSchema } from '../../domain/policy/impact.js';
import { policySchema } from '../../domain/policy/policy.js';
import {
  policyCheckRequestSchema,
  policyCheckSchema,
  presetSchema,
  publishedPolicySchema,
} from '../../domain/policy/requests.js';
import { previewPolicy } from '../../domain/review/policy-preview.js';
import { rolloutRequestSchema, rolloutSchema } from '../../domain/vendors/rollout.js';
import { readPresets } from '../../runtime/presets/index.js';
import { tryPolicy } from '../../services/applications/trial.js';
import { readPolicyImpact } from '../../services/policy/impact.js';
import { publishPolicy } from '../../services/policy/versions.js';
import { rollOut } from '../../services/vendors/rollouts.js';
import { readTextBody } from '../http/body.js';
import { type Resource, route, staffMay } from '../routing/route.js';

export const policy: Resource = {
  name: 'Policy',
  description: 'What the marketplace asks of a seller. A published version never changes.',
  routes: [
    route({
      id: 'getPolicy',
      method: 'get',
      path: '/admin/vendor/policy',
      summary: 'Read the policy in force',
      description: 'At first it is version 0, which asks nothing.',
      access: staffMay.view,
      returns: publishedPolicySchema,
      handle: ({ db }) => readPublishedPolicy(db),
    }),
    route({
      id: 'publishPolicy',
      method: 'put',
      path: '/admin/vendor/policy',
      summary: 'Publish a policy',
      description:
        'The body is JSON or YAML. The same policy again makes no new version. A 400 lists every fault, with its line.',
      access: { permission: { policy: ['manage'] } },
      query: z.object({
        replaces: queryInteger(0, 1_000_000_000).optional().describe('If another version is in force, it is a 409.'),
      }),
      receive: readTextBody,
      body: z.string(),
      documented: { body: policySchema },
      returns: publishedPolicySchema,
      handle: ({ db, body, query, actor, keyring, settings: { registers } }) =>
        publishPolicy(db, requireValidPolicy(body), { actor, keyring, registers, ...query }),
    }),
    route({
      id: 'listPolicyVersions',
      method: 'get',
      path: '/admin/vendor/policy/versions',
      summary: 'List every published version, newest first',
      access: staffMay.view,
      returns: z.array(publishedPolicySchema),
      handle: ({ db }) => listPublishedPolicies(db),
    }),
    route({
      id: 'listPolicyPresets',
      method: 'get',
      path: '/admin/vendor/policy/presets',
      summary: 'List policies to start from',
      access: staffMay.view,
      returns: z.array(presetSchema),
      handle: readPresets,
    }),
    route({
      id: 'checkPolicy',
      method: 'post',
      path: '/admin/vendor/policy/check',
      summary: 'Check a policy, and try its form',
      description: 'Nothing is stored.',
      access: staffMay.view,
      body: policyCheckRequestSchema,
      returns: policyCheckSchema,
      ignoresIdempotencyKey: true,
      handle: async ({ body }) => previewPolicy(body.source, body.answers ?? {}),
    }),
    route({
      id: 'getPolicyImpact',
      method: 'post',
      path: '/admin/vendor/policy/impact',
      summary: 'See what publishing a policy would erase, and which terms it would change',
      description: 'The body is JSON or YAML, and nothing is stored.',
      access: { permission: { policy: ['manage'] } },
      receive: readTextBody,
      body: z.string(),
      documented: { body: policySchema },
      returns: policyImpactSchema,
      ignoresIdempotencyKey: true,
      handle: ({ db, body }) => readPolicyImpact(db, requireValidPolicy(body).document),
    }),
    route({
      id: 'tryPolicy',
      method: 'post',
      path: '/admin/vendor/policy/trial',
      summary: "See what a policy's rules would have done",
      description:
        'The body is JSON or YAML, and nothing is stored. Each application is judged by the flags that it had when it ' +
        'reached the reviewer.',
      access: { permission: { policy: ['manage'] } },
      query: z.object({
        limit: queryInteger(1, maxTrialSize)
          .optional()
          .describe(`How many of the newest applications, and of the newest proposals. Defaults to ${maxTrialSize}.`),
        assumeChecksPass: oneOf(['true', 'false'])
          .optional()
          .describe('Counts a check as passed, not pending, where it was never asked.'),
      }),
      receive: readTextBody,
      body: z.string(),
      documented: { body: policySchema },
      returns: trialSchema,
      ignoresIdempotencyKey: true,
      handle: ({ db, body, query: { limit = maxTrialSize, assumeChecksPass }, keyring }) =>
        tryPolicy(db, compilePolicy(0, requireValidPolicy(body).document), {
          limit,
          assumeChecksPass: assumeChecksPass === 'true',
          keyring,
        }),
    }),
    route({
      id: 'rollOutPolicy',
      method: 'post',
      path: '/admin/vendor/policy/rollout',
      summary: 'Move all vendors to the policy in force',
      description:
        'It goes on in the background, and what is newly required falls due. Asking again gives the one that is running.',
      access: { permission: { policy: ['manage'] } },
      body: rolloutRequestSchema,
      returns: rolloutSchema,
      handle: ({ db, actor, body, keyring }) => rollOut(db, actor, body, keyring),
    }),
    route({
      id: 'listRollouts',
      method: 'get',
      path: '/admin/vendor/policy/rollouts',
      summary: 'List the last 20 rollouts with their progress, newest first',
      access: staffMay.view,
      returns: z.array(rolloutSchema),
      handle: ({ db }) => listRollouts(db),
    }),
  ],
};
