import { keepPreviousData, useQuery } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { useLocation } from 'react-router';
import type { Vendor, VendorQuery } from '../../../client/index.js';
import { Page } from '../../components/page.js';
import { Time } from '../../components/time.js';
import { VendorStatus } from '../../components/vendor-status.js';
import { api } from '../../data/api.js';
import { useCounts } from '../counts.js';
import { ListControls } from '../lists/list-controls.js';
import { businessColumns, type Column, ListTable } from '../lists/list-table.js';
import { pageSize, type Tab, useListView } from '../lists/list-view.js';

const sortable = ['businessName', 'businessEmail', 'status', 'memberCount', 'createdAt'] as const;
const order = { sortBy: 'createdAt', sortDirection: 'desc' } as const;
const text = 'Each approved application becomes a vendor.';

const tabs: Record<'all' | Vendor['status'], Tab<VendorQuery, (typeof sortable)[number]>> = {
  all: { label: 'All', query: {}, order, empty: { title: 'No vendors yet', text } },
  active: { label: 'Active', query: { status: 'active' }, order, empty: { title: 'No active vendors', text } },
  suspended: {
    label: 'Suspended',
    query: { status: 'suspended' },
    order,
    empty: { title: 'No vendor is suspended', text: 'An admin can suspend a vendor from its page.' },
  },
  closed: {
    label: 'Closed',
    query: { status: 'closed' },
    order,
    empty: { title: 'No vendor is closed', text: 'An owner or an admin can close a vendor. Its slug stays taken.' },
  },
};

const columns: Column<Vendor>[] = [
  {
    title: 'Status',
    sortBy: 'status',
    className: 'status-column',
    cell: (vendor) => <VendorStatus {...vendor} />,
  },
  {
    title: 'Members',
    sortBy: 'memberCount',
    width: 112,
    visibleFrom: 'sm',
    dimmed: true,
    cell: ({ memberCount }) => memberCount,
  },
  {
    title: 'Approved',
    sortBy: 'createdAt',
    width: 132,
    visibleFrom: 'sm',
    dimmed: true,
    cell: ({ createdAt }) => <Time at={createdAt} />,
  },
];

export default function DirectoryPage(): ReactNode {
  const { search } = useLocation();
  const view = useListView(tabs, sortable);
  const vendors = useCounts()?.vendors;
  const counts: Record<string, number> = vendors ? { ...vendors, all: vendors.active + vendors.suspended } : {};
  const query = useQuery({
    queryKey: ['vendors', view.query, view.page],
    queryFn: ({ signal }) => api.vendors.list({ ...view.query, page: view.page, limit: pageSize }, { signal }),
    placeholderData: keepPreviousData,
  });
  return (
    <Page title="Vendors">
      <ListControls
        view={view}
        tabs={Object.entries(tabs).map(([name, { label }]) => ({ name, label, count: counts[name] }))}
        exportPath="/admin/vendors/export"
      />
      <ListTable
        view={view}
        query={query}
        columns={[...businessColumns<Vendor>(({ id }) => ({ pathname: `/vendors/${id}`, search })), ...columns]}
        empty={tabs[view.tab].empty}
      />
    </Page>
  );
}
