import { randomUUID } from 'node:crypto';
import { beforeAll, expect, test } from '@jest/globals';
import { resources } from '../../api/routes/index.js';
import { business, useApp } from '../support/app.js';

const app = useApp({ RATE_LIMIT: 'on' });
const ranks = ['user', 'viewer', 'reviewer', 'admin', 'superAdmin'] as const;

/** The lowest role that each route lets in, written out apart from the route table. */
const lowestRole = {
  user: [
    ...['POST /vendor/applications', 'GET /vendor/applications/my', 'PATCH /vendor/applications/:id'],
    ...['POST /vendor/applications/:id/withdraw', 'GET /vendor/slugs/:slug', 'GET /vendor/memberships'],
    ...['GET /vendor/form', 'GET /vendor/draft', 'PUT /vendor/draft', 'PATCH /vendor/draft', 'DELETE /vendor/draft'],
    ...['POST /vendor/files', 'GET /vendor/files', 'GET /vendor/files/:id', 'DELETE /vendor/files/:id'],
    ...['GET /vendor/my-data', 'GET /vendor/language', 'PUT /vendor/language'],
    ...['GET /vendor/applications/:id/messages', 'POST /vendor/applications/:id/messages'],
    ...['GET /vendor/appeals', 'POST /vendor/appeals', 'POST /vendor/appeals/:id/withdraw'],
    'GET /vendor/appealable-decisions',
  ],
  viewer: [
    ...['', '/export', '/:id', '/:id/timeline'].map((end) => `GET /admin/vendor/applications${end}`),
    ...['', '/export', '/:id', '/:id/timeline', '/:id/disclosure'].map((end) => `GET /admin/vendors${end}`),
    ...['stats', 'events', 'mail', 'decisions/:id', 'rechecks', 'checks/:key/run'].map(
      (end) => `GET /admin/vendor/${end}`,
    ),
    ...['', '/versions', '/presets', '/rollouts'].map((end) => `GET /admin/vendor/policy${end}`),
    'POST /admin/vendor/policy/check',
    ...['lists', 'hits', 'hits/:id'].map((end) => `GET /admin/sanctions/${end}`),
    'POST /admin/sanctions/search',
    ...['GET /admin/vendor/applications/:id/messages', 'GET /admin/vendors/:id/messages'],
    ...['', '/stats', '/:id'].map((end) => `GET /admin/vendor/appeals${end}`),
  ],
  reviewer: [
    ...['accept', 'reject', 'waive', 'reveal', 'request'].map(
      (end) => `POST /admin/vendors/:id/requirements/:key/${end}`,
    ),
    ...['accept', 'reject', 'waive', 'reveal'].map(
      (end) => `POST /admin/vendor/applications/:id/requirements/:key/${end}`,
    ),
    ...[
      'approve',
      'reject',
      'request-changes',
      'claim',
      'notes',
      'checks/:key',
      'checks/:key/run',
      'checks/:key/reveal',
    ].map((end) => `POST /admin/vendor/applications/:id/${end}`),
    ...[
      'DELETE /admin/vendor/applications/:id/approve',
      'DELETE /admin/vendor/applications/:id/requirements/:key/accept',
      'GET /admin/vendor/applications/:id/approval-preview',
      'DELETE /admin/vendor/applications/:id/claim',
      'GET /admin/vendor/files/:id',
      'DELETE /admin/vendors/:id/requirements/:key/accept',
      ...['', '/run', '/reveal'].map((end) => `POST /admin/vendors/:id/checks/:key${end}`),
      ...['dismiss', 'confirm', 'reveal'].map((end) => `POST /admin/sanctions/hits/:id/${end}`),
      ...['vendor/applications', 'vendors'].flatMap((name) =>
        ['', '/mark-answered'].map((end) => `POST /admin/${name}/:id/messages${end}`),
      ),
      ...['grant', 'refuse'].map((end) => `POST /admin/vendor/appeals/:id/${end}`),
      'POST /admin/vendor/decisions',
      'POST /admin/vendor/mail/:id/retry',
      'POST /admin/vendor/mail/retry',
    ],
  ],
  admin: [
    ...['suspend', 'reinstate', 'close', 'hold'].map((end) => `POST /admin/vendors/:id/${end}`),
    ...['GET /admin/vendors/:id/close', 'DELETE /admin/vendors/:id/close', 'DELETE /admin/vendors/:id/hold'],
  ],
  superAdmin: [
    ...['POST /admin/vendor/imports', 'GET /admin/vendor/imports'],
    ...['GET /admin/vendor/imports/:id', 'GET /admin/vendor/imports/:id/failed-rows'],
    'DELETE /admin/vendor/imports/:id/rows',
    ...['GET /admin/users', 'POST /admin/users/:id/erase', 'GET /admin/users/:id/erasure'],
    ...['PUT /admin/vendor/policy', 'POST /admin/vendor/policy/trial', 'POST /admin/vendor/policy/rollout'],
    ...['POST /admin/vendor/policy/impact', 'GET /admin/staff/:id', 'POST /admin/vendor/checks/:key/run'],
    ...['staff', 'staff/invitations', 'api-keys', 'webhooks'].flatMap((name) => [
      `GET /admin/${name}`,
      `POST /admin/${name}`,
      `DELETE /admin/${name}/:id`,
    ]),
    ...['GET /admin/webhooks/:id', 'PATCH /admin/webhooks/:id', 'POST /admin/webhooks/:id/rotate-secret'],
    ...['GET /admin/webhooks/:id/deliveries', 'POST /admin/webhooks/:id/deliveries/:deliveryId/replay'],
  ],
};
const table = Object.entries(lowestRole).flatMap(([role, routes]) => routes.map((route) => [route, role]));
const vendorRoutes = [
  'GET /vendor/profile',
  'PATCH /vendor/profile',
  'GET /vendor/requirements',
  'PATCH /vendor/requirements',
  'POST /vendor/close',
  'GET /vendor/messages',
  'POST /vendor/messages',
];
const openRoutes = ['GET /sign-in-options', 'POST /staff/invitations/look-up', 'POST /staff/invitations/accept'];

