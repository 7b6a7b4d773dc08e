import type { Db } from '../../db/database.js';
import { recordEvent } from '../../db/events/events.js';
import { applicationsWithFile, lockOwnFiles, reviewsWithFile } from '../../db/files/attachments.js';
import { deleteIfUnattached } from '../../db/files/deletion.js';
import { englishConflict, found } from '../../domain/errors.js';
import type { Actor } from '../../domain/fields.js';
import type { FailedFile, StoredFile } from '../../domain/files/file.js';
import { isUuid } from '../../domain/uuid.js';
import { acceptScannedFile } from '../applications/check-verdicts.js';
import { lockApplicationReview } from '../applications/judging.js';
import type { Context, TurnContext } from '../context.js';
import { rejectFile } from '../review/judging.js';
import { lockVendorReview } from '../vendors/judging.js';
import { consultRulesAgain } from '../vendors/proposal-rules.js';

/** Records that staff opened the file, on the timeline of each application that has had it. */
export async function recordOpening(db: Db, actor: Actor, { id, name }: StoredFile): Promise<void> {
  for (const applicationId of await applicationsWithFile(db, id)) {
    await recordEvent(db, 'vendor.application.file_opened', actor, { applicationId, file: { id, name } });
  }
}

export async function deleteOwnFile(tx: Db, userId: string, id: string): Promise<StoredFile> {
  const [own] = isUuid(id) ? await lockOwnFiles(tx, userId, [id]) : [];
  const file = found(own, 'file');
  if (await deleteIfUnattached(tx, id)) return file;
  throw englishConflict('This file was submitted with an application, and is kept with it.');
}

/** For a file that failed its virus scan only after it was sent in. A repeat changes nothing. */
export async function rejectAnswersWithFile(db: Db, file: FailedFile, context: TurnContext): Promise<void> {
  for (const { subject, id } of await reviewsWithFile(db, file.id)) {
    const lock = subject === 'application' ? lockApplicationReview : lockVendorReview;
    await db.transaction(async (tx) => rejectFile(await lock(tx, id, context), file));
  }
}

/** A check or a rule may have been waiting for this file's virus scan. A repeat changes nothing. */
export async function resumeAfterScan(db: Db, fileId: string, context: Context): Promise<void> {
  for (const { subject, id } of await reviewsWithFile(db, fileId)) {
    await db.transaction((tx) =>
      subject === 'application' ? acceptScannedFile(tx, id, fileId) : consultRulesAgain(tx, id, context),
    );
  }
}
