import { useQuery } from '@tanstack/react-query';
import type { Appeal, AppealableDecision, Application, Membership } from '../../client/index.js';
import { api } from '../data/api.js';

export type Subject = Application | Membership;

export interface Contest {
  appealable: AppealableDecision[];
  appeals: Appeal[];
  /** What its open appeals are against. */
  open: Appeal['against'][];
  readAt: number;
  error: Error | null;
}

/** What can be appealed of this application or vendor, and what has been. An application has the appeal that opened it too. */
export function useOwnAppeals(subject: Subject): Contest {
  const isVendor = 'vendorId' in subject;
  const id = isVendor ? subject.vendorId : subject.id;
  const query = useQuery({
    // With its decisions in the key, a new one is followed by its offer at once.
    queryKey: ['own-appeals', subject.status, isVendor && [subject.suspensionReason, subject.closesAt]],
    queryFn: ({ signal }) => Promise.all([api.appeals.appealable({ signal }), api.appeals.mine({ signal })]),
    refetchInterval: ({ state }) => (state.error || state.data?.flat().length ? 10_000 : false),
  });
  const [appealable = [], all = []] = query.data ?? [];
  const isAbout = ({ applicationId, vendorId }: Appeal | AppealableDecision): boolean =>
    (vendorId ?? applicationId) === id;
  const appeals = all.filter((appeal) => isAbout(appeal) || appeal.newApplicationId === id);
  const open = appeals.flatMap(({ state, against }) => (state === 'open' ? against : []));
  return { appealable: appealable.filter(isAbout), appeals, open, readAt: query.dataUpdatedAt, error: query.error };
}
