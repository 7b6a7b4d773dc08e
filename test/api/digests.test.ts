import { expect, test } from '@jest/globals';
import { eventually } from '../support/eventually.js';
import { useApp } from '../support/app.js';

const app = useApp({ REVIEW_REMINDER_AFTER: '1s', REVIEW_ESCALATE_AFTER: '2s' });

test('applications that fall due together are one mail a person, naming each business', async () => {
  const { reviewer, admin, smtp } = app;
  const [colleague, viewer] = await Promise.all([app.user('reviewer'), app.user('viewer')]);
  // With the worker stopped, every deadline has passed by the time that any run looks.
  await app.stopWorker();
  const [claimed, sentBack, ...others] = await Promise.all(Array.from({ length: 12 }, () => app.apply()));
  await colleague.claim(claimed);
  await reviewer.requestChanges(sentBack);
  await eventually(async () => (await reviewer.get('/admin/vendor/applications?overdue=true')).metadata.total === 11);
  await app.resumeWorker();

  const named = async ({ email }) => {
    const { text } = await eventually(() => smtp.to(email)[0] ?? null, 100_000);
    return [claimed, sentBack, ...others].filter(({ businessName }) => text!.includes(businessName));
  };
  expect(await named(reviewer)).toEqual(others);
  expect(await named(colleague)).toEqual([claimed, ...others]);
  expect(await named(admin)).toEqual([claimed, ...others]);
  expect(smtp.to(admin.email)[0].subject).toBe('11 vendor applications await review (11 overdue)');
  await smtp.waitFor(sentBack.applicant.email, /^Reminder/);

  expect(await app.count(`mail WHERE content ->> 'kind' = 'staff_digest'`)).toBe(3);
  expect(await app.count('staff_notice')).toBe(0);
  expect(smtp.to(viewer.email)).toEqual([]);
  expect((await reviewer.get('/admin/vendor/stats')).data.overdue).toBe(11);
}, 150_000);
