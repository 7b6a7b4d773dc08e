import type { Db } from '../../db/database.js';
import { recordEvent } from '../../db/events/events.js';
import { rememberErased } from '../../db/imports/erased-sellers.js';
import { rematchErased } from '../../db/matching/backlog.js';
import type { Subject } from '../../db/personal-data.js';
import { eraseRows, type Part, partsOf } from '../../db/privacy/erase-rows.js';
import { markErasureFinished, subjectOf } from '../../db/privacy/erasures.js';
import type { Keyring } from '../../domain/keyring.js';
import { noApplication } from '../../domain/privacy/erasure.js';
import type { SecretBox } from '../../domain/secrets.js';
import { eraseFailedRows } from '../imports/erasing.js';

/** How far an erasure has come. Starting again from any earlier place does no harm. */
export interface ErasureCursor {
  part: string;
  after: string | null;
}

function partsFor({ userId, applicationIds, draftUserIds }: Subject): Part[] {
  return partsOf([
    ...(userId ? (['user'] as const) : []),
    ...(applicationIds.length > 0 ? (['applications'] as const) : []),
    ...(draftUserIds.length > 0 ? (['drafts'] as const) : []),
  ]);
}

export interface ErasingDependencies {
  db: Db;
  keyring: Keyring;
  secrets: SecretBox;
}

interface Task {
  name: string;
  /** Does one batch. Gives the position after which more may follow, or null. */
  run(after: string | null): Promise<string | null>;
}

/** The tasks for imports come first, since they read the names and ids that the other tasks erase. */
function tasksFor({ db, keyring, secrets }: ErasingDependencies, subject: Subject): Task[] {
  const remember: Task = { name: 'erased sellers', run: () => rememberErased(db, subject, secrets).then(() => null) };
  const failedRows: Task = { name: 'failed rows', run: (after) => eraseFailedRows(db, subject, keyring, after) };
  const ofTables = partsFor(subject).map((part): Task => ({
    name: part.name,
    run: (after) => eraseRows(db, part, subject, after),
  }));
  return [remember, ...(subject.userId ? [failedRows] : []), ...ofTables];
}

/** Erases batch after batch for about this long. Gives where to go on, or null when every table is done. */
export async function eraseTables(
  dependencies: ErasingDependencies,
  erasureId: string,
  from: ErasureCursor | null,
  forMs: number,
): Promise<ErasureCursor | null> {
  const subject = await subjectOf(dependencies.db, erasureId);
  if (!subject) return null;
  const tasks = tasksFor(dependencies, subject);
  const deadline = Date.now() + forMs;
  // A cursor from another release may name a part that this one lacks. The erasure then starts again.
  const known = tasks.findIndex(({ name }) => name === from?.part);
  let [index, after] = from && known >= 0 ? [known, from.after] : [0, null];
  for (let task = tasks[index]; task;) {
    after = await task.run(after);
    if (after === null) task = tasks[++index];
    if (task && Date.now() >= deadline) return { part: task.name, after };
  }
  return null;
}

export function finishErasure(db: Db, erasureId: string, keyring: Keyring): Promise<void> {
  return db.transaction(async (tx) => {
    const finished = await markErasureFinished(tx, erasureId);
    if (!finished) return;
    const { userId, applicationIds, newestApplicationId } = finished;
    if (applicationIds.length > 0) await rematchErased(tx, applicationIds, keyring);
    if (userId)
      await recordEvent(tx, 'user.erased', null, { applicationId: newestApplicationId ?? noApplication, userId });
  });
}
