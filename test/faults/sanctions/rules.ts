import type { Check } from '../../../domain/policy/checks.js';
import type { Row } from '../rules.js';

/** A further column of the snapshot, for an application `a` that named an owner. */
export const screeningColumn = `
  CASE WHEN a.answers ->> 'way' = 'screened' THEN json_build_object(
    'isListed', EXISTS (SELECT FROM sanctions_entry WHERE entry ->> 'name' = a.answers ->> 'owner'),
    'hits', (SELECT coalesce(json_agg(state), '[]') FROM sanctions_hit WHERE application_id = a.id),
    'check', coalesce((SELECT checks -> 0 FROM vendor_profile WHERE application_id = a.id), a.checks::json -> 0),
    'isHeld', EXISTS (SELECT FROM vendor_profile WHERE application_id = a.id AND hold IS NOT NULL),
    'reasons', (SELECT coalesce(json_agg(data -> 'text'), '[]') FROM vendor_event
      WHERE application_id = a.id AND type LIKE '%.hit_dismissed')) END AS screening`;

export interface Screening {
  isListed: boolean;
  /** Their states. */
  hits: string[];
  /** The vendor's, once there is one. */
  check: Check | null;
  isHeld: boolean;
  /** Of each dismissal's event. */
  reasons: string[];
}

/** Nobody releases these vendors, and their entries never change, so each thing happens once at most. */
export function misscreened({ id, screening, vendor, events }: Row): string[] {
  if (!screening) return [];
  const { isListed, hits, check, isHeld, reasons } = screening;
  const eventsOf = (type: string) => events.filter((event) => event.type === type).length;
  const isOpen = hits.includes('open');
  return Object.entries({
    'a hit twice, or one without an entry': hits.length > Number(isListed),
    'a result that its hit does not give': (check?.state === 'failed') !== isOpen,
    'an open hit and no hold': Boolean(vendor) && isOpen && !isHeld,
    'a hold without a hit': isHeld && hits.length === 0,
    'a failure or a hold announced twice, or not at all': ['vendor.check_failed', 'vendor.held'].some(
      (type) => eventsOf(type) !== Number(isHeld),
    ),
    'a dismissal that was lost, or recorded twice': reasons.length !== Number(hits.includes('dismissed')),
  }).flatMap(([what, holds]) => (holds ? `${id} has ${what}` : []));
}

/** Whether a seller who is under review or trades has no result yet, or lacks the hit of a listed owner. */
export function awaitsScreening({ status, vendor, screening }: Row): boolean {
  if (!screening || (status !== 'pending' && !vendor)) return false;
  return screening.check?.state === 'pending' || screening.hits.length < Number(screening.isListed);
}

/** How many results a pending application's screening has had after its first, as far as its hit accounts for them. */
export function laterAnswersTo({ screening, events }: Row): number {
  const answers = events.filter(({ type }) => type === 'vendor.application.check_answered').length;
  return screening ? Math.min(Math.max(answers - 1, 0), screening.hits.length + screening.reasons.length) : 0;
}
