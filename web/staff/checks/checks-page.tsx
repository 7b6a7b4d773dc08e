import { Stack } from '@mantine/core';
import { useQuery } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import type { Check, ListedVendor } from '../../../client/index.js';
import { Pill } from '../../components/notice.js';
import { Page } from '../../components/page.js';
import { Hint, OneLine } from '../../components/text.js';
import { Time } from '../../components/time.js';
import { VendorStatus } from '../../components/vendor-status.js';
import { api } from '../../data/api.js';
import { useUser } from '../../data/session.js';
import { listRefreshMs } from '../counts.js';
import type { Column } from '../lists/list-table.js';
import { useListView } from '../lists/list-view.js';
import { standingColumn, VendorList, type VendorTab } from '../vendors/vendor-list.js';
import { checkStates, failureNames } from './check-state.js';
import { Rechecks } from './rechecks.js';

const sortable = ['businessName', 'businessEmail', 'status'] as const;
const order = { sortBy: 'businessName', sortDirection: 'asc' } as const;
/** A closed vendor's checks can no longer be answered. Its hold can still be released. */
const filters = [{ field: 'status', operator: 'ne', value: 'closed' } as const];

const queues = ['failed', 'held', 'timedOut'] as const;

const tabs: Record<(typeof queues)[number] | 'all', VendorTab> = {
  failed: {
    label: 'Failed',
    query: { checkState: 'failed', filters },
    order,
    empty: { title: 'No vendor fails a check', text: 'One that does stays here until it passes or is overruled.' },
  },
  held: {
    label: 'On hold',
    query: { held: 'true' },
    order,
    empty: { title: 'No vendor is on hold', text: 'An admin can hold a vendor from its page, and so can a check.' },
  },
  timedOut: {
    label: 'Timed out',
    query: { checkState: 'timed_out', filters },
    order,
    empty: { title: 'No check has timed out', text: 'A vendor is listed here while a check has never been answered.' },
  },
  all: {
    label: 'All vendors',
    query: {},
    order,
    empty: { title: 'No vendors yet', text: 'Each approved application becomes a vendor.' },
  },
};

const columns: Column<ListedVendor>[] = [
  { title: 'Status', sortBy: 'status', width: 116, cell: (vendor) => <VendorStatus {...vendor} /> },
  standingColumn,
];

async function countQueues(signal: AbortSignal): Promise<Partial<Record<keyof typeof tabs, number>>> {
  const totalOf = async (name: keyof typeof tabs): Promise<[string, number]> => {
    const { metadata } = await api.vendors.list({ ...tabs[name].query, limit: 1 }, { signal });
    return [name, metadata.total];
  };
  return Object.fromEntries(await Promise.all(queues.map(totalOf)));
}

function CheckLine({ check }: { check: Check }): ReactNode {
  const { label, state, code, detail, lastError, checkedAt, dueAt, isAskedAgain } = check;
  const why = state === 'failed' ? (code ? failureNames[code] : detail) : (lastError ?? 'No answer came in time');
  const at = state === 'failed' ? checkedAt : dueAt;
  return (
    <div className="row-marks">
      <Pill tone={checkStates[state].tone}>
        <OneLine>{label}</OneLine>: {checkStates[state].label.toLowerCase()}
      </Pill>
      <Hint lineClamp={2}>
        {why && (
          <>
            <bdi>{why}</bdi> ·{' '}
          </>
        )}
        {at && <Time at={at} />}
        {isAskedAgain && ' · being asked again'}
      </Hint>
    </div>
  );
}

function reasonsOf({ checks }: ListedVendor): ReactNode {
  const troubled = checks.filter(({ state }) => state === 'failed' || state === 'timed_out');
  if (troubled.length === 0) return null;
  return (
    <Stack gap={4}>
      {troubled.map((check) => (
        <CheckLine key={check.key} check={check} />
      ))}
    </Stack>
  );
}

export default function ChecksPage(): ReactNode {
  const { may } = useUser();
  const view = useListView(tabs, sortable);
  const { data: counts } = useQuery({
    // Under the lists' key, so that the two are read again together.
    queryKey: ['vendors', 'check-counts'],
    queryFn: ({ signal }) => countQueues(signal),
    refetchInterval: listRefreshMs,
  });
  return (
    <Page title="Checks" lead="Vendors that fail a check, are on hold, or whose check got no answer.">
      <VendorList path="/checks" view={view} tabs={tabs} counts={counts} columns={columns} below={reasonsOf} />
      {may.administer && <Rechecks />}
    </Page>
  );
}
