import { queryOptions, type UseQueryOptions } from '@tanstack/react-query';
import type { ApplicationDetail, TimelineEntry } from '../../../client/index.js';
import { api } from '../../data/api.js';

export interface ApplicationWithTimeline {
  application: ApplicationDetail;
  timeline: TimelineEntry[];
}

async function readWithTimeline(id: string, signal: AbortSignal): Promise<ApplicationWithTimeline> {
  const [application, timeline] = await Promise.all([
    api.review.get(id, { signal }),
    api.review.timeline(id, { signal }),
  ]);
  return { application, timeline };
}

function isInProgress({ application, timeline }: ApplicationWithTimeline): boolean {
  return (
    application.openDecisionId !== null || timeline.some(({ mail }) => mail?.state === 'queued' && mail.attempts === 0)
  );
}

export function applicationQuery(id: string): UseQueryOptions<ApplicationWithTimeline> {
  return queryOptions({
    queryKey: ['application', id] as readonly unknown[],
    queryFn: ({ signal }) => readWithTimeline(id, signal),
    refetchInterval: ({ state }) => (state.data && isInProgress(state.data) ? 1_000 : 4_000),
  });
}
