import type { Db } from '../../db/database.js';
import { policiesInUse } from '../../db/policy/versions.js';
import { clearDownloadFailure, readDownloadFailures } from '../../db/sanctions/downloads.js';
import {
  endVersionInForce,
  insertVersion,
  lockList,
  nextVersionOf,
  noteUnchanged,
  readLoadedLists,
  replaceEntries,
} from '../../db/sanctions/lists.js';
import { insertScreening } from '../../db/sanctions/screenings.js';
import { englishConflict } from '../../domain/errors.js';
import { quoted } from '../../domain/nearest.js';
import { listsNamedIn } from '../../domain/policy/compile.js';
import { type ListContent, ListRefused } from '../../domain/sanctions/list-content.js';
import {
  type ListChanges,
  type ListStatus,
  isPublishedBefore,
  notLoaded,
  refuseIfMuchShorter,
} from '../../domain/sanctions/list.js';

async function lockStatusOf(tx: Db, list: string): Promise<ListStatus | undefined> {
  await lockList(tx, list);
  return (await readLoadedLists(tx)).find((each) => each.list === list);
}

export interface Loaded extends ListChanges {
  version: number;
  /** False if the version in force was the same. */
  isNew: boolean;
  /** It was published before the version that it replaced. */
  isOlder?: true;
}

/** `force` takes a much shorter version. A download never goes back to an older one, which an operator's load may. */
export type LoadMode = 'load' | 'force' | 'download';

/** One transaction, so the old version is in force until the new one is, whole, with its screening in the outbox. */
export async function loadList(
  tx: Db,
  list: string,
  { entries, publishedAt }: ListContent,
  mode: LoadMode,
): Promise<Loaded> {
  const inForce = await lockStatusOf(tx, list);
  if (inForce && mode !== 'force') refuseIfMuchShorter(entries.length, inForce.entries);
  const isOlder = isPublishedBefore(publishedAt, inForce?.publishedAt);
  if (isOlder && mode === 'download')
    throw new ListRefused(`It was published on ${publishedAt?.slice(0, 10)}, before the version in force.`);
  await clearDownloadFailure(tx, list);

  const version = await nextVersionOf(tx, list);
  const changes = await replaceEntries(tx, list, version, entries);
  const needsScreening = changes.added + changes.changed > 0;
  if (inForce?.publishedAt === publishedAt && !needsScreening && changes.removed === 0) {
    await noteUnchanged(tx, list);
    return { ...changes, version: inForce.version, isNew: false };
  }
  await endVersionInForce(tx, list);
  const screenedAt = needsScreening ? null : new Date().toISOString();
  const versionId = await insertVersion(tx, { list, version, entries: entries.length, publishedAt, screenedAt });
  if (needsScreening) await insertScreening(tx, versionId);
  return { ...changes, version, isNew: true, ...(isOlder && { isOlder }) };
}

export async function removeList(tx: Db, list: string): Promise<void> {
  const inForce = await lockStatusOf(tx, list);
  if (!inForce && !(await readDownloadFailures(tx)).has(list))
    throw englishConflict(`The list ${quoted(list)} is not loaded.`);
  if (listsNamedIn(await policiesInUse(tx)).includes(list))
    throw englishConflict(
      `The list ${quoted(list)} is named by a policy that is in force, or that a seller is still under.`,
    );
  await clearDownloadFailure(tx, list);
  await replaceEntries(tx, list, 0, []);
  await endVersionInForce(tx, list);
}

/** The loaded lists, and those that are missing though a policy in use names them, or a download was tried. */
export async function readAllLists(db: Db): Promise<ListStatus[]> {
  const [loaded, failures] = [await readLoadedLists(db), await readDownloadFailures(db)];
  const wanted = new Set([...listsNamedIn(await policiesInUse(db)), ...failures.keys()]);
  const missing = [...wanted].filter((name) => loaded.every(({ list }) => list !== name));
  return [...missing.map((list) => notLoaded(list, failures.get(list))), ...loaded];
}
