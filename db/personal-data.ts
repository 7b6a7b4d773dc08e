import type { Keyring } from '../domain/keyring.js';
import { erasedEmail, erasedSlug, erasedText, withoutNameOf, withoutPersonal } from '../domain/privacy/erased.js';

/** A row as JSON, by the names of its columns. */
export type Row = Record<string, unknown>;

/** Whose data is meant. A condition names these with a colon, as in `user_id = :userId`. */
export interface Subject {
  userId: string;
  /** Every spelling of the user's address. For an erasure, also of each earlier one that is nobody else's now. */
  emails: string[];
  name: string;
  /** The address is free after this time, so later mail or invitations to it are someone else's. */
  requestedAt: string;
  rateLimitKeys: string[];
  applicationIds: string[];
  /** Those of `applicationIds` that have no vendor, or only an erased one. Everything under these ids can be erased. */
  endedIds: string[];
  draftUserIds: string[];
  savedBefore: string;
  /** The `mentionOf` each id and address. */
  mentions: string[];
}

export type Eraser = (value: never, row: Row, subject: Subject) => unknown;

/** One way in which rows belong to a subject, and what erasing does to them. */
export interface Erasing {
  /** `access` is the part of a user's erasure that is done in the request's own transaction. */
  of: 'access' | 'user' | 'applications' | 'drafts';
  where: string;
  /**
   * The erased value of each column, or a function that gives it. A repeat must change nothing. Without `set`, rows are
   * deleted.
   */
  set?: Record<string, Eraser | string | boolean | null | Record<string, never> | never[]>;
}

export type Exporter = (value: never, row: Row, keyring: Keyring) => unknown;

/** What a table holds on people. Export, erasure and retention know a table only by this. */
export interface PersonalData {
  table: string;
  /** SQL that is unique in the table, by which its rows are read in batches. By default, `id`. */
  key?: string;
  /** For each column, whether or how the export shows it. */
  personal?: Record<string, boolean | Exporter>;
  /** The other columns of text, JSON or bytes. */
  impersonal?: string[];
  exported?: {
    file: string;
    where: string;
    /** The ids, states and times that are shown too. */
    with: string[];
    /** SQL for further fields, by name. */
    computed?: Record<string, string>;
  };
  erasings?: Erasing[];
}

const types: Record<keyof Subject, string> = {
  userId: 'text',
  emails: 'text[]',
  name: 'text',
  requestedAt: 'timestamptz',
  rateLimitKeys: 'text[]',
  applicationIds: 'uuid[]',
  endedIds: 'uuid[]',
  draftUserIds: 'text[]',
  savedBefore: 'timestamptz',
  mentions: 'text[]',
};
const placeholder = new RegExp(`(?<!:):(${Object.keys(types).join('|')})\\b`, 'g');

/** Makes parameters of the subject's values, after those that the statement has already. */
export function bound(sql: string, subject: Partial<Subject>, given: unknown[] = []): [sql: string, values: unknown[]] {
  const values = [...given];
  const parameter = (_: string, name: keyof Subject): string => `$${values.push(subject[name])}::${types[name]}`;
  return [sql.replace(placeholder, parameter), values];
}

const formerAddresses = 'FROM former_address WHERE user_id = :userId';

/** Whether a row that was made for this address at this time was meant for the user, and not for its next holder. */
export const wasAddressedToUser = (address: string, time: string): string =>
  `((${address} = ANY (:emails) AND ${time} <= :requestedAt) OR (${address} = ANY (ARRAY(SELECT address ${formerAddresses}))
    AND ${time} <= (SELECT held_until ${formerAddresses} AND address = ${address})))`;

/** Conditions that several tables share. */
export const userActedOn = `ANY (ARRAY(SELECT DISTINCT application_id FROM vendor_event WHERE actor ->> 'id' = :userId))`;
export const endedVendors = `ANY (ARRAY(SELECT organization_id FROM vendor_profile WHERE application_id = ANY (:endedIds)))`;

/** Blanks personal text or JSON. Null stays null. */
export const blanked: Eraser = (value) => withoutPersonal(value);

/** Blanks each value of an object whose keys come from the policy, since such a key does not tell what is personal. */
export const blankedByKey: Eraser = (byKey: object) =>
  Object.fromEntries(Object.entries(byKey).map(([key, value]) => [key, withoutPersonal(value)]));

export const unnamed: Eraser = (value, _row, { userId }) => withoutNameOf(userId, value);

/** The columns that an application and its vendor share. */
export const erasedBusiness: Erasing['set'] = {
  business_name: erasedText,
  slug: (_slug, row) => `${erasedSlug}-${String(row.application_id ?? row.id)}`,
  business_email: erasedEmail,
  business_phone: erasedText,
  business_description: erasedText,
  sort_name: erasedText.toLowerCase(),
  search_text: '',
  answers: {},
  sealed_answers: {},
};
