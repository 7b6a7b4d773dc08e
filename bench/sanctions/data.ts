import { createReadStream } from 'node:fs';
import { readdir, readFile } from 'node:fs/promises';
import { join, resolve } from 'node:path';
import { parse } from 'csv-parse/sync';
import type { PartyType } from '../../domain/policy/sanctions-lists.js';
import type { ListEntry } from '../../domain/sanctions/entry.js';
import type { Query } from '../../domain/sanctions/name-index.js';
import { readOfficialList } from '../../providers/sanctions/index.js';
import { readListings } from '../listings.js';

export interface OfficialFiles {
  list: 'ofac' | 'un';
  paths: string[];
  entries: ListEntry[];
}

export interface Pair {
  query: Query;
  /** The other name, as an entry of a list. */
  entry: ListEntry;
  isMatch: boolean;
}

export interface SanctionsData {
  ofac: OfficialFiles;
  un: OfficialFiles;
  pairs: Pair[];
  madeUpPeople: Query[];
  restaurants: Query[];
}

const readRows = async <Row>(path: string): Promise<Row[]> =>
  parse<Row>(await readFile(path), { columns: true }) as Row[];

async function readOfficial(list: OfficialFiles['list'], paths: string[]): Promise<OfficialFiles> {
  const files = paths.map((name) => ({ name, open: () => createReadStream(name) }));
  return { list, paths, entries: (await readOfficialList(list, files)).entries };
}

async function readPairs(path: string): Promise<Pair[]> {
  const rows = await readRows<{ type: PartyType | ''; name1: string; name2: string; isMatch: string }>(path);
  return rows.map(({ type, name1, name2, isMatch }, at) => ({
    query: { name: name1, type: type || null },
    entry: {
      id: String(at),
      type: type || null,
      name: name2,
      aliases: [],
      births: [],
      nationalities: [],
      programmes: [],
    },
    isMatch: isMatch === 'true',
  }));
}

/** `docs/sanctions-matching.md` says what the folder holds. Of several versions of a list, the last by name is taken. */
export async function readSanctionsData(folder: string): Promise<SanctionsData> {
  const inner = resolve(folder, 'sanctions');
  const names = (await readdir(inner)).sort();
  function lastLike(pattern: RegExp): string {
    const name = names.findLast((each) => pattern.test(each));
    if (!name) throw new Error(`${inner} has nothing named like ${pattern.source}.`);
    return join(inner, name);
  }
  const ofacFolder = lastLike(/^ofac-[\d-]+$/);
  const ofacPaths = (await readdir(ofacFolder)).map((name) => join(ofacFolder, name));
  const people = await readRows<{ name: string; born: string }>(join(inner, 'made-up-people.csv'));
  const restaurants = await readListings(join(folder, 'restaurants.csv'));
  return {
    ofac: await readOfficial('ofac', ofacPaths),
    un: await readOfficial('un', [lastLike(/^un-.*\.xml/)]),
    pairs: await readPairs(join(inner, 'name-pairs.csv')),
    madeUpPeople: people.map(({ name, born }) => ({ name, born, type: 'person' })),
    restaurants: restaurants.map(({ fields }) => ({ name: fields.businessName!, type: 'organization' })),
  };
}
