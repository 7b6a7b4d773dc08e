import { queryOptions } from '@tanstack/react-query';
import { api } from './api.js';
import { isErased } from './erased.js';

/** One that retention has erased has nothing left to show, or to start another from. */
export const myApplicationsQuery = queryOptions({
  queryKey: ['my-applications'],
  queryFn: async ({ signal }) => (await api.applications.mine({ signal })).filter((each) => !isErased(each)),
});

export const membershipsQuery = queryOptions({
  queryKey: ['memberships'],
  queryFn: ({ signal }) => api.profile.memberships({ signal }),
});
