import { refuseFileInEnglish } from '../files/file.js';
import { advice, quoted } from '../nearest.js';
import type { Policy } from '../policy/compile.js';
import type { Text } from '../policy/parts.js';
import type { Requirement } from '../policy/policy.js';
import { type Cell, type Column, importLimits } from './import.js';

export const requiredFields = ['ownerEmail', 'businessName'] as const;
const sellerFields = [
  ...requiredFields,
  ...([
    'ownerName',
    'ownerLanguage',
    'slug',
    'businessEmail',
    'businessPhone',
    'businessDescription',
    'externalId',
  ] as const),
];

const statusFields = ['status', 'suspensionReason'] as const;
const exportFields = [...statusFields, 'answersAsJson'] as const;
export type SellerField = (typeof sellerFields)[number] | (typeof exportFields)[number];

/** The extra column in the file of failed rows. It is ignored, so that the mended file can be imported. */
export const problemsHeading = 'importProblems';

/** The answers that may be spread over several columns. */
export const partsByType: Partial<Record<string, string[]>> = {
  address: ['line1', 'line2', 'city', 'region', 'postalCode', 'country'],
  taxId: ['country', 'value'],
};

/** Without case, accents, spaces and punctuation. */
export function folded(text: Cell): string {
  return String(text)
    .normalize('NFKD')
    .toLowerCase()
    .replace(/[\u0300-\u036f]|[^\p{L}\p{M}\p{N}]/gu, '')
    .replaceAll('ß', 'ss');
}

export const inEveryLanguage = (text: Text): string[] => (typeof text === 'string' ? [text] : Object.values(text));

/** Most rows that are searched hold no headings, and folding their long texts would take seconds. */
const isShort = (cell: Cell): boolean => String(cell).trim().normalize('NFKD').length <= 60;

export function missingHeadings(cells: Cell[], required: readonly string[]): string[] {
  const headings = cells
    .slice(0, 2 * importLimits.columns)
    .filter(isShort)
    .map(folded);
  return required.filter((field) => !headings.includes(folded(field)));
}

/** A heading that a field answers to. */
interface Name {
  text: string;
  field: string;
}

function namesOf(requirement: Requirement, texts: string[]): Name[] {
  const field = `answers.${requirement.key}`;
  return texts.flatMap((text) => [
    { text, field },
    ...(partsByType[requirement.type] ?? []).map((part) => ({ text: `${text}.${part}`, field: `${field}.${part}` })),
  ]);
}

/** In the order in which they count, where a heading fits several. */
function namesUnder({ requirements }: Policy, isExport: boolean): Name[][] {
  const own = [...sellerFields, ...(isExport ? exportFields : [])].map((field) => ({ text: field, field }));
  const prefixed = requirements.flatMap((each) => namesOf(each, [`answers.${each.key}`]));
  if (isExport) return [own, prefixed];
  const keys = requirements.flatMap((each) => namesOf(each, [each.key]));
  const labels = requirements.flatMap((each) => namesOf(each, inEveryLanguage(each.label)));
  // A policy may ask for a "Status" of its own, such as a legal one. The vendor's is then headed `vendorStatus`.
  const status = [...statusFields.map((field) => ({ text: field, field })), { text: 'vendorStatus', field: 'status' }];
  return [own, prefixed, keys, labels, status];
}

type Ranks = (Name & { folded: string })[][];

function fieldFor(heading: string, ranks: Ranks): string | undefined {
  const wanted = folded(heading);
  for (const names of ranks) {
    const alike = names.filter((name) => wanted && name.folded === wanted);
    const exact = alike.filter(({ text }) => text === heading);
    const [field, another] = new Set((exact.length > 0 ? exact : alike).map((name) => name.field));
    if (another) {
      const message = `The heading ${quoted(heading)} is ambiguous. Rename it to ${field} or ${another}.`;
      throw refuseFileInEnglish('invalid_value', message);
    }
    if (field) return field;
  }
  return undefined;
}

/** Each suggestion compares a heading with every known name, so only the first columns get one. */
const columnsWithAdvice = 100;

function columnFor(heading: string, index: number, ranks: Ranks, { requirements }: Policy): Column {
  const field = fieldFor(heading, ranks);
  if (requirements.some(({ key, type }) => type === 'document' && field === `answers.${key}`))
    return { heading, field: null, note: 'A document cannot be imported. Its vendor is asked for it.' };
  if (field) return { heading, field, note: null };
  if (!heading) return { heading, field: null, note: 'It has no heading.' };
  if (heading === problemsHeading) return { heading, field: null, note: 'It holds the problems of an earlier import.' };
  // Renamed as the suggestion below would have it, this column of our export would collide with its answer's.
  if (heading.startsWith('requirements.')) return { heading, field: null, note: "It holds an answer's state." };
  const known = index < columnsWithAdvice ? ranks.flat().map(({ text }) => text) : [];
  const [suggestion = ''] = / Did you mean .*/.exec(advice(heading, known)) ?? [];
  return { heading, field: null, note: `No field or requirement has this name.${suggestion}` };
}

function requireOneColumnEach(columns: Column[]): void {
  for (const column of columns.filter(({ field }) => field)) {
    const overlaps = ({ field }: Column): boolean =>
      field === column.field || `${field}`.startsWith(`${column.field}.`);
    const other = columns.find((each) => each !== column && overlaps(each));
    if (!other) continue;
    const both = `The columns ${quoted(column.heading)} and ${quoted(other.heading)}`;
    throw refuseFileInEnglish('invalid_value', `${both} both give ${column.field}. Remove or rename one.`);
  }
}

/** Says for each heading what its column gives. */
export function readColumns(cells: Cell[], policy: Policy): Column[] {
  const headings = cells.map((cell) => String(cell).replaceAll('\0', '').trim().slice(0, 600).toWellFormed());
  const isExport = ['applicationId', 'suspensionReason', 'memberCount'].every((field) => headings.includes(field));
  const ranks = namesUnder(policy, isExport).map((names) =>
    names.map((name) => ({ ...name, folded: folded(name.text) })),
  );
  const columns = headings.map((heading, index) => columnFor(heading, index, ranks, policy));
  requireOneColumnEach(columns);
  return columns;
}

/** The indexes of the columns that answer a `number`. */
export function numberColumnsIn(columns: Column[], { requirements }: Policy): Set<number> {
  const fields = requirements.filter(({ type }) => type === 'number').map(({ key }) => `answers.${key}`);
  return new Set(columns.flatMap(({ field }, index) => (field && fields.includes(field) ? [index] : [])));
}
