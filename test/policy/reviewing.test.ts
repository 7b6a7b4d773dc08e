import { describe, expect, test } from '@jest/globals';
import { queueDigests } from '../../services/applications/digests.js';
import { business, useApp } from '../support/app.js';
import { eventually } from '../support/eventually.js';
import { apiKeyOf, judge, publish } from './marketplace.js';

const app = useApp();
const twoPeople = (when = 'true') => ({ rules: [{ name: 'two-people', when, then: 'second_approval' }] });
const submit = (user, fields?: object) => user.post('/vendor/applications', business(fields));
const bulkApprove = async (staff, ...applications) => {
  const decisions = applications.map(({ id }) => ({ applicationId: id, kind: 'approve' }));
  return (await staff.post('/admin/vendor/decisions', { decisions })).data;
};

describe('a second approval', () => {
  test('takes another person, and an API key is neither the first nor the second', async () => {
    await publish(app, twoPeople());
    const [application, program] = [await app.apply(), await apiKeyOf(app)];
    const noPerson = { statusCode: 409, message: expect.stringContaining('an API key is no person') };
    expect(await program.approve(application)).toMatchObject(noPerson);
    expect(await app.reviewer.approve(application)).toMatchObject({
      statusCode: 200,
      data: { status: 'pending', approvals: [{ by: app.reviewer.id }], ruling: { then: 'second_approval' } },
    });
    expect(await app.reviewer.approve(application)).toMatchObject({ statusCode: 409 });
    expect(await program.approve(application)).toMatchObject(noPerson);

    expect((await app.admin.approve(application)).data).toMatchObject({
      status: 'approved',
      reviewedBy: app.admin.id,
      approvals: [{ by: app.reviewer.id }, { by: app.admin.id }],
    });
  });

  test('must be of the same revision, in bulk too, where naming it twice is no way round', async () => {
    await publish(app, twoPeople());
    const application = await app.apply();
    expect(await bulkApprove(app.reviewer, application, application)).toMatchObject([
      { statusCode: 200, decisionId: null, data: { status: 'pending' } },
      { statusCode: 409 },
    ]);
    await app.reviewer.requestChanges(application);
    await application.applicant.amend(application, { businessDescription: 'Other things.' });

    expect((await app.admin.approve(application)).data).toMatchObject({
      status: 'pending',
      approvals: [{ by: app.admin.id }],
    });
    expect(await bulkApprove(app.reviewer, application)).toMatchObject([{ data: { status: 'approved' } }]);
  });

  test('is asked for before the run has looked, and when a flag comes while an approval waits for a worker', async () => {
    await publish(app, twoPeople("'same_email' in flags"));
    await app.stopWorker();
    const application = await app.apply();
    const waiting = app.reviewer.approve(application);
    await eventually(async () => (await app.reviewer.read(application)).openDecisionId);
    const repeat = await app.apply({ businessEmail: application.businessEmail });
    expect((await app.reviewer.approve(repeat)).data).toMatchObject({ status: 'pending' });
    await app.resumeWorker();

    expect(await waiting).toMatchObject({ statusCode: 409, message: expect.stringContaining('counts as the first') });
    expect((await app.admin.approve(application)).data).toMatchObject({ status: 'approved' });
  });
});

describe('the review section', () => {
  test("selfApproval: false closes every way to one's own approval, at once", async () => {
    const asked = {
      requirements: [{ key: 'vat', type: 'vat', label: 'VAT', required: false }],
      checks: [{ key: 'a', label: 'A' }],
    };
    await publish(app, asked);
    const staff = await app.user('reviewer');
    const application = await app.apply({}, staff);
    await publish(app, { review: { selfApproval: false } });

    const answers = [
      await staff.approve(application),
      ...(await bulkApprove(staff, application)),
      await judge(staff, application, 'vat', 'waive'),
      await judge(staff, application, 'unknown', 'waive'),
      await staff.check(application, 'a', 'passed'),
    ];
    expect(answers.map(({ statusCode }) => statusCode)).toEqual([403, 403, 403, 403, 403]);
    expect((await app.reviewer.approve(application)).data.status).toBe('approved');
  });

  test('a reserved slug is refused with the other errors, is never offered, and cannot be amended in', async () => {
    await publish(app, { review: { reservedSlugs: ['admin', 'admin-shop'] } });
    const user = await app.user();
    const reserved = { path: ['slug'], message: expect.stringContaining('reserved') };
    expect(await submit(user, { slug: ' admin ' })).toMatchObject({ statusCode: 400, errors: [reserved] });
    expect((await submit(user, { slug: 'admin', businessName: '' })).errors).toMatchObject([{}, reserved]);
    expect((await user.send('PUT', '/vendor/draft', { slug: 'admin' })).data.errors).toMatchObject([reserved]);
    expect((await user.get('/vendor/slugs/admin')).data).toEqual({
      available: false,
      suggestions: ['admin-store', 'admin-co', 'admin-2'],
    });

    const application = await app.apply({}, user);
    await app.reviewer.requestChanges(application);
    expect(await user.amend(application, { slug: 'admin' })).toMatchObject({ statusCode: 400, errors: [reserved] });
  });

  test.each([
    [undefined, 30],
    ['2w', 14],
    [0, 0],
  ])('a rejection with reapplyAfter %s keeps its applicant out for %i days', async (reapplyAfter, days) => {
    await publish(app, { review: { reapplyAfter: '30d' } });
    const { applicant, ...application } = await app.apply();
    const { reviewedAt } = await app.reviewer.must(app.reviewer.reject(application, { reason: 'No.', reapplyAfter }));
    const until = days > 0 ? new Date(Date.parse(reviewedAt) + days * 86_400_000).toISOString() : null;
    expect((await applicant.get('/vendor/draft')).data.reapplyAt).toBe(until);
    const { text } = await app.smtp.waitFor(applicant.email);
    expect(text!.includes('apply again from')).toBe(days > 0);

    if (until) {
      const day = new Date(Math.ceil(Date.parse(until) / 60_000) * 60_000).toISOString().slice(0, 10);
      expect(await submit(applicant)).toMatchObject({ statusCode: 409, message: expect.stringContaining(day) });
      await app.db.query(
        `UPDATE vendor_application SET reviewed_at = reviewed_at - $2 * interval '24 h' WHERE id = $1`,
        [application.id, days],
      );
    }
    expect((await submit(applicant)).statusCode).toBe(201);
  });

  test('a receipt goes out, and staff hear of a new application once, unless it is already decided', async () => {
    await publish(app, { review: { receipt: true, tellStaff: true } });
    const [fresh, decided, amended] = [await app.apply(), await app.apply(), await app.apply()];
    await app.reviewer.approve(decided);
    await app.reviewer.requestChanges(amended);
    await amended.applicant.amend(amended, { businessDescription: 'More.' });
    await app.smtp.waitFor(decided.applicant.email, /approved/);
    expect(app.smtp.to(decided.applicant.email).map(({ subject }) => /received|approved/.exec(subject!)![0])).toEqual([
      'received',
      'approved',
    ]);

    // The digest's own run would wait a quarter of an hour for more.
    await queueDigests(app.db);
    const { subject, text } = await app.smtp.waitFor(app.reviewer.email, /review/);
    expect([subject, text]).toEqual([
      '1 vendor application awaits review',
      expect.stringContaining(`New:\n\n- ${fresh.businessName}`),
    ]);
  });
});
