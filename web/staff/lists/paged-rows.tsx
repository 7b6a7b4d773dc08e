import { keepPreviousData, useQuery } from '@tanstack/react-query';
import { type ReactNode, useState } from 'react';
import { useSearchParams } from 'react-router';
import type { Page } from '../../../client/index.js';
import { Loaded } from '../../components/states.js';
import { pageSize } from './list-view.js';
import { Pager } from './pager.js';

interface PagedRowsProps<Item> {
  queryKey: unknown[];
  read(paging: { page: number; limit: number }): Promise<Page<Item>>;
  empty: ReactNode;
  /** Keeps the page in the address, for a list whose rows lead to other pages and back. */
  isInUrl?: boolean;
  children(item: Item): ReactNode;
}

/** A paged list that polls, for work under way such as mail and deliveries. */
export function PagedRows<Item>({ queryKey, read, empty, isInUrl, children }: PagedRowsProps<Item>): ReactNode {
  const [ownPage, setOwnPage] = useState(1);
  const [params, setParams] = useSearchParams();
  const page = isInUrl ? Number(/^[1-9]\d{0,5}$/.exec(params.get('page') ?? '') ?? 1) : ownPage;
  function setPage(next: number, options?: { replace: boolean }): void {
    if (isInUrl) setParams({ ...Object.fromEntries(params), page: String(next) }, options);
    else setOwnPage(next);
  }
  const query = useQuery({
    queryKey: [...queryKey, page],
    queryFn: () => read({ page, limit: pageSize }),
    placeholderData: keepPreviousData,
    refetchInterval: 3_000,
  });
  return (
    <Loaded query={query}>
      {({ data, metadata }) =>
        metadata.total === 0 ? (
          empty
        ) : (
          <>
            <ul className="rows">{data.map(children)}</ul>
            <Pager metadata={metadata} stale={query.isPlaceholderData} onChange={setPage} />
          </>
        )
      }
    </Loaded>
  );
}
