import { Checkbox } from '@mantine/core';
import { keepPreviousData, useQuery } from '@tanstack/react-query';
import { type ReactNode, useState } from 'react';
import { useLocation } from 'react-router';
import type { Decision, ListedApplication } from '../../../client/index.js';
import { SmallLinkButton } from '../../components/buttons.js';
import { Notice } from '../../components/notice.js';
import { Page } from '../../components/page.js';
import { counted, OneLine } from '../../components/text.js';
import { useUser } from '../../data/session.js';
import { ApplicationStatus } from '../application-status.js';
import { useCounts } from '../counts.js';
import { ListControls } from '../lists/list-controls.js';
import { businessColumns, type Column, ListTable, timeColumn } from '../lists/list-table.js';
import { focusedRowIndex } from '../lists/row-focus.js';
import { ListWarnings } from '../sanctions/lists/list-warnings.js';
import { BulkDecision } from './bulk-decision.js';
import { queueQuery, queueTabs, type QueueView, useQueueView } from './queue-view.js';
import { marksOf } from './row-marks.js';
import { type Selection, SelectionBar, useSelection } from './selection.js';

function lastColumn({ tab }: QueueView): Column<ListedApplication> {
  if (tab === 'decided') return timeColumn('Decided', 'reviewedAt');
  return tab === 'applicant' || tab === 'all' ? timeColumn('Updated', 'updatedAt') : timeColumn('Due', 'dueAt');
}

function claimColumn(userId: string): Column<ListedApplication> {
  const cell = ({ assigneeId, assigneeName }: ListedApplication): ReactNode =>
    assigneeId === userId ? 'You' : assigneeId ? <OneLine>{assigneeName ?? 'A former colleague'}</OneLine> : '–';
  return { title: 'Claimed by', width: 132, visibleFrom: 'sm', dimmed: true, cell };
}

function selectionColumn({ items, selectable, has, toggle, toggleAll }: Selection): Column<ListedApplication> {
  const all = items.length === selectable.length;
  return {
    width: 36,
    title: (
      <Checkbox
        size="xs"
        aria-label="Select all on this page"
        checked={all}
        indeterminate={items.length > 0 && !all}
        onChange={toggleAll}
      />
    ),
    cell: (item) =>
      selectable.includes(item) && (
        <Checkbox
          size="xs"
          aria-label={`Select ${item.businessName}`}
          checked={has(item)}
          onChange={() => toggle(item)}
        />
      ),
  };
}

function UnansweredVendors({ count }: { count: number }): ReactNode {
  const show = <SmallLinkButton to="/vendors?tab=unanswered">Show</SmallLinkButton>;
  return (
    count > 0 && <Notice tone="info" title={`Unanswered messages from ${counted(count, 'vendor')}`} action={show} />
  );
}

export function QueuePage(): ReactNode {
  const user = useUser();
  const { search } = useLocation();
  const view = useQueueView();
  const tabs = queueTabs(user.id);
  const counts = useCounts();
  const query = useQuery({ ...queueQuery(view, view.page), placeholderData: keepPreviousData });
  const rows = query.data?.data ?? [];
  const selection = useSelection(user.may.approve ? rows : []);
  const [bulk, setBulk] = useState<{ kind: Decision['kind']; applications: ListedApplication[] }>();
  const decide = (kind: Decision['kind']): void => {
    if (selection.items.length > 0) setBulk({ kind, applications: selection.items });
  };

  const columns: Column<ListedApplication>[] = [
    ...(selection.selectable.length > 0 ? [selectionColumn(selection)] : []),
    ...businessColumns<ListedApplication>(({ id }) => ({ pathname: `/review/${id}`, search })),
    { title: 'Status', className: 'status-column', cell: (item) => <ApplicationStatus {...item} /> },
    ...(view.tab === 'decided' ? [] : [claimColumn(user.id)]),
    timeColumn('Submitted', 'createdAt'),
    lastColumn(view),
  ];

  return (
    <Page title="Queue">
      <ListWarnings />
      <UnansweredVendors count={counts?.unanswered.vendors ?? 0} />
      <ListControls
        view={view}
        tabs={Object.entries(tabs).map(([name, { label, count }]) => ({
          name,
          label,
          count: counts && count(counts),
          alarming: name === 'overdue',
        }))}
        exportPath="/admin/vendor/applications/export"
        shortcuts={
          user.may.approve
            ? [
                { keys: ['x'], does: 'Select the row', run: () => selection.toggle(rows[focusedRowIndex()]) },
                { keys: ['X'], does: 'Select all on this page', run: selection.toggleAll },
                { keys: ['a'], does: 'Approve the selected', run: () => decide('approve') },
                { keys: ['r'], does: 'Reject the selected', run: () => decide('reject') },
                { keys: ['Escape'], does: 'Clear the selection', run: selection.clear },
              ]
            : []
        }
      />
      <ListTable
        view={view}
        query={query}
        columns={columns}
        empty={tabs[view.tab].empty}
        isSelected={selection.has}
        below={(item) => marksOf(item, user.id)}
      />
      {selection.items.length > 0 && (
        <SelectionBar count={selection.items.length} onDecide={decide} onClear={selection.clear} />
      )}
      {bulk && <BulkDecision {...bulk} onDecided={selection.clear} onClose={() => setBulk(undefined)} />}
    </Page>
  );
}
