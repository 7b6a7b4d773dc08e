import { createHash } from 'node:crypto';
import { buffer } from 'node:stream/consumers';
import type { Request } from 'express';
import { z } from 'zod';
import { listImports } from '../../db/imports/imports.js';
import {
  importLimits,
  importOptionsSchema,
  importSchema,
  importSummarySchema,
  importTooLarge,
} from '../../domain/imports/import.js';
import { advice } from '../../domain/nearest.js';
import { deleteImportRows, failedRowsOf, readImport, startImport } from '../../services/imports/imports.js';
import { delimiterSchema, sendCsv } from '../csv.js';
import { withUpload } from '../http/multipart.js';
import { readQuery } from '../routing/query.js';
import { Reply, type Resource, route, twoPhaseRoute } from '../routing/route.js';

const access = { permission: { import: ['manage'] } } as const;
const path = '/admin/vendor/imports';

/** An option that is misspelt, or sent in the query, must not be passed over: the import would be a real one. */
const options = z.strictObject(importOptionsSchema.shape, {
  error: (issue) =>
    issue.code === 'unrecognized_keys'
      ? `Unknown option "${issue.keys[0]?.slice(0, 64)}".${advice(issue.keys[0], Object.keys(importOptionsSchema.shape))}`
      : undefined,
});

function receive(request: Request): Promise<unknown> {
  const limits = { bytes: importLimits.bytes, fields: 20, tooLarge: importTooLarge };
  return withUpload(
    request,
    async ({ name, content, fields }) => {
      const bytes = await buffer(content);
      if (bytes.length > importLimits.bytes) throw importTooLarge();
      return { ...readQuery(request.url), ...Object.fromEntries(fields), file: { name, bytes } };
    },
    limits,
  );
}

export const imports: Resource = {
  name: 'Imports',
  description: "Bringing in a marketplace's existing sellers.",
  routes: [
    twoPhaseRoute({
      id: 'startImport',
      method: 'post',
      path,
      summary: 'Import sellers from a CSV or XLSX file',
      description:
        'At most 50 MiB and 200,000 rows. Each good row becomes an approved application, an owner and a vendor. ' +
        'A bad row stops no other, and the same file again changes nothing. A file that cannot be read as a whole is a 400.',
      access,
      receive,
      body: options.extend({ file: z.custom<{ name: string; bytes: Buffer }>() }),
      documented: { multipart: importOptionsSchema.extend({ file: z.file() }) },
      identify: ({ file, ...chosen }) => ({ ...chosen, sha256: createHash('sha256').update(file.bytes).digest('hex') }),
      returns: importSchema,
      statuses: [202],
      accepted: 'The rows are stored and will be imported.',
      handle: ({ db, body: { file, ...chosen }, actor, keyring }) =>
        startImport(db, { ...file, ...chosen }, actor, keyring),
      committed: ({ id }, { dispatcher }) => dispatcher.send('imports', { id }),
      respond: async (started) => new Reply(started, { statusCode: 202, location: `${path}/${started.id}` }),
    }),
    route({
      id: 'listImports',
      method: 'get',
      path,
      summary: 'List the last 20 imports, newest first',
      access,
      returns: z.array(importSummarySchema),
      handle: ({ db }) => listImports(db),
    }),
    route({
      id: 'getImport',
      method: 'get',
      path: `${path}/:id`,
      summary: "Read an import's progress, columns and errors",
      access,
      returns: importSchema,
      handle: ({ db, params }) => readImport(db, params.id),
    }),
    route({
      id: 'downloadFailedRows',
      method: 'get',
      path: `${path}/:id/failed-rows`,
      summary: 'Download the failed rows as CSV, to mend and send again',
      description: `They are kept for ${importLimits.keptDays} days, as they were sent, with sensitive answers whole.`,
      access,
      query: z.object({ delimiter: delimiterSchema }),
      errors: [429],
      async stream({ db, params, query, keyring }, response) {
        const { headings, batches } = await failedRowsOf(db, params.id, keyring);
        await sendCsv(response, { name: 'failed-rows', headings, delimiter: query.delimiter }, batches);
      },
    }),
    route({
      id: 'deleteImportRows',
      method: 'delete',
      path: `${path}/:id/rows`,
      summary: 'Delete the rows that an import still holds, with their errors',
      description: 'Its vendors and counts stay. It is a 409 while the import is running. A repeat changes nothing.',
      access,
      returns: importSchema,
      errors: [409],
      handle: ({ db, params }) => deleteImportRows(db, params.id),
    }),
  ],
};
