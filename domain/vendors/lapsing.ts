import { type Dossier, trackedIn } from './review.js';

/**
 * When an active vendor is suspended if its owners do nothing about what is due now. That is the first moment at which
 * `isToBeSuspended` holds. The dossier must have been advanced to `now`.
 */
export function suspensionTimeOf(dossier: Dossier, now: number): number | undefined {
  const deadlines = trackedIn(dossier).flatMap(({ entry: { due } }) =>
    due && due.pausedAt === undefined ? due.deadline : [],
  );
  if (dossier.policy.vendors.onLapse !== 'suspend' || deadlines.length === 0) return undefined;
  return Math.max(Math.min(...deadlines), dossier.reinstatedUntil ?? now, now);
}
