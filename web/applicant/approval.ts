import { useQuery } from '@tanstack/react-query';
import type { Application, Membership } from '../../client/index.js';
import { api } from '../data/api.js';
import type { MessageKey } from '../languages/translate.js';
import { highestRole } from '../vendor/team-roles.js';

/** The vendor that an approved application made. Null if the user is no longer on its team, and undefined until known. */
export function useVendorOf({ id, slug, status }: Application): Membership | null | undefined {
  // Under a key of its own, since memberships that were read before the approval lack it.
  return useQuery({
    queryKey: ['vendor-of', id],
    queryFn: async ({ signal }) =>
      (await api.profile.memberships({ signal })).find((each) => each.slug === slug) ?? null,
    enabled: status === 'approved',
    gcTime: 0,
  }).data;
}

/** An application stays approved whatever becomes of its vendor, so the vendor's state decides the page's text. */
export function approvalWordsOf(vendor: Membership | null | undefined): { heading?: MessageKey; text?: MessageKey } {
  if (vendor === null) return { heading: 'progress.left.heading', text: 'progress.left.text' };
  if (vendor?.status === 'closed') return { heading: 'progress.closed.heading', text: 'vendor.closedForGood' };
  if (vendor?.status === 'suspended') return { heading: 'vendor.suspended' };
  if (!vendor || highestRole(vendor.role) === 'member') return {};
  const needsNothing = vendor.standing === 'good' && !vendor.closesAt;
  return { heading: 'progress.approved.heading', ...(needsNothing && { text: 'progress.approved.text' }) };
}
