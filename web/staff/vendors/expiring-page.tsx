import { type ReactNode, useState } from 'react';
import type { Filter, Vendor } from '../../../client/index.js';
import { dayOf } from '../../answers/answer.js';
import { lastValidDay } from '../../answers/vendor-answers.js';
import { Page } from '../../components/page.js';
import { OneLine } from '../../components/text.js';
import type { Column } from '../lists/list-table.js';
import { useListView } from '../lists/list-view.js';
import { standingColumn, VendorList, type VendorTab } from './vendor-list.js';

const sortable = ['businessName', 'businessEmail', 'expiresAt'] as const;

function tabsAsOfToday(): Record<'month' | 'quarter' | 'expired' | 'all', VendorTab> {
  const expires = (operator: Filter['operator'], days: number): Filter => ({
    field: 'expiresAt',
    operator,
    value: new Date(Date.now() + days * 86_400_000).toISOString().slice(0, 10),
  });
  const tab = (label: string, title: string, ...filters: Filter[]): VendorTab => ({
    label,
    query: { filters },
    order: { sortBy: 'expiresAt', sortDirection: 'asc' },
    empty: { title, text: 'A vendor is listed by the first of its documents to expire.' },
  });
  return {
    month: tab('Next 30 days', 'Nothing expires in the next 30 days', expires('gt', 0), expires('lte', 30)),
    quarter: tab('Next 90 days', 'Nothing expires in the next 90 days', expires('gt', 0), expires('lte', 90)),
    expired: tab('Expired', 'Nothing has expired', expires('lte', 0)),
    all: tab('All', 'No document has an expiry', { field: 'expiresAt', operator: 'ne', value: null }),
  };
}

/** The labels of the answers that expire first. Their JSON is searched, since a document may be part of a group. */
function firstToExpire(vendor: Vendor): string {
  const { requirements, answers } = vendor;
  const expiry = `"expiresOn":"${lastValidDay(vendor)}"`;
  return requirements
    .filter(({ key }) => JSON.stringify(answers[key] ?? null).includes(expiry))
    .map(({ label }) => label)
    .join(', ');
}

const columns: Column<Vendor>[] = [
  { title: 'Document', visibleFrom: 'sm', cell: (vendor) => <OneLine>{firstToExpire(vendor)}</OneLine> },
  standingColumn,
  { title: 'Valid until', sortBy: 'expiresAt', width: 132, cell: (vendor) => dayOf(lastValidDay(vendor)) },
];

export default function ExpiringPage(): ReactNode {
  const [tabs] = useState(tabsAsOfToday);
  return (
    <Page title="Expiring" lead="Vendors whose documents run out. Their owners are reminded without you.">
      <VendorList path="/expiring" view={useListView(tabs, sortable)} tabs={tabs} columns={columns} />
    </Page>
  );
}
