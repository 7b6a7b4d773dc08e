import type { FileRow } from '../../db/files/files.js';
import { tablesAbout, uploadsOf } from '../../db/privacy/export.js';
import { Refusal } from '../../domain/errors.js';
import { archiveReadme, pathInArchive } from '../../domain/privacy/archive.js';
import { readContent } from '../../files/read.js';
import { requirePassedScan } from '../../files/scan.js';
import type { FileDependencies } from '../../files/store.js';

export interface ArchiveEntry {
  path: string;
  content: string | AsyncIterable<string | Buffer>;
}

async function* asJsonList(records: AsyncIterable<object>): AsyncGenerator<string> {
  let before = '[\n';
  for await (const record of records) {
    yield before + JSON.stringify(record, null, 2).replaceAll('\n', '\n  ').replace('{', '  {');
    before = ',\n';
  }
  yield before === ',\n' ? '\n]\n' : '[]\n';
}

async function entryOf(dependencies: FileDependencies, file: FileRow): Promise<ArchiveEntry> {
  const path = pathInArchive(file);
  try {
    await requirePassedScan(dependencies, file);
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    return { path: `${path}.left-out.txt`, content: `${error.message}\n` };
  }
  return { path, content: readContent(dependencies, file) };
}

/** Everything that is stored about a user, as the entries of a ZIP. Each is read only when it is written. */
export async function* archiveOf(dependencies: FileDependencies, userId: string): AsyncGenerator<ArchiveEntry> {
  const { db, keyring } = dependencies;
  const tables = await tablesAbout(db, userId, keyring);
  yield { path: 'README.txt', content: archiveReadme };
  for (const { file, records } of tables) yield { path: `${file}.json`, content: asJsonList(records) };
  for (const file of await uploadsOf(db, userId)) yield await entryOf(dependencies, file);
}
