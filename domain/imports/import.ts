import { z } from 'zod';
import { englishRefusal, Refusal } from '../errors.js';
import { actorSchema, oneOf, policyVersionSchema, queryInteger, timestamp, userId, uuid } from '../fields.js';
import { inMebibytes, mebibyte } from '../files/file.js';
import { unstorable } from '../text.js';

export const importLimits = {
  bytes: 50 * mebibyte,
  rows: 200_000,
  columns: 1_000,
  /** Of an XLSX file. Its shared texts are held in memory, and so have a limit of their own. */
  unpackedBytes: 400 * mebibyte,
  sharedTextBytes: 64 * mebibyte,
  /** How many times its own size an XLSX file may unpack to, and its cells may hold. */
  expansion: 100,
  /** A cell of an XLSX file may stand for a long shared text. */
  characters: 100_000_000,
  rowCharacters: 200_000,
  /** Of those that an import shows. The file of failed rows has all. */
  shownErrors: 1_000,
  /** Of the owners who are signed out, and of the rows with other data. The counts have all. */
  namedRows: 1_000,
  keptDays: 7,
};

/** So that a small file cannot cause much work. Any file may expand to 4 MiB. */
export const expansionLimit = (fileBytes: number): number => Math.max(fileBytes * importLimits.expansion, 4 * mebibyte);

/** The `reviewedBy` of an imported application, and the `by` of its consents. */
export const byImport = 'import';

export const tooLarge = (message: string): Refusal =>
  englishRefusal('HTTP_413', `${message} Split it into several files.`);

export const importTooLarge = (): Refusal =>
  tooLarge(`The file is larger than the limit of ${inMebibytes(importLimits.bytes)}.`);

const formSwitch = z.union([z.boolean(), z.stringbool()], { error: 'Must be true or false.' });

/** Options for what a file leaves ambiguous, such as the order of day and month. */
const readingOptionsSchema = z.object({
  dateOrder: oneOf(['dmy', 'mdy']).optional().describe('Whether 03/04/2027 is in April (`dmy`) or in March (`mdy`).'),
  decimalMark: oneOf(['point', 'comma'])
    .optional()
    .describe('Whether 1.234 is below two (`point`) or above a thousand.'),
  encoding: z
    .string()
    .max(40)
    .refine((name) => !unstorable(name), 'Must be a name like windows-1250.')
    .optional()
    .describe('Of a CSV file, such as `windows-1250`.'),
});
export type ReadingOptions = z.infer<typeof readingOptionsSchema>;

export const importOptionsSchema = readingOptionsSchema.extend({
  dryRun: formSwitch.default(false).describe('Only report what would happen.'),
  invite: formSwitch.default(false).describe('Mail each owner how to get in, unless their vendor is suspended.'),
  includeErased: formSwitch.optional().describe('Bring back sellers who have been erased. Otherwise their rows fail.'),
  policyVersion: queryInteger(0, 1_000_000_000)
    .optional()
    .describe("That of the file's dry run. If another is in force, it is a 409."),
});
export type ImportOptions = z.infer<typeof importOptionsSchema>;

const columnSchema = z.object({
  heading: z.string().meta({ examples: ['Business Name'] }),
  field: z
    .string()
    .nullable()
    .describe('Such as `ownerEmail`, `answers.vatId` or `answers.address.city`. Null where the column is not read.')
    .meta({ examples: ['businessName'] }),
  note: z.string().nullable().describe('Why it is not read.'),
});
export type Column = z.infer<typeof columnSchema>;

const layoutSchema = z
  .object({
    format: z.enum(['csv', 'xlsx']),
    encoding: z.string().nullable(),
    delimiter: z.string().nullable(),
    sheet: z.string().nullable(),
    headingRow: z.int().min(1),
    columns: z.array(columnSchema),
  })
  .describe('How the file was read.');
export type Layout = z.infer<typeof layoutSchema>;

const rowErrorSchema = z.object({
  row: z.int().min(1).describe('As a spreadsheet shows it.'),
  column: z
    .string()
    .nullable()
    .describe('The `field` of its column, without `answers.`. Null where it is about the whole row.'),
  heading: z.string().nullable().describe("That column's heading in the file."),
  message: z.string(),
});
export type RowError = z.infer<typeof rowErrorSchema>;

const count = z.int().min(0);

const signedOutOwnerSchema = rowErrorSchema.pick({ row: true }).extend({ userId, name: z.string(), email: z.string() });

const differingRowSchema = rowErrorSchema.pick({ row: true }).extend({
  vendorId: uuid.nullable().describe('Null where the row repeats an earlier one, whose vendor was not there yet.'),
  businessName: z.string().nullable().describe("That vendor's."),
  headings: z.array(z.string()).describe('Those of the cells that say something else, or cannot be read.'),
});
export type DifferingRow = z.infer<typeof differingRowSchema>;

export const importSummarySchema = z
  .object({
    id: uuid,
    state: z.enum(['running', 'done']),
    total: count.describe('The rows that are not empty.'),
    created: count.describe('In a dry run, this and the other counts say what would happen.'),
    unchanged: count.describe('Rows whose vendor is there already.'),
    differing: count.describe('Those of the unchanged rows that have other data than their vendor. It is not taken.'),
    failed: count,
    withAnswersDue: count.describe('New vendors that lack a required answer, and now have a deadline for it.'),
    toBeSuspended: count.describe('Those of them that are suspended if they miss it, under `onLapse: suspend`.'),
    signedOut: count.describe('Accounts that had not proved their address, and must do so to get in again.'),
    invited: count,
    invitable: count.describe(
      'The vendors whose owners `invite` would mail. A row that repeats another may count twice.',
    ),
    fileName: z.string().meta({ examples: ['sellers.csv'] }),
    dryRun: z.boolean(),
    invite: z.boolean(),
    includeErased: z.boolean(),
    policyVersion: policyVersionSchema,
    startedBy: actorSchema.nullable().describe('Null for the command.'),
    createdAt: timestamp,
    updatedAt: timestamp,
  })
  .meta({ id: 'ImportSummary' });
export type ImportSummary = z.infer<typeof importSummarySchema>;

export const importSchema = importSummarySchema
  .extend({
    layout: layoutSchema,
    errors: z
      .array(rowErrorSchema)
      .describe(`Those of the first ${importLimits.shownErrors} failed rows, for ${importLimits.keptDays} days.`),
    signedOutOwners: z.array(signedOutOwnerSchema).describe(`The first ${importLimits.namedRows} of \`signedOut\`.`),
    differingRows: z.array(differingRowSchema).describe(`The first ${importLimits.namedRows} of \`differing\`.`),
    grace: z.string().meta({ examples: ['2 weeks'], description: 'The time to give a missing answer, in words.' }),
    hasGrace: z.boolean().describe('Without one, a missing answer is past due from the start.'),
    deadline: timestamp.describe('When that time ends for the first vendor. For a dry run, if it were imported now.'),
  })
  .meta({ id: 'Import' });
export type Import = z.infer<typeof importSchema>;

/** A number is one that an XLSX file stores as such, so its spelling is not in question. */
export type Cell = string | number;

export interface SheetRow {
  /** As a spreadsheet shows it. */
  number: number;
  cells: Cell[];
}
