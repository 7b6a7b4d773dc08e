import type { Check } from '../../../domain/policy/checks.js';
import type { Row } from '../rules.js';
import type { Register } from './register.js';

/** A further column of the snapshot, for an application `a` that gave a VAT number. */
export const watchColumn = `
  CASE WHEN a.answers ->> 'way' = 'watched' THEN json_build_object(
    'number', a.answers ->> 'vatId',
    'check', (SELECT checks -> 0 FROM vendor_profile WHERE application_id = a.id),
    'isHeld', EXISTS (SELECT FROM vendor_profile WHERE application_id = a.id AND hold IS NOT NULL),
    'events', (SELECT coalesce(json_agg(json_build_object('type', type, 'by', actor ->> 'type', 'text', data ->> 'text',
        'check', data -> 'check') ORDER BY serial), '[]')
      FROM vendor_event WHERE application_id = a.id AND type ~ 'check_|held|released')) END AS watch`;

export interface Watch {
  number: string;
  /** The vendor's. */
  check: Check | null;
  isHeld: boolean;
  events: { type: string; by: string | null; text: string | null; check: Check | null }[];
}

const verdictOf = (check?: Check | null) => (check?.state === 'passed' ? 'passed' : (check?.code ?? undefined));

/** Each result must be what the register said between the request and the result, so an outage is none. */
export function wrongResults({ id, checks, watch }: Row, register: Register): string[] {
  if (!watch) return [];
  const results = [...checks, watch.check, ...watch.events.map(({ check }) => check)].filter(
    (check): check is Check => check?.state === 'passed' || check?.state === 'failed',
  );
  return results.flatMap((check) => {
    // A vendor that is asked again shows its last result beside the new request.
    const [from, until] = [check.isAskedAgain ? 0 : Date.parse(check.requestedAt!), Date.parse(check.checkedAt!)];
    const said = register.answersAbout(watch.number).filter(({ at }) => at >= from && at <= until);
    const isRight = said.some(({ verdict }) => verdict === verdictOf(check));
    return isRight ? [] : `${id} has the result ${verdictOf(check)}, and the register said ${JSON.stringify(said)}`;
  });
}

/** Goes through a vendor's events. Each new failure is announced once and leaves it held, and no hold begins or ends twice. */
export function misheld({ id, watch }: Row): string[] {
  if (!watch) return [];
  const faults: string[] = [];
  let isHeld = false;
  let lastVerdict: string | undefined;
  for (const [index, { type, by, check }] of watch.events.entries()) {
    const [previous, next] = [watch.events[index - 1], watch.events[index + 1]];
    if (type === 'vendor.check_answered' || type === 'vendor.check_failed') {
      const isNewFailure = check?.state === 'failed' && verdictOf(check) !== lastVerdict;
      if (isNewFailure !== (type === 'vendor.check_failed')) faults.push('a failure announced twice, or not at all');
      if (isNewFailure && !isHeld && next?.by !== 'check') faults.push('a failure without its hold');
      lastVerdict = verdictOf(check);
    } else if (type === 'vendor.held' || type === 'vendor.released') {
      if (isHeld === (type === 'vendor.held')) faults.push(`${type} twice in a row`);
      if (by === 'check' && previous?.type !== 'vendor.check_failed') faults.push('a hold without a new failure');
      isHeld = type === 'vendor.held';
    }
  }
  if (isHeld !== watch.isHeld) faults.push('a hold that its events do not tell');
  if (watch.check?.state === 'failed' && verdictOf(watch.check) !== lastVerdict) faults.push('an unannounced failure');
  return faults.map((what) => `${id} has ${what}`);
}

/** Each hold and release by staff has a reason of its own, by which its event is found. */
export function hasOneEvent({ watch }: Row, type: string, reason?: string): boolean {
  return watch?.events.filter((event) => event.type === type && event.text === reason).length === 1;
}

/** Whether an open vendor has had no result since that time. */
export function awaitsRecheck({ vendor, watch }: Row, since: number): boolean {
  if (!watch || !vendor || vendor.status === 'closed') return false;
  return !(Date.parse(watch.check?.checkedAt ?? '') > since);
}
