import { expect, test } from '@jest/globals';
import { eventually } from '../support/eventually.js';
import { business, useApp } from '../support/app.js';
import { password } from '../support/password.js';

const app = useApp({ TEMPORAL_UI_URL: 'http://ui.example' });
const statusesOf = (answers) => answers.map(({ statusCode }) => statusCode).sort();

test('approval makes the organization, its only owner and the profile before it answers', async () => {
  const { applicant, ...application } = await app.apply();
  const { statusCode, message, data } = await app.reviewer.approve(application);

  expect({ statusCode, message }).toEqual({ statusCode: 200, message: 'Success' });
  expect(data).toMatchObject({ status: 'approved', reviewedBy: app.reviewer.id, awaiting: null, dueAt: null });
  expect(Date.parse(data.reviewedAt)).toBeGreaterThanOrEqual(Date.parse(application.createdAt));
  const { vendorId, user, workflowUrl } = await app.reviewer.read(application);
  expect(user).toEqual({
    id: applicant.id,
    name: applicant.name,
    email: applicant.email,
    emailVerified: false,
    image: null,
  });
  expect(workflowUrl).toBe(`http://ui.example/namespaces/default/workflows/vendor-application%2F${application.id}`);
  const { businessName, slug, businessEmail, businessPhone, businessDescription } = application;
  expect((await app.reviewer.get(`/admin/vendors/${vendorId}`)).data).toMatchObject({
    ...{ businessName, slug, businessEmail, businessPhone, businessDescription },
    memberCount: 1,
    members: [{ userId: applicant.id, email: applicant.email, role: 'owner' }],
  });
  expect((await applicant.get('/api/auth/organization/list')).data).toMatchObject([
    { id: vendorId, name: businessName, slug },
  ]);
  expect(await app.runOf(application).result()).toBe('approved');
});

test('the applicant reaches their vendor after a refresh, or after signing in again', async () => {
  const { applicant, ...application } = await app.apply();
  expect(await applicant.get('/vendor/profile')).toMatchObject({ statusCode: 403, errorCode: 'FORBIDDEN' });
  await app.reviewer.approve(application);
  const { vendorId } = await app.reviewer.read(application);

  expect((await applicant.get('/api/auth/session/refresh')).data.session.activeOrganizationId).toBe(vendorId);
  expect((await applicant.get('/vendor/profile')).data.id).toBe(vendorId);
  const signedIn = await app.anonymous.post('/api/auth/sign-in/email', { email: applicant.email, password });
  expect((await app.withToken(signedIn.data.token).get('/vendor/profile')).data.id).toBe(vendorId);
});

test('an owner may apply for a second vendor', async () => {
  const { owner } = await app.vendor();
  await app.reviewer.must(app.reviewer.approve(await app.apply({}, owner)));
  expect((await owner.get('/vendor/memberships')).data).toHaveLength(2);
});

test('rejection stamps the reason, stays on file, and lets the user apply again', async () => {
  const first = await app.apply();
  const { data } = await app.reviewer.reject(first, { reason: '  No address.\nSorry. ' });
  expect(data).toMatchObject({
    status: 'rejected',
    rejectionReason: 'No address.\nSorry.',
    reviewedBy: app.reviewer.id,
  });

  const second = await app.apply({ slug: first.slug }, first.applicant);
  expect((await first.applicant.get('/vendor/applications/my')).data).toMatchObject([
    { id: second.id, status: 'pending' },
    { id: first.id, status: 'rejected' },
  ]);
  expect(await app.count('organization WHERE slug = $1', [first.slug])).toBe(0);
});

test.each([{}, { reason: '  ' }, { reason: 'x'.repeat(2001) }, { reason: 7 }])(
  'a rejection needs a reason: %#',
  async (body) => {
    const application = await app.apply();
    expect(await app.reviewer.reject(application, body)).toMatchObject({
      errorCode: 'VALIDATION_ERROR',
      errors: [{ path: ['reason'] }],
    });
    expect((await app.reviewer.read(application)).status).toBe('pending');
  },
);

