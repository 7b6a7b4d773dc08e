import { z } from 'zod';
import { body, oneOf } from '../fields.js';
import { listNameSchema } from '../policy/list-name.js';
import { partyTypes } from '../policy/sanctions-lists.js';
import { daySchema } from '../policy/types/plain/date.js';
import { line } from '../text.js';
import { type Hit, hitSchema } from './hit.js';
import type { NameIndex, Query } from './name-index.js';

export const searchLimits = { queries: 1_000, hits: 20 };

const bornError = 'Must be a day, a month or a year, like 1968-03-14, 1968-03 or 1968.';
const born = z
  .string({ error: bornError })
  .refine(
    (text) => /^\d{4}(-\d\d){0,2}$/.test(text) && daySchema.safeParse(`${text}-01-01`.slice(0, 10)).success,
    bornError,
  );

export const querySchema = body({
  name: line(300).meta({ examples: ['Example Trading'] }),
  type: oneOf(partyTypes).nullish().describe('By default, either.'),
  born: born.nullish().meta({ description: 'A day, a month or a year.', examples: [null] }),
});

const queriesError = `Must be a list of 1 to ${searchLimits.queries} queries.`;
const listsError = 'Must be a list of 1 to 20 names of lists.';

export const searchRequestSchema = body({
  queries: z
    .array(querySchema, { error: queriesError })
    .min(1, { error: queriesError })
    .max(searchLimits.queries, { error: queriesError }),
  lists: z
    .array(listNameSchema, { error: listsError })
    .min(1, { error: listsError })
    .max(20, { error: listsError })
    .nullish()
    .meta({ description: 'By default, all that are loaded.', examples: [null] }),
});
export type SearchRequest = z.infer<typeof searchRequestSchema>;

export const searchResultSchema = z
  .object({ hits: z.array(hitSchema).describe(`The best ${searchLimits.hits} at most, best first.`) })
  .meta({ id: 'SearchResult' });
export type SearchResult = z.infer<typeof searchResultSchema>;

export interface IndexedList {
  list: string;
  index: NameIndex;
}

/** Best first. */
export function hitsOn(lists: IndexedList[], query: Query): Hit[] {
  return lists
    .flatMap(({ list, index }) =>
      index.search(query).map((match) => ({ list, entryId: match.entry.id, name: match.entry.name, ...match })),
    )
    .sort((one, other) => other.score - one.score);
}
