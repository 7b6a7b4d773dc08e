import type { Actor } from '../../domain/fields.js';
import type { DifferingRow, ImportSummary, Layout, ReadingOptions, RowError } from '../../domain/imports/import.js';
import {
  boolean,
  column,
  counter,
  createdAt,
  entity,
  generatedId,
  integer,
  optional,
  outboxColumns,
  outboxIndex,
  updatedAt,
  withDefault,
} from '../columns.js';

export type StoredOptions = ReadingOptions & { includeErased?: boolean };

/** The rows that do not fail, but that an admin should look at. */
export interface Remarks {
  signedOut: { row: number; userId: string }[];
  differing: Omit<DifferingRow, 'businessName'>[];
}

export const importEntity = entity({
  name: 'vendor_import',
  columns: {
    id: generatedId,
    state: withDefault(column<ImportSummary['state']>('state'), `'running'`),
    fileName: column('file_name'),
    dryRun: boolean('dry_run'),
    invite: boolean('invite'),
    options: column<StoredOptions>('options', 'jsonb'),
    layout: column<Layout>('layout', 'json'),
    policyVersion: integer('policy_version'),
    startedBy: optional(column<Actor>('actor', 'jsonb')),
    /** Encrypts its rows, which may hold sensitive answers. Null without `ENCRYPTION_KEYS`, when no policy asks for one. */
    wrappedKey: optional(column('wrapped_key')),
    total: integer('total'),
    created: counter('created'),
    unchanged: counter('unchanged'),
    failed: counter('failed'),
    withAnswersDue: counter('with_answers_due'),
    signedOut: counter('signed_out'),
    invited: counter('invited'),
    differing: counter('differing'),
    toBeSuspended: counter('to_be_suspended'),
    invitable: counter('invitable'),
    /** These two hold only ids. Names are looked up on reading, so none outlives an erasure. */
    signedOutRows: withDefault(column<Remarks['signedOut']>('signed_out_rows', 'jsonb'), `'[]'`),
    differingRows: withDefault(column<Remarks['differing']>('differing_rows', 'jsonb'), `'[]'`),
    /** It moves in the transaction that makes the vendors, so no row is taken twice or passed over. */
    lastRow: counter('last_row'),
    ...outboxColumns,
    createdAt,
    updatedAt,
  },
  indices: [outboxIndex('vendor_import')],
});

/** A row that waits, has failed, or would make a vendor if this were no dry run. Any other is deleted. */
export const importRowEntity = entity({
  name: 'import_row',
  columns: {
    importId: { ...column('import_id', 'uuid'), primary: true },
    number: { ...integer('number'), primary: true },
    cells: column<Buffer>('cells', 'bytea'),
    /** The owner's address, by which an erasure finds the row. */
    mailbox: optional(column('mailbox')),
    /** The slug that the row asks for, or that a dry run has given it. */
    slug: optional(column('slug')),
    /** With these three, a dry run knows the vendors of its earlier rows. */
    externalId: optional(column('external_id')),
    plannedName: optional(column('planned_name')),
    plannedActive: optional(boolean('planned_active')),
    errors: optional(column<RowError[]>('errors', 'json')),
  },
  indices: [
    { name: 'import_row_by_mailbox', columns: ['mailbox', 'plannedName'] },
    { name: 'import_row_by_slug', columns: ['slug'], where: 'slug IS NOT NULL' },
    { name: 'import_row_by_external_id', columns: ['externalId'], where: 'external_id IS NOT NULL' },
    { name: 'import_row_failed', columns: ['importId', 'number'], where: 'errors IS NOT NULL' },
  ],
});
