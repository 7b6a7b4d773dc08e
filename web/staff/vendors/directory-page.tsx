import { NativeSelect } from '@mantine/core';
import type { ReactNode } from 'react';
import { useSearchParams } from 'react-router';
import type { Vendor } from '../../../client/index.js';
import { Page } from '../../components/page.js';
import { standings, VendorStatus } from '../../components/vendor-status.js';
import { t } from '../../languages/translate.js';
import { useCounts } from '../counts.js';
import { type Column, timeColumn } from '../lists/list-table.js';
import { useListView } from '../lists/list-view.js';
import { unansweredMark } from '../messages/conversation.js';
import { standingColumn, VendorList, type VendorTab } from './vendor-list.js';

type Tabs = Record<'all' | 'closing' | 'unanswered' | Vendor['status'], VendorTab>;

const sortable = ['businessName', 'businessEmail', 'status', 'memberCount', 'createdAt'] as const;
const order = { sortBy: 'createdAt', sortDirection: 'desc' } as const;
const text = 'Each approved application becomes a vendor.';

const tabs: Tabs = {
  all: { label: 'All', query: {}, order, empty: { title: 'No vendors yet', text } },
  active: { label: 'Active', query: { status: 'active' }, order, empty: { title: 'No active vendors', text } },
  suspended: {
    label: 'Suspended',
    query: { status: 'suspended' },
    order,
    empty: { title: 'No vendor is suspended', text: 'An admin can suspend a vendor from its page.' },
  },
  closing: {
    label: 'Under notice',
    query: { filters: [{ field: 'closesAt', operator: 'ne', value: null }] },
    order,
    empty: { title: 'No vendor is under notice', text: 'An admin can give a vendor notice from its page.' },
  },
  closed: {
    label: 'Closed',
    query: { status: 'closed' },
    order,
    empty: { title: 'No vendor is closed', text: 'An owner or an admin can close a vendor. Its slug stays taken.' },
  },
  unanswered: {
    label: 'Unanswered',
    query: { unanswered: 'true' },
    order,
    empty: { title: 'No vendor waits for a reply', text: 'Owners and admins can write from their vendor’s page.' },
  },
};

/** A closed vendor has no standing to show, so it matches none. */
function withStanding(standing: string): Tabs {
  const filters = [
    { field: 'standing', value: standing },
    { field: 'status', operator: 'ne', value: 'closed' } as const,
  ];
  const empty = { title: 'No vendor here has this standing', text: 'Choose another, or any standing.' };
  const narrowed = ({ query, ...tab }: VendorTab): VendorTab => ({
    ...tab,
    empty,
    query: { ...query, filters: [...(query.filters ?? []), ...filters] },
  });
  return Object.fromEntries(Object.entries(tabs).map(([name, tab]) => [name, narrowed(tab)])) as Tabs;
}

const standingOptions = (): { value: string; label: string }[] => [
  { value: '', label: 'Any standing' },
  ...Object.entries(standings).map(([value, { label }]) => ({ value, label: t(label) })),
];

const columns: Column<Vendor>[] = [
  { title: 'Status', sortBy: 'status', width: 116, cell: (vendor) => <VendorStatus {...vendor} /> },
  standingColumn,
  {
    title: 'Members',
    sortBy: 'memberCount',
    width: 104,
    visibleFrom: 'sm',
    dimmed: true,
    cell: ({ memberCount }) => memberCount,
  },
  timeColumn('Approved', 'createdAt'),
];

export default function DirectoryPage(): ReactNode {
  const [params] = useSearchParams();
  const standing = Object.keys(standings).find((name) => name === params.get('standing'));
  const shownTabs = standing ? withStanding(standing) : tabs;
  const view = useListView(shownTabs, sortable);
  const stats = useCounts();
  const counts = stats && {
    ...stats.vendors,
    closed: stats.closedVendors,
    unanswered: stats.unanswered.vendors,
    all: stats.vendors.active + stats.vendors.suspended + stats.closedVendors,
  };
  return (
    <Page title="Vendors">
      <VendorList
        path="/vendors"
        view={view}
        tabs={shownTabs}
        counts={standing ? undefined : counts}
        columns={columns}
        below={({ unanswered }) => unanswered && <div className="row-marks">{unansweredMark}</div>}
        filter={
          <NativeSelect
            aria-label="Standing"
            data={standingOptions()}
            value={standing ?? ''}
            onChange={({ target }) => view.change({ standing: target.value })}
          />
        }
      />
    </Page>
  );
}
