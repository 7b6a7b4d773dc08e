import type { Application, Party } from '../../domain/applications/application.js';
import { type DeadlineSettings, deadlinesFor } from '../../domain/applications/lifecycle.js';
import { problemsIn } from '../../domain/policy/requirement.js';
import { afterGrace, inThisTrace } from '../columns.js';
import type { Db } from '../database.js';
import { mailApplicant } from '../mail/mail.js';
import { type ApplicationChange, applicationGrace } from './applications.js';

/** What a new turn's deadlines follow from. */
export interface Clock {
  settings: DeadlineSettings;
  now?: number;
}

type Assignments = Pick<ApplicationChange, 'fields' | 'also'>;

/** Until the run has read the row again, the hand-over loop keeps telling it to. */
export function sameTurn(fields: Record<string, unknown>): Assignments {
  return {
    fields: { ...fields, runIsStale: true, nextHandoverAt: afterGrace(applicationGrace), handovers: 0 },
    also: [inThisTrace],
  };
}

export function nextTurn(fields: Record<string, unknown>): Assignments {
  return { ...sameTurn({ ...fields, escalated: false }), also: [inThisTrace, 'turn = turn + 1'] };
}

/** A first approval ends when the application goes back to its applicant. */
export function turnOf(party: Party, { settings, now }: Clock, fields: Record<string, unknown>): Assignments {
  return nextTurn({
    awaiting: party,
    changeRequest: null,
    ...(party === 'applicant' && { approvals: '[]' }),
    ...deadlinesFor(party, settings, now),
    ...fields,
  });
}

export async function mailWhatIsDue(tx: Db, application: Application): Promise<void> {
  const { businessName, requirements } = application;
  await mailApplicant(tx, application, { kind: 'answers_due', businessName, problems: problemsIn(requirements) });
}
