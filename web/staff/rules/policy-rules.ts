import { useQuery } from '@tanstack/react-query';
import type { ProposalRuling, PublishedPolicy, Ruling } from '../../../client/index.js';
import { api } from '../../data/api.js';

type Rule = Pick<Ruling | ProposalRuling, 'then'>;

export async function readPolicy(version: number, signal: AbortSignal): Promise<PublishedPolicy['policy']> {
  const inForce = await api.policy.get({ signal });
  const candidates = inForce.version === version ? [inForce] : await api.policy.versions({ signal });
  return candidates.find((each) => each.version === version)?.policy ?? {};
}

/** One list of rules of a published version. It is empty until that version is read. */
export function useRules(policyVersion: number, section: 'rules' | 'proposalRules'): Rule[] {
  const { data: policy } = useQuery({
    queryKey: ['rules', policyVersion],
    queryFn: ({ signal }) => readPolicy(policyVersion, signal),
    enabled: policyVersion > 0,
    staleTime: 'static',
  });
  return (policy?.[section] as Rule[] | null | undefined) ?? [];
}
