import type { Application, Draft, PolicyRequirement } from '../../../client/index.js';
import { api } from '../../data/api.js';
import { queryClient } from '../../data/query-client.js';
import { myApplicationsQuery } from '../../data/user-queries.js';
import { typedOf } from './edits.js';

/** Amends the application that is given, and otherwise makes a new one. */
export async function sendDraft(draft: Draft, form: PolicyRequirement[], amended?: Application): Promise<void> {
  const { step, replies, ...typed } = typedOf(form, amended, draft);
  const written = Object.fromEntries(Object.entries(replies).filter(([, reply]) => reply.trim() !== ''));
  const seen = { formId: draft.formId, updatedAt: draft.updatedAt };
  const sent = await (amended
    ? api.applications.amend(amended.id, { ...typed, replies: written, draft: seen })
    : api.applications.submit({ ...typed, policyVersion: draft.policyVersion, draft: seen }));
  queryClient.setQueryData(myApplicationsQuery.queryKey, (mine = []) => [
    sent,
    ...mine.filter(({ id }) => id !== sent.id),
  ]);
}
