import { queryOptions, type UseQueryOptions } from '@tanstack/react-query';
import type { ApplicationDetail, StaffApplication, TimelineEntry } from '../../../client/index.js';
import { api } from '../../data/api.js';
import { queryClient } from '../../data/query-client.js';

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

/** Rules run a moment after an answer is judged or a check is answered, so the page polls faster for a while. */
function mayBeRuledOn({ application: { status, ruling, checks }, timeline }: ApplicationWithTimeline): boolean {
  const lastChangeAt = Date.parse(timeline.at(-1)?.timestamp ?? '');
  return status === 'pending' && (ruling !== null || checks.length > 0) && Math.abs(Date.now() - lastChangeAt) < 10_000;
}

export function applicationQuery(id: string): UseQueryOptions<ApplicationWithTimeline> {
  return queryOptions({
    queryKey: ['application', id] as readonly unknown[],
    queryFn: ({ signal }) => readWithTimeline(id, signal),
    refetchInterval: ({ state }) =>
      state.data && (isInProgress(state.data) || mayBeRuledOn(state.data)) ? 1_000 : 4_000,
  });
}

/** Shows what the reviewer has just done, so that their next action starts from it without waiting for the next read. */
export function showAtOnce(changed: StaffApplication): void {
  queryClient.setQueryData<ApplicationWithTimeline>(['application', changed.id], (held) =>
    held?.application.revision === changed.revision && held.application.status === changed.status
      ? { ...held, application: { ...held.application, ...changed } }
      : held,
  );
}
