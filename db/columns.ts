import type {
  ColumnType,
  EntitySchemaColumnOptions as Column,
  EntitySchemaIndexOptions as Index,
  ValueTransformer,
} from 'typeorm';
import { traceSetting } from './connection/tracing.js';

export const column = (name: string, type: ColumnType = 'text'): Column => ({ name, type });
export const optional = (base: Column): Column => ({ ...base, nullable: true });
/** `sql` is the default as the migration writes it. */
export const withDefault = (base: Column, sql: string): Column => ({ ...base, default: () => sql });
export const counter = (name: string, first = 0): Column => withDefault(column(name, 'integer'), String(first));

const isoText: ValueTransformer = {
  from: (stored: Date | null) => stored?.toISOString() ?? null,
  to: (value: unknown) => value,
};

export const time = (name: string): Column => ({ name, type: 'timestamptz', precision: 3, transformer: isoText });

export const generatedId: Column = { name: 'id', type: 'uuid', primary: true, generated: 'uuid' };
export const createdAt = withDefault(time('created_at'), 'statement_timestamp()');
export const updatedAt = withDefault(time('updated_at'), 'statement_timestamp()');

/** Every table of unfinished work has these, and an entry in outbox/kinds.ts. */
export const outboxColumns = {
  nextHandoverAt: withDefault(optional(time('next_handover_at')), 'now()'),
  handovers: counter('handovers'),
  /** The span that wrote the row. */
  traceParent: withDefault(optional(column('trace_parent')), `NULLIF(current_setting('${traceSetting}', true), '')`),
};

/** An assignment for a statement that gives an existing row new work. */
export const inThisTrace = 'trace_parent = DEFAULT';

export const outboxIndex = (table: string): Index => ({
  name: `${table}_outbox`,
  columns: ['nextHandoverAt'],
  where: 'next_handover_at IS NOT NULL',
});

/** The `nextHandoverAt` of a row that its writer hands over itself, so that the loop steps in only if that is lost. */
export function afterGrace({ seconds }: { seconds: number }): Date {
  return new Date(Date.now() + seconds * 1000);
}
