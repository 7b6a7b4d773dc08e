import { z } from 'zod';
import { listHits } from '../../db/sanctions/hits.js';
import { readLoadedLists } from '../../db/sanctions/lists.js';
import { idFilter, oneOf } from '../../domain/fields.js';
import { pageMetadataSchema, pagingFields, windowOf } from '../../domain/lists.js';
import { listNameSchema } from '../../domain/policy/list-name.js';
import { hitDecisionRequestSchema, shownHitStates, storedHitSchema } from '../../domain/sanctions/hit.js';
import { listStatusSchema } from '../../domain/sanctions/list.js';
import { partySchema } from '../../domain/sanctions/party.js';
import { searchRequestSchema, searchResultSchema } from '../../domain/sanctions/search.js';
import { line } from '../../domain/text.js';
import { decideHit, readHit, revealParty } from '../../services/sanctions/hits.js';
import { readAllLists } from '../../services/sanctions/lists.js';
import { searchLists } from '../../services/sanctions/search.js';
import { paged, type Resource, route, staffMay, twoPhaseRoute } from '../routing/route.js';

const deciding = {
  method: 'post',
  access: staffMay.approve,
  body: hitDecisionRequestSchema,
  returns: storedHitSchema,
} as const;

export const sanctions: Resource = {
  name: 'Sanctions',
  description: 'The sanctions lists, and the hits that screening has found on sellers. No seller is ever shown a hit.',
  routes: [
    route({
      id: 'listSanctionsLists',
      method: 'get',
      path: '/admin/sanctions/lists',
      summary: 'List the sanctions lists that are loaded',
      access: staffMay.view,
      query: z.object({
        include: oneOf(['missing'])
          .optional()
          .describe('Adds those that a policy names, or that could not be fetched.'),
      }),
      returns: z.array(listStatusSchema),
      handle: ({ db, query }) => (query.include ? readAllLists(db) : readLoadedLists(db)),
    }),
    twoPhaseRoute({
      id: 'searchSanctions',
      method: 'post',
      path: '/admin/sanctions/search',
      summary: 'Search the sanctions lists for up to 1,000 names',
      description: 'Gives one result each, in order, and stores nothing. It is a 409 while there is no list to search.',
      access: staffMay.view,
      body: searchRequestSchema,
      returns: z.array(searchResultSchema),
      errors: [409],
      ignoresIdempotencyKey: true,
      // The search can take seconds, so it holds no transaction open.
      handle: async ({ body }) => body,
      respond: (request, { db, listIndexes }) => searchLists(db, listIndexes, request),
    }),
    route({
      id: 'listHits',
      method: 'get',
      path: '/admin/sanctions/hits',
      summary: 'List the hits on applications and vendors, oldest first',
      access: staffMay.view,
      query: z.object({
        ...pagingFields,
        state: oneOf(shownHitStates).optional(),
        applicationId: idFilter,
        vendorId: idFilter,
        applicantId: line(255).optional(),
        list: listNameSchema.optional(),
      }),
      returns: z.array(storedHitSchema),
      metadata: pageMetadataSchema,
      async handle({ db, query: { page, limit, offset, ...filters } }) {
        const window = windowOf({ page, limit, offset });
        return paged(await listHits(db, filters, window), window);
      },
    }),
    route({
      id: 'getHit',
      method: 'get',
      path: '/admin/sanctions/hits/:id',
      summary: 'Read a hit',
      access: staffMay.view,
      returns: storedHitSchema,
      handle: ({ db, params }) => readHit(db, params.id),
    }),
    route({
      ...deciding,
      id: 'dismissHit',
      path: '/admin/sanctions/hits/:id/dismiss',
      summary: 'Say that the party is not the listed one',
      description:
        "It lasts until the party's name or birth date changes, or the entry's do. With the last hit dismissed, the check " +
        'has passed, as overruled. A hold stays. It is a 409 if the hit is decided, unless `replaces` says so.',
      handle: ({ db, params, body, actor, keyring }) =>
        decideHit(db, { ...body, id: params.id, verdict: 'dismissed' }, actor, keyring),
    }),
    route({
      ...deciding,
      id: 'confirmHit',
      path: '/admin/sanctions/hits/:id/confirm',
      summary: 'Say that the party is the listed one',
      description:
        'The check stays failed, also if the seller changes the name. Under `onFail: hold`, a vendor is held. ' +
        'It rejects and suspends nobody. It is a 409 if the hit is decided, unless `replaces` says so.',
      handle: ({ db, params, body, actor, keyring }) =>
        decideHit(db, { ...body, id: params.id, verdict: 'confirmed' }, actor, keyring),
    }),
    route({
      id: 'revealHitParty',
      method: 'post',
      path: '/admin/sanctions/hits/:id/reveal',
      summary: "Read a hit's party whole",
      description: 'For a party with a sensitive name or birth date. Each time is on the timeline.',
      access: staffMay.approve,
      returns: partySchema,
      ignoresIdempotencyKey: true,
      handle: ({ db, params, actor, keyring }) => revealParty(db, params.id, actor, keyring),
    }),
  ],
};
