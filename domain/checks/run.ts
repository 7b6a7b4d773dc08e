import { randomUUID } from 'node:crypto';
import { isDeepStrictEqual } from 'node:util';
import type { CheckDefinition } from '../policy/check-definitions.js';
import { type Check, type Finding, isOpen } from '../policy/checks.js';
import { checksThatApply, type Policy } from '../policy/compile.js';
import type { Answers } from '../policy/requirement.js';
import type { Facts } from '../policy/rules.js';
import { dots } from '../policy/types/answer-type.js';
import { typeOf } from '../policy/types/index.js';
import { onlyKeys } from '../review/review.js';

/** Whose answers are checked: an application's, a vendor's in force, or a vendor's as they would be with its proposals. */
export type CheckSubject = 'application' | 'vendor' | 'proposal';

/** One check of one subject, with its latest request. */
export interface CheckRun {
  subject: CheckSubject;
  /** What staff see. It is stored on the subject's row, and the rest in `check_run`. */
  check: Check;
  /** The answers that it read, whole. Null for a check that is asked for each revision. */
  inputs: Answers | null;
  /** Whole, where the one in `check` is masked. */
  finding: Finding | null;
  /** The application's revision when it was asked. */
  revision?: number;
  /** Nobody is waiting for it, so it goes after the checks of applicants and proposals. */
  isBulk?: boolean;
  /** The recheck of all vendors that it belongs to. */
  recheckId?: string | null;
}

/** A check that applies, with the answers to ask it about. */
export interface Question {
  definition: CheckDefinition;
  inputs: Answers | null;
  isSensitive: boolean;
}

export function questionsFor(policy: Policy, facts: Facts): Question[] {
  const answers = { ...facts.answers, businessName: facts.application.businessName };
  return checksThatApply(policy, facts).map((definition) => {
    const isRead = (key: string): boolean => definition.reads?.includes(key) ?? false;
    return {
      definition,
      inputs: definition.reads && onlyKeys(answers, isRead),
      isSensitive: policy.requirements.some((each) => isRead(each.key) && typeOf(each).hasSecrets(each)),
    };
  });
}

/** Whether the run asks the same provider in the same way, whatever the answers are. */
export function asksAlike({ check }: CheckRun, { definition }: Question): boolean {
  const { key, provider, number, name, reads, lists, parties } = definition;
  return isDeepStrictEqual(
    [check.key, check.provider, check.numberKey, check.nameKey, check.reads?.toSorted(), check.lists, check.parties],
    [key, provider, number, name, reads?.toSorted(), lists, parties],
  );
}

/** A result, or an open request, stands while what it read is unchanged. */
export function standsFor(run: CheckRun, question: Question): boolean {
  return run.inputs !== null && asksAlike(run, question) && isDeepStrictEqual(run.inputs, question.inputs);
}

/** The parts of the policy that a check repeats, and that can change while its result stands. */
function withTerms({ accepts: earlier, ...check }: Check, definition: CheckDefinition): Check {
  const { label, reads, onFail, accepts } = definition;
  return { ...check, label, ...(reads && { reads, onFail }), ...(accepts.length > 0 && { accepts }) };
}

export type Asking = Pick<CheckRun, 'revision' | 'isBulk' | 'recheckId'> & { now: number };

function newRequest({ timeoutMs }: CheckDefinition, now: number): Pick<Check, 'id' | 'requestedAt' | 'dueAt'> {
  const dueAt = timeoutMs > 0 ? new Date(now + timeoutMs).toISOString() : null;
  return { id: randomUUID(), requestedAt: new Date(now).toISOString(), dueAt };
}

/** Another process's clock may be behind, and a result must not seem older than its request. */
export function resultTime({ requestedAt = '' }: Check, now: number): string {
  return new Date(Math.max(now, Date.parse(requestedAt) || 0)).toISOString();
}

const noResult = { state: 'pending', code: null, detail: null, url: null, checkedAt: null, finding: null } as const;

export function newRun(subject: CheckSubject, question: Question, { now, ...asking }: Asking): CheckRun {
  const { definition, inputs, isSensitive } = question;
  const { key, label, provider, number, name, lists, parties } = definition;
  const check: Check = {
    key,
    label,
    provider,
    ...noResult,
    ...newRequest(definition, now),
    ...(number && { numberKey: number }),
    ...(name && { nameKey: name }),
    ...(lists && { lists, parties }),
    ...(isSensitive && { isSealed: true }),
  };
  return { subject, check: withTerms(check, definition), inputs, finding: null, ...asking };
}

