import { beforeAll, expect, test } from '@jest/globals';
import { parse } from 'csv-parse/sync';
import { useApp } from '../support/app.js';
import { applyWith, iban, judge, licenceOf, publish, statesOf } from './marketplace.js';

const app = useApp();
beforeAll(() => publish(app));

const judged = (application, key: string, action: string, body?: object) =>
  app.reviewer.must(judge(app.reviewer, application, key, action, body));

test('a document is rejected and replaced, and the vendor has the answers', async () => {
  const { applicant, ...application } = await applyWith(app);
  await judged(application, 'iban', 'accept');
  await judged(application, 'vatId', 'reject', { code: 'mismatch', message: 'Another <b>firm</b>.' });
  const rejected = await judged(application, 'licence', 'reject');
  expect(rejected).toMatchObject({ awaiting: 'reviewer', revision: 1 });
  expect(rejected.requirements[4].problem).toEqual({ code: 'unreadable', message: 'Too dark to read.' });
  expect(await app.reviewer.approve(application)).toMatchObject({
    errorCode: 'CONFLICT',
    errors: [
      { path: ['answers', 'vatId'], code: 'rejected' },
      { path: ['answers', 'licence'], code: 'rejected' },
    ],
  });

  await app.reviewer.requestChanges(application);
  const mail = await app.smtp.waitFor(applicant.email, /needs changes/);
  expect(mail.text).toMatch(/VAT number\s+Another <b>firm<\/b>\.\s+- Trade licence\s+Too dark/);
  expect(mail.html).toContain('Another &lt;b&gt;firm');

  const licence = await licenceOf(applicant);
  const partly = await applicant.must(
    applicant.amend(application, { answers: { licence, vatId: 'DE 136695976', iban } }),
  );
  expect(partly).toMatchObject({ awaiting: 'applicant', changeRequest: 'Please say more.' });
  expect(statesOf(partly)).toMatchObject({ licence: 'provided', vatId: 'rejected', iban: 'accepted' });
  await applicant.amend(application, { answers: { vatId: 'ATU13585627' } });

  const { data } = await app.reviewer.approve(application);
  expect(Object.values(statesOf(data))).toEqual(['accepted', 'accepted', 'accepted', 'due', 'accepted', 'accepted']);
  const { vendorId, judgements, files } = await app.reviewer.read(application);
  expect([judgements.terms.by.id, files.length]).toEqual([app.reviewer.id, 2]);
  expect((await app.reviewer.get(`/admin/vendors/${vendorId}`)).data).toMatchObject({
    policyVersion: 1,
    answers: { licence, vatId: 'ATU13585627', iban: '••••3000' },
  });
});

test('each verdict is one event, on the timeline and in the feed, and a repeat is none', async () => {
  const application = await applyWith(app);
  for (const action of ['accept', 'accept', 'reject', 'waive']) await judged(application, 'iban', action);
  const types = ['accepted', 'rejected', 'waived'].map((state) => `vendor.application.requirement_${state}`);
  expect((await app.reviewer.timeline(application)).slice(1)).toMatchObject(
    types.map((type) => ({
      type,
      actor: { id: app.reviewer.id },
      requirement: { key: 'iban', label: 'Payout account' },
    })),
  );
  const feed = (await app.reviewer.get('/admin/vendor/events?limit=100')).data;
  expect(
    feed
      .filter(({ data }) => data.applicationId === application.id)
      .slice(1)
      .map(({ type }) => type),
  ).toEqual(types);
  expect((await application.applicant.get('/vendor/applications/my')).text).not.toContain('Seen in person');
});

test('what cannot be judged says why', async () => {
  const application = await applyWith(app, { legalForm: 'individual' });
  const refusal = async (...what: [string, string, object?]) => {
    const { statusCode, message } = await judge(app.reviewer, application, ...what);
    return `${statusCode} ${message}`;
  };
  expect(await refusal('ibna', 'accept')).toMatch(/^404 .*Did you mean "iban"/);
  expect(await refusal('vatId', 'accept')).toMatch(/^404/);
  expect(await refusal('website', 'accept')).toMatch(/^409 .*no answer/);
  expect(await refusal('website', 'reveal')).toMatch(/^404/);
  expect(await refusal('iban', 'accept', { revision: 2 })).toMatch(/^409 .*revision 1/);
  expect(await refusal('iban', 'reject', { code: 'ugly' })).toMatch(/^400 .*wrong_kind/);
  expect(await refusal('iban', 'waive', { message: '' })).toMatch(/^400/);
  await app.reviewer.approve(application);
  expect(await refusal('iban', 'reject')).toMatch(/^409 .*already approved/);
});

