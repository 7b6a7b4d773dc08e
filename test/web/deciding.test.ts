import { describe, expect, test } from '@jest/globals';
import { useService } from '../support/in-process-service.js';
import { useBrowser } from './page-driver.js';

describe('with a worker', () => {
  const service = useService();
  const visit = useBrowser(service);

  async function aboutToApprove(application: { id: string }) {
    const reviewer = await visit(`/app/review/${application.id}`, service.reviewer);
    await reviewer.click('Approve');
    await reviewer.isAsked('This is final');
    return reviewer;
  }

  test('a slug that is taken at the last moment offers to send the application back, with a drafted message', async () => {
    const application = await service.apply({ slug: 'wanted' });
    const reviewer = await aboutToApprove(application);
    await service.vendor({ slug: 'wanted' });
    await reviewer.click('Approve');
    await reviewer.isAsked('The slug is taken');
    await reviewer.click('Cancel');

    await reviewer.sees('A vendor already has this slug');
    await reviewer.click('Approve');
    await reviewer.click('Send back');
    await reviewer.sees('Sent back');
    expect((await service.reviewer.read(application)).changeRequest).toMatch(/"wanted".*wanted-shop/);
  });

  test("a colleague's earlier decision shows as such", async () => {
    const application = await service.apply();
    const reviewer = await aboutToApprove(application);
    await service.admin.reject(application);
    await reviewer.click('Approve');
    await reviewer.sees(/Someone else acted first.*Rejected by admin.*Not a fit/);
  });

  test('a revision that arrives after the question was asked is not approved unread', async () => {
    const application = await service.apply();
    const reviewer = await aboutToApprove(application);
    await service.admin.requestChanges(application);
    await application.applicant.amend(application, { businessDescription: 'Something else entirely.' });
    await reviewer.sees('Revision 2 has just arrived');
    await reviewer.click('Approve');
    await reviewer.sees('at revision 2, not 1');
    expect(await service.reviewer.read(application)).toMatchObject({ status: 'pending' });
  });

  test('a failed mail shows on the timeline, and can be sent again from there', async () => {
    const application = await service.apply();
    const { email } = application.applicant;
    service.smtp.refusals.set(email, 550);
    await service.reviewer.reject(application);
    const reviewer = await visit(`/app/review/${application.id}`, service.reviewer);
    await reviewer.sees(`Rejection mail to ${email} Failed`);
    service.smtp.refusals.clear();
    await reviewer.click('Retry');
    await reviewer.sees(`Rejection mail to ${email} Sent`);
  });
});

describe('while no worker runs', () => {
  const service = useService({ DECISION_WAIT: '200ms' });
  const visit = useBrowser(service);

  test('a decision shows as in progress, alone or in bulk, and resolves by itself', async () => {
    const [alone, inBulk] = await Promise.all([service.apply(), service.apply()]);
    await service.stopWorker();
    const reviewer = await visit(`/app/review/${alone.id}`, service.reviewer);
    await reviewer.click('Approve');
    await reviewer.click('Approve');
    await reviewer.sees('A decision is in progress');
    await reviewer.dialogCloses();
    expect(await reviewer.control('Reject').count()).toBe(0);

    const admin = await visit('/app/review', service.admin);
    await admin.field(`Select ${inBulk.businessName}`).check();
    await admin.click('Approve');
    await admin.click('Approve 1 application');
    await admin.isAsked('In progress');

    await service.resumeWorker();
    await reviewer.sees('Approved by you');
    await admin.isAsked(`${inBulk.businessName} Approved`);
  });
});
