import { useSearchParams } from 'react-router';

export interface Order<Field extends string> {
  sortBy: Field;
  sortDirection: 'asc' | 'desc';
}

export interface Tab<Query, Field extends string> {
  label: string;
  query: Query;
  order: Order<Field>;
  /** What to show when the tab has no rows. */
  empty: { title: string; text: string };
}

export interface ListView<Name extends string, Query, Field extends string> {
  tab: Name;
  search: string;
  order: Order<Field>;
  page: number;
  /** For the API: all of the above but the page. */
  query: Query & Order<Field> & { search?: string };
  /** The URL's query with these changes, back on the first page unless they name another. */
  addressWith(changes: Record<string, string | undefined>): string;
  change(changes: Record<string, string | undefined>, options?: { replace: boolean }): void;
}

export const pageSize = 25;

/** Reads the URL itself, since the router renders asynchronously and its params can be one change behind. */
export function latestParams(): URLSearchParams {
  return new URLSearchParams(window.location.search);
}

function withChanges(params: URLSearchParams, changes: Record<string, string | undefined>): string {
  const merged = Object.entries({ ...Object.fromEntries(params), page: undefined, ...changes });
  return `?${new URLSearchParams(merged.flatMap(([name, value]) => (value ? [[name, value]] : [])))}`;
}

/** A list's tab, search, order and page, all kept in the URL. Invalid values there are ignored. */
export function useListView<Name extends string, Query, Field extends string>(
  tabs: Record<Name, Tab<Query, Field>>,
  sortable: readonly Field[],
): ListView<Name, Query, Field> {
  const [params, setParams] = useSearchParams();
  const names = Object.keys(tabs) as [Name, ...Name[]];
  const tab = names.find((name) => name === params.get('tab')) ?? names[0];
  const sortBy = sortable.find((field) => field === params.get('sort'));
  const order: Order<Field> = sortBy
    ? { sortBy, sortDirection: params.get('direction') === 'desc' ? 'desc' : 'asc' }
    : tabs[tab].order;
  const search = params.get('search') ?? '';
  const page = Number(/^[1-9]\d{0,5}$/.exec(params.get('page') ?? '')?.[0] ?? 1);

  return {
    tab,
    search,
    order,
    page,
    query: { ...tabs[tab].query, ...order, ...(search.trim() && { search }) },
    addressWith: (changes) => withChanges(params, changes),
    change(changes, options) {
      const address = withChanges(latestParams(), changes);
      setParams(address, options ?? { replace: address === window.location.search });
    },
  };
}

export type AnyListView = ListView<string, object, string>;

/** Changing the tab resets the order, since each tab has its own, and keeps the search. */
export function toTab(tab: string): Record<string, string | undefined> {
  return { tab, sort: undefined, direction: undefined };
}
