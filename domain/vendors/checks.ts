import { isDeepStrictEqual } from 'node:util';
import { hasOverruled } from '../checks/register-result.js';
import {
  asksAlike,
  type CheckRun,
  checksOf,
  hasNewAnswer,
  newRun,
  type Question,
  questionsFor,
  scheduled,
  standsFor,
  underPolicy,
  withoutRequest,
} from '../checks/run.js';
import { hasNewHit, isScreening, keepingFailure } from '../checks/screening.js';
import type { CheckDefinition } from '../policy/check-definitions.js';
import { type Check, isOpen, isPending } from '../policy/checks.js';
import type { Policy } from '../policy/compile.js';
import type { Answers } from '../policy/requirement.js';
import type { Facts } from '../policy/rules.js';
import { withProposals } from '../review/review.js';
import { newDue, startDeadline } from './deadlines.js';
import { businessNameKey, changedKeys, requirementsOf, type VendorReview } from './review.js';

// Which checks a vendor has, and what their failure does to its requirements.

/** What a check's `when` reads of a vendor, besides its answers. */
export type VendorFacts = Pick<Facts, 'application' | 'applicant' | 'flags'>;

export function questionsAbout(
  { policy }: Pick<VendorReview, 'policy'>,
  facts: VendorFacts,
  answers: Answers,
): Question[] {
  const application = {
    ...facts.application,
    businessName: String(answers[businessNameKey] ?? facts.application.businessName),
  };
  return questionsFor(policy, { ...facts, application, answers, checks: {} }).filter(({ inputs }) => inputs);
}

const keeping = (run: CheckRun, subject: CheckRun['subject'], question: Question): CheckRun =>
  underPolicy({ ...run, subject }, question);

/** A proposal may repeat the answers in force. Its result then counts if it is newer, and nobody has overruled its like. */
function supersedes({ check, finding }: CheckRun, own: CheckRun): boolean {
  const isNewer = [own.check.requestedAt, own.check.checkedAt].every((time) => (check.checkedAt ?? '') > (time ?? ''));
  return isNewer && !hasOverruled(own, check.code, finding?.name);
}

/**
 * The runs that the vendor should have now. Each is one of `runs` if that has read the same answers, so approval and
 * an accepted proposal hand their results over. Any other is a new request.
 */
export function planRuns(
  review: VendorReview,
  facts: VendorFacts,
  runs: CheckRun[],
  { now, isBulk }: { now: number; isBulk?: boolean },
): CheckRun[] {
  const changed = changedKeys(review);
  const isUnderReview = ({ definition }: Question): boolean => changed.some((key) => definition.reads?.includes(key));
  const inForce = questionsAbout(review, facts, review.inForce);
  const isNew = ({ definition }: Question): boolean => inForce.every((each) => each.definition !== definition);

  const future =
    changed.length > 0 ? questionsAbout(review, facts, withProposals(review.inForce, review.proposed)) : [];
  const ofProposals = future
    .filter((question) => isUnderReview(question) || isNew(question))
    .map((question) => {
      const run = runs.find((each) => each.subject === 'proposal' && standsFor(each, question));
      return run ? keeping(run, 'proposal', question) : newRun('proposal', question, { now });
    });

  const free = runs.filter(({ check }) => ofProposals.every((each) => each.check.id !== check.id));
  const ofVendor = inForce.flatMap((question) => {
    const own = free.find((each) => each.subject === 'vendor' && standsFor(each, question));
    const handedOver = free.find((each) => each.subject !== 'vendor' && standsFor(each, question));
    const run = handedOver && (!own || supersedes(handedOver, own)) ? handedOver : own;
    // Proposals are accepted one at a time. A new name with the old number, in between, is nothing to ask about, unless
    // the two new ones have failed together too.
    const isHalfAccepted = runs.some(
      (each) => !free.includes(each) && asksAlike(each, question) && ['pending', 'passed'].includes(each.check.state),
    );
    // Whoever is still in force must be screened meanwhile, however long the rest of the proposal waits.
    if (!run && isHalfAccepted && !isScreening(question.definition)) return [];
    const replaced = runs.find(({ subject, check }) => subject === 'vendor' && check.key === question.definition.key);
    const planned = run ? keeping(run, 'vendor', question) : newRun('vendor', question, { now, isBulk });
    return scheduled(keepingFailure(planned, replaced), question.definition);
  });
  return [...ofVendor, ...ofProposals];
}

