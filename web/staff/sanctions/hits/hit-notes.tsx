import type { ReactNode } from 'react';
import type { StoredHit } from '../../../../client/index.js';
import { Hint, Prose } from '../../../components/text.js';
import { Time } from '../../../components/time.js';

function LatestDecision({ hit: { decision, state } }: { hit: StoredHit }): ReactNode {
  if (!decision) return null;
  const { by, at, reason } = decision;
  return (
    <div className="quote">
      <Hint>
        <bdi>{by.name}</bdi>
        {by.type === 'apiKey' && ' (API key)'} {decision.state} it <Time at={at} />
        {state !== decision.state && '. That dismissal ended when the entry’s names or birth dates changed.'}
      </Hint>
      <Prose>{reason}</Prose>
    </div>
  );
}

/** Who decided a hit, and why it is in its state where that is not plain. */
export function HitNotes({ hit }: { hit: StoredHit }): ReactNode {
  const { state, hasEnded, isListed, vendorId } = hit;
  return (
    <>
      <LatestDecision hit={hit} />
      {state === 'outdated' && !hasEnded && (
        <div>
          No check rests on this hit now: the seller has changed the name, or its policy no longer screens it. Since a
          new name may only be another spelling, no rule decides for a screened seller until someone dismisses the hit.
        </div>
      )}
      {state === 'open' && !isListed && (
        <div>The entry has left the list, but the hit counts until someone dismisses it.</div>
      )}
      {hasEnded && state !== 'dismissed' && (
        <Hint>
          {vendorId ? 'The vendor is closed, but may still be owed money.' : 'The application has ended.'} Until this
          hit is dismissed, no rule or bulk approval approves another application of this applicant.
        </Hint>
      )}
    </>
  );
}
