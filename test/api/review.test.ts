import { randomUUID } from 'node:crypto';
import { expect, test } from '@jest/globals';
import { useApp } from '../support/app.js';
import { eventually } from '../support/eventually.js';

const app = useApp();
const conflictSaying = (words: string) => ({
  statusCode: 409,
  errorCode: 'CONFLICT',
  message: expect.stringContaining(words),
});

test('a taken slug is sent back, amended and approved, and the timeline tells it', async () => {
  const { reviewer } = app;
  await app.vendor({ slug: 'acme' });
  const { applicant, ...application } = await app.apply({ slug: 'acme' });

  expect((await reviewer.approve(application)).errorCode).toBe('UNIQUE_VIOLATION');
  expect((await reviewer.requestChanges(application, { message: 'Pick another slug.' })).data).toMatchObject({
    ...{ status: 'pending', awaiting: 'applicant', changeRequest: 'Pick another slug.', dueAt: null },
  });
  expect((await app.smtp.waitFor(applicant.email, /needs changes/)).text).toContain('Pick another slug.');
  const [slug] = (await applicant.get('/vendor/slugs/acme')).data.suggestions;
  expect((await applicant.amend(application, { slug, businessName: application.businessName })).data).toMatchObject({
    ...{ slug, revision: 2, awaiting: 'reviewer', changeRequest: null },
  });
  expect((await reviewer.approve(application, { revision: 2 })).data).toMatchObject({ status: 'approved', slug });
  await app.runOf(application).result();

  const by = ({ id, name }) => ({ type: 'user', id, name });
  expect(await reviewer.timeline(application)).toMatchObject([
    { type: 'vendor.application.submitted', actor: by(applicant), revision: 1 },
    { type: 'vendor.application.slug_taken', actor: by(reviewer), text: 'acme' },
    { type: 'vendor.application.changes_requested', actor: by(reviewer), text: 'Pick another slug.' },
    { type: 'mail', mail: { kind: 'changes_requested' } },
    {
      type: 'vendor.application.amended',
      actor: by(applicant),
      revision: 2,
      changes: [{ field: 'slug', from: 'acme', to: slug }],
    },
    { type: 'vendor.application.approved', actor: by(reviewer), revision: 2 },
    { type: 'mail', mail: { kind: 'approved', state: 'sent' } },
  ]);
});

test('a reviewer who names a revision never acts on another', async () => {
  const { reviewer } = app;
  const application = await app.apply();
  await reviewer.requestChanges(application);
  await application.applicant.amend(application, { businessName: 'Something else' });

  const body = { revision: 1, reason: 'x', message: 'x' };
  for (const act of [reviewer.approve, reviewer.reject, reviewer.requestChanges]) {
    expect(await act(application, body)).toMatchObject(conflictSaying('revision 2'));
  }
  expect((await reviewer.read(application)).status).toBe('pending');
});

test('a wrong state is a 409 that says what the state is, and changes nothing', async () => {
  const { reviewer } = app;
  const { applicant, ...application } = await app.apply();
  expect(await applicant.amend(application, { slug: 'x' })).toMatchObject(conflictSaying('awaiting the reviewer'));
  await reviewer.requestChanges(application);
  expect(await reviewer.requestChanges(application)).toMatchObject(conflictSaying('awaiting the applicant'));
  expect(await applicant.amend(application, { name: 'misspelt' })).toMatchObject({
    statusCode: 400,
    message: expect.stringContaining('businessName'),
  });
  expect((await applicant.withdraw(application)).data).toMatchObject({
    status: 'withdrawn',
    awaiting: null,
    changeRequest: null,
  });

  for (const act of [reviewer.approve, reviewer.reject, reviewer.requestChanges, reviewer.claim, applicant.withdraw]) {
    expect(await act(application)).toMatchObject(conflictSaying('already withdrawn'));
  }
  expect((await reviewer.timeline(application)).filter(({ mail }) => !mail)).toHaveLength(3);
  expect(await eventually(() => app.runOf(application).result())).toBe('withdrawn');
  await app.apply({}, applicant);
});

test("a colleague's claim needs force, and never blocks a decision", async () => {
  const { reviewer, admin } = app;
  const application = await app.apply();
  expect((await reviewer.claim(application)).data.assigneeId).toBe(reviewer.id);
  expect((await reviewer.claim(application)).statusCode).toBe(200);
  expect(await admin.claim(application)).toMatchObject(conflictSaying(`${reviewer.name} has claimed`));
  expect(await admin.release(application)).toMatchObject(conflictSaying(`${reviewer.name} has claimed`));
  expect((await admin.claim(application, { force: true })).data.assigneeId).toBe(admin.id);
  expect((await admin.get(`/admin/vendor/applications?assigneeId=${admin.id}`)).data).toMatchObject([
    { id: application.id },
  ]);
  expect((await admin.release(application)).data.assigneeId).toBeNull();

  const claims = await Promise.all([reviewer.claim(application), admin.claim(application)]);
  expect(claims.map(({ statusCode }) => statusCode).sort()).toEqual([200, 409]);
  expect((await (claims[0].statusCode === 409 ? reviewer : admin).approve(application)).statusCode).toBe(200);
});

