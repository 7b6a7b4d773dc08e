import { queryOptions } from '@tanstack/react-query';
import { api } from './api.js';

export const myApplicationsQuery = queryOptions({
  queryKey: ['my-applications'],
  queryFn: ({ signal }) => api.applications.mine({ signal }),
});

export const membershipsQuery = queryOptions({
  queryKey: ['memberships'],
  queryFn: ({ signal }) => api.profile.memberships({ signal }),
});
