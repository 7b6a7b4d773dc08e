import type { ColumnType, EntitySchemaColumnOptions as Column, ValueTransformer } from 'typeorm';

export const column = (name: string, type: ColumnType = 'text'): Column => ({ name, type });
export const optional = (base: Column): Column => ({ ...base, nullable: true });

const isoText: ValueTransformer = {
  from: (stored: Date | null) => stored?.toISOString() ?? null,
  to: (value: unknown) => value,
};

export const time = (name: string): Column => ({ name, type: 'timestamptz', precision: 3, transformer: isoText });

export const generatedId: Column = { name: 'id', type: 'uuid', primary: true, generated: 'uuid' };
export const createdAt: Column = { ...time('created_at'), default: () => 'statement_timestamp()' };
export const updatedAt: Column = { ...time('updated_at'), default: () => 'statement_timestamp()' };

/** Every table of unfinished work has these, and an entry in outbox/kinds.ts. */
export const outboxColumns = {
  nextHandoverAt: optional(time('next_handover_at')),
  handovers: column('handovers', 'integer'),
};

/** The `nextHandoverAt` of a row that its writer hands over itself, so that the loop steps in only if that is lost. */
export function afterGrace({ seconds }: { seconds: number }): Date {
  return new Date(Date.now() + seconds * 1000);
}
