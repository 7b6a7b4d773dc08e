import { expect, test } from '@jest/globals';
import { registers } from '../../cli/doctor/checks/registers.js';
import { readBacklog } from '../../db/monitoring.js';
import { publish } from '../policy/marketplace.js';
import { eventually } from '../support/eventually.js';
import { checkOf, listed, requirements, useCheckedApp, vat } from './checked.js';

const app = useCheckedApp();
const examine = (settings = app.settings) => registers.run({ settings, database: async () => app.db } as never);

test('doctor and the metrics tell an outage from a refusal, and fall silent when it mends', async () => {
  expect(await examine()).toMatchObject({ status: 'ok', found: 'No policy in use names a register.' });
  await publish(app, { requirements, checks: [{ ...vat, provider: 'companies-house' }] });
  const withoutKey = { ...app.settings, registers: { ...app.settings.registers, companiesHouseKey: undefined } };
  expect(await examine(withoutKey)).toMatchObject({
    status: 'bad',
    found: expect.stringContaining('COMPANIES_HOUSE_KEY'),
  });

  app.register.fault = () => 'down';
  const application = await app.apply({ answers: { ...listed(app), vatId: '00012345' } });
  await eventually(async () => (await examine()).status === 'warning');
  expect(await readBacklog(app.db)).toMatchObject({ checksAwaitingRegister: 1, checksNeedingOperator: 0 });
  expect((await readBacklog(app.db)).registerFailingSeconds).toBeGreaterThan(0);

  app.register.fault = () => 'refused';
  await eventually(async () => (await examine()).status === 'bad');
  expect([(await examine()).found, (await readBacklog(app.db)).checksNeedingOperator]).toEqual([
    expect.stringContaining('COMPANIES_HOUSE_KEY'),
    1,
  ]);

  app.register.fault = () => undefined;
  await checkOf(app, application, 'vat');
  expect([(await examine()).status, (await readBacklog(app.db)).registerFailingSeconds]).toEqual(['ok', 0]);
});

test('a terminated run is started again from its row, and one that nobody needs ends', async () => {
  await publish(app, { requirements, checks: [vat] });
  app.register.fault = () => 'down';
  const [kept, withdrawn] = [await app.apply({ answers: listed(app) }), await app.apply({ answers: listed(app) })];
  const [first, second] = await Promise.all(
    [kept, withdrawn].map((each) => checkOf(app, each, 'vat', ({ lastError }) => lastError)),
  );
  await withdrawn.applicant.must(withdrawn.applicant.withdraw(withdrawn));
  await app.temporal.workflow.getHandle(`check/${second.id}`).result();

  await app.temporal.workflow.getHandle(`check/${first.id}`).terminate();
  app.register.fault = () => undefined;
  await app.db.query(`UPDATE check_run SET next_handover_at = now() WHERE next_handover_at IS NOT NULL`);
  expect(await checkOf(app, kept, 'vat')).toMatchObject({ id: first.id, state: 'passed' });
  expect((await readBacklog(app.db)).checksAwaitingRegister).toBe(0);
});