const callers = {};
beforeAll(async () => {
  // Owning a vendor grants no staff permission.
  callers['user'] = (await app.vendor()).owner;
  for (const role of ranks.slice(1)) callers[role] = await app.user(role as 'viewer');
});

function call(caller, route: string, id: string = randomUUID(), body?: object) {
  const [method, path] = route.split(' ');
  return caller.send(method, path.replace(/:\w+/g, id), method === 'GET' ? undefined : body);
}

test('the table above names every route', () => {
  const served = resources.flatMap(({ routes }) => routes.map(({ method, path }) => `${method.toUpperCase()} ${path}`));
  expect([...table.map(([route]) => route), ...vendorRoutes, ...openRoutes].sort()).toEqual(served.sort());
});

test.each(table)('%s needs the role %s', async (route, lowest) => {
  expect(await call(app.anonymous, route)).toMatchObject({ statusCode: 401, errorCode: 'UNAUTHORIZED' });
  for (const [rank, role] of ranks.entries()) {
    const { statusCode } = await call(callers[role], route);
    expect([role, statusCode]).toEqual([role, rank < ranks.indexOf(lowest as 'user') ? 403 : expect.anything()]);
    if (rank >= ranks.indexOf(lowest as 'user')) expect([200, 400, 404]).toContain(statusCode);
  }
});

test.each(vendorRoutes)('%s needs a membership, which no staff role stands in for', async (route) => {
  expect((await call(app.anonymous, route)).statusCode).toBe(401);
  expect((await call(callers['superAdmin'], route)).statusCode).toBe(403);
});

