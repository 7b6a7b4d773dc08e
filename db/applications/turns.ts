import type { ApplicationChange } from '../../services/applications/applications.js';
import { afterGrace, inThisTrace } from '../columns.js';
import { applicationGrace } from './applications.js';

export type Assignments = Pick<ApplicationChange, 'fields' | 'also'>;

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
