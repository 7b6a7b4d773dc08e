import type { Policy } from '../policy/compile.js';
import type { Answers } from '../policy/requirement.js';
import { collecting, type Field } from '../policy/types/answer-type.js';
import { typeOf } from '../policy/types/index.js';
import { newDue } from './clock.js';
import { type Dossier, onlyKeys, settleWhatApplies, type Tracked, trackedIn, withName } from './dossier.js';
import type { DueCause } from './requirement.js';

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

function whyOutdated({ answers }: Dossier, { key, requirement, entry }: Tracked): DueCause | undefined {
  if (!(key in answers)) return undefined;
  if (entry.consent) return entry.consent.version === (requirement.version ?? null) ? undefined : 'terms';
  const stillReads = collecting([], [], () => typeOf(requirement).read(answers[key], requirement, {})) !== undefined;
  return stillReads ? undefined : 'policy';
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
    const { key, entry } = tracked;
    if (!(key in dossier.answers)) delete entry.consent;
    const outdated = whyOutdated(dossier, tracked);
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
    if (outdated) entry.due = { ...(entry.due ?? newDue(dossier, outdated, now)), cause: outdated };
  }
}
