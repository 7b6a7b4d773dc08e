import type { z } from 'zod';
import { reasonSchema } from '../applications/decision.js';
import { type Business, businessFields } from '../business.js';
import { accountEmailRule, spellingsOf, splitEmail } from '../email.js';
import { type FieldError, parseOrRefuse } from '../errors.js';
import { readAnswers, type Reading } from '../policy/answers.js';
import type { Policy } from '../policy/compile.js';
import type { Requirement } from '../policy/policy.js';
import type { Answers } from '../policy/requirement.js';
import { collecting, isRecord } from '../policy/types/answer-type.js';
import { line } from '../text.js';
import { externalIdSchema } from '../vendors/vendor.js';
import { answerIn } from './answers.js';
import { isEmpty, languageIn, saysSuspended, statusIn, textIn } from './cells.js';
import { partsByType, type SellerField } from './columns.js';
import { countryIn } from './countries.js';
import type { Cell, Column, ReadingOptions } from './import.js';

/** Who a row is about. */
export interface Identity {
  ownerEmail: string;
  businessName: string;
  slug?: string;
  externalId?: string;
}

export interface Seller extends Identity, Omit<Business, 'slug'> {
  ownerName: string;
  ownerLanguage?: string;
  suspensionReason?: string;
  reading: Reading;
}

/** The path of an error is its column's field. With errors, a row may still tell whom it is about. */
export interface ReadRow {
  errors: FieldError[];
  identity?: Identity;
  /** Missing where it cannot be read. */
  status?: 'active' | 'suspended';
  seller?: Seller;
}

export interface RowFormat {
  columns: Column[];
  policy: Policy;
  options: ReadingOptions;
}

type CellOf = (field: string) => Cell | undefined;

export function cellsByField(cells: Cell[], columns: Column[]): CellOf {
  const filled = new Map(columns.map(({ field }, index) => [field, isEmpty(cells[index]) ? undefined : cells[index]]));
  return (field) => filled.get(field);
}

/** Normalizes an address, so that all spellings of one mailbox are equal. */
export const mailboxOf = (address: string): string => spellingsOf(address).sort()[0];

const schemas = {
  ...businessFields,
  ownerEmail: line(254, accountEmailRule).transform((address) => spellingsOf(address)[0]),
  ownerName: line(255),
  ownerLanguage: line(50).transform(languageIn),
  slug: line(255).toLowerCase().pipe(businessFields.slug),
  externalId: externalIdSchema,
  suspensionReason: reasonSchema,
} satisfies Partial<Record<SellerField, z.ZodType<string, unknown>>>;

function fieldReader(
  cellOf: CellOf,
  errors: FieldError[],
): (field: keyof typeof schemas, isRequired?: true) => string | undefined {
  return (field, isRequired) => {
    const cell = cellOf(field);
    if (cell === undefined && !isRequired) return undefined;
    const typed = (): string => textIn(cell ?? '').replace(field.endsWith('Email') ? /^mailto:/i : /^$/, '');
    return collecting(errors, [field], () => parseOrRefuse<z.ZodType<string>>(schemas[field], typed()));
  };
}

/** As much of it as can be read. */
export function identityIn(cellOf: CellOf, errors: FieldError[] = []): Partial<Identity> {
  const read = fieldReader(cellOf, errors);
  return {
    ownerEmail: read('ownerEmail', true),
    businessName: read('businessName', true),
    slug: read('slug'),
    externalId: read('externalId'),
  };
}

/** A requirement that is called Status takes that column, though its sender may have meant the vendor's. */
function isSuspendedInAnswer(cellOf: CellOf, columns: Column[]): boolean {
  return columns.some(({ heading, field }) => field && /^status$/i.test(heading) && saysSuspended(cellOf(field) ?? ''));
}

