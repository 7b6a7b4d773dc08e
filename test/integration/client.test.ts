import { expect, test } from '@jest/globals';
import { ApiError, createClient } from '../../client/index.js';
import { business, useApp } from '../support/app.js';
import { quietPort } from '../support/ports.js';

const app = useApp();
const clientOf = ({ token }, options = {}) => createClient({ baseUrl: app.url, token, ...options });

test('a refusal is a typed error with every bad field', async () => {
  const error = await clientOf(await app.user())
    .applications.submit(business({ slug: 'A B', businessEmail: 'x' }))
    .catch((thrown) => thrown);
  expect(error).toBeInstanceOf(ApiError);
  expect(error).toMatchObject({
    statusCode: 400,
    errorCode: 'VALIDATION_ERROR',
    errors: [{ path: ['slug'] }, { path: ['businessEmail'] }],
  });
});

test('a write whose answers are lost is repeated with one key, and makes one change', async () => {
  const user = await app.user();
  const keys: unknown[] = [];
  async function losingAnswers(request: Request) {
    keys.push(request.headers.get('Idempotency-Key'));
    const response = await fetch(request);
    if (keys.length === 1) throw new TypeError('fetch failed');
    return keys.length === 2 ? new Response('<h1>Bad Gateway</h1>', { status: 502 }) : response;
  }

  const application = await clientOf(user, { fetch: losingAnswers }).applications.submit(business());
  expect(keys).toEqual(Array(3).fill(expect.stringMatching(/.{16}/)));
  expect(new Set(keys).size).toBe(1);
  expect(await clientOf(user).applications.mine()).toEqual([application]);
});

test('it gives up after its retries, and repeats no refusal', async () => {
  let calls = 0;
  const answering = (status: number, headers = {}) => ({
    retries: 1,
    fetch: async () => (calls++, new Response('', { status, headers })),
  });
  await expect(clientOf(app.admin, answering(503)).review.stats()).rejects.toMatchObject({ statusCode: 503 });
  await expect(clientOf(app.admin, answering(409)).review.stats()).rejects.toThrow(ApiError);
  await expect(clientOf(app.admin, answering(429, { 'Retry-After': '600' })).review.stats()).rejects.toMatchObject({
    retryAfterSeconds: 600,
  });
  expect(calls).toBe(4);
});

test('it iterates over pages, streams an export and follows the feed', async () => {
  const { review, events } = clientOf(app.reviewer);
  const { metadata } = await events.list({ limit: 100 });
  const ids: string[] = [];
  for (let made = 0; made < 5; made++) ids.push((await app.apply({ businessName: 'Paged' })).id);
  const query = { limit: 2, filters: [{ field: 'businessName', value: 'Paged' }] };

  const listed: string[] = [];
  for await (const { id } of review.iterate(query)) listed.push(id);
  expect(listed.sort()).toEqual(ids.toSorted());
  expect((await new Response(await review.export(query)).text()).match(/"Paged"/g)).toHaveLength(5);
  const { value: page } = await events.follow(metadata.next).next();
  expect(page.data.map(({ data }) => data.applicationId)).toEqual(ids);
});

test('the reference page loads only our own files', async () => {
  const page = await (await fetch(`${app.url}/docs`)).text();
  const files = [...page.matchAll(/(?:src|href)="(?!data:)([^"]+)"/g)].map(([, path]) => path);
  expect(files).toHaveLength(3);
  for (const path of [...files, '/openapi.json']) {
    const response = await fetch(app.url + path);
    expect([path, response.status, (await response.text()).length > 0]).toEqual([path, 200, true]);
  }
});

test('following the feed outlasts an outage, and ends with a refusal or an abort', async () => {
  const { metadata } = await clientOf(app.reviewer).events.list({ limit: 100 });
  const { id } = await app.apply();
  const closedPort = `http://127.0.0.1:${await quietPort()}`;
  const outage = [() => fetch(closedPort), async () => new Response('<h1>Bad Gateway</h1>', { status: 502 })];
  const restarting = { retries: 0, fetch: (request: Request) => outage.shift()?.() ?? fetch(request) };
  const errors: unknown[] = [];

  const { events } = clientOf(app.reviewer, restarting);
  const { value: page } = await events.follow(metadata.next, { onError: (error) => errors.push(error) }).next();

  expect(page.data).toMatchObject([{ data: { applicationId: id } }]);
  expect(errors).toMatchObject([{ name: 'TypeError' }, { statusCode: 502 }]);
  await expect(events.follow('999999').next()).rejects.toMatchObject({ statusCode: 400 });
  const stopping = new AbortController();
  const unreachable = createClient({ baseUrl: closedPort, retries: 0 }).events;
  const following = unreachable.follow(undefined, { signal: stopping.signal, onError: () => stopping.abort() });
  await expect(following.next()).rejects.toMatchObject({ name: 'AbortError' });
});

test.each([
  ['Thu, 01 Jan 2015 00:00:00 GMT', 2],
  ['Fri, 01 Jan 2100 00:00:00 GMT', 1],
])('a call that gets a 429 until %s is sent %d times in all', async (retryAfter, expected) => {
  let calls = 0;
  const answer = async () => (calls++, new Response('', { status: 429, headers: { 'Retry-After': retryAfter } }));
  await expect(clientOf(app.admin, { retries: 1, fetch: answer }).review.stats()).rejects.toThrow(ApiError);
  expect(calls).toBe(expected);
});
