import { z } from 'zod';
import { type ListSource, readAll, readPage } from '../../db/lists.js';
import { type Answered, withAnswersAsText } from '../../db/policy/export.js';
import { allRequirementKeys } from '../../db/policy/versions.js';
import { oneOf } from '../../domain/fields.js';
import { listControls, listQuerySchema } from '../../domain/list-query.js';
import { type ListSpec, operators, pageMetadata, pageMetadataSchema } from '../../domain/lists.js';
import { delimiterSchema, sendCsv } from '../csv.js';
import { type Caller, JsonText, Reply, type Route, route, staffMay } from './route.js';

interface List {
  /** Such as `Applications`. */
  name: string;
  path: string;
  spec: ListSpec;
  source: ListSource;
  item: z.ZodObject;
  /** The fields of an item that its export leaves out. */
  unexported: string[];
  /** What `include` may ask for, which costs a page a second statement. */
  inclusion?: { name: string; item: z.ZodObject; add(caller: Caller, page: string): Promise<object[]> };
}

function documentedQuery(spec: ListSpec): z.ZodObject {
  const shortForms = Object.entries(spec.fields).map(([field, type]) => {
    const values = typeof type === 'string' ? `a ${type} value` : `one or more of ${type.join(', ')}`;
    return [field, z.string().optional().describe(`A filter in short form: ${values}.`)];
  });
  const filters = z
    .string()
    .optional()
    .describe(
      `A JSON list of \`{ field, operator, value }\`, all of which must hold. Operators: ${operators.join(', ')}. ` +
        'Brackets work too: `filters[0][field]=status&filters[0][value]=pending`.',
    );
  return listControls(spec).extend({ filters, ...Object.fromEntries(shortForms) });
}

const lastColumns = ['standing', 'deadline', 'expiresAt', 'closesAt', 'closedAt'];

/** Programs read columns by position, so newer ones come last, and those of the policy only once it has asked for something. */
function csvColumns({ item, unexported }: List, keys: string[]): string[] {
  const byKey = ['answers', 'requirements'].filter((field) => field in item.shape);
  const last = lastColumns.filter((field) => field in item.shape);
  const forImport = ['ownerEmail', 'ownerName', ...('externalId' in item.shape ? ['externalId'] : [])];
  const leftOut = [...byKey, ...last, ...forImport, 'policyVersion', ...unexported];
  const plain = Object.keys(item.shape).filter((field) => !leftOut.includes(field));
  const staffNames = 'reviewedBy' in item.shape ? ['reviewedByName', 'assigneeName'] : [];
  if (keys.length === 0) return [...plain, ...forImport, ...staffNames];
  const ofPolicy = ['policyVersion', ...byKey.flatMap((field) => keys.map((key) => `${field}.${key}`)), ...last];
  return [...plain, ...ofPolicy, ...forImport, 'answersAsJson', ...staffNames];
}

/** A list and its export, which take the same search, filters and order. */
export function listRoutes(list: List): Route[] {
  const { name, path, spec, source, item, inclusion } = list;
  const subject = name.toLowerCase();
  const delimiter = delimiterSchema;
  const documented = documentedQuery(spec);
  const extra = inclusion && { include: oneOf([inclusion.name]).optional().describe('Adds this to each row.') };
  return [
    route({
      id: `list${name}`,
      method: 'get',
      path,
      summary: `List ${subject}`,
      access: staffMay.view,
      query: listQuerySchema(spec, extra),
      documented: { query: documented.extend(extra ?? {}) },
      returns: z.array(inclusion?.item ?? item),
      metadata: pageMetadataSchema,
      async handle(call) {
        const { db, query } = call;
        const { items, total } = await readPage(db, source, query);
        const page = inclusion && query.include ? JSON.stringify(await inclusion.add(call, items)) : items;
        return new Reply(new JsonText(page), { metadata: pageMetadata(total, query) });
      },
    }),
    route({
      id: `export${name}`,
      method: 'get',
      path: `${path}/export`,
      summary: `Export ${subject} as CSV`,
      description: 'Every match, streamed. An apostrophe goes before whatever a spreadsheet could take for a formula.',
      access: staffMay.view,
      query: listQuerySchema(spec, { delimiter }),
      documented: { query: documented.omit({ page: true, limit: true, offset: true }).extend({ delimiter }) },
      errors: [429],
      async stream({ db, query }, response) {
        const headings = csvColumns(list, await allRequirementKeys(db));
        await sendCsv(
          response,
          { name: subject, headings, delimiter: query.delimiter as string | undefined },
          withAnswersAsText(db, readAll<Answered>(db.dataSource, source, query)),
        );
      },
    }),
  ];
}
