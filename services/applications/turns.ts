import type { ApplicationFields, ApplicationUpdate } from '../../db/applications/applications.js';
import { nextTurn } from '../../db/applications/turns.js';
import type { Db } from '../../db/database.js';
import { mailApplicant } from '../../db/mail/mail.js';
import type { Application, Party } from '../../domain/applications/application.js';
import { deadlinesFor } from '../../domain/applications/lifecycle.js';
import { problemsIn } from '../../domain/policy/requirement.js';
import type { TurnContext } from '../context.js';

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
