import { describe, expect, test } from '@jest/globals';
import { useApp } from '../support/app.js';
import { useBrowser } from './page-driver.js';

describe('with a worker', () => {
  const app = useApp();
  const visit = useBrowser(app);

  async function aboutToApprove(application: { id: string }) {
    const reviewer = await visit(`/app/review/${application.id}`, app.reviewer);
    await reviewer.click('Approve');
    await reviewer.isAsked('This is final');
    return reviewer;
  }

  test('a slug that is taken at the last moment offers to send the application back, with a drafted message', async () => {
    const application = await app.apply({ slug: 'wanted' });
    const reviewer = await aboutToApprove(application);
    await app.vendor({ slug: 'wanted' });
    await reviewer.click('Approve');
    await reviewer.isAsked('The slug is taken');
    await reviewer.click('Cancel');

    await reviewer.sees('A vendor already has this slug');
    await reviewer.click('Approve');
    await reviewer.click('Send back');
    await reviewer.sees('Sent back');
    expect((await app.reviewer.read(application)).changeRequest).toMatch(/"wanted".*wanted-shop/);
  });

  test("a colleague's earlier decision shows as such", async () => {
    const application = await app.apply();
    const reviewer = await aboutToApprove(application);
    await app.admin.reject(application);
    await reviewer.click('Approve');
    await reviewer.isAsked(/Someone else acted first.*already rejected/);
    await reviewer.sees(/Rejected by admin.*Not a fit/);
  });

  test('a revision that arrives after the question was asked is not approved unread', async () => {
    const application = await app.apply();
    const reviewer = await aboutToApprove(application);
    await app.admin.requestChanges(application);
    await application.applicant.amend(application, { businessDescription: 'Something else entirely.' });
    await reviewer.sees('Revision 2 has just arrived');
    await reviewer.click('Approve');
    await reviewer.sees('at revision 2, not 1');
    expect(await app.reviewer.read(application)).toMatchObject({ status: 'pending' });
  });

  test('a failed mail shows on the timeline, and can be sent again from there', async () => {
    const application = await app.apply();
    const { email } = application.applicant;
    app.smtp.refusals.set(email, 550);
    await app.reviewer.reject(application);
    const reviewer = await visit(`/app/review/${application.id}`, app.reviewer);
    await reviewer.sees(`Rejection mail to ${email} Failed`);
    app.smtp.refusals.clear();
    await reviewer.click('Retry');
    await reviewer.sees(`Rejection mail to ${email} Sent`);
  });
});

describe('while no worker runs', () => {
  const app = useApp({ DECISION_WAIT: '200ms' });
  const visit = useBrowser(app);

  test('a decision shows as in progress, alone or in bulk, and resolves by itself', async () => {
    const [alone, inBulk] = await Promise.all([app.apply(), app.apply()]);
    await app.stopWorker();
    const reviewer = await visit(`/app/review/${alone.id}`, app.reviewer);
    await reviewer.click('Approve');
    await reviewer.click('Approve');
    await reviewer.sees('A decision is in progress');
    await reviewer.dialogCloses();
    expect(await reviewer.control('Reject').count()).toBe(0);

    const admin = await visit('/app/review', app.admin);
    await admin.field(`Select ${inBulk.businessName}`).check();
    await admin.click('Approve');
    await admin.click('Approve 1 application');
    await admin.isAsked('In progress');

    await app.resumeWorker();
    await reviewer.sees('Approved by you');
    await admin.isAsked(`${inBulk.businessName} Approved`);
  });
});
