import { expect, test } from '@jest/globals';
import { createClient, DecisionPendingError } from '../../client/index.js';
import { eventually } from '../support/eventually.js';
import { useApp } from '../support/app.js';

const app = useApp({ DECISION_WAIT: '0' });

test('without a worker a decision answers 202, blocks other changes, and is carried out later by the same run', async () => {
  const { reviewer } = app;
  const application = await app.apply();
  const { runId } = await eventually(() => app.runOf(application).describe());
  await app.stopWorker();

  const accepted = await reviewer.approve(application);
  expect(accepted).toMatchObject({ statusCode: 202, data: { id: application.id, status: 'pending' } });
  const location = accepted.headers.get('Location')!;
  const { data: decision } = await reviewer.get(location);
  expect(decision).toEqual({
    id: location.split('/').at(-1),
    applicationId: application.id,
    kind: 'approve',
    outcome: null,
  });
  expect((await reviewer.read(application)).openDecisionId).toBe(decision.id);
  for (const change of [reviewer.reject, reviewer.requestChanges, application.applicant.withdraw]) {
    expect(await change(application)).toMatchObject({
      errorCode: 'CONFLICT',
      message: expect.stringContaining('carried out'),
    });
  }

  await app.resumeWorker();
  await eventually(async () => (await reviewer.get(location)).data.outcome === 'applied');
  expect((await reviewer.read(application)).status).toBe('approved');
  expect((await app.runOf(application).describe()).runId).toBe(runId);
});

test('the client follows a 202 to its outcome, be it applied or a taken slug', async () => {
  const { decisions } = createClient({ baseUrl: app.url, token: app.reviewer.token });
  const [first, second, third, fourth] = await Promise.all(
    ['one', 'one', 'one', 'two'].map((slug) => app.apply({ slug })),
  );
  const accepted: string[] = [];

  expect(await decisions.approve(first.id, {}, { onAccepted: (id) => accepted.push(id) })).toMatchObject({
    status: 'approved',
  });
  expect(accepted).toHaveLength(1);
  await expect(decisions.approve(second.id)).rejects.toMatchObject({ statusCode: 409, errorCode: 'UNIQUE_VIOLATION' });
  expect(
    await decisions.decideMany([third, fourth].map(({ id }) => ({ applicationId: id, kind: 'approve' }))),
  ).toMatchObject([
    { statusCode: 409, errorCode: 'UNIQUE_VIOLATION', data: null },
    { statusCode: 200, errorCode: null, data: { status: 'approved' } },
  ]);

  await app.stopWorker();
  await expect(decisions.reject(second.id, { reason: 'No.' }, { followForMs: 0 })).rejects.toThrow(
    DecisionPendingError,
  );
  await app.resumeWorker();
});

test('readiness names the state of each dependency', async () => {
  expect((await app.anonymous.get('/healthz')).data).toEqual({ status: 'alive' });
  await eventually(async () =>
    expect((await app.anonymous.get('/readyz')).data).toEqual({
      status: 'ready',
      postgres: 'up',
      temporal: 'up',
      workers: 'up',
    }),
  );
  await app.stopWorker();
  await app.db.query(`UPDATE temporal_namespace SET worker_seen_at = now() - interval '1 min'`);
  expect(await app.anonymous.get('/readyz')).toMatchObject({
    statusCode: 200,
    data: { status: 'degraded', workers: 'down' },
  });
  await app.resumeWorker();
});
