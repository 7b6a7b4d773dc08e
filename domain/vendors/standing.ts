import { isDeepStrictEqual } from 'node:util';
import { type Message, sentence } from '../languages/message.js';
import { type Answers, type Problem, problemWith, type RequirementStatus } from '../policy/requirement.js';
import { assess } from '../review/assess.js';
import { expiryOf } from './deadlines.js';
import type { DueCause, Standing, VendorRequirement } from './requirement.js';
import {
  asReview,
  businessNameKey,
  type Due,
  type RequirementRecord,
  requirementsOf,
  type VendorReview,
} from './review.js';
import type { Vendor } from './vendor.js';

const iso = (time: number): string => new Date(time).toISOString();

function earliest(times: (number | undefined)[]): string | null {
  const known = times.filter((time) => time !== undefined);
  return known.length > 0 ? iso(Math.min(...known)) : null;
}

function stateOf(
  { state }: RequirementStatus,
  { due, problem }: RequirementRecord,
  isProposed: boolean,
): RequirementStatus['state'] {
  if (isProposed) return 'provided';
  if (!due) return state;
  if (problem) return 'rejected';
  return state === 'expired' ? state : 'due';
}

const causes: Record<DueCause, Message> = {
  missing: sentence('server.due.missing'),
  expiry: sentence('server.due.expiry'),
  request: sentence('server.due.request'),
  rejection: sentence('server.due.rejection'),
  recertification: sentence('server.due.recertification'),
  terms: sentence('server.due.terms'),
  policy: sentence('server.due.policy'),
  check: sentence('server.due.check'),
};

function reasonOf({ state, required }: RequirementStatus, { cause, expiresOn: day }: Due): Message {
  if (cause === 'terms' && !required) return sentence('server.due.optionalTerms');
  if (state === 'expired') return day ? sentence('server.due.wasValid', { day }) : sentence('server.due.expired');
  return cause === 'expiry' && day ? sentence('server.due.isValid', { day }) : causes[cause];
}

function describe(status: RequirementStatus, review: VendorReview, proposed: Answers): VendorRequirement {
  const record = review.byKey[status.key] ?? {};
  const isSame = isDeepStrictEqual(review.proposed[status.key], review.inForce[status.key] ?? null);
  const { due, problem = null, proposal } = record;
  return {
    ...status,
    state: stateOf(status, record, status.key in proposed),
    problem,
    deadline: due ? iso(due.deadline) : null,
    due: due
      ? {
          cause: due.cause,
          reason: reasonOf(status, due).message,
          reasonParts: reasonOf(status, due).messageParts,
          message: due.message ?? null,
          isPast: due.isPast ?? false,
          isPaused: due.pausedAt !== undefined,
        }
      : null,
    proposed: proposed[status.key] ?? null,
    proposal: proposal ? { at: iso(proposal.at), by: proposal.by, isSame } : null,
  };
}

function standingOf(requirements: VendorRequirement[]): Standing {
  if (requirements.some(({ due }) => due?.isPast)) return 'past_due';
  if (requirements.some(({ due }) => due && !due.isPaused)) return 'action_needed';
  return requirements.some(({ proposal }) => proposal) ? 'in_review' : 'good';
}

export type Assessment = Pick<Vendor, 'requirements' | 'standing' | 'deadline' | 'expiresAt' | 'proposedAt'>;

/** `proposed` holds the proposals as they may be shown. */
export function assessVendor(review: VendorReview, proposed: Answers, now: number): Assessment {
  const applicable = requirementsOf(review);
  const requirements = assess({ ...asReview(review), proposed: {} }, now)
    .map((status) => describe(status, review, proposed))
    .filter(({ key, due, problem, proposal }) => key !== businessNameKey || due || problem || proposal);
  return {
    requirements,
    standing: standingOf(requirements),
    deadline: earliest(applicable.map(({ record }) => record.due?.deadline)),
    expiresAt: earliest(applicable.map((each) => expiryOf(review, each, now))),
    proposedAt: earliest(applicable.map(({ record }) => record.proposal?.at)),
  };
}

/** What the owners must see to, for a mail. */
export function dueIn(requirements: VendorRequirement[]): Problem[] {
  return requirements.flatMap(({ label, due, deadline, problem }) => {
    if (!due || !deadline || (due.isPaused && !due.isPast)) return [];
    const why = { message: due.reason, messageParts: due.reasonParts };
    const remarks = problem ? [problem] : due.message ? [{ message: due.message }] : [];
    const when = sentence(due.isPast ? 'server.due.wasDue' : 'server.due.by', { at: deadline });
    return problemWith(label, why, ...remarks, when);
  });
}

export function isToBeSuspended({ policy, reinstatedUntil }: VendorReview, requirements: VendorRequirement[]): boolean {
  const isUnanswered = requirements.some(({ due }) => due?.isPast && !due.isPaused);
  return policy.vendors.onLapse === 'suspend' && !reinstatedUntil && isUnanswered;
}

/** The reason for a suspension. The whole team reads it, so it quotes no message from staff. */
export function describeLapses(requirements: VendorRequirement[]): string {
  return requirements
    .flatMap(({ label, due, deadline }) =>
      due?.isPast && deadline ? `${sentence('server.due.lapse', { label, at: deadline }).message} ${due.reason}` : [],
    )
    .join('\n');
}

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
