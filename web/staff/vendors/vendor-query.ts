import { useQuery, type UseQueryResult } from '@tanstack/react-query';
import type { StaffVendor } from '../../../client/index.js';
import { api } from '../../data/api.js';
import { queryClient } from '../../data/query-client.js';
import { isOpen } from '../checks/check-state.js';

interface WatchedVendor {
  query: UseQueryResult<StaffVendor>;
  /** The seller has made or replaced a proposal, which the page does not show yet. */
  hasUnseenProposal: boolean;
  /** Why the page no longer follows the vendor, unless `query` has an error of its own. */
  pollingError: Error | null;
}

function hasNewProposal(shown: StaffVendor, latest: StaffVendor): boolean {
  const shownAt = (key: string): string | undefined =>
    shown.requirements.find((each) => each.key === key)?.proposal?.at;
  return (
    latest.revision > shown.revision &&
    latest.requirements.some(({ key, proposal }) => proposal && proposal.at !== shownAt(key))
  );
}

/** Registers and rules act by themselves, most often within moments of a request or a result. */
function pollingIntervalOf({ checks, proposedChecks, proposedAt }: StaffVendor): number | false {
  const all = [...checks, ...proposedChecks];
  if (all.length === 0 && !proposedAt) return false;
  const times = [proposedAt, ...all.map((check) => (isOpen(check) ? check.requestedAt : check.checkedAt))];
  return times.some((at) => at && Math.abs(Date.now() - Date.parse(at)) < 10_000) ? 1_000 : 4_000;
}

const isPolled = (vendor?: StaffVendor): boolean => vendor !== undefined && pollingIntervalOf(vendor) !== false;

async function catchUp(id: string, signal: AbortSignal): Promise<StaffVendor> {
  const latest = await api.vendors.get(id, { signal });
  const { checks, checkState, hold } = latest;
  const before = queryClient.getQueryData(['vendor', id]);
  const after = queryClient.setQueryData<StaffVendor>(['vendor', id], (shown) =>
    shown && hasNewProposal(shown, latest) ? { ...shown, checks, checkState, hold } : latest,
  );
  // The cache keeps its object while nothing in it changes.
  if (after !== before) void queryClient.invalidateQueries({ queryKey: ['vendor-timeline', id] });
  return latest;
}

/** Follows a vendor's checks, ruling and approvals. Polling never swaps a proposal for another while it is being read. */
export function useVendor(id: string): WatchedVendor {
  const query = useQuery({
    queryKey: ['vendor', id],
    queryFn: ({ signal }) => api.vendors.get(id, { signal }),
    // The poll catches up on these occasions, and keeps the proposals that are shown.
    refetchOnWindowFocus: ({ state }) => !isPolled(state.data),
    refetchOnReconnect: ({ state }) => !isPolled(state.data),
  });
  const shown = query.data;
  const interval = shown ? pollingIntervalOf(shown) : false;
  const { data: latest, error } = useQuery({
    queryKey: ['latest-vendor', id],
    queryFn: ({ signal }) => catchUp(id, signal),
    enabled: isPolled(shown),
    refetchInterval: interval,
    gcTime: 0,
  });
  return {
    query,
    hasUnseenProposal: Boolean(shown && latest && hasNewProposal(shown, latest)),
    pollingError: isPolled(shown) && !query.error ? error : null,
  };
}