test('waiving the last missing answer brings the application to the reviewer', async () => {
  const application = await applyWith(app, { vatId: null, licence: null });
  expect((await app.reviewer.approve(application)).errors).toMatchObject([{ code: 'due' }, { code: 'due' }]);
  expect((await judged(application, 'vatId', 'waive')).awaiting).toBe('applicant');
  expect(await judged(application, 'licence', 'waive')).toMatchObject({
    awaiting: 'reviewer',
    dueAt: expect.any(String),
  });
  expect(statesOf((await app.reviewer.approve(application)).data)).toMatchObject({
    vatId: 'waived',
    licence: 'waived',
  });
});

test('a rejection while the applicant has the application is mailed, and a consent can be given again', async () => {
  const { applicant, ...application } = await applyWith(app);
  await app.reviewer.requestChanges(application);
  await judged(application, 'terms', 'reject', { message: 'A director must accept.' });
  expect((await app.smtp.waitFor(applicant.email, /needs more/)).text).toContain('A director must accept.');
  expect((await applicant.amend(application, { answers: { terms: true } })).data.awaiting).toBe('reviewer');
});

test('a rejected optional answer blocks nothing, and the vendor does not get it', async () => {
  const application = await applyWith(app, { website: 'example.com' });
  await judged(application, 'website', 'reject');
  await app.reviewer.must(app.reviewer.approve(application));
  const { vendorId } = await app.reviewer.read(application);
  expect(Object.keys((await app.reviewer.get(`/admin/vendors/${vendorId}`)).data.answers)).not.toContain('website');
});

test("of a vendor's team, only owners and admins see its answers", async () => {
  const { applicant: owner, ...application } = await applyWith(app);
  await app.reviewer.approve(application);
  const { vendorId } = await app.reviewer.read(application);
  const answersSeenBy = async (user) => {
    await user.post('/api/auth/session/refresh', {});
    const { data, statusCode } = await user.get('/vendor/profile');
    return data?.answers ?? statusCode;
  };
  const colleague = await app.user();
  await app.db.query(
    `INSERT INTO member (id, "organizationId", "userId", role, "createdAt") VALUES ($2, $1, $2, 'member', now())`,
    [vendorId, colleague.id],
  );
  expect(await answersSeenBy(owner)).toEqual(application.answers);
  expect(await answersSeenBy(colleague)).toEqual({});
  await owner.post('/api/auth/organization/update-member-role', { memberId: colleague.id, role: 'admin' });
  expect(await answersSeenBy(colleague)).toEqual(application.answers);
  await owner.post('/api/auth/organization/remove-member', { memberIdOrEmail: colleague.id });
  expect(await answersSeenBy(colleague)).toBe(403);
  for (const user of [owner, colleague])
    expect((await judge(user, application, 'iban', 'reveal')).statusCode).toBe(403);
});

test('the exports keep their columns, and add an answer and a state for each key', async () => {
  const application = await applyWith(app);
  await judged(application, 'vatId', 'accept');
  const exported = async (path: string) =>
    parse((await app.reviewer.get(`${path}/export?search=${application.slug}`)).text, {
      bom: true,
      columns: true,
    })[0] as object;
  const row = await exported('/admin/vendor/applications');
  expect(Object.keys(row).slice(16, 21)).toEqual([
    'assigneeId',
    'dueAt',
    'overdue',
    'policyVersion',
    'answers.legalForm',
  ]);
  expect(row).toMatchObject({
    ...{ 'answers.iban': '••••3000', 'answers.licence': '1 file, valid until 2999-12-31', 'answers.website': '' },
    ...{ 'requirements.vatId': 'accepted', 'requirements.website': 'due' },
  });
  await app.reviewer.approve(application);
  expect(await exported('/admin/vendors')).toMatchObject({ policyVersion: '1', 'answers.vatId': 'DE136695976' });
});

