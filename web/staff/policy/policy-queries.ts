import { queryOptions } from '@tanstack/react-query';
import { api } from '../../data/api.js';

export const policyQuery = queryOptions({
  queryKey: ['policy'],
  queryFn: ({ signal }) => api.policy.get({ signal }),
});

export const presetsQuery = queryOptions({
  queryKey: ['presets'],
  queryFn: ({ signal }) => api.policy.presets({ signal }),
  staleTime: 'static',
});
