import { useQuery } from '@tanstack/react-query';
import type { Ruling, StaffApplication } from '../../../client/index.js';
import { api } from '../../data/api.js';

type Rule = Pick<Ruling, 'then'>;

async function readRules(version: number, signal: AbortSignal): Promise<Rule[]> {
  const inForce = await api.policy.get({ signal });
  const candidates = inForce.version === version ? [inForce] : await api.policy.versions({ signal });
  return (candidates.find((each) => each.version === version)?.policy.rules as Rule[] | null | undefined) ?? [];
}

/** The rules of the policy that an application was submitted under. Undefined until they are read. */
export function useRules({ policyVersion }: StaffApplication): Rule[] | undefined {
  const { data } = useQuery({
    queryKey: ['rules', policyVersion],
    queryFn: ({ signal }) => readRules(policyVersion, signal),
    enabled: policyVersion > 0,
    staleTime: 'static',
  });
  return policyVersion > 0 ? data : [];
}
