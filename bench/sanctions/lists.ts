import { mkdtemp, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { stringify } from 'csv-stringify/sync';
import { birthAsText, type ListEntry } from '../../domain/sanctions/entry.js';
import { seededRandom } from '../random.js';
import type { Stack } from '../stack.js';

/** Loads the entries through the command, as a marketplace's own list. */
export async function loadOwnList(stack: Stack, list: string, entries: ListEntry[]): Promise<void> {
  const rows = entries.map(({ id, type, name, aliases, births }) => ({
    id,
    type,
    name,
    // A publisher's alias may have lost a character, for which a list of one's own is refused.
    aliases: aliases.map((alias) => alias.name.replace(/[?\ufffd]/g, '')).join(';'),
    born: births.map(birthAsText).join(';'),
  }));
  const folder = await mkdtemp(join(tmpdir(), 'vendor-onboarding-list-'));
  try {
    await writeFile(join(folder, 'list.csv'), stringify(rows, { header: true }));
    await stack.command('sanctions', 'load', list, join(folder, 'list.csv'));
  } finally {
    await rm(folder, { recursive: true });
  }
}

/** Copies of real entries with their aliases. Each copy has other long words, so that the vocabulary grows as a real list's does. */
export function copiesOf(entries: ListEntry[], count: number): ListEntry[] {
  const { pick } = seededRandom(2);
  return Array.from({ length: count }, (_, at) => {
    const entry = entries[at % entries.length]!;
    const syllable = pick([...'bdklmnrst']) + pick([...'aeiou']);
    const changed = (name: string): string => name.replace(/(?<!\p{L})\p{L}{3}(?=\p{L}{4})/gu, `$&${syllable}`);
    const aliases = entry.aliases.map((alias) => ({ ...alias, name: changed(alias.name) }));
    return { ...entry, id: String(at), name: changed(entry.name), aliases };
  });
}
