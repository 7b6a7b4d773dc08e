import { EntitySchema } from 'typeorm';
import {
  column,
  counter,
  createdAt,
  generatedId,
  optional,
  outboxColumns,
  outboxIndex,
  updatedAt,
  withDefault,
} from '../columns.js';

export const importEntity = new EntitySchema({
  name: 'vendor_import',
  columns: {
    id: generatedId,
    state: withDefault(column('state'), `'running'`),
    fileName: column('file_name'),
    dryRun: column('dry_run', 'boolean'),
    invite: column('invite', 'boolean'),
    options: column('options', 'jsonb'),
    layout: column('layout', 'json'),
    policyVersion: column('policy_version', 'integer'),
    startedBy: optional(column('actor', 'jsonb')),
    /** Encrypts its rows, which may hold sensitive answers. Null without `ENCRYPTION_KEYS`, when no policy asks for one. */
    wrappedKey: optional(column('wrapped_key')),
    total: column('total', 'integer'),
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
    signedOutRows: withDefault(column('signed_out_rows', 'jsonb'), `'[]'`),
    differingRows: withDefault(column('differing_rows', 'jsonb'), `'[]'`),
    /** It moves in the transaction that makes the vendors, so no row is taken twice or passed over. */
    lastRow: counter('last_row'),
    ...outboxColumns,
    createdAt,
    updatedAt,
  },
  indices: [outboxIndex('vendor_import')],
});

/** A row that waits, has failed, or would make a vendor if this were no dry run. Any other is deleted. */
export const importRowEntity = new EntitySchema({
  name: 'import_row',
  columns: {
    importId: { ...column('import_id', 'uuid'), primary: true },
    number: { ...column('number', 'integer'), primary: true },
    cells: column('cells', 'bytea'),
    /** The owner's, by which an erasure finds the row. */
    mailbox: optional(column('mailbox')),
    /** The one that it asks for, or that a dry run has given it. */
    slug: optional(column('slug')),
    /** With these three, a dry run knows the vendors of its earlier rows. */
    externalId: optional(column('external_id')),
    plannedName: optional(column('planned_name')),
    plannedActive: optional(column('planned_active', 'boolean')),
    errors: optional(column('errors', 'json')),
  },
  indices: [
    { name: 'import_row_by_mailbox', columns: ['mailbox', 'plannedName'] },
    { name: 'import_row_by_slug', columns: ['slug'], where: 'slug IS NOT NULL' },
    { name: 'import_row_by_external_id', columns: ['externalId'], where: 'external_id IS NOT NULL' },
    { name: 'import_row_failed', columns: ['importId', 'number'], where: 'errors IS NOT NULL' },
  ],
});
