import { z } from 'zod';
import { deleteDraft } from '../../../db/applications/drafts.js';
import { rememberPreference } from '../../../db/languages/preferences.js';
import { policyInForce } from '../../../db/policy/versions.js';
import {
  amendmentSchema,
  applicationSchema,
  ownApplicationSchema,
  slugAvailabilitySchema,
  submissionSchema,
} from '../../../domain/applications/application.js';
import {
  draftEditSchema,
  draftInputSchema,
  draftSchema,
  editedDraftSchema,
} from '../../../domain/applications/draft.js';
import { businessFields } from '../../../domain/business.js';
import type { FieldError } from '../../../domain/errors.js';
import { queryInteger } from '../../../domain/fields.js';
import { preferenceOf } from '../../../domain/languages/preference.js';
import { formSchema } from '../../../domain/policy/requests.js';
import { answersSchema } from '../../../domain/policy/requirement.js';
import { readSentAnswers } from '../../../services/applications/answers.js';
import { amendApplication, submitApplication, withdrawApplication } from '../../../services/applications/applying.js';
import { applicantOf, editDraft, readDraft, saveDraft } from '../../../services/applications/drafts.js';
import { readOwnApplications } from '../../../services/applications/own.js';
import { newSlugErrors, slugAvailability } from '../../../services/applications/slugs.js';
import { requirePolicy } from '../../../services/policy/versions.js';
import { enforceRateLimit } from '../../http/rate-limits.js';
import { type Call, type Resource, route, type RouteDependencies } from '../../routing/route.js';

/** Makes the application's run read its row again. */
export function signalChanged({ id }: { id: string }, { dispatcher }: RouteDependencies): void {
  dispatcher.send('applications', { id, runIsStale: true });
}

async function errorsUnderPolicy({ db, actor, body, params, keyring }: Call): Promise<FieldError[]> {
  const applicant = params.id ? await applicantOf(db, actor.id) : { userId: actor.id, policy: await policyInForce(db) };
  if (applicant.application?.id !== params.id) return [];
  const sent = z.object({ answers: answersSchema }).safeParse(body).data;
  return [
    ...(await newSlugErrors(db, (body as { slug?: unknown } | null)?.slug, applicant.application)),
    ...(sent ? (await readSentAnswers(db, applicant, sent, { keyring })).errors : []),
  ];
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
      description:
        'A user has one pending application at most. A reserved slug is a 400, and whether one is taken is checked at approval. ' +
        'Within the wait after a rejection, it is a 409 that names the day. ' +
        'While a required answer is missing, the application awaits its applicant.',
      access: 'applicant',
      body: submissionSchema,
      returns: applicationSchema,
      statuses: [201],
      errors: [429],
      async before({ db, settings, actor, header }) {
        await enforceRateLimit(db, settings, 'submission', actor.id);
        await rememberPreference(db, actor.id, preferenceOf(settings.languages, header));
      },
      moreErrors: errorsUnderPolicy,
      handle: (call) => submitApplication(call.db, call.actor, call.body, call),
      committed: ({ id }, { dispatcher }) => dispatcher.send('applications', { id, runIsStale: false, isFirst: true }),
    }),
    route({
      id: 'listMyApplications',
      method: 'get',
      path: '/vendor/applications/my',
      summary: 'List your applications, newest first',
      access: 'user',
      returns: z.array(ownApplicationSchema),
      handle: ({ db, actor }) => readOwnApplications(db, actor.id),
    }),
    route({
      id: 'amendApplication',
      method: 'patch',
      path: '/vendor/applications/:id',
      summary: 'Amend your application',
      description:
        'Only while it awaits you. It gets the next revision, and goes back to the reviewer once no required answer ' +
        'is due, rejected or expired. An answer that is not sent stays, and `null` removes one. ' +
        'To stand by a rejected answer, say why in `replies`.',
      access: 'user',
      body: amendmentSchema,
      returns: applicationSchema,
      errors: [429],
      before: ({ db, settings, actor }) => enforceRateLimit(db, settings, 'amendment', actor.id),
      moreErrors: errorsUnderPolicy,
      handle: (call) => amendApplication(call.db, call.params.id, call.actor, call.body, call),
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
    route({
      id: 'getForm',
      method: 'get',
      path: '/vendor/form',
      summary: 'Read what the marketplace asks',
      access: 'user',
      query: z.object({
        version: queryInteger(0, 1_000_000_000)
          .optional()
          .describe("An application's `policyVersion`. Defaults to the one in force."),
      }),
      returns: formSchema,
      errors: [404],
      async handle({ db, query }) {
        const { version, requirements } = await (query.version === undefined
          ? policyInForce(db)
          : requirePolicy(db, query.version));
        return { policyVersion: version, requirements };
      },
    }),
    route({
      id: 'getDraft',
      method: 'get',
      path: '/vendor/draft',
      summary: 'Read your draft, with what applies and what is wrong',
      description: 'With nothing saved, it is empty.',
      access: 'user',
      returns: draftSchema,
      handle: ({ db, actor, keyring }) => readDraft(db, actor.id, keyring),
    }),
    route({
      id: 'saveDraft',
      method: 'put',
      path: '/vendor/draft',
      summary: 'Save your draft, as typed',
      description:
        'It replaces the last one, and ends when you submit or amend. Only you can read it. Send `replaces` if another device may have saved meanwhile.',
      access: 'user',
      body: draftInputSchema,
      returns: draftSchema,
      errors: [404],
      ignoresIdempotencyKey: true,
      handle: ({ db, actor, body, keyring }) => saveDraft(db, actor.id, body, keyring),
    }),
    route({
      id: 'editDraft',
      method: 'patch',
      path: '/vendor/draft',
      summary: 'Save some changes to your draft, beside those of another device',
      description:
        "Changes to different answers, or to different files, parts or entries of one, all hold. A group's entry is known " +
        'by its `$entry`, or else by its place. Where both changed the same part, the stored answer stays and is named in ' +
        '`conflicts`. A repeat changes nothing. If the form was sent, withdrawn or decided meanwhile, it is a 409.',
      access: 'user',
      body: draftEditSchema,
      returns: editedDraftSchema,
      errors: [404],
      ignoresIdempotencyKey: true,
      handle: ({ db, actor, body, keyring }) => editDraft(db, actor.id, body, keyring),
    }),
    route({
      id: 'deleteDraft',
      method: 'delete',
      path: '/vendor/draft',
      summary: 'Discard your draft',
      access: 'user',
      returns: draftSchema,
      handle: ({ db, actor, keyring }) => deleteDraft(db, actor.id).then(() => readDraft(db, actor.id, keyring)),
    }),
  ],
};
