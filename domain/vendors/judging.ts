import { conflict, Refusal } from '../errors.js';
import { advice, quoted } from '../policy/nearest.js';
import { inDefaultLanguage } from '../policy/parts.js';
import { expiriesOf } from '../review/assess.js';
import { newDue } from './deadlines.js';
import { fits } from './moving.js';
import type { DueCause } from './requirement.js';
import {
  type Dossier,
  endProposal,
  type Entry,
  overlaid,
  settleWhatApplies,
  type Tracked,
  trackedIn,
} from './review.js';

// What staff do with one of a vendor's requirements. Each says whether it changed anything.

export function trackedAs(dossier: Dossier, key: string): Tracked {
  const all = trackedIn(dossier);
  const tracked = all.find((each) => each.key === key);
  if (tracked) return tracked;
  const keys = all.map((each) => each.key);
  throw new Refusal('NOT_FOUND', `No requirement ${quoted(key)} applies to this vendor.${advice(key, keys)}`);
}

const named = ({ requirement }: Tracked): string => `"${inDefaultLanguage(requirement.label)}"`;

/** Only this key's proposal counts, so a reviewer can judge several from one reading. */
export function requireSeen({ revision }: Dossier, tracked: Tracked, seen: number | null | undefined): void {
  if (typeof seen !== 'number' || (seen >= (tracked.entry.revision ?? 1) && seen <= revision)) return;
  throw conflict(
    `This vendor is at revision ${revision}, and what is proposed for ${named(tracked)} is not as it was at ${seen}. Read it again first.`,
  );
}

function requireInForce(tracked: Tracked): void {
  if (tracked.entry.only !== 'proposed') return;
  throw conflict(`${named(tracked)} applies only with another answer that is proposed. Judge that one first.`);
}

/** Without a proposal, staff settle a question about the answer in force. */
export function accept(dossier: Dossier, tracked: Tracked, now: number): boolean {
  const { key, requirement, entry } = tracked;
  requireInForce(tracked);
  const answers = entry.proposal ? overlaid(dossier.answers, { [key]: dossier.proposed[key] }) : dossier.answers;
  if (!entry.proposal) {
    const needsVendor = requirement.type === 'consent' || ['expiry', 'policy'].includes(entry.due?.cause ?? '');
    if (!(key in answers) || (entry.due && needsVendor))
      throw conflict(`${named(tracked)} has no new answer to judge.`);
    if (!entry.due && !entry.waived) return false;
  }
  if (expiriesOf(requirement, answers).some((expiry) => expiry <= now))
    throw conflict(`${named(tracked)} has expired. It can be rejected or waived.`);
  if (key in answers && !fits(requirement, answers[key], now))
    throw conflict(`${named(tracked)} no longer meets the policy. It can be rejected or waived.`);
  if (entry.proposal) endProposal(dossier, key, entry);
  dossier.answers = answers;
  dossier.byKey[key] = { revision: entry.revision, consent: entry.consent };
  settleWhatApplies(dossier, now);
  return true;
}

/** A deadline that has passed stays so. Asking again is no cure. */
function askAgain(dossier: Dossier, entry: Entry, cause: DueCause, now: number, message?: string): void {
  entry.due = { ...(entry.due?.isPast ? entry.due : newDue(dossier, cause, now)), cause, message, notices: 0 };
  delete entry.waived;
}

/** Rejecting a proposal leaves the answer in force as it stood. Rejecting that answer makes it due. */
export function reject(
  dossier: Dossier,
  tracked: Tracked,
  problem: NonNullable<Entry['problem']>,
  now: number,
): boolean {
  const { key, entry } = tracked;
  if (entry.proposal) {
    entry.problem = problem;
    endProposal(dossier, key, entry);
    settleWhatApplies(dossier, now);
    return true;
  }
  if (entry.problem?.code === problem.code && entry.problem.message === problem.message) return false;
  requireInForce(tracked);
  if (!(key in dossier.answers) && !entry.waived) throw conflict(`${named(tracked)} has no answer to judge.`);
  entry.problem = problem;
  askAgain(dossier, entry, 'rejection', now);
  return true;
}

export function waive({ entry }: Tracked): boolean {
  if (entry.waived) return false;
  entry.waived = true;
  delete entry.due;
  delete entry.problem;
  return true;
}

export function request(dossier: Dossier, tracked: Tracked, message: string, now: number): boolean {
  const { entry } = tracked;
  if (entry.proposal) throw conflict(`${named(tracked)} has a new answer under review. Accept or reject that first.`);
  requireInForce(tracked);
  if (entry.due?.cause === 'request' && entry.due.message === message && !entry.problem) return false;
  delete entry.problem;
  askAgain(dossier, entry, 'request', now, message);
  return true;
}
