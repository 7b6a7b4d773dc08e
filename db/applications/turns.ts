import { afterGrace, inThisTrace } from '../columns.js';
import { type ApplicationFields, applicationGrace, type ApplicationUpdate } from './applications.js';

// A turn is the time for which an application awaits one party: the reviewer, or its applicant.

function staleRun(nextHandoverAt: ApplicationFields['nextHandoverAt']): ApplicationFields {
  return { runIsStale: true, nextHandoverAt, handovers: 0 };
}

/** Marks the row as changed. Until its workflow has read it again, the outbox keeps signalling the workflow. */
export function sameTurn(fields: ApplicationFields): ApplicationUpdate {
  return {
    fields: { ...fields, ...staleRun(afterGrace(applicationGrace)) },
    also: [inThisTrace],
  };
}

/** For a change outside any request about this application. The outbox signals its run at once, which consults the rules. */
export const withRulesDue: ApplicationFields = { ...staleRun(new Date(0)), rulesAreDue: true };

export function nextTurn(fields: ApplicationFields): ApplicationUpdate {
  return { ...sameTurn({ ...fields, escalated: false }), also: [inThisTrace, 'turn = turn + 1'] };
}

/** What every final status shares: nobody is awaited and no deadline runs. */
export const closedFields = { awaiting: null, changeRequest: null, remindAt: null, dueAt: null, expiresAt: null };

/** For a decision. The workflow makes this change itself, so it needs no signal. */
export function decided(fields: ApplicationFields): ApplicationUpdate {
  return {
    fields: { ...fields, ...closedFields, nextHandoverAt: null },
    also: ['reviewed_at = statement_timestamp()'],
  };
}