test.each([
  ['approve', 'approved'],
  ['reject', 'rejected'],
])('a decision to %s is final', async (kind, status) => {
  const application = await app.apply();
  await app.reviewer[kind](application);
  const refusal = { statusCode: 409, errorCode: 'CONFLICT', message: `This application is already ${status}.` };
  expect(await app.reviewer.approve(application)).toMatchObject(refusal);
  expect(await app.reviewer.reject(application)).toMatchObject(refusal);
});

test('a taken slug creates nothing, mails nobody, and leaves the application to be decided', async () => {
  const { slug } = await app.vendor();
  const application = await app.apply({ slug });

  for (let attempt = 0; attempt < 2; attempt++) {
    expect(await app.reviewer.approve(application)).toMatchObject({
      statusCode: 409,
      errorCode: 'UNIQUE_VIOLATION',
    });
  }
  expect(await app.reviewer.read(application)).toMatchObject({
    status: 'pending',
    reviewedBy: null,
    vendorId: null,
  });
  expect(await app.count('mail WHERE application_id = $1', [application.id])).toBe(0);
  expect(await app.count('member WHERE "userId" = $1', [application.userId])).toBe(0);
  expect((await app.reviewer.reject(application)).statusCode).toBe(200);
});

test('of 20 simultaneous decisions one is applied and 19 conflict', async () => {
  const application = await app.apply();
  const answers = await Promise.all(
    Array.from({ length: 20 }, (_, index) => app.reviewer[index % 2 ? 'approve' : 'reject'](application)),
  );

  expect(statusesOf(answers)).toEqual([200, ...Array(19).fill(409)]);
  expect(answers.filter(({ errorCode }) => errorCode === 'CONFLICT')).toHaveLength(19);
  const { status } = answers.find(({ statusCode }) => statusCode === 200)!.data;
  await app.runOf(application).result();
  expect((await app.reviewer.timeline(application)).map(({ type }) => type)).toEqual([
    'vendor.application.submitted',
    `vendor.application.${status}`,
    'mail',
  ]);
  expect(app.smtp.to(application.applicant.email)).toHaveLength(1);
});

test('of 20 simultaneous submissions by one user one is stored', async () => {
  const user = await app.user();
  const answers = await Promise.all(Array.from({ length: 20 }, () => user.post('/vendor/applications', business())));
  expect(statusesOf(answers)).toEqual([201, ...Array(19).fill(409)]);
  expect((await user.get('/vendor/applications/my')).data).toHaveLength(1);
});

test('of several applications for one slug approved at once, one becomes a vendor and the rest stay pending', async () => {
  const applications = await Promise.all(Array.from({ length: 8 }, () => app.apply({ slug: 'contested' })));
  const answers = await Promise.all(applications.map((application) => app.reviewer.approve(application)));

  expect(answers.map(({ errorCode }) => errorCode ?? 'approved').sort()).toEqual([
    ...Array(7).fill('UNIQUE_VIOLATION'),
    'approved',
  ]);
  expect((await app.reviewer.get('/admin/vendor/applications?slug=contested&status=pending')).metadata.total).toBe(7);
  expect((await app.reviewer.get('/admin/vendors?slug=contested')).metadata.total).toBe(1);
});

test('a malformed or invented signal changes nothing', async () => {
  const [application, other] = await Promise.all([app.apply(), app.apply()]);
  await app.reviewer.approve(other);
  const [{ id: othersDecision }] = await app.db.query('SELECT id FROM vendor_decision WHERE application_id = $1', [
    other.id,
  ]);
  const run = app.runOf(application);
  const { runId } = await eventually(() => run.describe());

  const payloads = [
    [],
    [null],
    ['yes'],
    [{ decisionId: 7 }],
    [{ decisionId: application.id }],
    [{ decisionId: othersDecision }],
  ];
  for (const name of ['approve', 'reject', 'changed', 'promote']) {
    for (const payload of payloads) await run.signal(name, ...payload);
  }

  // Signals are taken in order, so this answer comes after all of the above.
  expect((await app.reviewer.reject(application)).data.status).toBe('rejected');
  expect(await app.count('organization WHERE slug = $1', [application.slug])).toBe(0);
  expect(await run.result()).toBe('rejected');
  expect((await run.describe()).runId).toBe(runId);
});
