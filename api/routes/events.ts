import { z } from 'zod';
import { readFeed } from '../../db/events/events.js';
import { invalid } from '../../domain/errors.js';
import { eventSchema, publishedEventTypes } from '../../domain/events/events.js';
import { pagingFields } from '../../domain/lists.js';
import { word } from '../../domain/policy/parts.js';
import { Reply, type Resource, route, staffMay } from '../routing/route.js';

const badCursor = 'Must be a value of metadata.next from this feed.';

const splitAtCommas = (given: unknown): unknown[] =>
  [given].flat().flatMap((each) => (typeof each === 'string' ? each.split(',').map((type) => type.trim()) : each));

export const events: Resource = {
  name: 'Events',
  description: 'Every change, in one order, for other systems to follow.',
  routes: [
    route({
      id: 'listEvents',
      method: 'get',
      path: '/admin/vendor/events',
      summary: 'Read the event feed, oldest first',
      description: 'A reader who passes each `metadata.next` as the next `after` sees every event once.',
      access: staffMay.view,
      query: z.object({
        after: z
          .string(badCursor)
          .regex(/^\d{1,15}$/, badCursor)
          .optional()
          .describe('Leave it out to start at the first event.'),
        limit: pagingFields.limit,
        type: z
          .preprocess(splitAtCommas, z.array(word(publishedEventTypes)))
          .optional()
          .describe(
            'Only these types: repeat it, or part them with commas. A page may then be empty although `hasMore` is true.',
          ),
      }),
      returns: z.array(eventSchema),
      metadata: z
        .object({ next: z.string().meta({ examples: ['1'] }), hasMore: z.boolean() })
        .meta({ id: 'FeedMetadata' }),
      async handle({ db, query }) {
        const after = Number(query.after ?? 0);
        const { events, next, hasMore, end } = await readFeed(db, after, query.limit ?? 20, query.type);
        if (after > end) throw invalid([{ path: ['after'], code: 'invalid_value', message: badCursor }]);
        return new Reply(events, { metadata: { next: String(next), hasMore } });
      },
    }),
  ],
};
