import type { Db } from '../../db/database.js';
import { findUndismissedHit } from '../../db/sanctions/hits.js';
import { isScreening, unclearedScreenings, undismissedHit } from '../../domain/checks/screening.js';
import type { Policy } from '../../domain/policy/compile.js';
import type { Facts } from '../../domain/policy/rules.js';
import type { ReviewSubject } from '../../domain/review/review.js';

/**
 * What keeps a seller from being approved or accepted without a person's own look, each as a sentence. Hits on earlier
 * answers and applications count too, or a listed party could try other spellings until a rule lets one through.
 */
export async function screeningDoubts(
  db: Db,
  { subject, applicationId }: { subject: ReviewSubject; applicationId: string },
  policy: Policy,
  facts: Pick<Facts, 'checks'>,
): Promise<string[]> {
  if (!policy.checks.some(isScreening)) return [];
  const place = await findUndismissedHit(db, applicationId);
  // Whoever approved the vendor has weighed its applicant's other hits.
  const counts = place === 'own' || (place === 'applicant' && subject === 'application');
  return counts ? [undismissedHit[place]] : unclearedScreenings(policy, facts);
}
