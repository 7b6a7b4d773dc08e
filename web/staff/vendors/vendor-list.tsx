import { Stack } from '@mantine/core';
import { keepPreviousData, useQuery } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { useLocation } from 'react-router';
import type { ListedVendor, VendorQuery } from '../../../client/index.js';
import { VendorStanding } from '../../components/vendor-status.js';
import { api } from '../../data/api.js';
import { listRefreshMs } from '../counts.js';
import { ListControls } from '../lists/list-controls.js';
import { businessColumns, type Column, ListTable } from '../lists/list-table.js';
import { type ListView, pageSize, type Tab } from '../lists/list-view.js';
import { HoldLine } from './hold.js';

export type VendorOrder = NonNullable<VendorQuery['sortBy']>;
export type VendorTab = Tab<VendorQuery, VendorOrder>;

export const standingColumn: Column<ListedVendor> = {
  title: 'Standing',
  width: 140,
  visibleFrom: 'sm',
  cell: (vendor) => <VendorStanding {...vendor} />,
};

function withHold({ hold }: ListedVendor, below: ReactNode): ReactNode {
  if (!hold) return below;
  return (
    <Stack gap={4}>
      <HoldLine hold={hold} />
      {below}
    </Stack>
  );
}

interface VendorListProps<Name extends string> {
  /** Each vendor's page is under this path, so that its back link leads to this list. */
  path: string;
  view: ListView<Name, VendorQuery, VendorOrder>;
  tabs: Record<Name, VendorTab>;
  counts?: Partial<Record<Name, number>>;
  columns: Column<ListedVendor>[];
  include?: VendorQuery['include'];
  filter?: ReactNode;
  below?(vendor: ListedVendor): ReactNode;
}

export function VendorList<Name extends string>(props: VendorListProps<Name>): ReactNode {
  const { path, view, tabs, counts, columns, include, filter, below } = props;
  const { search } = useLocation();
  const asked = { ...view.query, include, page: view.page, limit: pageSize };
  const query = useQuery({
    queryKey: ['vendors', asked],
    queryFn: ({ signal }) => api.vendors.list(asked, { signal }),
    placeholderData: keepPreviousData,
    refetchInterval: listRefreshMs,
  });
  return (
    <>
      <ListControls
        view={view}
        tabs={(Object.keys(tabs) as Name[]).map((name) => ({ name, label: tabs[name].label, count: counts?.[name] }))}
        exportPath="/admin/vendors/export"
        filter={filter}
      />
      <ListTable
        view={view}
        query={query}
        columns={[...businessColumns<ListedVendor>(({ id }) => ({ pathname: `${path}/${id}`, search })), ...columns]}
        empty={tabs[view.tab].empty}
        below={(vendor) => withHold(vendor, below?.(vendor))}
      />
    </>
  );
}
