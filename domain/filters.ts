import { z } from 'zod';
import { boundsOf, instantOf } from './calendar.js';
import type { FieldError } from './errors.js';
import {
  type FieldType,
  type Filter,
  type FilterValue,
  type ListSpec,
  type Operator,
  type Span,
  operators,
} from './lists.js';
import { unstorable } from './text.js';
import { isUuid } from './uuid.js';

const maxFilters = 20;
const maxValues = 100;

const equality: Operator[] = ['eq', 'ne', 'in'];
const ordering: Operator[] = [...equality, 'gt', 'gte', 'lt', 'lte'];
const isoTime = z.iso.datetime({ offset: true, local: true });
const isoDate = z.iso.date();

function readSpan(typed: string, timeZone: string): Span | undefined {
  // An unescaped "+" in a query string arrives as a space.
  const value = typed.replace(/ (\d\d:\d\d)$/, '+$1');
  if (isoDate.safeParse(value).success) return boundsOf(value, timeZone);
  if (!isoTime.safeParse(value).success) return undefined;
  const hasOffset = /(?:Z|[+-]\d\d:\d\d)$/.test(value);
  const from = hasOffset ? new Date(value) : instantOf(value.replace(/(?<=\.\d{3})\d+/, ''), timeZone);
  return { from, until: new Date(from.getTime() + 1) };
}

interface Reader {
  operators: readonly Operator[];
  expected: string;
  read(value: string, timeZone: string): FilterValue | undefined;
}

const readers: Record<Extract<FieldType, string>, Reader> = {
  text: { operators, expected: 'text', read: (value) => (unstorable(value) ? undefined : value) },
  uuid: { operators: equality, expected: 'a UUID', read: (value) => (isUuid(value) ? value : undefined) },
  time: { operators: ordering, expected: 'a date like 2026-03-02, or an ISO 8601 time', read: readSpan },
  integer: {
    operators: ordering,
    expected: 'a whole number',
    read: (value) => (/^\d{1,9}$/.test(value) ? Number(value) : undefined),
  },
  boolean: {
    operators: equality,
    expected: 'one of: true, false',
    read: (value) => (value === 'true' || value === 'false' ? value === 'true' : undefined),
  },
};

function readerFor(type: FieldType): Reader {
  if (typeof type === 'string') return readers[type];
  const read = (value: string): string | undefined => (type.includes(value) ? value : undefined);
  return { operators: equality, expected: `one of: ${type.join(', ')}`, read };
}

function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

function shown(value: unknown): string {
  return (JSON.stringify(value) ?? 'nothing').slice(0, 60);
}

type Fault = { part: string[]; message: string };

function readFilter<Field extends string>(
  spec: ListSpec<Field>,
  raw: unknown,
  timeZone: string,
): Filter<Field> | Fault | undefined {
  if (!isRecord(raw)) return { part: [], message: 'A filter is an object with field, operator and value.' };
  if (typeof raw.field !== 'string' || !Object.hasOwn(spec.fields, raw.field)) {
    const allowed = Object.keys(spec.fields).join(', ');
    return { part: ['field'], message: `Unknown filter field ${shown(raw.field)}. Use one of: ${allowed}.` };
  }
  const field = raw.field as Field;
  const reader = readerFor(spec.fields[field]);
  const operator = reader.operators.find((known) => known === (raw.operator || 'eq'));
  if (!operator) {
    const allowed = reader.operators.join(', ');
    return { part: ['operator'], message: `${field} has no operator ${shown(raw.operator)}. Use one of: ${allowed}.` };
  }
  if (raw.value === undefined || raw.value === '') return undefined;

  const listed = operator === 'in' && typeof raw.value === 'string' ? raw.value.split(',') : [raw.value].flat();
  if (listed.length === 0 || listed.length > (operator === 'in' ? maxValues : 1)) {
    return { part: ['value'], message: `"in" takes 1 to ${maxValues} values, and every other operator takes one.` };
  }
  const values: FilterValue[] = [];
  for (const item of listed) {
    const isNull = item === null && equality.includes(operator);
    const value = isNull
      ? null
      : typeof item === 'object'
        ? undefined
        : reader.read(String(item).trim().normalize(), timeZone);
    if (value === undefined) {
      return { part: ['value'], message: `${field} must be ${reader.expected}; got ${shown(item)}.` };
    }
    values.push(value);
  }
  return { field, operator, values };
}

/** Brackets and JSON both come down to a list of objects. Unreadable JSON stays a string, and fails as a filter. */
function listFilters(parameter: unknown): unknown[] {
  const indexed = isRecord(parameter) && Object.keys(parameter).every((key) => /^\d+$/.test(key));
  return (indexed ? Object.values(parameter) : [parameter ?? []].flat()).flatMap((item) => {
    if (typeof item !== 'string') return [item];
    try {
      return item.trim() === '' ? [] : (JSON.parse(item) as unknown);
    } catch {
      return [item];
    }
  });
}

/** `status=pending`, `status=pending&status=approved`, `status=pending,approved` and `createdAt[gte]=2026-03-02`. */
function expandShortForm(field: string, value: unknown, type: FieldType | undefined): unknown[] {
  if (isRecord(value)) return Object.entries(value).map(([operator, each]) => ({ field, operator, value: each }));
  const several = Array.isArray(value) || (Array.isArray(type) && String(value).includes(','));
  return [{ field, operator: several ? 'in' : 'eq', value }];
}

export function readFilters<Field extends string>(
  spec: ListSpec<Field>,
  parameter: unknown,
  shortForm: Record<string, unknown>,
  timeZone = 'UTC',
): { filters: Filter<Field>[]; errors: FieldError[] } {
  const given = [
    ...listFilters(parameter).map((raw, index) => ({ raw, path: (part: string[]) => ['filters', index, ...part] })),
    ...Object.entries(shortForm).flatMap(([field, value]) =>
      expandShortForm(field, value, spec.fields[field as Field]).map((raw) => ({ raw, path: () => [field] })),
    ),
  ];
  if (given.length > maxFilters) {
    const message = `Use at most ${maxFilters} filters.`;
    return { filters: [], errors: [{ path: ['filters'], code: 'too_big', message }] };
  }
  const filters: Filter<Field>[] = [];
  const errors: FieldError[] = [];
  for (const { raw, path } of given) {
    const read = readFilter(spec, raw, timeZone);
    if (read && 'message' in read) errors.push({ path: path(read.part), code: 'invalid_value', message: read.message });
    else if (read) filters.push(read);
  }
  return { filters, errors };
}
