import { useDebouncedValue } from '@mantine/hooks';
import { keepPreviousData, useQuery } from '@tanstack/react-query';
import { useState } from 'react';
import type { Answers, PolicyCheck } from '../../../client/index.js';
import { api } from '../../data/api.js';

export interface Checked {
  /** The check of the current text, or of an earlier one while `current` is false. */
  result?: PolicyCheck;
  current: boolean;
  /** The last check without faults, so that the preview stays while a line is half typed. */
  lastValid?: PolicyCheck;
  error: Error | null;
  retry(): void;
}

/** Has the service check the text, and try the answers on it, whenever the typing pauses. */
export function usePolicyCheck(typedSource: string, typedAnswers: Answers): Checked {
  const [source] = useDebouncedValue(typedSource, 300);
  const [answers] = useDebouncedValue(typedAnswers, 300);
  const { data, error, refetch } = useQuery({
    queryKey: ['policy-check', source, answers],
    queryFn: async ({ signal }) => ({ source, result: await api.policy.check({ source, answers }, { signal }) }),
    placeholderData: keepPreviousData,
    gcTime: 0,
  });
  const [lastValid, setLastValid] = useState<PolicyCheck>();
  if (data?.result.form && data.result !== lastValid) setLastValid(data.result);
  return { result: data?.result, current: data?.source === typedSource, lastValid, error, retry: () => void refetch() };
}
