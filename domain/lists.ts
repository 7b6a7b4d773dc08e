import { z } from 'zod';
import { applicationStatuses, parties } from './applications/application.js';
import { queryInteger } from './fields.js';
import { checkStates } from './policy/checks.js';
import { standings } from './vendors/requirement.js';
import { vendorStatuses } from './vendors/vendor.js';

export const operators = ['eq', 'ne', 'in', 'gt', 'gte', 'lt', 'lte', 'contains'] as const;
export type Operator = (typeof operators)[number];

/** A field's type, or the values that it may have. */
export type FieldType = 'text' | 'uuid' | 'time' | 'integer' | 'boolean' | readonly string[];

export interface ListSpec<Field extends string = string> {
  fields: Record<Field, FieldType>;
  sortable: readonly [Field, ...Field[]];
}

/** Times are stored to the millisecond, so an instant and a whole day are both a span: `from` ≤ time < `until`. */
export interface Span {
  from: Date;
  until: Date;
}

export type FilterValue = string | number | boolean | Span | null;

export interface Filter<Field extends string = string> {
  field: Field;
  operator: Operator;
  /** Several only for `in`. */
  values: FilterValue[];
}

export interface Selection<Field extends string = string> {
  search?: string;
  filters: Filter<Field>[];
  sortBy: Field;
  sortDirection: 'asc' | 'desc';
}

export interface Window {
  limit: number;
  offset: number;
}

export interface Page<Item> {
  items: Item[];
  total: number;
}

const business = {
  id: 'uuid',
  businessName: 'text',
  slug: 'text',
  businessEmail: 'text',
  businessPhone: 'text',
  businessDescription: 'text',
  createdAt: 'time',
  updatedAt: 'time',
} as const;
const sortable = ['createdAt', 'updatedAt', 'businessName', 'slug', 'businessEmail', 'status'] as const;

export const applicationList = {
  fields: {
    ...business,
    status: applicationStatuses,
    userId: 'text',
    reviewedBy: 'text',
    reviewedAt: 'time',
    revision: 'integer',
    awaiting: parties,
    assigneeId: 'text',
    dueAt: 'time',
    overdue: 'boolean',
    unanswered: 'boolean',
  },
  sortable: [...sortable, 'reviewedAt', 'dueAt'],
} as const satisfies ListSpec;

export const vendorList = {
  fields: {
    ...business,
    id: 'text',
    status: vendorStatuses,
    memberCount: 'integer',
    standing: standings,
    policyVersion: 'integer',
    deadline: 'time',
    expiresAt: 'time',
    proposedAt: 'time',
    closesAt: 'time',
    externalId: 'text',
    checkState: checkStates,
    held: 'boolean',
    unanswered: 'boolean',
  },
  sortable: [...sortable, 'memberCount', 'deadline', 'expiresAt', 'proposedAt'],
} as const satisfies ListSpec;

export const pagingFields = {
  page: queryInteger(1, 100_000_000).optional().describe('From 1.'),
  limit: queryInteger(1, 100).optional().describe('Defaults to 20.'),
  offset: queryInteger(0, 2_000_000_000).optional().describe('Stands in for `page`.'),
};

export function windowOf({ page = 1, limit = 20, offset }: Partial<Window> & { page?: number }): Window {
  return { limit, offset: offset ?? (page - 1) * limit };
}

const count = z.int().min(0);
export const pageMetadataSchema = z
  .object({ total: count, limit: count, offset: count, hasMore: z.boolean(), page: count, totalPages: count })
  .meta({ id: 'PageMetadata', examples: [{ total: 1, limit: 20, offset: 0, hasMore: false, page: 1, totalPages: 1 }] });

export function pageMetadata(total: number, { limit, offset }: Window): z.infer<typeof pageMetadataSchema> {
  const page = Math.floor(offset / limit) + 1;
  return { total, limit, offset, hasMore: offset + limit < total, page, totalPages: Math.ceil(total / limit) };
}