/** A closed vendor keeps its results, and nothing more is asked. */
export function runsAfterClosing(runs: CheckRun[]): CheckRun[] {
  return runs
    .filter(({ subject, check }) => subject === 'vendor' && !isPending(check))
    .map((run) => scheduled({ ...run, check: withoutRequest(run.check) }, { everyMs: 0 }));
}

const failedIn = (runs: CheckRun[]): CheckRun[] =>
  runs.filter(({ subject, check }) => subject === 'vendor' && check.state === 'failed');

/** The failures of answers in force that the vendor did not have. The same failure again is no news. */
export function newFailures(before: CheckRun[], after: CheckRun[]): Check[] {
  // A screening's failure is its hits, whichever other names it has read.
  const essence = ({ check, inputs }: CheckRun): unknown => [
    check.key,
    check.code,
    check.onFail,
    isScreening(check) || inputs,
  ];
  const repeats = (earlier: CheckRun, run: CheckRun): boolean =>
    isDeepStrictEqual(essence(earlier), essence(run)) && !hasNewHit(earlier.check, run.check.hits);
  return failedIn(after)
    .filter((run) => !failedIn(before).some((earlier) => repeats(earlier, run)))
    .map(({ check }) => check);
}

/** The checks that hold the vendor now. A hold that was released while a hit was open comes back if that is confirmed. */
export function checksThatHold(before: CheckRun[], after: CheckRun[]): Check[] {
  const confirmedIn = (runs: CheckRun[]): string[] =>
    runs.flatMap(({ check }) => check.hits ?? []).flatMap(({ id, state }) => (state === 'confirmed' ? id : []));
  const confirmed = failedIn(after).filter((run) => confirmedIn([run]).some((id) => !confirmedIn(before).includes(id)));
  return [...new Set([...newFailures(before, after), ...checksOf(confirmed)])].filter(
    ({ onFail }) => onFail === 'hold',
  );
}

function keysRequestedBy({ onFail, numberKey, accepts, reads = [] }: Check): string[] {
  if (onFail !== 'request') return [];
  return numberKey ? [numberKey] : (accepts ?? reads);
}

/** With `onFail: request`, a new failure makes the answer fall due. That ends by itself when the check no longer fails. */
export function requestFailedAnswers(review: VendorReview, runs: CheckRun[], failures: Check[], now: number): void {
  const stillRequested = failedIn(runs).flatMap(({ check }) => keysRequestedBy(check));
  const newlyRequested = failures.flatMap(keysRequestedBy);
  for (const { key, record } of requirementsOf(review)) {
    if (record.due?.cause === 'check' && !stillRequested.includes(key)) delete record.due;
    // A mere confirmation would end a recertification, so the request takes its place.
    const isFree = (record.due?.cause ?? 'recertification') === 'recertification';
    if (!newlyRequested.includes(key) || !(key in review.inForce) || !isFree) continue;
    startDeadline(record, record.due?.isPast ? { ...record.due, cause: 'check' } : newDue(review, 'check', now));
    delete record.waived;
  }
}

export type RunChange = 'requested' | 'answered' | 'timed_out' | 'link_sent';

/** What has happened to each run. An open request that approval hands over counts as new, since its address changes. */
export function changesOf(before: CheckRun[], after: CheckRun[]): { change: RunChange; run: CheckRun }[] {
  function changeOf({ check }: CheckRun): RunChange | undefined {
    const earlier = before.find((each) => each.check.id === check.id);
    if (!earlier || earlier.subject === 'application') return isOpen(check) ? 'requested' : undefined;
    if (hasNewAnswer(earlier.check, check)) return 'answered';
    if (isOpen(earlier.check) && !isOpen(check)) return 'timed_out';
    return check.sellerUrl === earlier.check.sellerUrl ? undefined : 'link_sent';
  }
  return after.flatMap((run) => {
    const change = changeOf(run);
    return change ? { change, run } : [];
  });
}

const ofVendors = ({ checks }: Policy): CheckDefinition[] => checks.filter(({ reads }) => reads);

/** The checks that a move to another policy brings a vendor: new ones, and those that ask or act otherwise. */
export function checksGained(from: Policy, to: Policy): CheckDefinition[] {
  const terms = ({ key, provider, reads, lists, parties, onFail }: CheckDefinition): unknown => [
    key,
    provider,
    reads,
    lists,
    parties,
    onFail,
  ];
  return ofVendors(to).filter((check) =>
    ofVendors(from).every((earlier) => !isDeepStrictEqual(terms(earlier), terms(check))),
  );
}

export function checksLost(from: Policy, to: Policy): CheckDefinition[] {
  return ofVendors(from).filter(({ key }) => ofVendors(to).every((later) => later.key !== key));
}
