import { queryOptions, type UseQueryOptions } from '@tanstack/react-query';
import type { ApplicationQuery, ListedApplication, Page, Stats } from '../../../client/index.js';
import { api } from '../../data/api.js';
import { useUser } from '../../data/session.js';
import { listRefreshMs } from '../counts.js';
import { type ListView, pageSize, type Tab, useListView } from '../lists/list-view.js';

const sortable = ['businessName', 'businessEmail', 'status', 'createdAt', 'updatedAt', 'dueAt', 'reviewedAt'] as const;
type Field = (typeof sortable)[number];
type TabName = 'review' | 'mine' | 'overdue' | 'unanswered' | 'applicant' | 'decided' | 'all';
type QueueTab = Tab<ApplicationQuery, Field> & { count(stats: Stats): number };
export type QueueView = ListView<TabName, ApplicationQuery, Field>;

const soonestDue = { sortBy: 'dueAt', sortDirection: 'asc' } as const;

export function queueTabs(userId: string): Record<TabName, QueueTab> {
  return {
    review: {
      label: 'To review',
      query: { awaiting: 'reviewer' },
      order: soonestDue,
      count: ({ awaiting }) => awaiting.reviewer,
      empty: { title: 'The queue is clear', text: 'New and amended applications appear here by themselves.' },
    },
    mine: {
      label: 'Mine',
      query: { status: 'pending', assigneeId: userId },
      order: soonestDue,
      count: ({ mine }) => mine,
      empty: { title: 'You have claimed nothing', text: 'A claim tells colleagues that an application is in hand.' },
    },
    overdue: {
      label: 'Overdue',
      query: { overdue: 'true' },
      order: soonestDue,
      count: ({ overdue }) => overdue,
      empty: { title: 'Nothing is overdue', text: 'Applications appear here once they pass their due time.' },
    },
    unanswered: {
      label: 'Unanswered',
      query: { unanswered: 'true' },
      order: { sortBy: 'createdAt', sortDirection: 'asc' },
      count: ({ unanswered }) => unanswered.applications,
      empty: { title: 'No applicant waits for a reply', text: 'The messages of vendors are listed under Vendors.' },
    },
    applicant: {
      label: 'Awaiting applicant',
      query: { awaiting: 'applicant' },
      order: { sortBy: 'updatedAt', sortDirection: 'asc' },
      count: ({ awaiting }) => awaiting.applicant,
      empty: { title: 'No applicant owes an answer', text: 'Applications that were sent back wait here.' },
    },
    decided: {
      label: 'Decided',
      query: { status: 'approved,rejected' },
      order: { sortBy: 'reviewedAt', sortDirection: 'desc' },
      count: ({ byStatus }) => byStatus.approved + byStatus.rejected,
      empty: { title: 'No decisions yet', text: 'Approved and rejected applications stay on file here.' },
    },
    all: {
      label: 'All',
      query: {},
      order: { sortBy: 'createdAt', sortDirection: 'desc' },
      count: ({ byStatus }) => Object.values(byStatus).reduce((sum, count) => sum + count),
      empty: { title: 'No applications yet', text: 'Anyone with an account can apply.' },
    },
  };
}

export function useQueueView(): QueueView {
  return useListView(queueTabs(useUser().id), sortable);
}

export function queueQuery({ query }: QueueView, page: number): UseQueryOptions<Page<ListedApplication>> {
  return queryOptions({
    queryKey: ['queue', query, page] as readonly unknown[],
    queryFn: ({ signal }) => api.review.list({ ...query, page, limit: pageSize, include: 'flags' }, { signal }),
    refetchInterval: listRefreshMs,
  });
}
