import { readFile } from 'node:fs/promises';
import { parse } from 'csv-parse/sync';

export interface Listing {
  fields: { businessName?: string; businessPhone?: string };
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
  const firsts = names.map((name, index) => ({ fields: { businessName: name }, business: String(index) }));
  const repeats = names.flatMap((name, index) => {
    const [change, apply] = Object.entries(changes)[index % Object.keys(changes).length]!;
    return apply(name) === name ? [] : { fields: { businessName: apply(name) }, business: String(index), change };
  });
  return [...firsts, ...repeats];
}

export async function readListings(path: string): Promise<Listing[]> {
  const text = await readFile(path, 'utf8');
  if (!/^.*\bunique_id\b/.test(text))
    return withRepeats(
      text
        .trim()
        .split('\n')
        .map((line) => line.split(';')[0]!.trim()),
    );
  const rows = parse<Record<string, string>>(text, { columns: true, trim: true, relax_quotes: true });
  return rows.map(({ name, unique_id: business }) => ({ fields: { businessName: name }, business: business! }));
}