test.each(table.map(([route]) => route).filter((route) => route.includes(':id')))(
  '%s finds no malformed id',
  async (route) => {
    const checkAnswer = { revision: 1, result: 'passed', checkId: randomUUID() };
    const body = { reason: 'x', message: 'x', text: 'x', slug: 'x', code: 'other', events: null, ...checkAnswer };
    for (const id of [randomUUID(), 'nope', '%00', "1'%20OR%201=1", '%E0%A4%A']) {
      expect(await call(callers['superAdmin'], route, id, body)).toMatchObject({
        statusCode: 404,
        errorCode: 'NOT_FOUND',
      });
    }
  },
);

test('a user may hold several roles', async () => {
  const both = await app.user('viewer', 'reviewer');
  expect((await both.approve(await app.apply())).statusCode).toBe(200);
});

test('checks run in the order 401, 403, 400, 404, 409', async () => {
  const decided = await app.apply();
  await app.reviewer.reject(decided);
  const missing = { id: randomUUID() };
  const reject = (caller, application, body) => caller.reject(application, body).then(({ statusCode }) => statusCode);

  expect(await reject(app.anonymous, missing, '{')).toBe(401);
  expect(await reject(callers['viewer'], missing, '{')).toBe(403);
  expect(await reject(app.reviewer, missing, {})).toBe(400);
  expect(await reject(app.reviewer, decided, {})).toBe(400);
  expect(await reject(app.reviewer, missing, { reason: 'x' })).toBe(404);
  expect(await reject(app.reviewer, decided, { reason: 'x' })).toBe(409);
});

test("another user's application is a 404, whatever its state", async () => {
  const application = await app.apply();
  expect((await callers['user'].withdraw(application)).statusCode).toBe(404);
  expect((await app.admin.amend(application, { slug: 'mine' })).statusCode).toBe(404);
});

test('an unknown route gets the error envelope', async () => {
  expect(await app.anonymous.get('/vendor/nothing')).toMatchObject({
    data: null,
    statusCode: 404,
    errorCode: 'NOT_FOUND',
  });
});

test('a session that has ended is refused at once', async () => {
  const reviewer = await app.user('reviewer');
  expect((await reviewer.get('/admin/vendors')).statusCode).toBe(200);
  await reviewer.post('/api/auth/sign-out', {});
  expect((await reviewer.get('/admin/vendors')).statusCode).toBe(401);
});

test('a superAdmin sets and removes roles with immediate effect, and the last one stays', async () => {
  const [superAdmin, user] = [callers['superAdmin'], await app.user()];
  expect(
    (await superAdmin.post('/admin/staff', { email: user.email.toUpperCase(), roles: ['viewer'] })).data.roles,
  ).toEqual(['viewer']);
  expect((await user.get('/admin/vendors')).statusCode).toBe(200);
  await superAdmin.must(superAdmin.delete(`/admin/staff/${user.id}`));
  expect((await user.get('/admin/vendors')).statusCode).toBe(403);

  expect((await superAdmin.post('/admin/staff', { email: 'nobody@example.com', roles: ['viewer'] })).statusCode).toBe(
    404,
  );
  expect((await superAdmin.delete(`/admin/staff/${superAdmin.id}`)).statusCode).toBe(409);
});

test('submissions are rate limited for each user', async () => {
  const user = await app.user();
  for (let sent = 0; sent < 60; sent++) await user.post('/vendor/applications', business());
  const { errorCode, headers } = await user.post('/vendor/applications', business());
  expect(errorCode).toBe('TOO_MANY_REQUESTS');
  expect(Number(headers.get('Retry-After'))).toBeGreaterThan(0);
  await app.apply();
});

test('amendments are rate limited for each user', async () => {
  const { applicant, ...application } = await app.apply();
  for (let sent = 0; sent < 60; sent++) await applicant.amend(application, { slug: 'other' });
  expect((await applicant.amend(application, { slug: 'other' })).errorCode).toBe('TOO_MANY_REQUESTS');
});
