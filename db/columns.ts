import {
  type ColumnType,
  EntitySchema,
  type EntitySchemaColumnOptions,
  type EntitySchemaIndexOptions as Index,
  type ValueTransformer,
} from 'typeorm';
import { traceSetting } from './connection/tracing.js';

/** A column's options for TypeORM. `types` is never set: it only tells the compiler what the column gives and takes. */
export interface Column<Read = unknown, Written = Read> extends EntitySchemaColumnOptions {
  types?: { read: Read; written: Written };
}

type Columns = Record<string, Column>;
type ValuesOf<Of extends Columns, Use extends 'read' | 'written'> = {
  [Field in keyof Of]: NonNullable<Of[Field]['types']>[Use];
};

/** A field that may be undefined may also be left out. */
type WithOptionalFields<Row> = Partial<Row> & {
  [Field in keyof Row as undefined extends Row[Field] ? never : Field]: Row[Field];
};

/** `newRow` is never set either. */
export type Entity<Row, New> = EntitySchema<Row> & { newRow?: New };

/** What an INSERT into the entity's table takes. An UPDATE takes any part of it. */
export type NewRow<Of extends { newRow?: unknown }> = NonNullable<Of['newRow']>;

export function entity<Of extends Columns>(options: {
  name: string;
  columns: Of;
  indices?: Index[];
}): Entity<ValuesOf<Of, 'read'>, WithOptionalFields<ValuesOf<Of, 'written'>>> {
  return new EntitySchema(options as never);
}

/** Text, unless another type is given. The JSON in a `json` or `jsonb` column is serialized for the caller. */
export const column = <Value = string>(name: string, type: ColumnType = 'text'): Column<NoInfer<Value>> => ({
  name,
  type,
});
export const integer = (name: string): Column<number> => ({ name, type: 'integer' });
export const boolean = (name: string): Column<boolean> => ({ name, type: 'boolean' });
export const list = <Item>(base: Column<Item>): Column<Item[]> => ({ ...(base as Column<never>), array: true });

export function optional<Read, Written>(base: Column<Read, Written>): Column<Read | null, Written | null | undefined> {
  return { ...base, nullable: true };
}

/** `sql` is the default as the migration writes it. */
export function withDefault<Read, Written>(
  base: Column<Read, Written>,
  sql: string,
): Column<Read, Written | undefined> {
  return { ...base, default: () => sql };
}

export const counter = (name: string, first = 0): Column<number, number | undefined> =>
  withDefault(integer(name), String(first));

const isoText: ValueTransformer = {
  from: (stored: Date | null) => stored?.toISOString() ?? null,
  to: (value: unknown) => value,
};

export function time(name: string): Column<string, string | Date> {
  return { name, type: 'timestamptz', precision: 3, transformer: isoText };
}

export const generatedId: Column<string, string | undefined> = {
  name: 'id',
  type: 'uuid',
  primary: true,
  generated: 'uuid',
};
export const createdAt = withDefault(time('created_at'), 'statement_timestamp()');
export const updatedAt = withDefault(time('updated_at'), 'statement_timestamp()');

/** Every table of unfinished work has these, and an entry in outbox/kinds.ts. */
export const outboxColumns = {
  nextHandoverAt: withDefault(optional(time('next_handover_at')), 'now()'),
  handovers: counter('handovers'),
  /** The span that wrote the row. */
  traceParent: withDefault(optional(column('trace_parent')), `NULLIF(current_setting('${traceSetting}', true), '')`),
};

/** For an UPDATE that gives a row new work: the work then joins the current trace. */
export const inThisTrace = 'trace_parent = DEFAULT';

export const outboxIndex = (table: string): Index => ({
  name: `${table}_outbox`,
  columns: ['nextHandoverAt'],
  where: 'next_handover_at IS NOT NULL',
});

/** The `nextHandoverAt` of a row that its writer sends to Temporal itself. The outbox acts only if that call is lost. */
export function afterGrace({ seconds }: { seconds: number }): Date {
  return new Date(Date.now() + seconds * 1000);
}
