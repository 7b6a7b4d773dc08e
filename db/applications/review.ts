import {
  type Application,
  type Business,
  type StaffApplication,
  withoutStaffFields,
} from '../../domain/applications/application.js';
import {
  changedFields,
  type Deadlines,
  requireAwaiting,
  requirePending,
  requireRevision,
} from '../../domain/applications/lifecycle.js';
import { conflict, notFound } from '../../domain/errors.js';
import type { TimelineEntry } from '../../domain/events/events.js';
import type { Actor } from '../../domain/fields.js';
import { afterGrace } from '../columns.js';
import type { Db } from '../database.js';
import { recordEvent } from '../events/events.js';
import { mailApplicant } from '../mail/mail.js';
import {
  applicationGrace,
  applicationRow,
  changeApplication,
  closedFields,
  lockApplication,
  requireNoOpenDecision,
} from './applications.js';

/** Until the run has read the row again, the hand-over loop keeps telling it to. */
function nextTurn(fields: Record<string, unknown>): { fields: Record<string, unknown>; also: string[] } {
  const staleRun = { runIsStale: true, nextHandoverAt: afterGrace(applicationGrace), handovers: 0 };
  return { fields: { ...fields, escalated: false, ...staleRun }, also: ['turn = turn + 1'] };
}

async function lockOwnApplication(tx: Db, id: string, applicant: Actor): Promise<StaffApplication> {
  const application = await lockApplication(tx, id);
  if (application.userId !== applicant.id) throw notFound('application');
  return application;
}

export async function requestChanges(
  tx: Db,
  id: string,
  reviewer: Actor,
  { message, revision }: { message: string; revision?: number | null },
  deadlines: Deadlines,
): Promise<StaffApplication> {
  const application = await lockApplication(tx, id);
  requireAwaiting(application, 'reviewer');
  requireRevision(application, revision);
  await requireNoOpenDecision(tx, id);
  const changed = await changeApplication(tx, id, {
    type: 'vendor.application.changes_requested',
    actor: reviewer,
    ...nextTurn({ awaiting: 'applicant', changeRequest: message, ...deadlines }),
    data: { text: message },
  });
  await mailApplicant(tx, changed, { kind: 'changes_requested', businessName: changed.businessName, message });
  return changed;
}

export async function amendApplication(
  tx: Db,
  id: string,
  applicant: Actor,
  edit: Partial<Business>,
  deadlines: Deadlines,
): Promise<Application> {
  const application = await lockOwnApplication(tx, id, applicant);
  requireAwaiting(application, 'applicant');
  await requireNoOpenDecision(tx, id);
  const fields = { ...applicationRow({ ...application, ...edit }), revision: application.revision + 1 };
  const changed = await changeApplication(tx, id, {
    type: 'vendor.application.amended',
    actor: applicant,
    ...nextTurn({ ...fields, awaiting: 'reviewer', changeRequest: null, ...deadlines }),
    data: { changes: changedFields(application, edit) },
  });
  return withoutStaffFields(changed);
}

export async function withdrawApplication(tx: Db, id: string, applicant: Actor): Promise<Application> {
  requirePending(await lockOwnApplication(tx, id, applicant));
  await requireNoOpenDecision(tx, id);
  const changed = await changeApplication(tx, id, {
    type: 'vendor.application.withdrawn',
    actor: applicant,
    ...nextTurn({ status: 'withdrawn', ...closedFields }),
  });
  return withoutStaffFields(changed);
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
    throw conflict('A colleague has claimed this application. Send { "force": true } to override their claim.');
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
  const type = 'vendor.application.note_added';
  const event = await recordEvent(tx, type, actor, { applicationId: application.id, text });
  return { ...event, type, actor, text, revision: null, changes: null, mail: null };
}
