import { createReadStream } from 'node:fs';
import { parseOrRefuse } from '../../domain/errors.js';
import { importLimits } from '../../domain/imports/import.js';
import { quoted } from '../../domain/nearest.js';
import { listNameSchema } from '../../domain/policy/list-name.js';
import { isOfficialList } from '../../domain/policy/sanctions-lists.js';
import { birthAsText } from '../../domain/sanctions/entry.js';
import { type ListContent, ListRefused } from '../../domain/sanctions/list-content.js';
import type { ListStatus } from '../../domain/sanctions/list.js';
import { querySchema } from '../../domain/sanctions/search.js';
import { readOwnList } from '../../files/spreadsheets/own-list.js';
import { readOfficialList } from '../../providers/sanctions/index.js';
import { createListIndexes } from '../../services/sanctions/indexes.js';
import { type Loaded, loadList, readAllLists, removeList } from '../../services/sanctions/lists.js';
import { searchLists } from '../../services/sanctions/search.js';
import { withConfiguredDatabase } from '../database.js';
import { Failure } from '../failure.js';
import { readAtMost, requireReadable } from '../input-file.js';
import { table } from '../terminal/table.js';

async function readList(list: string, paths: string[]): Promise<ListContent> {
  if (isOfficialList(list)) {
    for (const path of paths) await requireReadable(path);
    return readOfficialList(
      list,
      paths.map((name) => ({ name, open: () => createReadStream(name) })),
    );
  }
  const [path = '', ...more] = paths;
  if (more.length > 0)
    throw new ListRefused(`${quoted(list)} is no official list, and a list of your own is one file.`);
  const bytes = await readAtMost(path, importLimits.bytes);
  if (!bytes) throw new ListRefused(`${path} has more than ${importLimits.bytes / 1_048_576} MiB.`);
  return readOwnList(bytes);
}

function describeLoad(list: string, { entries, publishedAt }: ListContent, loaded: Loaded): string {
  const { version, isNew, added, changed, removed } = loaded;
  const what = `${entries.length} ${entries.length === 1 ? 'entry' : 'entries'}${publishedAt ? `, published ${publishedAt.slice(0, 10)}` : ''}`;
  if (!isNew) return `Version ${version} of ${list} already says this: ${what}.`;
  const screening = added + changed > 0 ? ' The workers now screen sellers against what is new.' : '';
  return `Version ${version} of ${list} is in force: ${what}. Added ${added}, changed ${changed}, removed ${removed}.${screening}`;
}

export async function load(list: string, paths: string[], { force }: { force?: boolean }): Promise<void> {
  const fault = listNameSchema.safeParse(list).error?.issues[0];
  if (fault) throw new Failure(`${quoted(list)} cannot be the name of a list. ${fault.message}`);
  try {
    const content = await readList(list, paths);
    await withConfiguredDatabase(async (db) => {
      const loaded = await db.transaction((tx) => loadList(tx, list, content, force ? 'force' : 'load'));
      console.log(describeLoad(list, content, loaded));
      if (loaded.isOlder)
        console.error('Warning: it was published before the version that it replaces, so it lacks later listings.');
    });
  } catch (error) {
    if (!(error instanceof ListRefused)) throw error;
    throw new Failure(`The list ${list} was not loaded, and stays as it was. ${error.message}`);
  }
}

export function remove(list: string): Promise<void> {
  return withConfiguredDatabase(async (db) => {
    await db.transaction((tx) => removeList(tx, list));
    console.log(`Removed the list ${list}. The hits that it gave are kept.`);
  });
}

export function search(
  words: string[],
  { json, ...flags }: { type?: string; born?: string; json?: boolean },
): Promise<void> {
  const query = parseOrRefuse(querySchema, { ...flags, name: words.join(' ') });
  return withConfiguredDatabase(async (db) => {
    const [{ hits = [] } = {}] = await searchLists(db, createListIndexes(), { queries: [query] });
    if (json) return console.log(JSON.stringify({ hits }, null, 2));
    const rows = hits.map(({ score, list, entryId, name, entry, reasons }) => [
      score.toFixed(2),
      list,
      entryId,
      name,
      entry.births.map(birthAsText).join(', '),
      reasons.join(' '),
    ]);
    console.log(rows.length > 0 ? table(['SCORE', 'LIST', 'ID', 'NAME', 'BORN', 'WHY'], rows) : 'No hit.');
  });
}

function stateOf({ version, stale, screenedAt, downloadError }: ListStatus): string {
  const state =
    version === 0 ? 'not loaded' : stale ? 'stale' : screenedAt ? 'in force' : 'in force, screening sellers';
  return downloadError ? `${state}; the last download failed: ${downloadError}` : state;
}

export function status({ json }: { json?: boolean }): Promise<void> {
  return withConfiguredDatabase(async (db) => {
    const lists = await readAllLists(db);
    if (json) return console.log(JSON.stringify(lists, null, 2));
    const rows = lists.map((each) => [
      each.list,
      String(each.version),
      String(each.entries),
      each.publishedAt?.slice(0, 10) ?? '-',
      each.loadedAt ?? '-',
      stateOf(each),
    ]);
    console.log(
      rows.length > 0
        ? table(['LIST', 'VERSION', 'ENTRIES', 'PUBLISHED', 'LOADED', 'STATE'], rows)
        : 'No sanctions list is loaded.',
    );
  });
}