test('applicants never see notes, flags or assignees', async () => {
  const { reviewer } = app;
  const application = await app.apply();
  await reviewer.claim(application);
  expect(await reviewer.note(application, 'Looks odd.')).toMatchObject({
    statusCode: 201,
    data: { text: 'Looks odd.' },
  });
  expect((await reviewer.timeline(application)).at(-1)).toMatchObject({
    type: 'vendor.application.note_added',
    text: 'Looks odd.',
  });

  for (const { text } of [
    await application.applicant.get('/vendor/applications/my'),
    await application.applicant.withdraw(application),
  ]) {
    expect(text).not.toMatch(new RegExp(`odd|flags|assignee|dueAt|${reviewer.id}`));
  }
});

test('flags name matches however they were typed, and block nothing', async () => {
  const { reviewer } = app;
  const twin = await app.apply({
    ...{ businessName: 'Müller & Söhne GmbH', slug: 'muller' },
    ...{ businessEmail: 'First.Last@gmail.com', businessPhone: '+49 30 555 01234' },
  });
  const earlier = await app.apply({}, reviewer);
  await reviewer.reject(earlier);
  const application = await app.apply(
    {
      businessName: 'muller and sohne',
      slug: 'muller',
      businessEmail: 'firstlast+shop@googlemail.com',
      businessPhone: '(030) 5550-1234',
    },
    reviewer,
  );
  const flagsFor = async (reader) =>
    Object.fromEntries((await reader.read(application)).flags.map(({ code, relatedIds }) => [code, relatedIds]));

  const matches = {
    same_email: [twin.id],
    same_phone: [twin.id],
    same_name: [twin.id],
    earlier_rejections: [earlier.id],
  };
  expect(await flagsFor(reviewer)).toEqual({ ...matches, slug_wanted: [twin.id], own_application: [application.id] });
  expect((await reviewer.approve(twin)).statusCode).toBe(200);
  expect(await flagsFor(app.admin)).toEqual({ ...matches, slug_taken: [(await reviewer.read(twin)).vendorId] });
  expect((await reviewer.read(await app.apply())).flags).toEqual([]);
});

test('a bulk decision gives one result each, in order, and a bad item stops no other', async () => {
  const { slug } = await app.vendor();
  const [approved, rejected, colliding, stale] = await Promise.all(
    [{}, {}, { slug }, {}].map((fields) => app.apply(fields)),
  );
  const { statusCode, data } = await app.reviewer.post('/admin/vendor/decisions', {
    decisions: [
      { applicationId: approved.id, kind: 'approve' },
      { applicationId: rejected.id, kind: 'reject' },
      { applicationId: rejected.id, kind: 'reject', reason: 'No.' },
      { applicationId: colliding.id, kind: 'approve' },
      { applicationId: stale.id, kind: 'approve', revision: 2 },
      { applicationId: approved.id, kind: 'reject', reason: 'Twice.' },
      { applicationId: randomUUID(), kind: 'approve' },
      { applicationId: 'nope', kind: 'approve' },
      null,
    ],
  });

  expect(statusCode).toBe(200);
  expect(data.map((result) => `${result.statusCode} ${result.errorCode ?? result.data.status}`)).toEqual([
    ...['200 approved', '400 VALIDATION_ERROR', '200 rejected', '409 UNIQUE_VIOLATION', '409 CONFLICT', '409 CONFLICT'],
    ...['404 NOT_FOUND', '404 NOT_FOUND', '400 VALIDATION_ERROR'],
  ]);
  expect(await Promise.all([approved, rejected].map((each) => app.runOf(each).result()))).toEqual([
    'approved',
    'rejected',
  ]);
});

test.each([0, 101])('a bulk decision of %i items is refused', async (length) => {
  const decisions = Array(length).fill({ applicationId: randomUUID(), kind: 'approve' });
  expect(await app.reviewer.post('/admin/vendor/decisions', { decisions })).toMatchObject({
    statusCode: 400,
    message: expect.stringContaining('1 to 100'),
  });
});

test("a reviewer sees no colleague's note on their own application", async () => {
  const applicant = await app.user('reviewer');
  const application = await app.apply({}, applicant);
  await app.reviewer.note(application, 'Looks doubtful.');
  await applicant.note(application, 'This one is mine.');

  const notesFor = async (reader) => (await reader.timeline(application)).flatMap(({ text }) => text ?? []);
  expect(await notesFor(applicant)).toEqual(['This one is mine.']);
  expect(await notesFor(app.admin)).toEqual(['Looks doubtful.', 'This one is mine.']);
});
