import type { StaffApplication } from '../../../client/index.js';

/** What a person's approval would be: the only one, one of two, or a repeat that the API refuses. */
export type ApprovalTurn = 'only' | 'first' | 'second' | 'given';

/** The turn follows from the last ruling, and may be out of date: the API consults the rules again at each approval. */
export function approvalTurnOf({ approvals, ruling }: StaffApplication, userId: string): ApprovalTurn {
  if (approvals.some(({ by }) => by !== userId)) return 'second';
  if (approvals.length > 0) return 'given';
  return ruling?.then === 'second_approval' ? 'first' : 'only';
}

export function awaitsSecondApproval({ status, approvals }: StaffApplication): boolean {
  return status === 'pending' && approvals.length > 0;
}
