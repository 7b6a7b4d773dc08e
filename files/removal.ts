import { cancelAfter } from '../db/connection/cancellation.js';
import { type DeletedFile, deletedFiles, deleteUnfinished, forgetFile } from '../db/files/deletion.js';
import { chunkCount } from './chunks.js';
import { type FileDependencies, storeOf } from './store.js';

const requestLimitMs = 3_000;

/** The row is deleted last, so that content left by a failure can still be found. */
export async function purge(dependencies: FileDependencies, file: DeletedFile): Promise<void> {
  await storeOf(dependencies, file).remove(chunkCount(file.size));
  await forgetFile(dependencies.db, file.id);
}

/** Has its own deadline, so that it also runs after the client has left. Housekeeping removes what it misses. */
export async function discardUnfinished(
  dependencies: FileDependencies,
  id: string,
  written?: DeletedFile,
): Promise<void> {
  await cancelAfter(requestLimitMs, async () => {
    // An erasure may have removed the row while a chunk was still on its way to the store.
    const file = (await deleteUnfinished(dependencies.db, id)) ?? written;
    if (file) await purge(dependencies, file);
  }).catch(() => undefined);
}

/** Removes the content of deleted files. A store that fails delays only the files that it holds. */
export async function purgeDeletedFiles(dependencies: FileDependencies, signal?: AbortSignal): Promise<void> {
  const failures = new Map<string | null, unknown>();
  for await (const file of deletedFiles(dependencies.db)) {
    if (signal?.aborted) break;
    if (failures.has(file.location)) continue;
    await purge(dependencies, file).catch((error: unknown) => failures.set(file.location, error));
  }
  for (const error of failures.values()) throw error;
}
