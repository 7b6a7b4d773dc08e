import { afterWorkingTime, type Calendar } from '../calendar.js';
import { conflict, englishConflict, Refusal } from '../errors.js';
import { sentence } from '../languages/message.js';
import type { Application, Party } from './application.js';

type State = Pick<Application, 'status' | 'awaiting' | 'revision'>;

export function requirePending({ status }: State): void {
  if (status !== 'pending') throw conflict(sentence('server.application.already', { status }));
}

export function requireAwaiting(application: State, party: Party): void {
  requirePending(application);
  if (application.awaiting !== party) {
    throw englishConflict(`This application is pending and awaiting the ${application.awaiting}, not the ${party}.`);
  }
}

export function requireRevision({ revision }: State, seen: number | null | undefined): void {
  if (typeof seen === 'number' && seen !== revision) {
    throw englishConflict(`This application is at revision ${revision}, not ${seen}. Read it again first.`);
  }
}

/** Callers wait and retry on this refusal, since the decision may end with a taken slug and leave the application pending. */
export class DecisionInProgress extends Refusal {
  constructor(
    readonly decision: { id: string; ageMs: number },
    message = sentence('server.application.deciding'),
  ) {
    super('CONFLICT', message);
  }
}

export interface DeadlineSettings {
  reviewReminderAfter: number;
  reviewEscalateAfter: number;
  calendar: Calendar;
}

export interface Deadlines {
  remindAt: Date;
  dueAt: Date | null;
}

/** Deadlines are fixed when a party's turn starts, so that a rebuilt run or a changed setting does not move them. */
export function deadlinesFor(party: Party, settings: DeadlineSettings, now = Date.now()): Deadlines {
  return {
    remindAt: afterWorkingTime(now, settings.reviewReminderAfter, settings.calendar),
    dueAt: party === 'reviewer' ? afterWorkingTime(now, settings.reviewEscalateAfter, settings.calendar) : null,
  };
}

/** The staff digest goes out once no application has fallen due for this long. */
export function digestQuietMs({ reviewReminderAfter }: DeadlineSettings): number {
  return Math.round(Math.min(Math.max(reviewReminderAfter / 200, 10_000), 15 * 60_000));
}
