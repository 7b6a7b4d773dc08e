import { expect, test } from '@jest/globals';
import { registers } from '../../cli/doctor/checks/registers.js';
import { pauseCalls } from '../../db/checks/registers.js';
import { readBacklog } from '../../db/monitoring.js';
import { askRegister } from '../../services/registers/asking.js';
import { publish } from '../policy/marketplace.js';
import { eventually } from '../support/eventually.js';
import { read } from '../vendors/vendors.js';
import { checkedVendor, checkOf, listed, requirements, useCheckedApp, vat, vendorWhere } from './checked.js';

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

test('a failing bulk request gives way to one that has had no turn, and is answered later', async () => {
  await publish(app, { requirements, checks: [vat] });
  const [failing, waiting] = [await checkedVendor(app), await checkedVendor(app)];
  const [first, second] = await Promise.all(
    [failing, waiting].map(async (each) => (await read(app, each)).checks[0].id),
  );
  await app.stopWorker();
  await app.db.query(
    `UPDATE check_run SET is_open = true, is_bulk = true, is_queued = id = $2, due_at = now() + '1 day' WHERE id IN ($1, $2)`,
    [first, second],
  );
  app.register.fault = () => 'down';
  await app.db.query(
    `UPDATE vendor_profile SET checks = jsonb_set(checks::jsonb, '{0,isAskedAgain}', 'true')::json WHERE checks::text <> '[]'`,
  );
  const attempt = (count: number) =>
    askRegister(app, { runId: first, register: 'vies' }, { attempt: count, signal: new AbortController().signal });
  await expect(attempt(4)).rejects.toThrow('VIES');
  await attempt(5);
  const queue = await app.db.query('SELECT id FROM check_run WHERE is_queued ORDER BY queued_at');
  expect(queue.map(({ id }) => id)).toEqual([second, first]);

  app.register.fault = () => undefined;
  await app.resumeWorker();
  await vendorWhere(app, failing, ({ checks }) => !checks[0].isAskedAgain);
});

test("a register's Retry-After pauses every call to it", async () => {
  await publish(app, { requirements, checks: [{ ...vat, provider: 'french-register' }] });
  const apply = () => app.apply({ answers: { legalName: 'Atelier Verdier', vatId: '123456782' } });
  app.register.fault = () => 'throttled';
  const throttled = await apply();
  await checkOf(app, throttled, 'vat', ({ lastError }) => lastError);
  const [{ at }] = await app.db.query(`SELECT next_call_at AS at FROM register_pace WHERE name = 'french-register'`);
  expect(at.getTime()).toBeGreaterThanOrEqual(
    app.register.calls.find(({ number }) => number === '123456782').at + 1_000,
  );

  await pauseCalls(app.db, 'french-register', 3_600_000);
  expect((await checkOf(app, await apply(), 'vat', ({ lastError }) => lastError)).lastError).toContain('paused');
});
