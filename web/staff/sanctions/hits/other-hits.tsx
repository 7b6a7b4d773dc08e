import { useQuery } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import type { StaffApplication } from '../../../../client/index.js';
import { Panel } from '../../../components/panel.js';
import { isScreening } from '../../checks/check-state.js';
import { HitCard } from './hit-card.js';
import { readOtherHits } from './hit-queries.js';

/** These keep rules and bulk approval from approving a pending application, so its page shows them. */
export function OtherHits({
  application: { id, userId, status, checks, ruling },
}: {
  application: StaffApplication;
}): ReactNode {
  const isWanted = status === 'pending' && checks.some(isScreening);
  const { data: hits = [] } = useQuery({
    queryKey: ['other-hits', id, ruling?.why],
    queryFn: ({ signal }) => readOtherHits(id, userId, signal),
    enabled: isWanted,
  });
  if (!isWanted || hits.length === 0) return null;
  return (
    <Panel title="Sanctions hits on this applicant’s other applications" rows>
      {hits.map((hit) => (
        <HitCard key={hit.id} hit={hit} withSeller />
      ))}
    </Panel>
  );
}
