import { keepPreviousData, useQuery, type UseQueryResult } from '@tanstack/react-query';
import type { Check, QueryOf, StoredHit } from '../../../../client/index.js';
import { api } from '../../../data/api.js';
import { listRefreshMs } from '../../counts.js';

export const isUndismissed = ({ state }: Pick<StoredHit, 'state'>): boolean => state !== 'dismissed';

/** All pages of them. */
export async function readHits(query: QueryOf<'listHits'>, signal: AbortSignal): Promise<StoredHit[]> {
  const hits: StoredHit[] = [];
  for await (const hit of api.sanctions.iterateHits(query, { signal })) hits.push(hit);
  return hits;
}

/** The applicant's hits that are not on this application, and that keep rules from approving it. */
export async function readOtherHits(
  applicationId: string,
  applicantId: string,
  signal: AbortSignal,
): Promise<StoredHit[]> {
  const hits = await readHits({ applicantId }, signal);
  return hits.filter((hit) => hit.applicationId !== applicationId && isUndismissed(hit));
}

/** A new hit shows in `checks`, which the seller's page follows. So a seller without hits needs no polling here. */
export function useSellerHits(applicationId: string, checks: Check[]): UseQueryResult<StoredHit[]> {
  return useQuery({
    queryKey: ['seller-hits', applicationId, checks.flatMap(({ hits = [] }) => hits)],
    queryFn: ({ signal }) => readHits({ applicationId }, signal),
    placeholderData: keepPreviousData,
    refetchInterval: ({ state }) => (state.data?.length === 0 ? false : listRefreshMs),
  });
}

export function useOpenHitCount(): number | undefined {
  return useQuery({
    queryKey: ['open-hit-count'],
    queryFn: ({ signal }) => api.sanctions.hits({ state: 'open', limit: 1 }, { signal }),
    refetchInterval: listRefreshMs,
  }).data?.metadata.total;
}
