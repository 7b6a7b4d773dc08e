import { type Check, checkIs, isOpen, type ListVersion } from '../policy/checks.js';
import type { Policy } from '../policy/compile.js';
import type { Facts } from '../policy/rules.js';
import type { HitRecord } from '../sanctions/hit.js';
import { type CheckRun, hasResult, resultTime, withoutRequest } from './run.js';

// What its hits mean for a sanctions check. The result follows from them alone.

export const isScreening = ({ provider }: Pick<Check, 'provider'>): boolean => provider === 'sanctions';

const counts = ({ state }: Pick<HitRecord, 'state'>): boolean => state !== 'dismissed';

/** Whether one of these hits is open or confirmed, and was neither for the check. */
export function hasNewHit(check: Check, hits: Check['hits'] = []): boolean {
  const known = (check.hits ?? []).filter(counts).map(({ id }) => id);
  return hits.some((hit) => counts(hit) && !known.includes(hit.id));
}

/** The lists that the check has yet to be screened against. */
function listsLeft({ lists = [], screenedAgainst = [] }: Check): string[] {
  return lists.filter((name) => screenedAgainst.every(({ list }) => list !== name));
}

/** Whether it needs the whole of its lists, and not only what a new version has changed. */
export function isUnscreened(check: Check): boolean {
  return isOpen(check) || check.state === 'timed_out' || listsLeft(check).length > 0;
}

function describeVersion({ list, version, publishedAt }: ListVersion): string {
  return `${list} (version ${version}${publishedAt ? `, published ${publishedAt.slice(0, 10)}` : ''})`;
}

function describeResult(check: Check, hits: HitRecord[]): string {
  const tally = (['confirmed', 'open', 'dismissed'] as const).flatMap((state) => {
    const { length } = hits.filter((hit) => hit.state === state);
    return length > 0 ? `${length} ${state} ${length === 1 ? 'hit' : 'hits'}` : [];
  });
  const [versions, left] = [check.screenedAgainst?.map(describeVersion).join(', '), listsLeft(check).join(', ')];
  return `${tally.join(', ') || 'No hit'}${versions ? ` on ${versions}` : ''}.${left && ` Not yet screened against ${left}.`}`;
}

/** Whoever dismissed the last hit has overruled the failure. */
function overrulingIn(dismissed: HitRecord[]): Pick<Check, 'overruled'> {
  const decisions = dismissed.flatMap(({ decision }) => decision ?? []);
  const [last] = decisions.sort((one, other) => other.at.localeCompare(one.at));
  if (!last) return {};
  return { overruled: { by: last.by.id, name: last.by.name, at: last.at, detail: null, url: null, code: 'listed' } };
}

/** One hit is enough to fail it, but a pass takes every list. */
function withResult({ overruled, ...check }: Check, hits: HitRecord[]): Check {
  const detail = describeResult(check, hits);
  if (hits.some(counts)) return { ...check, state: 'failed', code: 'listed', detail };
  if (listsLeft(check).length === 0) return { ...check, state: 'passed', code: null, detail, ...overrulingIn(hits) };
  const { isAskedAgain, ...waiting } = check;
  return { ...waiting, state: 'pending', code: null, detail: null };
}

const statesOf = (hits: HitRecord[]): Check['hits'] => hits.map(({ id, state }) => ({ id, state }));

/** After a decision. A check that has no result gets none by it. */
export function withHits(run: CheckRun, hits: HitRecord[]): CheckRun {
  const check = { ...run.check, hits: statesOf(hits) };
  return { ...run, check: hasResult(check) ? withResult(check, hits) : check };
}

/**
 * After a screening against those of its lists that are loaded. A result that stands is left as it is unless there is a
 * new hit, so that a seller without one costs no event.
 */
export function screened(run: CheckRun, hits: HitRecord[], screenedAgainst: ListVersion[], now: number): CheckRun {
  const isNews = hasNewHit(run.check, hits);
  const { hadFailed, ...answered } = { ...withoutRequest(run.check), screenedAgainst, hits: statesOf(hits) };
  const check = { ...answered, checkedAt: resultTime(answered, now) };
  if (listsLeft(check).length === 0)
    return isNews || isUnscreened(run.check) ? { ...run, check: withResult(check, hits) } : run;

  const lastError = 'A list that it needs is not loaded.';
  if (!isNews && !isOpen(run.check)) return run;
  if (!hits.some(counts) && !hasResult(run.check)) return { ...run, check: { ...run.check, lastError } };
  return { ...run, check: withResult({ ...check, lastError }, hits) };
}

/**
 * A vendor whose names or lists change stays failed until it is screened again. Its hits thus stay before the reviewers,
 * and are no new failure when they are found again.
 */
export function keepingFailure(run: CheckRun, replaced: CheckRun | undefined): CheckRun {
  if (!isScreening(run.check) || hasResult(run.check) || replaced?.check.code !== 'listed') return run;
  const { state, code, detail, hits } = replaced.check;
  return { ...run, check: { ...run.check, state, code, detail, hits, isAskedAgain: true } };
}

/** Whatever a rule reads, it approves and accepts nothing until each screening has passed. */
export function unclearedScreenings(policy: Policy, { checks }: Pick<Facts, 'checks'>): string[] {
  return policy.checks.filter(isScreening).flatMap(({ key }) => {
    const state = checks[key] ?? 'passed';
    return state === 'passed' ? [] : `The screening ${key} ${checkIs[state]}.`;
  });
}

/** By where the hit is. */
export const undismissedHit = {
  own: 'It has a sanctions hit that nobody has dismissed.',
  applicant: 'Another application or vendor of this applicant has a sanctions hit that nobody has dismissed.',
};
