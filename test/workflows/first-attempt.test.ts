import { expect, test } from '@jest/globals';
import { smtpConnections } from '../../activities/mail/smtp.js';
import { useApp } from '../support/app.js';
import { eventually } from '../support/eventually.js';

const app = useApp();

async function regularActivitiesOf(application) {
  const run = app.runOf(application);
  await run.result();
  const { events } = await run.fetchHistory();
  return events.flatMap((event) => event.activityTaskScheduledEventAttributes?.activityType.name ?? []);
}

async function hasLeftItsTry(application) {
  const { events } = await app.runOf(application).fetchHistory();
  return events.some((event) => event.activityTaskScheduledEventAttributes);
}

test("a decision's mail needs no regular activity if the server is quick", async () => {
  // A busy machine can take more than the attempt's second, so one of several will do.
  const taken = [];
  while (taken.length < 10 && taken.at(-1)?.length !== 0) {
    const application = await app.apply();
    await app.reviewer.must(app.reviewer.approve(application));
    taken.push(await regularActivitiesOf(application));
    expect(app.smtp.to(application.applicant.email)).toHaveLength(1);
  }
  expect(taken.at(-1)).toEqual([]);
});

test('a silent SMTP server holds up no decision, and each mail then goes once', async () => {
  const applications = await Promise.all(Array.from({ length: 3 * smtpConnections.usual }, () => app.apply()));
  const mailsTo = () => applications.map(({ applicant }) => app.smtp.to(applicant.email).length);
  const answerAgain = app.smtp.fallSilent();

  const answers = await Promise.all(applications.map((application) => app.reviewer.approve(application)));
  expect(new Set(answers.map(({ data }) => data.status))).toEqual(new Set(['approved']));
  await eventually(async () => (await Promise.all(applications.map(hasLeftItsTry))).every(Boolean));
  // A stop could cut off a mail that waited for a connection under its lease.
  expect(await app.count('mail WHERE leased_until IS NOT NULL')).toBeLessThanOrEqual(smtpConnections.usual);
  expect(new Set(mailsTo())).toEqual(new Set([0]));

  answerAgain();
  const activities = await Promise.all(applications.map(regularActivitiesOf));
  expect(activities.flat()).toContain('sendMail');
  expect(new Set(mailsTo())).toEqual(new Set([1]));
});
