import { isDeepStrictEqual } from 'node:util';
import type { Policy } from '../policy/compile.js';
import type { Requirement } from '../policy/policy.js';
import type { Answers } from '../policy/requirement.js';
import { collecting, type Field } from '../policy/types/answer-type.js';
import { typeOf } from '../policy/types/index.js';
import { dayOf } from '../policy/types/plain/date.js';
import { newDue, startClock } from './deadlines.js';
import type { DueCause } from './requirement.js';
import { type Dossier, onlyKeys, settleWhatApplies, type Tracked, trackedIn, withName } from './review.js';

type Shaped = Field & { multiple?: boolean; fields?: Shaped[] };

/** Keeps what is still asked, as the same type. */
function carried(answers: Answers, from: Shaped[], to: Shaped[]): Answers {
  const kept = to.flatMap((after) => {
    const before = from.find(({ key }) => key === after.key);
    if (!(after.key in answers) || before?.type !== after.type || before.multiple !== after.multiple) return [];
    const value = answers[after.key];
    const ofGroup = (entry: Answers): Answers => carried(entry, before.fields ?? [], after.fields ?? []);
    return [[after.key, after.fields && Array.isArray(value) ? value.map(ofGroup) : value] as const];
  });
  return Object.fromEntries(kept);
}

/** For an answer that may have been given under another version. */
export function fits(requirement: Requirement, answer: unknown, now: number): boolean {
  const context = { today: dayOf(now), wasGivenEarlier: true };
  return collecting([], [], () => typeOf(requirement).read(answer, requirement, context)) !== undefined;
}

function whyOutdated({ answers }: Dossier, { key, requirement, entry }: Tracked, now: number): DueCause | undefined {
  if (!(key in answers)) return undefined;
  if (entry.consent) return entry.consent.version === (requirement.version ?? null) ? undefined : 'terms';
  return fits(requirement, answers[key], now) ? undefined : 'policy';
}

/** Whether moving gave this requirement a deadline that it did not have. */
export function fellDue(key: string, before: Dossier, after: Dossier): boolean {
  const deadline = after.byKey[key]?.due?.deadline;
  return deadline !== undefined && deadline !== before.byKey[key]?.due?.deadline;
}

/** Whether moving deleted its answer or its proposal, or a part of either. */
export function lostSomething(key: string, before: Dossier, after: Dossier): boolean {
  return (['answers', 'proposed'] as const).some(
    (side) => key in before[side] && !isDeepStrictEqual(before[side][key], after[side][key]),
  );
}

/** An answer that the new version would refuse stays in force, and falls due. */
export function moveToPolicy(dossier: Dossier, next: Policy, now: number): void {
  const [from, to] = [dossier.policy, withName(next)];
  const isConsent = (key: string): boolean => !dossier.byKey[key]?.proposal;
  dossier.policy = to;
  dossier.answers = carried(dossier.answers, from.requirements, to.requirements);
  const proposed = carried(dossier.proposed, from.requirements, to.requirements);
  // A consent that waits for its requirement to apply may be to earlier terms.
  dossier.proposed = onlyKeys(proposed, (key) => !isConsent(key));
  settleWhatApplies(dossier, now);

  const nowSuspends = from.vendors.onLapse !== 'suspend' && to.vendors.onLapse === 'suspend';
  for (const tracked of trackedIn(dossier)) {
    const { key, requirement, entry } = tracked;
    if (!(key in dossier.answers)) delete entry.consent;
    const outdated = whyOutdated(dossier, tracked, now);
    const stillHolds: Partial<Record<DueCause, boolean>> = {
      terms: outdated === 'terms',
      policy: outdated === 'policy',
      expiry: key in dossier.answers,
      recertification: key in dossier.answers && to.vendors.recertifyEveryMs > 0,
    };
    if (entry.due && stillHolds[entry.due.cause] === false) delete entry.due;
    // Nobody is suspended for a deadline that carried no such threat.
    if (entry.due?.isPast && nowSuspends)
      entry.due = { ...newDue(dossier, entry.due.cause, now), message: entry.due.message };
    const hasNewTerms = from.requirements.find((each) => each.key === key)?.version !== requirement.version;
    const isNewDemand = outdated && (outdated !== entry.due?.cause || hasNewTerms);
    // A new demand gets the whole grace, though it cures no lapse.
    if (isNewDemand)
      startClock(entry, entry.due?.isPast ? { ...entry.due, cause: outdated } : newDue(dossier, outdated, now));
  }
}
