import { useQuery } from '@tanstack/react-query';
import { useEffect, useRef } from 'react';
import { type To, useLocation, useNavigate } from 'react-router';
import type { StaffApplication } from '../../../client/index.js';
import { queryClient } from '../../data/query-client.js';
import { useUser } from '../../data/session.js';
import { queueQuery, useQueueView } from '../queue/queue-view.js';
import { approvalTurnOf } from '../rules/approvals.js';
import { applicationQuery } from './application-query.js';

export interface QueueNavigation {
  queue: To;
  /** Such as "3 of 12". Missing when the application is not in the list that the address names. */
  position?: string;
  previous?(): void;
  next?(): void;
  /** Opens the next application that needs a decision, or the queue when none is left. */
  moveOn(): Promise<void>;
}

/** An application's position in the list from which it was opened. The list's query is carried in the URL. */
export function useQueueNavigation(id: string): QueueNavigation {
  const navigate = useNavigate();
  const user = useUser();
  const view = useQueueView();
  const queue = { pathname: '/review', search: useLocation().search };
  const { data: rows = [], metadata } = useQuery(queueQuery(view, view.page)).data ?? {};
  const index = rows.findIndex((row) => row.id === id);

  const nextId = rows[index + 1]?.id;
  useEffect(() => {
    if (nextId) void queryClient.prefetchQuery(applicationQuery(nextId));
  }, [nextId]);

  const here = useRef(true);
  useEffect(() => {
    here.current = true;
    return () => void (here.current = false);
  }, []);

  const readPage = (page: number): Promise<StaffApplication[]> =>
    queryClient.fetchQuery(queueQuery(view, page)).then(
      ({ data }) => data,
      () => [],
    );

  async function open(row: StaffApplication | undefined, page: number): Promise<void> {
    // The reviewer may have gone elsewhere while the list was being read.
    if (!here.current) return;
    const search = view.addressWith({ page: page > 1 ? String(page) : undefined });
    await navigate(row ? { pathname: `/review/${row.id}`, search } : queue);
  }

  async function step(by: 1 | -1): Promise<void> {
    if (rows[index + by]) return open(rows[index + by], view.page);
    return open((await readPage(view.page + by)).at(by === 1 ? 0 : -1), view.page + by);
  }

  async function moveOn(): Promise<void> {
    const party = view.tab === 'applicant' ? 'applicant' : 'reviewer';
    const waits = (row: StaffApplication): boolean =>
      row.id !== id && row.awaiting === party && approvalTurnOf(row, user.id) !== 'given';
    const passed = new Set(rows.slice(0, index + 1).map((row) => row.id));
    await queryClient.cancelQueries({ queryKey: ['queue'] });
    const ahead = (await readPage(view.page)).find((row) => waits(row) && !passed.has(row.id));
    if (ahead) return open(ahead, view.page);
    const beyond = metadata?.hasMore ? (await readPage(view.page + 1)).find(waits) : undefined;
    return beyond ? open(beyond, view.page + 1) : open((await readPage(1)).find(waits), 1);
  }

  if (!metadata || index < 0) return { queue, moveOn, next: rows[0] && (() => void step(1)) };
  const position = metadata.offset + index + 1;
  return {
    queue,
    moveOn,
    position: `${position.toLocaleString('en')} of ${metadata.total.toLocaleString('en')}`,
    previous: position > 1 ? () => void step(-1) : undefined,
    next: position < metadata.total ? () => void step(1) : undefined,
  };
}
