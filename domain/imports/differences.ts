import { isDeepStrictEqual } from 'node:util';
import type { Answers } from '../policy/requirement.js';
import { isEmpty } from './cells.js';
import type { Cell, Column } from './import.js';
import type { ReadRow, Seller } from './seller.js';

const comparedFields = ['businessName', 'businessEmail', 'businessPhone', 'businessDescription', 'externalId'] as const;

/** What a vendor has, or a row says, under the names of the columns' fields. */
export type SellerData = Partial<Record<(typeof comparedFields)[number], string | null>> & {
  status: string;
  answers: Answers;
};

export function dataOf(seller: Seller): SellerData {
  return { ...seller, status: seller.suspensionReason ? 'suspended' : 'active', answers: seller.reading.answers };
}

function differsIn(field: string, given: SellerData, known: SellerData): boolean {
  const [name, key = ''] = field.split('.');
  // An answer that does not apply, or is masked, is not read at all.
  if (name === 'answers') return key in given.answers && !isDeepStrictEqual(given.answers[key], known.answers[key]);
  return [...comparedFields, 'status' as const].some((each) => each === name && given[each] !== known[each]);
}

/** For a row whose vendor is there already. An empty cell says nothing, and one that cannot be read counts as different. */
export function differingHeadings(
  { seller, errors, cells }: ReadRow & { cells: Cell[] },
  columns: Column[],
  known: SellerData,
): string[] {
  const given = seller && dataOf(seller);
  const differs = (field: string): boolean =>
    given ? differsIn(field, given, known) : errors.some(({ path }) => `${path.join('.')}.`.startsWith(`${field}.`));
  return columns
    .filter(({ field }, index) => field && !isEmpty(cells[index]) && differs(field))
    .map(({ heading }) => heading);
}
