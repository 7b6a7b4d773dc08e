import { expect, test } from '@jest/globals';
import { createClient } from '../../client/index.js';
import { reconcile } from '../../outbox/reconcile.js';
import { queueDigests } from '../../services/applications/digests.js';
import { stageAttribute } from '../../workflows/ids.js';
import { publish } from '../policy/marketplace.js';
import { useApp } from '../support/app.js';
import { eventually } from '../support/eventually.js';
import { appeal, appealAfter, appealEventsOf, decide, readAppeal, runOf } from './appeals.js';

const app = useApp({ REVIEW_REMINDER_AFTER: '30m', DECISION_WAIT: '1ms', TIME_ZONE: 'Pacific/Auckland' });
const clientOf = ({ token }) => createClient({ baseUrl: app.url, token });

async function appealed() {
  const { applicant, id } = await app.apply();
  await clientOf(app.reviewer).decisions.reject(id, { reason: 'No.' });
  return { ...(await applicant.must(appeal(applicant, { applicationId: id }))), applicant };
}

const stageOf = async (open) => (await runOf(app, open).describe()).typedSearchAttributes.get(stageAttribute);

test('the run reminds those who may decide, escalates once, also when it is rebuilt, and shows its stage', async () => {
  await publish(app, { appeals: { answerWithin: '2s' } });
  const colleague = await app.user('reviewer');
  const open = await appealed();
  await eventually(async () => (await stageOf(open)) === 'overdue');
  const workflowMetadata = await runOf(app, open).query<any>('__temporal_workflow_metadata');
  expect(workflowMetadata.currentDetails).toMatch(/grant or refuse.*overdue/);
  expect((await readAppeal(app, open)).overdue).toBe(true);

  await runOf(app, open).terminate();
  await reconcile(app.settings);
  for (const payload of ['nonsense', { decisionId: open.id }]) await runOf(app, open).signal('grant', payload);
  for (const { email } of [colleague, app.admin])
    expect((await app.smtp.waitFor(email, /overdue/)).subject).toBe('1 appeal awaits a decision (1 overdue)');
  expect(await app.count('mail WHERE user_id = $1', [app.reviewer.id])).toBe(0);
  expect(await appealEventsOf(app, open)).toEqual(['opened', 'reminded', 'overdue']);

  expect((await clientOf(colleague).appeals.refuse(open.id, { reason: 'Still no.' })).state).toBe('refused');
  expect(await runOf(app, open).result()).toBe('refused');
  expect(await stageOf(open)).toBe('refused');
  const history = JSON.stringify((await runOf(app, open).fetchHistory()).events, (key, value) =>
    key === 'data' && typeof value === 'string' ? Buffer.from(value, 'base64').toString() : value,
  );
  expect([history.includes(open.id), /mistake|Still no/.test(history)]).toEqual([true, false]);
}, 120_000);

test('without a worker a grant is a 202, which holds against a refusal and is carried out later', async () => {
  await publish(app, { appeals: {} });
  const open = await appealed();
  await app.stopWorker();
  const { statusCode, headers, data } = await decide(app.admin, open, 'grant');
  expect([statusCode, data.state]).toEqual([202, 'open']);
  expect(await decide(app.admin, open, 'refuse')).toMatchObject({
    statusCode: 409,
    message: expect.stringMatching(/being carried out/),
  });
  await app.resumeWorker();
  await eventually(async () =>
    expect((await app.admin.get(headers.get('location')!)).data).toMatchObject({
      kind: 'grant',
      outcome: 'applied',
      appealId: open.id,
      applicationId: open.applicationId,
    }),
  );
});

test('the only admin hears of each appeal that nobody may decide', async () => {
  await publish(app, { appeals: {} });
  const { applicant: owner, id } = await app.apply();
  await clientOf(app.reviewer).decisions.approve(id);
  const vendor = { id: (await app.reviewer.read({ id })).vendorId, owner };
  await app.stopWorker();
  await app.db.query('DELETE FROM staff_notice');
  const appeals = [await appealAfter(app, vendor, 'suspend'), await appealAfter(app, vendor, 'close')];
  expect(await queueDigests(app.db)).toBe(1);
  await app.resumeWorker();
  await app.smtp.waitFor(app.admin.email, /^2 appeals await a decision$/);
  for (const each of appeals) await clientOf(owner).appeals.withdraw(each.id);
});

test("a year's figures count the appeals that were opened in it, in the marketplace's time zone", async () => {
  const rows = [
    ['2024-12-31T11:00Z', 'granted', 100],
    ['2025-06-01T00:00Z', 'refused', 200],
    ['2025-12-31T10:59Z', 'refused', 900],
    ['2025-07-01T00:00Z', 'withdrawn', 5],
    ['2025-07-01T00:00Z', 'open', null],
    ['2025-12-31T11:00Z', 'granted', 1],
  ];
  for (const row of rows) {
    await app.db.query(
      `UPDATE vendor_appeal SET created_at = $1, state = $2, ended_at = $1::timestamptz + $3 * interval '1 s' WHERE id = $4`,
      [...row, (await appealed()).id],
    );
  }
  const figures = { total: 5, open: 1, granted: 1, refused: 2, withdrawn: 1, averageSeconds: 400, medianSeconds: 200 };
  const none = { total: 0, open: 0, granted: 0, refused: 0, withdrawn: 0, averageSeconds: null, medianSeconds: null };
  expect(await clientOf(app.admin).appeals.stats({ year: 2025 })).toEqual({
    year: 2025,
    timeZone: 'Pacific/Auckland',
    all: figures,
    byKind: { rejection: figures, suspension: none, closing: none },
  });
  expect((await app.admin.get('/admin/vendor/appeals/stats?year=25')).statusCode).toBe(400);
  expect((await app.admin.get('/admin/vendor/appeals?state=open')).metadata.total).toBe(1);
});
