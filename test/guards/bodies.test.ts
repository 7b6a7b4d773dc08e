import { once } from 'node:events';
import { request } from 'node:http';
import { text } from 'node:stream/consumers';
import { brotliCompressSync, deflateSync, gzipSync } from 'node:zlib';
import { afterAll, describe, expect, test } from '@jest/globals';
import { newAddress, startAuthApp, password } from '../support/auth-app.js';

const app = await startAuthApp();
afterAll(app.close);

const user = await app.signUp();
const json = '{"name":"Café €"}';
const utf16 = (text: string) => Buffer.from(text, 'utf16le');
const windows1252 = Buffer.from('{"name":"Caf\xe9 \x80"}', 'latin1');
const typed = (type: string) => ({ 'content-type': type });
const coded = (coding: string) => ({ 'content-encoding': coding });
const ofSize = (bytes: number) => `{"pad":"${'x'.repeat(bytes - 10)}"}`;

/** The answer to a request whose body begins with `start` and never ends, so that nobody can have read all of it. */
async function answerToUnfinished(path: string, start: string, headers = {}) {
  const posting = request(app.url + path, { method: 'POST', headers: { ...typed('application/json'), ...headers } });
  posting.write(start);
  const [response] = await once(posting, 'response');
  const body = JSON.parse(await text(response));
  posting.destroy();
  return { status: response.statusCode, body };
}

type Case = [string, string | Buffer, Record<string, string>];

test.each<Case>([
  ['UTF-8 with a BOM and CRLF', `\ufeff${json}\r\n`, {}],
  ['UTF-16LE with a BOM', utf16(`\ufeff${json}`), {}],
  ['UTF-16BE', utf16(json).swap16(), typed('application/json; charset=utf-16')],
  ['declared windows-1252', windows1252, typed('Application/JSON; charset="Windows-1252"')],
  ['a +json type', json, typed('application/merge-patch+json')],
  ['gzip', gzipSync(json), coded('gzip')],
  ['deflate', deflateSync(json), coded('deflate')],
  ['brotli', brotliCompressSync(json), coded('br')],
])('a body in %s reads as a plain one does', async (_, body, headers) => {
  expect((await app.post('/echo', body, headers)).body).toEqual({ data: { name: 'Café €' } });
});

describe.each([
  ['/echo', 1_048_576],
  ['/api/auth/sign-out', 16_384],
])('%s', (path, limit) => {
  test.each<[...Case, string]>([
    ['undeclared windows-1252', windows1252, {}, 'not valid UTF-8'],
    ['UTF-16 declared as UTF-8', utf16(json), typed('application/json; charset=utf-8'), 'is UTF-16LE'],
    ['an unknown charset', json, typed('application/json; charset=koi8-r'), 'koi8-r'],
    ['a form', json, typed('application/x-www-form-urlencoded'), 'Content-Type: application/json'],
    ['a body without a type', json, typed(''), 'no content type'],
    ['broken JSON', '{"name":', {}, 'not valid JSON'],
    ['broken gzip', json, coded('gzip'), 'not valid gzip'],
    ['an unknown compression', json, coded('zstd'), 'zstd'],
    ['deep nesting', '['.repeat(33) + ']'.repeat(33), {}, 'more than 32 deep'],
  ])('%s is a 400 that names the cause', async (_, sent, headers, cause) => {
    expect(await app.post(path, sent, headers)).toMatchObject({
      status: 400,
      body: { data: null, errorCode: 'BAD_REQUEST', message: expect.stringContaining(cause) },
    });
  });

  const tooLarge = { status: 413, body: { errorCode: 'HTTP_413' } };

  test('a body may reach the limit, and one byte more is a 413', async () => {
    expect((await app.post(path, ofSize(limit))).status).toBe(200);
    expect(await app.post(path, ofSize(limit + 1))).toMatchObject(tooLarge);
  });

  test('a declared length over the limit is refused before the body is read', async () => {
    expect(await answerToUnfinished(path, '{', { 'content-length': limit + 1 })).toMatchObject(tooLarge);
  });

  test('a chunked body is refused as it passes the limit, whether or not the client reads while it sends', async () => {
    expect(await answerToUnfinished(path, ofSize(limit + 1))).toMatchObject(tooLarge);
    const body = new Blob([ofSize(limit * 4)]).stream();
    const whole = await app.send(path, { method: 'POST', body, duplex: 'half', headers: typed('application/json') });
    expect(whole).toMatchObject(tooLarge);
  });

  test('a compressed body is refused before its end is inflated', async () => {
    // Only inflating to the end finds that the checksum is missing, as the small body shows.
    const withoutChecksum = (bytes: number) => gzipSync(ofSize(bytes)).subarray(0, -8);
    expect((await app.post(path, withoutChecksum(100), coded('gzip'))).status).toBe(400);
    expect(await app.post(path, withoutChecksum(limit * 50), coded('gzip'))).toMatchObject(tooLarge);
  });
});

test('a body holds at most 10,000 values, and punctuation inside text is not counted', async () => {
  expect((await app.post('/echo', Array(10_001).fill(0))).body.message).toContain('more than 10000 values');
  expect((await app.post('/echo', ['\\"[,{'.repeat(20_000)])).status).toBe(200);
});

test('an overlong URL is a 400', async () => {
  expect((await app.send(`/me?${'x'.repeat(8_192)}`)).body.message).toContain('limit of 8192');
});

test.each(['a\0b', '\ud800', 'two\nlines', '  ', 'x'.repeat(256), { nested: true }])(
  'sign-up refuses a name that is not one short line of text (%#)',
  async (name) => {
    const { status, body } = await app.post('/api/auth/sign-up/email', { email: newAddress(), password, name });
    expect([status, body.code, body.message]).toEqual([400, 'VALIDATION_ERROR', expect.stringContaining('name')]);
  },
);

test.each(['/nowhere', '/%zz', '/api/auth/nowhere', '/api/auth/ok/', '/api/auth//ok', '/api/auth/sign-up/email'])(
  'GET %s is a 404 in the envelope',
  async (path) => {
    expect((await app.send(path)).body).toMatchObject({ data: null, statusCode: 404, errorCode: 'NOT_FOUND' });
  },
);

test('no Better-Auth route answers 500 to input of the wrong shape', async () => {
  await app.db.query(`UPDATE "user" SET role = 'superAdmin' WHERE id = $1`, [user.id]);
  await user.client.organization.setActive({ organizationId: await app.makeVendor(user) });
  const odd = { userId: 'none', organizationId: 1, memberId: 'none', role: [], token: 'none', data: { unknown: 1 } };
  const queries = ['', '?limit=-1&offset=x&sortBy=none', '?filterField=createdAt&filterValue=x', '?id=%00&token=x'];
  const failed = [];
  for (const { path, options } of Object.values<any>(app.auth.api)) {
    if (!path || /sign-out|revoke-(user-)?sessions/.test(path)) continue;
    const route = `/api/auth${path}`;
    const answers = [options.method].flat().includes('POST')
      ? [null, [], {}, odd, { ...odd, userId: user.id }].map((body) => app.post(route, body, user.bearer))
      : queries.map((query) => fetch(app.url + route + query, { headers: user.bearer, redirect: 'manual' }));
    const statuses = (await Promise.all<{ status: number }>(answers)).map(({ status }) => status);
    if (statuses.some((status) => status >= 500)) failed.push([path, statuses]);
  }
  expect(failed).toEqual([]);
  expect((await user.me()).status).toBe(200);
});
