import { type ReactNode, useState } from 'react';
import type { Check, StoredHit } from '../../../../client/index.js';
import { SmallButton } from '../../../components/buttons.js';
import { Panel } from '../../../components/panel.js';
import { Loaded } from '../../../components/states.js';
import { counted } from '../../../components/text.js';
import { HitCard } from './hit-card.js';
import { isUndismissed, useSellerHits } from './hit-queries.js';

const shownAtFirst = 5;

/** Hits that were dismissed before the page opened are folded away. One that is dismissed now keeps its place. */
function HitCards({ hits }: { hits: StoredHit[] }): ReactNode {
  const [dismissedEarlier] = useState(() => hits.filter((hit) => !isUndismissed(hit)).map(({ id }) => id));
  const [showsAll, setShowsAll] = useState(false);
  const folded = hits.filter((hit) => !isUndismissed(hit) && dismissedEarlier.includes(hit.id));
  const current = hits.filter((hit) => !folded.includes(hit));
  const shown = showsAll ? [...current, ...folded] : current.slice(0, shownAtFirst);
  const hidden = hits.length - shown.length;
  const undismissed = current.slice(shown.length).filter(isUndismissed).length;
  return (
    <ul className="rows">
      {shown.map((hit) => (
        <HitCard key={hit.id} hit={hit} />
      ))}
      {hidden > 0 && (
        <li>
          <SmallButton onClick={() => setShowsAll(true)}>
            {undismissed > 0
              ? `Show ${hidden} more (${undismissed} not dismissed)`
              : `Show ${counted(hidden, 'dismissed hit')}`}
          </SmallButton>
        </li>
      )}
    </ul>
  );
}

interface SellerHitsProps {
  applicationId: string;
  /** A vendor's include those of its proposals. */
  checks: Check[];
}

/** The hits of an application or a vendor. Most sellers have none, and then it shows nothing. */
export function SellerHits({ applicationId, checks }: SellerHitsProps): ReactNode {
  const query = useSellerHits(applicationId, checks);
  const hasHits = query.data ? query.data.length > 0 : checks.some(({ hits }) => hits?.length);
  if (!hasHits) return null;
  return (
    <Panel title="Sanctions hits" flush>
      <Loaded query={query}>{(hits) => <HitCards hits={hits} />}</Loaded>
    </Panel>
  );
}
