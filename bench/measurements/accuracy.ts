import { getCountries, getExampleNumber } from 'libphonenumber-js/max';
import examples from 'libphonenumber-js/mobile/examples';
import { call } from '../http.js';
import { type Listing, readListings } from '../listings.js';
import type { Result } from '../result.js';
import { siteListings } from '../sites.js';
import type { Stack } from '../stack.js';

type Detail = { data: { flags: { code: string; relatedIds: string[] }[] } };
type Outcome = Listing & { isRepeat: boolean; isFlagged: boolean };

/** Submits each listing in order as a new applicant, and reads its flags before the next. */
async function submitInTurn(stack: Stack, listings: Listing[], codes: string[]): Promise<Outcome[]> {
  const applicants = await stack.newUsers(listings.length);
  const [reviewer = ''] = await stack.newUsers(1, 'reviewer');
  const earlier = new Map<string, string[]>();
  const outcomes: Outcome[] = [];
  for (const [index, listing] of listings.entries()) {
    const submission = {
      businessName: `Listing ${index}`,
      slug: `listing-${index}`,
      businessEmail: `hello@listing-${index}.example`,
      businessPhone: `+1 415 ${2_000_000 + index}`,
      businessDescription: 'A listing.',
      ...listing.fields,
    };
    const { id } = (await call(`${stack.url}/vendor/applications`, applicants[index]!, Boolean, submission)).data;
    const { flags } = (await call<Detail>(`${stack.url}/admin/vendor/applications/${id}`, reviewer, Boolean)).data;
    const pointedAt = flags.filter(({ code }) => codes.includes(code)).flatMap(({ relatedIds }) => relatedIds);
    const before = earlier.get(listing.business);
    const isFlagged = pointedAt.some((other) => before?.includes(other) ?? true);
    outcomes.push({ ...listing, isRepeat: Boolean(before), isFlagged });
    earlier.set(listing.business, [...(before ?? []), id]);
  }
  return outcomes;
}

function share(what: string, among: Outcome[], target?: Result['target']): Result {
  const flagged = among.filter(({ isFlagged }) => isFlagged).length;
  return { work: `${what}: ${flagged} of ${among.length}`, value: (100 * flagged) / among.length, unit: '%', target };
}

/** Each example number with its country's code, then as it is dialled at home. Some territories share one. */
function phoneListings(): Listing[] {
  const all = getCountries().map((country) => getExampleNumber(country, examples)!);
  const numbers = [...new Map(all.map((each) => [each.number, each])).values()];
  return (['INTERNATIONAL', 'NATIONAL'] as const).flatMap((format) =>
    numbers.map((each) => ({ business: each.number, fields: { businessPhone: each.format(format) } })),
  );
}

const nameFlags = ['same_name', 'similar_name'];
const repeats = (among: Outcome[]): Outcome[] => among.filter(({ isRepeat }) => isRepeat);
const firsts = (among: Outcome[]): Outcome[] => among.filter(({ isRepeat }) => !isRepeat);

export async function measureSites(stack: Stack): Promise<Result[]> {
  const sites = await submitInTurn(stack, siteListings(), nameFlags);
  return [share('sites, repeats found', repeats(sites)), share('sites, false alarms', firsts(sites))];
}

export async function measureAccuracy(stack: Stack, namesPath: string): Promise<Result[]> {
  const names = await submitInTurn(stack, await readListings(namesPath), nameFlags);
  const phones = await submitInTurn(stack, phoneListings(), ['same_phone']);

  const changes = [...new Set(names.flatMap(({ change }) => change ?? []))];
  const changedBy = (change: string): Outcome[] => names.filter((each) => each.change === change);
  return [
    share('names, repeats found', repeats(names), { atLeast: 85 }),
    ...changes.map((change) => share(`  ${change}`, changedBy(change))),
    share('names, false alarms', firsts(names), { atMost: 5 }),
    share('phones, repeats found', repeats(phones), { atLeast: 95 }),
    share('phones, false alarms', firsts(phones), { atMost: 5 }),
  ];
}
