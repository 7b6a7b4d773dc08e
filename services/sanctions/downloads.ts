import type { Db } from '../../db/database.js';
import { noteDownloadFailure, readDownloadFailures } from '../../db/sanctions/downloads.js';
import { readLoadedLists } from '../../db/sanctions/lists.js';
import type { OfficialList } from '../../domain/policy/sanctions-lists.js';
import { ListRefused } from '../../domain/sanctions/list-content.js';
import { NoAnswer } from '../../providers/register.js';
import { downloadList } from '../../providers/sanctions/index.js';
import type { SanctionsSettings } from '../../runtime/settings/sanctions.js';
import { type Loaded, loadList } from './lists.js';

export const downloadEveryMs = 86_400_000;

/** One attempt. Whatever goes wrong, the version in force stays, and `doctor` and the console show the cause. */
export async function refreshList(
  db: Db,
  list: OfficialList,
  settings: SanctionsSettings,
  signal: AbortSignal,
): Promise<Loaded> {
  try {
    const content = await downloadList(list, settings, signal);
    return await db.transaction((tx) => loadList(tx, list, content, 'download'));
  } catch (error) {
    const isPublishers = error instanceof NoAnswer || error instanceof ListRefused;
    if (isPublishers && !signal.aborted) await noteDownloadFailure(db, list, error.message);
    throw error;
  }
}

/** Why a worker that starts should not wait for the Schedule's next run, if there is a reason. */
export async function whyDownloadNow(db: Db, lists: OfficialList[]): Promise<'failed' | 'due' | undefined> {
  const failures = await readDownloadFailures(db);
  if (lists.some((list) => failures.has(list))) return 'failed';
  const fresh = (await readLoadedLists(db)).filter(
    ({ checkedAt }) => Date.now() - Date.parse(checkedAt ?? '') < downloadEveryMs,
  );
  return lists.every((name) => fresh.some(({ list }) => list === name)) ? undefined : 'due';
}
