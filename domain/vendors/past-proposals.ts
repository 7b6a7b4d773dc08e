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

const sentAt = ({ vendor }: Pick<PastProposal, 'vendor'>, key: string): string | undefined =>
  vendor.requirements.find((each) => each.key === key)?.proposal?.at;

/** A verdict is on the latest sending, and on each earlier one that had this very answer under review. */
function noteVerdict(proposals: PastProposal[], key: string, { type, actor }: PastEvent): void {
  const latest = proposals.at(-1);
  const judged = latest && sentAt(latest, key);
  for (const proposal of proposals.filter((each) => judged && sentAt(each, key) === judged)) {
    if (proposal.wasRejected || proposal.accepted.has(key)) continue;
    if (type === 'vendor.requirement_rejected') proposal.wasRejected = true;
    else proposal.accepted.set(key, actor);
  }
}

/** From one vendor's events, oldest first. Each sending is one proposal, with whatever was still under review. */
export function pastProposalsIn(events: PastEvent[]): PastProposal[] {
  const proposals: PastProposal[] = [];
  const inForce = new Map<string, Check>();
  for (const event of events) {
    const { id: eventId, vendor, flagCodes, check, isProposed, requirementKey } = event;
    const latest = proposals.at(-1);
    if (vendor) {
      const changed = vendor.requirements.flatMap(({ key, proposal }) => (proposal ? key : [])).toSorted();
      // A request about an answer that is still under review stands, and has no second event.
      const stands = ([, { reads = [] }]: [string, Check]): boolean =>
        reads.every((key) => latest && sentAt(latest, key) === sentAt({ vendor }, key));
      const checks = {
        inForce: new Map(inForce),
        proposed: new Map([...(latest?.checks.proposed ?? [])].filter(stands)),
      };
      proposals.push({
        eventId,
        vendor,
        changed,
        flags: flagCodes ?? [],
        checks,
        accepted: new Map(),
        wasRejected: false,
      });
    } else if (check) (isProposed ? latest?.checks.proposed : inForce)?.set(check.key, check);
    else if (requirementKey && latest && latest.accepted.size < latest.changed.length) {
      noteVerdict(proposals, requirementKey, event);
      if (latest.accepted.size === latest.changed.length)
        latest.checks.proposed.forEach((each, key) => inForce.set(key, each));
    }
  }
  return proposals;
}
