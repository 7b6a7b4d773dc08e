import { queryOptions, type UseQueryOptions } from '@tanstack/react-query';
import type { ApplicationDetail, TimelineEntry } from '../../../client/index.js';
import { api } from '../../data/api.js';

export interface ApplicationFile {
  application: ApplicationDetail;
  timeline: TimelineEntry[];
}

async function readFile(id: string, signal: AbortSignal): Promise<ApplicationFile> {
  const [application, timeline] = await Promise.all([
    api.review.get(id, { signal }),
    api.review.timeline(id, { signal }),
  ]);
  return { application, timeline };
}

function isMoving({ application, timeline }: ApplicationFile): boolean {
  return (
    application.openDecisionId !== null || timeline.some(({ mail }) => mail?.state === 'queued' && mail.attempts === 0)
  );
}

export function fileQuery(id: string): UseQueryOptions<ApplicationFile> {
  return queryOptions({
    queryKey: ['application', id] as readonly unknown[],
    queryFn: ({ signal }) => readFile(id, signal),
    refetchInterval: ({ state }) => (state.data && isMoving(state.data) ? 1_000 : 4_000),
  });
}
