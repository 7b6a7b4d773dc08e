import {
  type ApplicationFields,
  type ApplicationUpdate,
  findApplication,
  updateApplication,
} from '../../db/applications/applications.js';
import { openDecisionOf } from '../../db/applications/decisions.js';
import { timelineOf } from '../../db/applications/timeline.js';
import { nextTurn } from '../../db/applications/turns.js';
import type { Db } from '../../db/database.js';
import { recordEvent } from '../../db/events/events.js';
import { mailApplicant } from '../../db/mail/mail.js';
import {
  type Application,
  type Party,
  type StaffApplication,
  withoutStaffFields,
} from '../../domain/applications/application.js';
import { deadlinesFor, DecisionInProgress } from '../../domain/applications/lifecycle.js';
import { found } from '../../domain/errors.js';
import type { EventData, EventType, TimelineEntry } from '../../domain/events/events.js';
import type { Actor } from '../../domain/fields.js';
import { problemsIn } from '../../domain/policy/requirement.js';
import type { TurnContext } from '../context.js';
import type { Interest } from '../review/self-approval.js';

export async function readApplication(db: Db, id: string): Promise<StaffApplication> {
  return found(await findApplication(db, id), 'application');
}

/** Every change to an application starts here, so changes to one application happen one after another. */
export async function lockApplication(tx: Db, id: string): Promise<StaffApplication> {
  return found(await findApplication(tx, id, { locks: true }), 'application');
}

export async function readTimeline(db: Db, id: string, reader: Actor): Promise<TimelineEntry[]> {
  return timelineOf(db, await readApplication(db, id), reader);
}

/** Call it with the application locked. */
export async function requireNoOpenDecision(tx: Db, applicationId: string): Promise<void> {
  const open = await openDecisionOf(tx, applicationId);
  if (open) throw new DecisionInProgress(open);
}

export function applicantsInterest({ policyVersion, userId }: Application): Interest {
  return { subject: 'application', policyVersion, userIds: [userId] };
}

export interface ApplicationChange extends ApplicationUpdate {
  type: EventType;
  actor: Actor | null;
  data?: Omit<EventData, 'applicationId' | 'application'>;
}

/** Changes a locked application and records the event with it. */
export async function changeApplication(tx: Db, id: string, change: ApplicationChange): Promise<StaffApplication> {
  const changed = await updateApplication(tx, id, change);
  const data = { applicationId: changed.id, application: withoutStaffFields(changed), ...change.data };
  await recordEvent(tx, change.type, change.actor, data);
  return changed;
}

/** Hands the application to this party, with new deadlines. A first approval ends when it goes back to its applicant. */
export function turnOf(
  party: Party,
  { settings, now }: Omit<TurnContext, 'keyring'>,
  fields: ApplicationFields,
): ApplicationUpdate {
  return nextTurn({
    awaiting: party,
    changeRequest: null,
    ...(party === 'applicant' && { approvals: [] }),
    ...deadlinesFor(party, settings, now),
    ...fields,
  });
}

export async function mailWhatIsDue(tx: Db, application: Application): Promise<void> {
  const { businessName, requirements } = application;
  await mailApplicant(tx, application, { kind: 'answers_due', businessName, problems: problemsIn(requirements) });
}
