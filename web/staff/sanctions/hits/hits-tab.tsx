import { NativeSelect } from '@mantine/core';
import { useQuery } from '@tanstack/react-query';
import { ShieldCheck } from 'lucide-react';
import type { ReactNode } from 'react';
import { useSearchParams } from 'react-router';
import type { StoredHit } from '../../../../client/index.js';
import { Panel } from '../../../components/panel.js';
import { Empty } from '../../../components/states.js';
import { api } from '../../../data/api.js';
import { PagedRows } from '../../lists/paged-rows.js';
import { listsQuery } from '../lists/lists-query.js';
import { NotSetUp } from '../lists/not-set-up.js';
import { HitCard, hitStates } from './hit-card.js';

type Filter = StoredHit['state'] | 'all';

const whatIsListed: Record<Filter, string> = {
  open: 'A hit waits here when a seller, or somebody whom it names, is like an entry of a list.',
  confirmed: 'These are the hits whose party a reviewer found to be the listed one.',
  dismissed: 'These are the hits whose party a reviewer found not to be the listed one.',
  outdated: 'An open hit moves here when the seller no longer names its party, or its application has ended.',
  all: 'No seller has been like an entry of a list.',
};
const filters = Object.keys(whatIsListed) as Filter[];

function NoHits({ filter }: { filter: Filter }): ReactNode {
  if (useQuery(listsQuery).data?.length === 0) return <NotSetUp />;
  return (
    <Empty icon={ShieldCheck} title={filter === 'all' ? 'No hits' : `No ${filter} hits`}>
      {whatIsListed[filter]}
    </Empty>
  );
}

export function HitsTab(): ReactNode {
  const [params, setParams] = useSearchParams();
  const filter = filters.find((each) => each === params.get('state')) ?? 'open';
  const state = filter === 'all' ? undefined : filter;
  return (
    <>
      <NativeSelect
        aria-label="State"
        w="12rem"
        value={filter}
        data={filters.map((value) => ({ value, label: `${value === 'all' ? 'All' : hitStates[value].label} hits` }))}
        onChange={({ target }) => setParams({ state: target.value })}
      />
      <Panel flush>
        <PagedRows
          key={filter}
          isInUrl
          queryKey={['hits', filter]}
          read={(paging) => api.sanctions.hits({ ...paging, state })}
          empty={<NoHits filter={filter} />}
        >
          {(hit) => <HitCard key={hit.id} hit={hit} withSeller />}
        </PagedRows>
      </Panel>
    </>
  );
}
