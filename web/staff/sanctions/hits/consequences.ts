import type { Check, StoredHit } from '../../../../client/index.js';
import { counted, isolated } from '../../../components/text.js';
import { hasResult, isScreening, listsLeft } from '../../checks/check-state.js';
import { sentences } from '../../checks/consequences.js';
import { isUndismissed } from './hit-queries.js';
import type { Seller } from './seller.js';

// What follows from deciding this hit of this seller, as the sentences of a dialog.

const restsOn = ({ hits = [] }: Check, hit: StoredHit): boolean => hits.some(({ id }) => id === hit.id);

function otherUndismissed(hits: Pick<StoredHit, 'id' | 'state'>[] = [], hit: StoredHit): number {
  return hits.filter((other) => other.id !== hit.id && isUndismissed(other)).length;
}

function nameOf(check: Check, { proposedChecks }: Seller): string {
  return `“${isolated(check.label)}”${proposedChecks.includes(check) ? ' of the proposal' : ''}`;
}

function checkAfterDismissal(check: Check, hit: StoredHit, seller: Seller): string {
  const name = nameOf(check, seller);
  const others = otherUndismissed(check.hits, hit);
  if (!hasResult(check)) return `The check ${name} still has no result until the seller is screened again.`;
  if (others > 0) return `The check ${name} stays failed, because of ${counted(others, 'other hit')}.`;
  if (listsLeft(check).length > 0)
    return `This is its last hit, but the check ${name} waits until every list is screened.`;
  return `This is its last hit, so the check ${name} passes, as overruled by you. A rule that asks for two people still counts it as failed.`;
}

function rulesAfterDismissal(hit: StoredHit, seller: Seller): string | false {
  const { isVendor, isHeld, awaitsRules, checks, proposedChecks, hits, otherHits } = seller;
  if (!awaitsRules || isHeld) return false;
  const ruling = isVendor ? 'accept the proposal' : 'approve the application';
  const others = otherUndismissed(hits, hit);
  if (others > 0) return `With ${counted(others, 'other hit')} not dismissed, no rule can ${ruling}.`;
  if (otherHits.length > 0)
    return `No rule can ${ruling}, since the applicant has ${counted(otherHits.length, 'hit')} elsewhere.`;
  const isScreened = [...checks, ...proposedChecks]
    .filter(isScreening)
    .every((check) => hasResult(check) && listsLeft(check).length === 0);
  return `A rule may then ${ruling} ${isScreened ? 'at once' : 'once the screening has passed'}.`;
}

export function consequencesOfDismissal(hit: StoredHit, seller: Seller): string[] {
  const affected = [...seller.checks, ...seller.proposedChecks].filter((check) => restsOn(check, hit));
  return sentences(
    ...affected.map((check) => checkAfterDismissal(check, hit, seller)),
    affected.length === 0 && 'No check rests on this hit any more, so none changes.',
    rulesAfterDismissal(hit, seller),
    hit.hasEnded && 'If the applicant has applied again and has no other hit, a rule may then approve that at once.',
    seller.isHeld && 'The vendor stays on hold until an admin releases it.',
    'The dismissal lasts until the name or birth date changes, here or on the list. The seller is not told.',
  );
}

function checkAfterConfirmation(check: Check, seller: Seller): string {
  const outcome = check.state === 'failed' ? 'stays failed' : hasResult(check) ? 'fails' : 'will fail';
  const lasting = seller.proposedChecks.includes(check) ? '' : ', also if the seller changes the name';
  return `The check ${nameOf(check, seller)} ${outcome}${lasting}.`;
}

function holdAfterConfirmation(hit: StoredHit, failing: Check[], { isVendor, isHeld }: Seller): string | false {
  const holding = failing.filter(({ onFail }) => onFail === 'hold');
  if (!isVendor)
    return (
      !hit.hasEnded &&
      holding.length > 0 &&
      'If someone approves it all the same, the vendor is on hold from the start.'
    );
  if (isHeld) return 'The vendor stays on hold.';
  if (hit.isProposed)
    return `The party is only proposed, so the vendor is not put on hold${holding.length > 0 ? ' unless someone accepts the proposal' : ''}.`;
  if (holding.length === 0) return 'The policy does not put the vendor on hold for this.';
  return `The vendor is put on hold${holding.some(hasResult) ? '' : ' once it is screened again'}, and your systems are told to stop paying it out.`;
}

export function consequencesOfConfirmation(hit: StoredHit, seller: Seller): string[] {
  // A confirmed hit returns to its check though the seller has changed the name, unless the party was only proposed.
  const failing = [...seller.checks, ...seller.proposedChecks].filter(
    (check) => restsOn(check, hit) || (Boolean(check.lists?.includes(hit.list)) && !hit.isProposed),
  );
  return sentences(
    ...failing.map((check) => checkAfterConfirmation(check, seller)),
    holdAfterConfirmation(hit, failing, seller),
    !hit.hasEnded &&
      (seller.isVendor
        ? 'No rule accepts its proposals. Confirming rejects no proposal and suspends nobody.'
        : 'No rule approves it, and bulk approval leaves it out. Confirming does not reject it.'),
    'No rule or bulk approval approves another application of this applicant.',
    'The seller is not told.',
  );
}
