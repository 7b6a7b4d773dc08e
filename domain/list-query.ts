import { z } from 'zod';
import { timeZoneSchema } from './calendar.js';
import { oneOf } from './fields.js';
import { readFilters } from './filters.js';
import { type ListSpec, pagingFields, type Selection, type Window, windowOf } from './lists.js';
import { line } from './text.js';

export type ListQuery<Field extends string> = Selection<Field> & Window;

/** The parameters that are not filters. */
export function listControls<Field extends string>(spec: ListSpec<Field>): z.ZodObject {
  return z.object({
    ...pagingFields,
    search: line(255)
      .optional()
      .describe(
        "Words, in any order, of the business name, slug or email, or of the owner's name or email; or a phone number. Ignores case, accents and punctuation.",
      ),
    searchValue: line(255).optional().describe('An alias of `search`.'),
    sortBy: oneOf(spec.sortable).optional().describe('Defaults to `createdAt`.'),
    sortDirection: z
      .preprocess((value) => (typeof value === 'string' ? value.toLowerCase() : value), oneOf(['asc', 'desc']))
      .optional()
      .describe('Defaults to `desc`.'),
    timeZone: timeZoneSchema
      .optional()
      .describe('For a filter with a bare date, or a time without an offset. Defaults to UTC.'),
  });
}

type Controls<Field extends string> = Partial<ListQuery<Field>> & {
  page?: number;
  searchValue?: string;
  timeZone?: string;
};

/** `extra` are a route's own parameters, which come back beside the rest. */
export function listQuerySchema<Field extends string>(
  spec: ListSpec<Field>,
  extra: z.ZodRawShape = {},
): z.ZodType<ListQuery<Field> & Record<string, unknown>> {
  const controls = listControls(spec).extend(extra);
  return z.record(z.string(), z.unknown()).transform(({ filters: parameter, ...query }, context) => {
    // A leading underscore marks a cache buster. Any other unknown name is a mistyped filter, which must not pass.
    const shortForm = Object.entries(query).filter(([name]) => !Object.hasOwn(controls.shape, name) && name[0] !== '_');
    const parsed = controls.safeParse(query);
    const given = (parsed.data ?? {}) as Controls<Field>;
    const { filters, errors } = readFilters(spec, parameter, Object.fromEntries(shortForm), given.timeZone);
    for (const issue of [...(parsed.error?.issues ?? []), ...errors]) {
      context.issues.push({ ...issue, input: query } as z.core.$ZodRawIssue);
    }
    const { search = given.searchValue, sortBy = spec.sortable[0], sortDirection = 'desc' } = given;
    return { ...given, ...windowOf(given), search, filters, sortBy, sortDirection };
  });
}
