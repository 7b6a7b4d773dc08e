import { isDeepStrictEqual } from 'node:util';
import type { Answers, Judgements, Problem, RequirementStatus } from '../policy/requirement.js';
import { assess } from '../review/assess.js';
import { expiryOf } from './deadlines.js';
import type { DueCause, Standing, VendorRequirement } from './requirement.js';
import { type Dossier, type Due, type Entry, nameKey, trackedIn } from './review.js';
import type { Vendor } from './vendor.js';

const iso = (time: number): string => new Date(time).toISOString();

function earliest(times: (number | undefined)[]): string | null {
  const known = times.filter((time) => time !== undefined);
  return known.length > 0 ? iso(Math.min(...known)) : null;
}

/** As they would stand in an application. Every answer in force was accepted once. */
function assessInForce(dossier: Dossier, now: number): RequirementStatus[] {
  const tracked = trackedIn(dossier);
  const judgements: Judgements = Object.fromEntries(
    tracked.map(({ key, entry }) => [key, { state: entry.waived ? 'waived' : 'accepted', by: null, at: iso(now) }]),
  );
  const consents = Object.fromEntries(tracked.map(({ key, entry }) => [key, entry.consent]));
  const applicable = tracked.map(({ requirement }) => requirement);
  return assess({ applicable, answers: dossier.answers, judgements, consents }, now);
}

function stateOf(
  { state }: RequirementStatus,
  { due, problem }: Entry,
  isProposed: boolean,
): RequirementStatus['state'] {
  if (isProposed) return 'provided';
  if (!due) return state;
  if (problem) return 'rejected';
  return state === 'expired' ? state : 'due';
}

const causes: Record<DueCause, string> = {
  missing: 'It has not been given yet.',
  expiry: 'It needs renewing.',
  request: 'Staff have asked for it again.',
  rejection: 'It was rejected.',
  recertification: 'It needs confirming, or correcting if it has changed.',
  terms: 'There is a new version to agree to.',
  policy: 'It no longer meets what the marketplace asks.',
};

function reasonOf({ state, required }: RequirementStatus, { cause, expiresOn }: Due): string {
  if (cause === 'terms' && !required) return 'There is a new version to agree to or decline.';
  if (state === 'expired') return expiresOn ? `It was valid until ${expiresOn}.` : 'It has expired.';
  return cause === 'expiry' && expiresOn ? `It is valid until ${expiresOn}, and needs renewing.` : causes[cause];
}

function describe(status: RequirementStatus, dossier: Dossier, proposed: Answers): VendorRequirement {
  const entry = dossier.byKey[status.key] ?? {};
  const isSame = isDeepStrictEqual(dossier.proposed[status.key], dossier.answers[status.key] ?? null);
  const { due, problem = null, proposal } = entry;
  return {
    ...status,
    state: stateOf(status, entry, status.key in proposed),
    problem,
    deadline: due ? iso(due.deadline) : null,
    due: due
      ? {
          cause: due.cause,
          reason: reasonOf(status, due),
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
export function assessVendor(dossier: Dossier, proposed: Answers, now: number): Assessment {
  const tracked = trackedIn(dossier);
  const requirements = assessInForce(dossier, now)
    .map((status) => describe(status, dossier, proposed))
    .filter(({ key, due, problem, proposal }) => key !== nameKey || due || problem || proposal);
  return {
    requirements,
    standing: standingOf(requirements),
    deadline: earliest(tracked.map(({ entry }) => entry.due?.deadline)),
    expiresAt: earliest(tracked.map((each) => expiryOf(dossier, each, now))),
    proposedAt: earliest(tracked.map(({ entry }) => entry.proposal?.at)),
  };
}

export function describeTime(time: string): string {
  return `${time.slice(0, 10)} at ${time.slice(11, 16)} UTC`;
}

/** What the owners must see to, for a mail. */
export function dueIn(requirements: VendorRequirement[]): Problem[] {
  return requirements.flatMap(({ label, due, deadline, problem }) => {
    if (!due || !deadline || (due.isPaused && !due.isPast)) return [];
    const lines = [due.reason, problem?.message ?? due.message];
    const when = `${due.isPast ? 'It was due by' : 'Due by'} ${describeTime(deadline)}.`;
    return { label, message: [...lines, when].filter(Boolean).join('\n') };
  });
}

export function isToBeSuspended({ policy, reinstatedUntil }: Dossier, requirements: VendorRequirement[]): boolean {
  const isUnanswered = requirements.some(({ due }) => due?.isPast && !due.isPaused);
  return policy.vendors.onLapse === 'suspend' && !reinstatedUntil && isUnanswered;
}

/** The reason for a suspension. The whole team reads it, so it quotes no message from staff. */
export function describeLapses(requirements: VendorRequirement[]): string {
  return requirements
    .flatMap(({ label, due, deadline }) =>
      due?.isPast && deadline ? `"${label}" was due by ${describeTime(deadline)}. ${due.reason}` : [],
    )
    .join('\n');
}
