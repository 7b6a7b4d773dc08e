import { expect, test } from '@jest/globals';
import { useSkippingTime } from './time-skipping.js';

const harness = useSkippingTime();
const notices = async ({ id }) =>
  (await harness.db.query('SELECT overdue FROM staff_notice WHERE application_id = $1 ORDER BY overdue', [id])).map(
    ({ overdue }) => overdue,
  );

test('a reviewer is reminded after two days and admins after five, once each, and the run waits on', async () => {
  const application = await harness.apply();
  await application.skip('47 hours');
  expect(await application.events()).toBe('submitted');
  await application.skip('2 hours');
  expect(await application.events()).toBe('submitted reminded');
  await application.skip('70 hours');
  expect(await notices(application)).toEqual([false]);
  await application.skip('2 hours');
  expect(await notices(application)).toEqual([false, true]);

  await application.skip('60 days');
  await application.approve();
  expect(await application.events()).toBe('submitted reminded overdue approved');
});

test('the clock stops while the applicant has it, who is reminded once, and starts afresh with their amendment', async () => {
  const application = await harness.apply();
  await application.skip('47 hours');
  await application.sendBack();
  await application.tell();
  await application.skip('30 days');
  expect(await notices(application)).toEqual([]);
  const mails = await harness.db.query(
    `SELECT content ->> 'kind' AS kind FROM mail WHERE application_id = $1 ORDER BY created_at`,
    [application.id],
  );
  expect(mails).toEqual([{ kind: 'changes_requested' }, { kind: 'applicant_reminder' }]);

  await application.amend();
  await application.tell();
  await application.skip('47 hours');
  expect(await notices(application)).toEqual([]);
  await application.skip('74 hours');
  expect(await notices(application)).toEqual([false, true]);
});

test('a timer of a turn that is over does nothing, even if the run was never told', async () => {
  const application = await harness.apply();
  await application.skip('47 hours');
  await application.sendBack();
  await application.skip('2 hours');
  expect(await application.events()).toBe('submitted changes_requested');
});

test('after a decision there is silence', async () => {
  const application = await harness.apply();
  await application.approve();
  await harness.env.sleep('30 days');
  expect(await application.events()).toBe('submitted approved');
});

test('a rebuilt run keeps the deadlines and repeats no reminder', async () => {
  const application = await harness.apply();
  await application.skip('3 days');
  await application.run.terminate();
  await application.tell(false);
  await application.skip('47 hours');
  expect(await application.events()).toBe('submitted reminded');
  await application.skip('2 hours');
  expect(await application.events()).toBe('submitted reminded overdue');
});
