import { beforeAll, expect, test } from '@jest/globals';
import { readApplication } from '../../services/applications/applications.js';
import { answerCheck } from '../../services/applications/checks.js';
import { publish } from '../policy/marketplace.js';
import { useSkippingTime } from './time-skipping.js';

const harness = useSkippingTime();
beforeAll(() =>
  publish(harness, {
    checks: [
      { key: 'registry', label: 'Register', timeout: '1h' },
      { key: 'sanctions', label: 'Sanctions', timeout: '3h' },
    ],
    rules: [{ name: 'clean', when: "checks.registry != 'failed' && checks.sanctions != 'failed'", then: 'approve' }],
  }),
);

const checker = { type: 'apiKey', id: 'checker', name: 'Checker' } as const;
const pass = ({ id }, key: string, revision = 1) =>
  harness.db.transaction((tx) =>
    answerCheck(tx, { id, key }, checker, { revision, result: 'passed' }, harness.keyring),
  );

async function standing({ id }) {
  const { status, checks, ruling } = await readApplication(harness.db, id);
  return [status, ...checks.map(({ state }) => state), ruling?.then].join(' ').trim();
}

test('each check times out once, at its own time, and no rule approves until the late answers are in', async () => {
  const application = await harness.apply();
  await application.skip('59m');
  expect(await standing(application)).toBe('pending pending pending');
  await application.skip('2m');
  expect(await standing(application)).toBe('pending timed_out pending');
  await application.skip('2h');
  expect(await standing(application)).toBe('pending timed_out timed_out review');

  await pass(application, 'registry');
  await application.tell();
  expect(await standing(application)).toBe('pending passed timed_out review');
  await pass(application, 'sanctions');
  await application.tell();
  await harness.inbox.waitFor(application.applicant.email, /approved/);
  expect(await application.events()).toBe(
    'submitted check_requested check_requested check_timed_out check_timed_out check_answered check_answered approved',
  );
});

test("an answer for an old revision is refused, and that revision's timers do not touch the new one", async () => {
  const application = await harness.apply();
  await application.skip('50m');
  await application.sendBack();
  await application.amend();
  await expect(pass(application, 'registry')).rejects.toThrow('at revision 2, not 1');

  // The run has not been told, and still holds the first revision's timer.
  await application.skip('20m');
  expect(await standing(application)).toBe('pending pending pending');
  await pass(application, 'sanctions', 2);
  await application.skip('41m');
  expect(await standing(application)).toBe('pending timed_out passed review');
});

test('a rebuilt run keeps the time-out, and a check that was answered does not time out', async () => {
  const application = await harness.apply();
  await application.skip('30m');
  await application.run.terminate();
  await pass(application, 'sanctions');
  await application.tell(false);
  await application.skip('31m');
  expect(await standing(application)).toBe('pending timed_out passed review');
  await application.skip('1d');
  expect(await application.events()).toBe('submitted check_requested check_requested check_answered check_timed_out');
});
