import { rolesThatMay, type StaffRole } from '../accounts/permissions.js';
import type { Actor } from '../fields.js';
import type { AppealTerms, Policy } from '../policy/compile.js';
import type { AppealKind, StoredAppeal } from './appeal.js';

// The policy in force sets these terms, also for decisions that were made before it.

/** A decision that still stands, and so may be appealed. */
export interface StandingDecision {
  against: AppealKind;
  /** Defaults to the present. */
  decidedAt?: string;
  closesAt?: string | null;
}

/** Nothing if the policy allows no appeals. An erased application or a closed vendor cannot be brought back, so those end the time early. */
export function appealUntil(
  { appeals, retention }: Policy,
  { against, decidedAt, closesAt }: StandingDecision,
): string | undefined {
  if (!appeals) return undefined;
  const from = decidedAt ? Date.parse(decidedAt) : Date.now();
  const erasedAt = against === 'rejection' && retention.unsuccessful > 0 ? from + retention.unsuccessful : Infinity;
  const closedAt = against === 'closing' && closesAt ? Date.parse(closesAt) : Infinity;
  return new Date(Math.min(from + appeals.withinMs, erasedAt, closedAt)).toISOString();
}

/** Staff are reminded when half the time has passed. Both times are fixed when the appeal is opened. */
export function deadlinesOfAppeal({ answerWithinMs }: AppealTerms, now: number): Record<'remindAt' | 'dueAt', Date> {
  return { remindAt: new Date(now + answerWithinMs / 2), dueAt: new Date(now + answerWithinMs) };
}

export type Contested = Pick<StoredAppeal, 'against' | 'original'> & {
  /** The applicant of a rejected application, or a vendor's team, and whoever appealed. */
  interestedIds: string[];
};

export type Decider = Pick<Actor, 'type' | 'id'> & { roles: StaffRole[] };

/** Why this caller may not grant or refuse the appeal, or null if they may. */
export function whyNotDecider(appeal: Contested, { type, id, roles }: Decider, { appeals }: Policy): string | null {
  if (type !== 'user') return 'A person must decide an appeal, and an API key is none.';
  const needed = appeal.against === 'rejection' ? 'approve' : 'suspend';
  if (!rolesThatMay(needed).some((role) => roles.includes(role)))
    return `Deciding an appeal against a ${appeal.against} needs the permission "vendor: ${needed}".`;
  if (appeals?.sameReviewer) return null;
  if (appeal.original.actor?.id === id) return 'You made this decision, so a colleague must decide its appeal.';
  return appeal.interestedIds.includes(id) ? 'This is your own business, so a colleague must decide its appeal.' : null;
}
