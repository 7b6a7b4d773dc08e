import { isErased } from '../../db/applications/applications.js';
import type { Db } from '../../db/database.js';
import { recordEvent } from '../../db/events/events.js';
import { mailApplicant } from '../../db/mail/mail.js';
import type { StaffApplication } from '../../domain/applications/application.js';
import { requireAwaiting, requirePending, requireRevision } from '../../domain/applications/lifecycle.js';
import { type OnScreen, requireAsSeen } from '../../domain/applications/seen.js';
import { englishConflict } from '../../domain/errors.js';
import type { TimelineEntry } from '../../domain/events/events.js';
import type { Actor } from '../../domain/fields.js';
import { problemsIn } from '../../domain/policy/requirement.js';
import type { TurnContext } from '../context.js';
import { changeApplication, lockApplication, requireNoOpenDecision, turnOf } from './applications.js';

export async function requestChanges(
  tx: Db,
  id: string,
  reviewer: Actor,
  { message, revision, seen }: { message: string } & OnScreen,
  context: Omit<TurnContext, 'keyring'>,
): Promise<StaffApplication> {
  const application = await lockApplication(tx, id);
  requireAwaiting(application, 'reviewer');
  requireRevision(application, revision);
  requireAsSeen(application, seen);
  await requireNoOpenDecision(tx, id);
  const changed = await changeApplication(tx, id, {
    type: 'vendor.application.changes_requested',
    actor: reviewer,
    ...turnOf('applicant', context, { changeRequest: message }),
    data: { text: message },
  });
  const { businessName, requirements } = changed;
  await mailApplicant(tx, changed, {
    kind: 'changes_requested',
    businessName,
    message,
    problems: problemsIn(requirements),
  });
  return changed;
}

/** Takes the application for `reviewer`, or releases it. Doing either twice changes nothing. */
export async function setClaim(
  tx: Db,
  id: string,
  reviewer: Actor,
  { held, force }: { held: boolean; force?: boolean },
): Promise<StaffApplication> {
  const application = await lockApplication(tx, id);
  requirePending(application);
  const holder = application.assigneeId;
  if (holder !== null && holder !== reviewer.id && !force) {
    throw englishConflict(`${application.assigneeName ?? 'A colleague'} has claimed this application.`);
  }
  const assigneeId = held ? reviewer.id : null;
  if (assigneeId === holder) return application;
  return changeApplication(tx, id, {
    type: held ? 'vendor.application.claimed' : 'vendor.application.released',
    actor: reviewer,
    fields: { assigneeId },
    data: { assigneeId: assigneeId ?? holder ?? undefined },
  });
}

export async function addNote(tx: Db, id: string, actor: Actor, text: string): Promise<TimelineEntry> {
  const application = await lockApplication(tx, id);
  if (await isErased(tx, application.id))
    throw englishConflict('This application has been erased, and takes no more notes.');
  const type = 'vendor.application.note_added';
  const event = await recordEvent(tx, type, actor, { applicationId: application.id, text });
  return { ...event, type, actor, text, revision: null, changes: null, mail: null };
}