test('the database itself refuses an approved application with an open requirement', async () => {
  const { id } = await applyWith(app);
  const approval = `UPDATE vendor_application SET status = 'approved', awaiting = NULL, reviewed_by = 'x', reviewed_at = now(), remind_at = NULL, due_at = NULL WHERE id = $1`;
  await expect(app.db.query(approval, [id])).rejects.toThrow('approved_is_verified');
});

test('the gate goes by the day, also where no worker has marked a document yet', async () => {
  const application = await applyWith(app);
  const backdate = `UPDATE vendor_application SET answers = replace(answers::text, '2999-12-31', '2020-01-01')::json WHERE id = $1`;
  await app.db.query(backdate, [application.id]);
  expect((await judge(app.reviewer, application, 'licence', 'accept')).message).toContain('has expired');
  expect((await app.reviewer.approve(application)).errors).toMatchObject([
    { path: ['answers', 'licence'], code: 'expired' },
  ]);
});

test('an applicant can stand by a rejected answer, and the reviewer reads why', async () => {
  const { applicant, ...application } = await applyWith(app);
  await judged(application, 'vatId', 'reject');
  await app.reviewer.requestChanges(application);
  expect((await applicant.amend(application, { replies: { vat: 'x' } })).errors).toMatchObject([
    { path: ['replies', 'vat'] },
  ]);
  const { data } = await applicant.amend(application, { replies: { vatId: 'It is new.' } });
  expect([data.awaiting, statesOf(data).vatId]).toEqual(['reviewer', 'provided']);
  expect((await app.reviewer.timeline(application)).at(-1).replies).toEqual([
    { key: 'vatId', label: 'VAT number', message: 'It is new.' },
  ]);
});

test('a waiver can be taken back, and does not pass a rejected answer on to the vendor', async () => {
  const application = await applyWith(app, { licence: null });
  await judged(application, 'licence', 'waive');
  expect(statesOf(await judged(application, 'licence', 'reject')).licence).toBe('rejected');
  await judged(application, 'iban', 'reject');
  for (const key of ['licence', 'iban', 'vatId']) await judged(application, key, 'waive');
  await app.reviewer.must(app.reviewer.approve(application));
  const [vendor] = await app.db.query(`SELECT answers, sealed_answers FROM vendor_profile WHERE application_id = $1`, [
    application.id,
  ]);
  expect(vendor).toEqual({ answers: { legalForm: 'company', vatId: 'DE136695976', terms: true }, sealed_answers: {} });
});

test.each<[string, string, object[]]>([
  ['removed', 'iban', [{ iban: null }, { iban }]],
  [
    'replaced',
    'iban',
    [
      { iban: 'GB33BUKB20201555555555', terms: null },
      { iban, terms: true },
    ],
  ],
  [
    'no longer asked',
    'vatId',
    [
      { legalForm: 'individual', terms: null },
      { legalForm: 'company', vatId: 'de 136695976', terms: true },
    ],
  ],
])('a rejected answer that was %s is still rejected when it comes back', async (_way, key, edits) => {
  const { applicant, ...application } = await applyWith(app);
  await judge(app.reviewer, application, key, 'reject');
  await app.reviewer.requestChanges(application);
  for (const answers of edits) await applicant.must(applicant.amend(application, { answers }));

  const { awaiting, requirements, judgements } = await app.reviewer.read(application);
  expect([awaiting, judgements[key].by.id]).toEqual(['applicant', app.reviewer.id]);
  expect(requirements.find((each) => each.key === key)).toMatchObject({ problem: { message: 'Too dark to read.' } });
  const replied = await applicant.must(applicant.amend(application, { replies: { [key]: 'It is right.' } }));
  expect([replied.awaiting, statesOf(replied)[key]]).toEqual(['reviewer', 'provided']);
});

test('a rejected document stays rejected with its files in another order', async () => {
  const user = await app.user();
  const fileIds = [(await user.document('Front')).id, (await user.document('Back')).id];
  const application = await app.apply({ answers: { licence: { fileIds, expiresOn: '2999-12-31' } } }, user);
  await judged(application, 'licence', 'reject');
  const licence = { fileIds: fileIds.toReversed(), expiresOn: '2999-12-31' };
  expect(statesOf(await user.must(user.amend(application, { answers: { licence } }))).licence).toBe('rejected');
});
