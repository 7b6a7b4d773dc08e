import { keepPreviousData, useQuery } from '@tanstack/react-query';
import { type ReactNode, useState } from 'react';
import type { Page } from '../../../client/index.js';
import { Loaded } from '../../components/states.js';
import { pageSize } from './list-view.js';
import { Pager } from './pager.js';

interface PagedRowsProps<Item> {
  queryKey: unknown[];
  read(paging: { page: number; limit: number }): Promise<Page<Item>>;
  empty: ReactNode;
  children(item: Item): ReactNode;
}

/** A paged list that polls, for work under way such as mail and deliveries. */
export function PagedRows<Item>({ queryKey, read, empty, children }: PagedRowsProps<Item>): ReactNode {
  const [page, setPage] = useState(1);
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
