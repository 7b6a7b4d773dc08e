import { personBehind } from '../../db/accounts/api-keys.js';
import type { Db } from '../../db/database.js';
import { policyAt, policyInForce } from '../../db/policy/versions.js';
import { englishRefusal } from '../../domain/errors.js';
import type { Actor } from '../../domain/fields.js';
import type { ReviewSubject } from '../../domain/review/review.js';

export interface Interest {
  subject: ReviewSubject;
  policyVersion: number;
  /** The users who would be approving their own business. */
  userIds: string[];
}

/** A policy that forbids self-approval binds at once, also for an application or vendor under an earlier version. */
export async function refuseSelfApproval(
  tx: Db,
  { subject, policyVersion, userIds }: Interest,
  actor: Actor,
): Promise<void> {
  if (!userIds.includes(await personBehind(tx, actor))) return;
  const policies = [await policyAt(tx, policyVersion), await policyInForce(tx)];
  if (policies.every(({ review }) => review.selfApproval)) return;
  const whose = actor.type === 'apiKey' ? `the ${subject} of the person who made this API key` : `your own ${subject}`;
  throw englishRefusal('FORBIDDEN', `This is ${whose}, and the policy leaves it to a colleague.`);
}