export function withFinding(run: CheckRun, finding: Finding | null): CheckRun {
  const hide = (text: string | null): string | null => (text && run.check.isSealed ? dots : text);
  const shown = finding && {
    ...finding,
    name: hide(finding.name),
    address: hide(finding.address),
    reference: hide(finding.reference),
  };
  return { ...run, finding, check: { ...run.check, finding: shown } };
}

/** A run that stands, under the policy as it is now. That may have made one of its answers sensitive. */
export function underPolicy(run: CheckRun, { definition, isSensitive }: Question): CheckRun {
  const { isSealed, ...check } = withTerms(run.check, definition);
  return withFinding({ ...run, check: { ...check, ...(isSensitive && { isSealed: true }) } }, run.finding);
}

/** Takes away what only an open request has. */
export function withoutRequest({ isAskedAgain, sellerUrl, lastError, ...check }: Check): Check {
  return check;
}

export const hasResult = ({ state }: Check): boolean => state === 'passed' || state === 'failed';

/** A vendor keeps its last result meanwhile. Anything under review is pending again, so that no rule decides on it. */
export function askedAgain(run: CheckRun, definition: CheckDefinition, { now, ...asking }: Asking): CheckRun {
  const { nextCheckAt, ...asked } = { ...withoutRequest(run.check), ...newRequest(definition, now) };
  const again = { ...run, isBulk: false, ...asking };
  if (run.subject === 'vendor' && hasResult(asked)) return { ...again, check: { ...asked, isAskedAgain: true } };
  const { overruled, nameMatch, ...check } = asked;
  const hadFailed = check.state === 'failed' || overruled !== undefined;
  return { ...again, check: { ...check, ...noResult, ...(hadFailed && { hadFailed }) }, finding: null };
}

/** An outage is never a result, so a vendor keeps its last one. */
export function timedOut(run: CheckRun): CheckRun {
  const { lastError } = run.check;
  const state = hasResult(run.check) ? run.check.state : 'timed_out';
  return { ...run, check: { ...withoutRequest(run.check), state, ...(lastError && { lastError }) } };
}

const dayMs = 86_400_000;

/** Sets when a vendor is checked again: `every` after its last result, or within a day if a request timed out. */
export function scheduled(run: CheckRun, { everyMs }: Pick<CheckDefinition, 'everyMs'>): CheckRun {
  const { nextCheckAt, ...check } = run.check;
  if (everyMs === 0 || isOpen(check)) return { ...run, check };
  const { checkedAt, requestedAt = '', dueAt } = check;
  const next =
    checkedAt && checkedAt >= requestedAt
      ? Date.parse(checkedAt) + everyMs
      : Date.parse(dueAt ?? requestedAt) + Math.min(everyMs, dayMs);
  return { ...run, check: { ...check, nextCheckAt: new Date(next).toISOString() } };
}

/** Whether the check has got a result, or an overruling, since `earlier`. */
export function hasNewAnswer(earlier: Check, check: Check): boolean {
  return check.checkedAt !== earlier.checkedAt || check.overruled?.at !== earlier.overruled?.at;
}

export function checksOf(runs: CheckRun[], subject?: CheckSubject): Check[] {
  return runs.filter((run) => run.subject === (subject ?? run.subject)).map(({ check }) => check);
}

export function replacing(runs: CheckRun[], earlier: CheckRun, later: CheckRun): CheckRun[] {
  return runs.map((run) => (run === earlier ? later : run));
}

/** What rules read of these runs. A text that a finding lacks is empty, since CEL's string functions fail on null. */
export function factsAbout(runs: CheckRun[]): Pick<Facts, 'checks' | 'findings' | 'overruled'> {
  const findings = runs.flatMap(({ check: { key, state, code, overruled, nameMatch = '' }, finding }) => {
    // A failure by hand has no code, so the register's good entry must not speak for it.
    if (!finding || (state === 'failed' && !code)) return [];
    const { name, address, reference, nameCompared } = finding;
    const texts = { name: name ?? '', address: address ?? '', reference: reference ?? '' };
    return [[key, { ...texts, nameCompared, nameMatch, code: code ?? overruled?.code ?? '' }] as const];
  });
  return {
    checks: Object.fromEntries(runs.map(({ check }) => [check.key, check.state])),
    findings: Object.fromEntries(findings),
    overruled: runs.filter(({ check }) => check.overruled).map(({ check }) => check.key),
  };
}
