import type { ReactNode } from 'react';
import type { StaffApplication } from '../../../client/index.js';
import { useUser } from '../../data/session.js';
import { type ApprovalTurn, approvalTurnOf } from '../rules/approvals.js';

/** What approving all of these would do. */
export function BulkApproval({ applications }: { applications: StaffApplication[] }): ReactNode {
  const user = useUser();
  const count = (turn: ApprovalTurn): number =>
    applications.filter((application) => approvalTurnOf(application, user.id) === turn).length;
  const [first, given] = [count('first'), count('given')];
  const isUnruled = ({ ruling, checks }: StaffApplication): boolean => ruling === null && checks.length > 0;
  const sentences = [
    first > 0 && `For ${first} of them, yours is the first of two approvals, and a colleague must give the second.`,
    first === 0 && 'This is final. Each becomes a vendor, and its applicant gets a welcome mail.',
    first > 0 && first + given < applications.length && 'For the rest it is final, and each becomes a vendor.',
    applications.some(isUnruled) && 'Where checks are pending, a rule may yet ask for a second approval.',
    given > 0 && `This leaves out ${given} that you have approved already.`,
  ];
  return sentences.filter(Boolean).join(' ');
}
