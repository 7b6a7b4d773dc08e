import { nameKey, phoneKey } from '../folding.js';
import { folded } from './columns.js';
import type { Cell, Column } from './import.js';
import { plainName } from './planner.js';
import { cellsByField, identityIn, mailboxOf } from './seller.js';

// How the row of a file is recognised as that of someone who is being erased, or has been.

/** The words of a cell without their punctuation, so that `bob.shop.example` and `Bob <bob@shop.example>` both give `bobshopexample`. */
function looseWords(cell: Cell): string[] {
  const text = String(cell).replace(/ ?[([]at[)\]] ?| at /gi, '@');
  return [text, ...text.split(/[\s<>()[\],;:|/"'?=&]+/)].map(folded).filter(Boolean);
}

/** What identifies a user who is being erased, and their businesses. */
export interface Identifiers {
  name: string;
  /** Their own, and those of their businesses. */
  addresses: string[];
  businessNames: string[];
  phones: string[];
  slugs: string[];
  externalIds: string[];
  /** Identifiers such as an IBAN, and whatever else the policy says no two businesses share. */
  identifyingAnswers: string[];
}

/** A shorter answer could equal another seller's postal code or turnover. */
const minIdentifyingLength = 7;

/** Gives a test for failed rows. It would rather match too many, since their sender still has the file. */
export function rowMatcher(known: Identifiers): (cells: Cell[], columns: Column[]) => boolean {
  const answers = known.identifyingAnswers.map(folded).filter(({ length }) => length >= minIdentifyingLength);
  const inAnyCell = new Set([...known.addresses.map(folded), ...answers]);
  const names = new Set([known.name, ...known.businessNames].map(folded).filter(Boolean));
  const inColumn: [field: string, keyOf: (text: string) => string | null, values: string[]][] = [
    ['businessName', nameKey, known.businessNames],
    ['businessPhone', phoneKey, known.phones],
    ['slug', (slug) => slug.toLowerCase(), known.slugs],
    ['externalId', (id) => id, known.externalIds],
  ];
  return (cells, columns) => {
    const cellOf = cellsByField(cells, columns);
    const textOf = (field: string): string =>
      String(cellOf(field) ?? '')
        .trim()
        .slice(0, 255);
    const hasTheirValue = inColumn.some(([field, keyOf, values]) => {
      const key = keyOf(textOf(field));
      return key && values.some((value) => keyOf(value) === key);
    });
    if (hasTheirValue || cells.flatMap(looseWords).some((word) => inAnyCell.has(word))) return true;
    // Many people share a name, so it counts only where no address says who is meant. Its cell may have been shifted.
    return !identityIn(cellOf).ownerEmail && cells.some((cell) => names.has(folded(cell)));
  };
}

// After an erasure, a keyed hash of each of these keys is all that is kept.

const addressKey = (address: string): string => `address ${mailboxOf(address)}`;
const mistypedKey = (word: string): string => `mistyped ${word}`;
const externalIdKey = (id: string): string => `id ${id}`;
const slugKey = (slug: string, name: string): string => `slug ${slug} ${plainName(name)}`;
const ownerlessKey = (name: string): string => `name ${plainName(name)}`;
const shopKey = (address: string, name: string): string => `shop ${mailboxOf(address)} ${plainName(name)}`;

export function keysOfUser(addresses: string[]): string[] {
  return addresses.flatMap((address) => [addressKey(address), mistypedKey(folded(address))]);
}

export interface ErasedVendor {
  externalId: string | null;
  slug?: string;
  names: string[];
  ownerEmails: string[];
}

/** Its owners' accounts may stay, and bring other shops. So an address alone is no key here. */
function keysOfShop({ externalId, slug, names, ownerEmails }: ErasedVendor): string[] {
  const shops = ownerEmails.flatMap((address) => names.map((name) => shopKey(address, name)));
  // The slug is free again, so it counts only together with the name.
  const slugs = slug ? names.map((name) => slugKey(slug, name)) : [];
  return [...(externalId ? [externalIdKey(externalId)] : []), ...shops, ...slugs];
}

/** The name alone counts only for a row without a valid address, which fails anyway but would be kept. */
export function keysOfVendor(vendor: ErasedVendor): string[] {
  return [...keysOfShop(vendor), ...vendor.names.map(ownerlessKey)];
}

export function keysOfRow(cells: Cell[], columns: Column[]): string[] {
  const cellOf = cellsByField(cells, columns);
  const { ownerEmail, businessName, slug, externalId = null } = identityIn(cellOf);
  const ofUser = ownerEmail
    ? [addressKey(ownerEmail)]
    : looseWords(String(cellOf('ownerEmail') ?? '').slice(0, 255)).map(mistypedKey);
  const shop = {
    externalId,
    slug,
    names: businessName ? [businessName] : [],
    ownerEmails: ownerEmail ? [ownerEmail] : [],
  };
  return [...ofUser, ...(ownerEmail ? keysOfShop(shop) : keysOfVendor(shop))];
}
