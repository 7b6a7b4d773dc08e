import { type Assignments, nextTurn } from '../../db/applications/turns.js';
import type { Db } from '../../db/database.js';
import { mailApplicant } from '../../db/mail/mail.js';
import type { Application, Party } from '../../domain/applications/application.js';
import { type DeadlineSettings, deadlinesFor } from '../../domain/applications/lifecycle.js';
import { problemsIn } from '../../domain/policy/requirement.js';

/** What a new turn's deadlines follow from. */
export interface Clock {
  settings: DeadlineSettings;
  now?: number;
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
