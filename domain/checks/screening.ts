import { type Check, checkIs, type ListVersion } from '../policy/checks.js';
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

function describeVersion({ list, version, publishedAt }: ListVersion): string {
  return `${list} (version ${version}${publishedAt ? `, published ${publishedAt.slice(0, 10)}` : ''})`;
}

function describeResult(hits: HitRecord[], versions: ListVersion[]): string {
  const tally = (['confirmed', 'open', 'dismissed'] as const).flatMap((state) => {
    const { length } = hits.filter((hit) => hit.state === state);
    return length > 0 ? `${length} ${state} ${length === 1 ? 'hit' : 'hits'}` : [];
  });
  return `${tally.join(', ') || 'No hit'} on ${versions.map(describeVersion).join(', ')}.`;
}

/** Whoever dismissed the last hit has overruled the failure. */
function resultOf(hits: HitRecord[], versions: ListVersion[]): Pick<Check, 'state' | 'code' | 'detail' | 'overruled'> {
  const detail = describeResult(hits, versions);
  if (hits.some(counts)) return { state: 'failed', code: 'listed', detail };
  const [last] = hits.flatMap(({ decision }) => decision ?? []).sort((one, other) => other.at.localeCompare(one.at));
  if (!last) return { state: 'passed', code: null, detail };
  const overruled = {
    by: last.by.id,
    name: last.by.name,
    at: last.at,
    detail: null,
    url: null,
    code: 'listed',
  } as const;
  return { state: 'passed', code: null, detail, overruled };
}

/** After a decision. A check that has no result, as while a list is missing, gets none by it. */
export function withHits(run: CheckRun, records: HitRecord[]): CheckRun {
  const { overruled, ...check } = run.check;
  const hits = records.map(({ id, state }) => ({ id, state }));
  const result = hasResult(check) && resultOf(records, check.screenedAgainst ?? []);
  return { ...run, check: { ...check, hits, ...result } };
}

export function screened(run: CheckRun, hits: HitRecord[], screenedAgainst: ListVersion[], now: number): CheckRun {
  const { hadFailed, ...check } = withoutRequest(run.check);
  const checkedAt = resultTime(check, now);
  return withHits({ ...run, check: { ...check, state: 'passed', screenedAgainst, checkedAt } }, hits);
}

export function waitingForLists(run: CheckRun): CheckRun {
  return { ...run, check: { ...run.check, lastError: 'A list that it needs is not loaded.' } };
}

/** Whatever a rule reads, it approves and accepts nothing until each screening has passed. */
export function unclearedScreenings(policy: Policy, { checks }: Pick<Facts, 'checks'>): string[] {
  return policy.checks.filter(isScreening).flatMap(({ key }) => {
    const state = checks[key] ?? 'passed';
    return state === 'passed' ? [] : `The screening ${key} ${checkIs[state]}.`;
  });
}

export const undismissedHit = 'It has a sanctions hit that nobody has dismissed.';