function statusOf(cellOf: CellOf, columns: Column[], errors: FieldError[]): ReadRow['status'] {
  const [cell, hasReason] = [cellOf('status'), cellOf('suspensionReason') !== undefined];
  const fail = (field: SellerField, message: string): undefined =>
    void errors.push({ path: [field], code: 'invalid_value', message });
  if (cell === undefined && isSuspendedInAnswer(cellOf, columns))
    return fail('status', "The column Status answers a requirement. Give the vendor's status under vendorStatus.");
  if (cell === undefined)
    return hasReason ? fail('status', 'Required beside a suspensionReason. Write suspended or active.') : 'active';
  const status = collecting(errors, ['status'], () => statusIn(cell));
  if (status !== 'suspended' || hasReason) return status;
  return fail('suspensionReason', 'Required for a suspended vendor. Its owners will read it.');
}

function exportedAnswers(cell: Cell | undefined): Answers {
  try {
    const answers: unknown = JSON.parse(String(cell ?? '{}'));
    return isRecord(answers) ? answers : {};
  } catch {
    // Each answer's own column is read instead.
    return {};
  }
}

function partsIn(cellOf: CellOf, { key, type }: Requirement, errors: FieldError[]): Answers | undefined {
  const parts = (partsByType[type] ?? []).flatMap((part) => {
    const cell = cellOf(`answers.${key}.${part}`);
    if (cell === undefined) return [];
    return [[part, collecting(errors, ['answers', key, part], () => (part === 'country' ? countryIn : textIn)(cell))]];
  });
  return parts.length > 0 ? (Object.fromEntries(parts) as Answers) : undefined;
}

function answersIn(cellOf: CellOf, { policy, options }: RowFormat, now: number): Reading {
  const exported = exportedAnswers(cellOf('answersAsJson'));
  const unread: FieldError[] = [];
  const sent: Answers = {};
  for (const requirement of policy.requirements) {
    const path = ['answers', requirement.key];
    const cell = cellOf(path.join('.'));
    const read = cell === undefined ? undefined : () => answerIn(cell, requirement, exported, options);
    const answer = read ? collecting(unread, path, read) : partsIn(cellOf, requirement, unread);
    // A file's id means nothing here, or is someone else's.
    if (answer !== undefined && !(requirement.type === 'group' && JSON.stringify(answer).includes('"fileIds"')))
      sent[requirement.key] = answer;
  }
  const reading = readAnswers(policy, sent, {}, now);
  const applying = unread.filter(({ path }) => reading.applicable.some(({ key }) => key === path[1]));
  const refused = reading.errors
    .filter(({ path }) => !applying.some((error) => error.path[1] === path[1]))
    .map(({ path, field = [], ...error }) => ({ ...error, path: [...path, ...field] }));
  return { ...reading, errors: [...applying, ...refused] };
}

function shapeErrors(cells: Cell[], columns: Column[]): FieldError[] {
  if (cells.slice(columns.length).every(isEmpty)) return [];
  const message = 'The row has more cells than there are headings. A cell that holds the delimiter needs quotes.';
  return [{ path: [], code: 'too_big', message }];
}

export function readRow(cells: Cell[], format: RowFormat, now: number): ReadRow {
  const errors = shapeErrors(cells, format.columns);
  if (errors.length > 0) return { errors };
  const cellOf = cellsByField(cells, format.columns);
  const { ownerEmail, businessName, ...optional } = identityIn(cellOf, errors);
  const identity =
    ownerEmail && businessName && errors.length === 0 ? { ownerEmail, businessName, ...optional } : undefined;

  const read = fieldReader(cellOf, errors);
  const status = statusOf(cellOf, format.columns, errors);
  const details = {
    ownerName: read('ownerName') ?? splitEmail(ownerEmail ?? '').local,
    ownerLanguage: read('ownerLanguage'),
    businessEmail: read('businessEmail') ?? ownerEmail ?? '',
    businessPhone: read('businessPhone') ?? '',
    businessDescription: read('businessDescription') ?? '',
    suspensionReason: status === 'suspended' ? read('suspensionReason') : undefined,
    reading: answersIn(cellOf, format, now),
  };
  errors.push(...details.reading.errors);
  return {
    errors,
    identity,
    status,
    seller: identity && errors.length === 0 ? { ...identity, ...details } : undefined,
  };
}
