import { readFile } from 'node:fs/promises';
import { parse } from 'csv-parse/sync';
import { call } from '../http.js';
import type { Result } from '../result.js';
import type { Stack } from '../stack.js';

interface Listing {
  name: string;
  /** Listings of one business share it. */
  business: string;
  /** How a made-up repeat differs from its first listing. */
  change?: string;
}

/** Ways to write a name again. None uses the product's word lists. A name that one does not fit comes back as it was. */
const changes: Record<string, (name: string) => string> = {
  'capitals, no punctuation': (name) => name.toUpperCase().replace(/[.,']/g, ''),
  'last word dropped': (name) => name.replace(/(?<=\S \S.*|\S{4}),? \S+$/, ''),
  'two letters swapped': (name) => name.replace(/(?<=[A-Za-z]{3})([a-z])([a-z])(?=[a-z])/, '$2$1'),
  'a letter dropped': (name) => name.replace(/(?<=[A-Za-z]{2})[a-z](?=[a-z]{3})/, ''),
  'first two words swapped': (name) => name.replace(/^(\w+) (\w+) /, '$2 $1 '),
};

/** A file without labels has one business a line. After all of them comes a repeat of each, changed in one way. */
function withRepeats(names: string[]): Listing[] {
  const firsts = names.map((name, index) => ({ name, business: String(index) }));
  const repeats = firsts.flatMap(({ name, business }, index) => {
    const [change, apply] = Object.entries(changes)[index % Object.keys(changes).length]!;
    return apply(name) === name ? [] : { name: apply(name), business, change };
  });
  return [...firsts, ...repeats];
}

async function readListings(path: string): Promise<Listing[]> {
  const text = await readFile(path, 'utf8');
  if (!/^.*\bunique_id\b/.test(text))
    return withRepeats(
      text
        .trim()
        .split('\n')
        .map((line) => line.split(';')[0]!.trim()),
    );
  const rows = parse<Record<string, string>>(text, { columns: true, trim: true, relax_quotes: true });
  return rows.map(({ name, unique_id: business }) => ({ name: name!, business: business! }));
}

type Detail = { data: { id: string; flags: { code: string; relatedIds: string[] }[] } };

/** Submits each name in order as a new applicant, and reads its flags before the next. */
export async function measureNames(stack: Stack, path: string): Promise<Result[]> {
  const listings = await readListings(path);
  const applicants = await stack.newUsers(listings.length);
  const [reviewer = ''] = await stack.newUsers(1, 'reviewer');
  const earlier = new Map<string, string[]>();
  const outcomes: { isRepeat: boolean; change?: string; isFlagged: boolean }[] = [];

  for (const [index, { name, business, change }] of listings.entries()) {
    const submission = {
      businessName: name,
      slug: `listing-${index}`,
      businessEmail: `hello@listing-${index}.example`,
      businessPhone: `+1 415 ${2_000_000 + index}`,
      businessDescription: 'A listing.',
    };
    const { id } = (await call(`${stack.url}/vendor/applications`, applicants[index]!, Boolean, submission)).data;
    const { flags } = (await call<Detail>(`${stack.url}/admin/vendor/applications/${id}`, reviewer, Boolean)).data;
    const pointedAt = flags.filter(({ code }) => code.endsWith('_name')).flatMap(({ relatedIds }) => relatedIds);
    const before = earlier.get(business);
    outcomes.push({
      isRepeat: Boolean(before),
      change,
      isFlagged: pointedAt.some((other) => before?.includes(other) ?? true),
    });
    earlier.set(business, [...(before ?? []), id]);
  }

  function share(what: string, among: typeof outcomes, target?: Result['target']): Result {
    const flagged = among.filter(({ isFlagged }) => isFlagged).length;
    return { work: `${what}: ${flagged} of ${among.length}`, value: (100 * flagged) / among.length, unit: '%', target };
  }
  const made = Object.keys(changes).filter((name) => outcomes.some(({ change }) => change === name));
  return [
    share(
      'repeats found',
      outcomes.filter(({ isRepeat }) => isRepeat),
      { atLeast: 85 },
    ),
    ...made.map((name) =>
      share(
        `  ${name}`,
        outcomes.filter(({ change }) => change === name),
      ),
    ),
    share(
      'false alarms',
      outcomes.filter(({ isRepeat }) => !isRepeat),
      { atMost: 5 },
    ),
  ];
}
