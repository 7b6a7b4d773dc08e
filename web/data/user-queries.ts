import { queryOptions } from '@tanstack/react-query';
import type { Application } from '../../client/index.js';
import { api } from './api.js';
import { answerOf, auth } from './auth.js';
import { isErased } from './erased.js';

/** Pages act on the first application. An import can add a newer one while the user's own is still open. */
function currentFirst(one: Application, other: Application): number {
  const isOpen = ({ status }: Application): number => Number(status === 'pending');
  const movedAt = ({ reviewedAt, createdAt }: Application): number => Date.parse(reviewedAt ?? createdAt);
  return isOpen(other) - isOpen(one) || movedAt(other) - movedAt(one);
}

/** Leaves out applications that retention has erased, which have nothing left to show or to copy. */
export const myApplicationsQuery = queryOptions({
  queryKey: ['my-applications'],
  queryFn: async ({ signal }) =>
    (await api.applications.mine({ signal })).filter((each) => !isErased(each)).sort(currentFirst),
});

export const membershipsQuery = queryOptions({
  queryKey: ['memberships'],
  queryFn: ({ signal }) => api.profile.memberships({ signal }),
});

/** `credential` for a password, and `oidc` for a link to the provider. */
export const signInMethodsQuery = queryOptions({
  queryKey: ['sign-in-methods'],
  queryFn: async () => (await answerOf(auth.listAccounts())).map(({ providerId }) => providerId),
});
