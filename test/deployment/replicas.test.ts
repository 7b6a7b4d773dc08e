import { createGzip } from 'node:zlib';
import { Readable } from 'node:stream';
import { buffer } from 'node:stream/consumers';
import { afterAll, afterEach, beforeAll, expect, test } from '@jest/globals';
import type { Answer } from '../cli/http.js';
import { createChecker } from '../faults/checker.js';
import { type Clients, connectClients } from '../faults/clients.js';
import { createCluster } from '../faults/cluster.js';

// Two APIs and two workers on one database, each with its heap capped at 256 MB.
const cluster = await createCluster({ replicas: 2, settings: { DECISION_WAIT: '40s' } });
let clients: Clients;

beforeAll(async () => {
  await cluster.start();
  clients = await connectClients(cluster, 50);
}, 120_000);
afterEach(() => createChecker(cluster, clients.ledger).checkCaughtUp(), 150_000);
afterAll(cluster.remove);

const atOnce = <Result>(length: number, act: (index: number) => Promise<Result>) =>
  Promise.all(Array.from({ length }, (_, index) => act(index)));

function tally(answers: Answer[]) {
  const counts: Record<string, number> = {};
  for (const key of answers.map(({ status, body }) => body?.errorCode ?? status)) counts[key] = (counts[key] ?? 0) + 1;
  return counts;
}

test('of 20 simultaneous decisions, one is applied', async () => {
  const { id } = await clients.submit();
  const answers = await atOnce(20, (index) => (index % 4 < 2 ? clients.approve(id) : clients.reject(id)));
  expect(tally(answers)).toEqual({ 200: 1, CONFLICT: 19 });
});

test('of 20 simultaneous submissions by one user, one is stored', async () => {
  const applicant = clients.newApplicant();
  expect(tally(await atOnce(20, () => clients.submit({ applicant })))).toEqual({ 201: 1, CONFLICT: 19 });
});

test('of several applications for one slug approved at once, one becomes a vendor and the rest stay pending', async () => {
  const rivals = await atOnce(6, () => clients.submit({ slug: 'wanted' }));

  expect(tally(await atOnce(6, (index) => clients.approve(rivals[index].id)))).toEqual({ 200: 1, UNIQUE_VIOLATION: 5 });
  const { body } = await clients.send('GET /admin/vendor/applications?search=wanted&status=pending');
  expect(body.metadata.total).toBe(5);
});

test('input larger than the heap is refused, and the next request is served', async () => {
  const megabyte = Buffer.alloc(2 ** 20, ' ');
  const flood = () => Readable.from(Array.from({ length: 300 }, () => megabyte));
  const bomb = await buffer(flood().pipe(createGzip()));
  const authorization = `Bearer ${clients.newApplicant()}`;
  const { url } = cluster.apis[0];
  async function post(path: string, body: unknown, extra = {}) {
    const headers = { authorization, origin: url, 'content-type': 'application/json', ...extra };
    const response = await fetch(url + path, { method: 'POST', headers, body, duplex: 'half' } as RequestInit);
    return ((await response.json()) as any).errorCode;
  }

  for (const path of ['/vendor/applications', '/api/auth/sign-up/email']) {
    expect(await post(path, flood())).toBe('HTTP_413');
    expect(await atOnce(10, () => post(path, bomb, { 'content-encoding': 'gzip' }))).toEqual(
      Array(10).fill('HTTP_413'),
    );
    expect(await post(path, '['.repeat(5_000) + ']'.repeat(5_000))).toBe('BAD_REQUEST');
  }
  expect(tally(await atOnce(2, () => clients.submit()))).toEqual({ 201: 2 });
});
