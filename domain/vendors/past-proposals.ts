import type { Actor } from '../fields.js';
import type { Check } from '../policy/checks.js';
import type { FlagCode } from '../policy/flags.js';
import type { Vendor } from './vendor.js';

// A vendor's row holds only its open proposals, so a trial reads the earlier ones from its events.

export interface PastEvent {
  id: string;
  type: string;
  actor: Actor | null;
  /** Only on a proposal. */
  vendor: Vendor | null;
  flagCodes: FlagCode[] | null;
  check: Check | null;
  isProposed: boolean | null;
  requirementKey: string | null;
}

export interface PastProposal {
  eventId: string;
  /** As it was with this proposal. Sensitive answers are masked. */
  vendor: Vendor;
  changed: string[];
  flags: FlagCode[];
  /** The last results of the answers then in force, and of those proposed. */
  checks: Record<'inForce' | 'proposed', Map<string, Check>>;
  accepted: Map<string, Actor | null>;
  wasRejected: boolean;
}

/** From one vendor's events, oldest first. Each sending is one proposal, with whatever was still under review. */
export function pastProposalsIn(events: PastEvent[]): PastProposal[] {
  const proposals: PastProposal[] = [];
  const inForce = new Map<string, Check>();
  for (const { id, type, actor, vendor, flagCodes, check, isProposed, requirementKey } of events) {
    const open = proposals.at(-1);
    if (vendor) {
      const changed = vendor.requirements.flatMap(({ key, proposal }) => (proposal ? key : [])).toSorted();
      const checks = { inForce: new Map(inForce), proposed: new Map() };
      const fate = { accepted: new Map(), wasRejected: false };
      proposals.push({ eventId: id, vendor, changed, flags: flagCodes ?? [], checks, ...fate });
    } else if (check) (isProposed ? open?.checks.proposed : inForce)?.set(check.key, check);
    else if (requirementKey && open?.changed.includes(requirementKey) && !open.accepted.has(requirementKey)) {
      if (type === 'vendor.requirement_rejected') open.wasRejected = true;
      else if (!open.wasRejected) open.accepted.set(requirementKey, actor);
      if (open.accepted.size === open.changed.length)
        open.checks.proposed.forEach((each, key) => inForce.set(key, each));
    }
  }
  return proposals;
}
