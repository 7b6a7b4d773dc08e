import { requirementsOf, type VendorReview } from './review.js';

/**
 * When an active vendor is suspended if its owners do nothing about what is due now. That is the first moment at which
 * `isToBeSuspended` holds. The review must have been advanced to `now`.
 */
export function suspensionTimeOf(review: VendorReview, now: number): number | undefined {
  const deadlines = requirementsOf(review).flatMap(({ record: { due } }) =>
    due && due.pausedAt === undefined ? due.deadline : [],
  );
  if (review.policy.vendors.onLapse !== 'suspend' || deadlines.length === 0) return undefined;
  return Math.max(Math.min(...deadlines), review.reinstatedUntil ?? now, now);
}
