import { randomUUID } from 'node:crypto';
import { expect } from '@jest/globals';
import { eventually } from '../support/eventually.js';
import { exercisePolicyRoutes } from './policies/exercise-routes.js';
import type { ReleasedClients, User } from './released-client.js';

const idsOf = (items: { id: string }[]) => items.map(({ id }) => id);
const textOf = (stream: ReadableStream) => new Response(stream).text();
const firstOf = async (iterator: AsyncGenerator<any>) => (await iterator.next()).value;

async function reviewAndApprove({ apply }: ReleasedClients, { id: adminId, review, decisions }: User) {
  const { id, slug, applicant } = await apply();
  expect(await applicant.applications.checkSlug(slug)).toMatchObject({ available: true });
  const query = { filters: [{ field: 'slug', value: slug }] };
  expect(idsOf((await review.list(query)).data)).toEqual([id]);
  expect(await firstOf(review.iterate(query))).toMatchObject({ id });
  expect(await textOf(await review.export(query))).toContain(slug);

  expect(await review.claim(id)).toMatchObject({ assigneeId: adminId });
  expect(await review.release(id)).toMatchObject({ assigneeId: null });
  const note = await review.addNote(id, { text: 'Seen at the market.' });
  expect(await review.requestChanges(id, { message: 'Please say more.' })).toMatchObject({ awaiting: 'applicant' });
  // An amendment cancels that mail while it is queued, and the document of 0.1.0 does not list that state.
  await eventually(async () => (await review.timeline(id)).some(({ mail }) => mail?.state === 'sent'));
  expect(await applicant.applications.amend(id, { businessDescription: 'Rye, 100 % café.' })).toMatchObject({
    revision: 2,
  });
  expect(await decisions.approve(id, { revision: 2 })).toMatchObject({ status: 'approved', reviewedBy: adminId });

  expect(await applicant.applications.mine()).toMatchObject([{ id, status: 'approved' }]);
  expect(await review.get(id)).toMatchObject({ businessDescription: 'Rye, 100 % café.' });
  expect(await review.timeline(id)).toContainEqual(note);
  expect((await review.stats()).byStatus.approved).toBeGreaterThan(0);
  return { slug, applicant };
}

async function runVendor(
  { signIn }: ReleasedClients,
  { vendors }: User,
  { slug, applicant }: { slug: string; applicant: User },
) {
  const { profile } = await signIn(applicant.email);
  const { id } = await profile.get();
  expect(await profile.edit({ businessPhone: '+1 555 0199' })).toMatchObject({ businessPhone: '+1 555 0199' });
  expect(await profile.memberships()).toHaveLength(1);

  const query = { filters: [{ field: 'slug', value: slug }] };
  expect(idsOf((await vendors.list(query)).data)).toEqual([id]);
  expect(await firstOf(vendors.iterate(query))).toMatchObject({ id });
  expect(await textOf(await vendors.export(query))).toContain(slug);
  expect(await vendors.suspend(id, { reason: 'Late parcels.' })).toMatchObject({ status: 'suspended' });
  expect(await vendors.reinstate(id)).toMatchObject({ status: 'active' });
  expect(await vendors.get(id)).toMatchObject({ slug });
}

async function endOtherwise({ apply, ApiError }: ReleasedClients, { decisions, review }: User) {
  const [rejected, withdrawn, inBulk] = [await apply(), await apply(), await apply()];
  expect(await decisions.reject(rejected.id, { reason: 'Not a fit.' })).toMatchObject({
    rejectionReason: 'Not a fit.',
  });
  expect(await withdrawn.applicant.applications.withdraw(withdrawn.id)).toMatchObject({ status: 'withdrawn' });
  const results = await decisions.decideMany(
    [inBulk, withdrawn].map(({ id }) => ({ applicationId: id, kind: 'approve' })),
  );
  expect(results).toMatchObject([{ statusCode: 200, data: { status: 'approved' } }, { statusCode: 409 }]);

  await expect(rejected.applicant.review.stats()).rejects.toThrow(ApiError);
  await expect(apply('Not A Slug')).rejects.toMatchObject({ errorCode: 'VALIDATION_ERROR', errors: expect.any(Array) });
  await expect(decisions.get(randomUUID())).rejects.toMatchObject({ errorCode: 'NOT_FOUND' });
  await expect(review.retryMail(randomUUID())).rejects.toMatchObject({ errorCode: 'NOT_FOUND' });
  expect((await review.unsentMail({ state: 'failed' })).data).toEqual([]);
}

async function administer({ signUp, connect }: ReleasedClients, { staff, apiKeys }: User) {
  const { id, email } = await signUp();
  expect(await staff.setRoles({ email, roles: ['viewer'] })).toMatchObject({ id, roles: ['viewer'] });
  expect(idsOf(await staff.list())).toContain(id);
  expect(await staff.remove(id)).toMatchObject({ roles: [] });

  const made = await apiKeys.create({ name: 'Reports', role: 'viewer' });
  const { events } = connect({ apiKey: made.key });
  expect((await firstOf(events.follow())).data[0]).toEqual((await events.list()).data[0]);
  expect(idsOf(await apiKeys.list())).toContain(made.id);
  await apiKeys.revoke(made.id);
  await expect(events.list()).rejects.toMatchObject({ statusCode: 401 });
}

async function manageWebhook({ webhooks }: User, { id, secret }: { id: string; secret: string }) {
  const delivered = await eventually(
    async () => (await webhooks.deliveries(id, { state: 'delivered' })).data[0] ?? null,
  );
  expect(await webhooks.replay(id, delivered.id)).toMatchObject({ id: delivered.id });
  expect((await webhooks.rotateSecret(id)).secret).not.toBe(secret);
  await webhooks.edit(id, { events: ['vendor.suspended'] });
  expect(await webhooks.get(id)).toMatchObject({ events: ['vendor.suspended'] });
  await webhooks.delete(id);
  expect(idsOf(await webhooks.list())).not.toContain(id);
}

/** Uses every route through a released client, and leaves no application pending. */
export async function exerciseRoutes(clients: ReleasedClients, superAdmin: User, receiverUrl: string) {
  const webhook = await superAdmin.webhooks.create({ url: receiverUrl });
  await runVendor(clients, superAdmin, await reviewAndApprove(clients, superAdmin));
  await endOtherwise(clients, superAdmin);
  await administer(clients, superAdmin);
  await manageWebhook(superAdmin, webhook);
  if (clients.hasPolicies) await exercisePolicyRoutes(clients, superAdmin);
}
