import type { Db } from '../../db/database.js';
import { hasUndismissedHit } from '../../db/sanctions/hits.js';
import { isScreening, unclearedScreenings, undismissedHit } from '../../domain/checks/screening.js';
import type { Policy } from '../../domain/policy/compile.js';
import type { Facts } from '../../domain/policy/rules.js';

/**
 * What keeps a seller from being approved or accepted without a person's own look, each as a sentence. A hit on an earlier
 * answer counts too, or a listed party could try other spellings until a rule lets one through.
 */
export async function screeningDoubts(
  db: Db,
  applicationId: string,
  policy: Policy,
  facts: Pick<Facts, 'checks'>,
): Promise<string[]> {
  if (!policy.checks.some(isScreening)) return [];
  const hasHit = await hasUndismissedHit(db, applicationId);
  return hasHit ? [undismissedHit] : unclearedScreenings(policy, facts);
}
