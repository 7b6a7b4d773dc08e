import type { Application, Draft, PolicyRequirement } from '../../../client/index.js';
import { api } from '../../data/api.js';
import { queryClient } from '../../data/query-client.js';
import { myApplicationsQuery } from '../../data/user-queries.js';
import { typedOf } from './draft-editor.js';

/** Amends the application that is given, and otherwise makes a new one. */
export async function sendDraft(draft: Draft, form: PolicyRequirement[], amended?: Application): Promise<void> {
  const { step, replies, ...typed } = typedOf(form, amended, draft);
  const written = Object.fromEntries(Object.entries(replies).filter(([, reply]) => reply.trim() !== ''));
  const sent = await (amended
    ? api.applications.amend(amended.id, { ...typed, replies: written })
    : api.applications.submit({ ...typed, policyVersion: draft.policyVersion }));
  queryClient.setQueryData(myApplicationsQuery.queryKey, (mine = []) => [
    sent,
    ...mine.filter(({ id }) => id !== sent.id),
  ]);
}
