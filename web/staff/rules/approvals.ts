import type { StaffApplication } from '../../../client/index.js';

/** What a person's approval would be: the only one, one of two, or a repeat that the API refuses. */
export type ApprovalTurn = 'only' | 'first' | 'second' | 'given';

/** By what the rules last said. The API consults them again at each approval. */
export function approvalTurnOf({ approvals, ruling }: StaffApplication, userId: string): ApprovalTurn {
  if (approvals.some(({ by }) => by !== userId)) return 'second';
  if (ruling?.then !== 'second_approval') return 'only';
  return approvals.length > 0 ? 'given' : 'first';
}

export function awaitsSecondApproval({ status, approvals, ruling }: StaffApplication): boolean {
  return status === 'pending' && approvals.length > 0 && ruling?.then === 'second_approval';
}
