import { type PersonalData, unnamed } from '../personal-data.js';

const startedByUser = `actor ->> 'id' = :userId`;

export const importData: PersonalData = {
  table: 'vendor_import',
  personal: { actor: true },
  impersonal: [
    'state',
    'file_name',
    'options',
    'layout',
    'signed_out_rows',
    'differing_rows',
    'wrapped_key',
    'trace_parent',
  ],
  exported: { file: 'imports', where: startedByUser, with: ['created_at'] },
  erasings: [{ of: 'user', where: startedByUser, set: { actor: unnamed } }],
};

/** Nobody has proved that a row is theirs, so no export shows one. */
export const importRowData: PersonalData = {
  table: 'import_row',
  key: `(import_id || ' ' || number)`,
  personal: { cells: false, mailbox: false, slug: false, external_id: false, planned_name: false, errors: false },
  // Deleted in the request's own transaction, or a waiting row would create the account again. `eraseFailedRows` finds the
  // rows with a wrong address.
  erasings: [{ of: 'access', where: 'mailbox = ANY (:emails)' }],
};

/** Only keyed hashes, with nothing that ties one to a user or a time. */
export const erasedSellerData: PersonalData = { table: 'erased_seller', impersonal: ['hash'] };
