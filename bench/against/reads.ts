import { fork } from 'node:child_process';
import { randomInt } from 'node:crypto';
import { once } from 'node:events';
import type { Lifetime } from '../../cli/lifetime.js';
import { loopback } from '../../runtime/ports.js';
import { wordOf } from '../fill.js';
import { call, type Credentials } from '../http.js';
import { idOf } from '../measurements/reads.js';
import type { Result } from '../result.js';
import { type Stack, stopProcess } from '../stack.js';
import { alternate, rateOf } from '../timing.js';
import { comparedMemory, meterOf, noWorse, type Sides } from './sides.js';

export const rows = 100_000;
/** Many short turns, since the speed of shared cores changes from second to second. */
const turns = { warmUp: 6, rounds: 51 };
const turnMs = 300;

interface Reader {
  url: string;
  cookie: Credentials;
}

interface Read {
  work: string;
  hasBareFloor?: true;
  run(reader: Reader): Promise<unknown>;
}

type List = { data: { businessEmail: string }[]; metadata: { total: number } };

const [applications, vendors] = ['/admin/vendor/applications', '/admin/vendors'];
const approvedRow = (): number => randomInt(rows / 100) * 100 + randomInt(1, 80);

const firstPage =
  (path: string): Read['run'] =>
  ({ url, cookie }) =>
    call<List>(url + path, cookie, ({ data, metadata }) => data.length === 20 && metadata.total >= rows * 0.8);

const detail =
  (path: string, kind: string): Read['run'] =>
  ({ url, cookie }) => {
    const id = idOf(kind, approvedRow());
    return call(`${url}${path}/${id}`, cookie, ({ data }) => data.id === id);
  };

const search =
  (path: string): Read['run'] =>
  ({ url, cookie }) => {
    const word = wordOf(approvedRow());
    return call<List>(`${url}${path}?search=${word}`, cookie, ({ data }) =>
      data.some(({ businessEmail }) => businessEmail.includes(word)),
    );
  };

const reads: Read[] = [
  { work: 'applications, first page', hasBareFloor: true, run: firstPage(applications) },
  { work: 'application, with flags', hasBareFloor: true, run: detail(applications, 'application') },
  { work: 'applications, narrow search', run: search(applications) },
  { work: 'vendors, first page', run: firstPage(vendors) },
  { work: 'vendor, with members', run: detail(vendors, 'vendor') },
  { work: 'vendors, narrow search', run: search(vendors) },
];

async function reviewerOf(stack: Stack): Promise<Reader> {
  const [token = ''] = await stack.newUsers(1, 'reviewer');
  return { url: stack.url, cookie: stack.cookieOf(token) };
}

async function startBareFloor({ databaseUrl }: Stack, { defer }: Lifetime): Promise<string> {
  const server = fork(new URL('bare-server.ts', import.meta.url), [databaseUrl]);
  defer(() => stopProcess(server));
  const [{ port }] = await once(server, 'message', { signal: AbortSignal.timeout(120_000) });
  return `http://${loopback}:${port}`;
}

export async function compareReads({ name, ...stacks }: Sides, lifetime: Lifetime): Promise<Result[]> {
  const [theirs, ours] = [await reviewerOf(stacks.theirs), await reviewerOf(stacks.ours)];
  const bare = { ...ours, url: await startBareFloor(stacks.ours, lifetime) };
  const meters = { theirs: meterOf(stacks.theirs), ours: meterOf(stacks.ours) };
  const results: Result[] = [];
  for (const { work, hasBareFloor, run } of reads) {
    const rateAt = (reader: Reader) => (): Promise<number> => rateOf(() => run(reader), turnMs);
    const rate = await alternate(turns, {
      theirs: () => meters.theirs.during(rateAt(theirs)),
      ours: () => meters.ours.during(rateAt(ours)),
      bare: hasBareFloor ? rateAt(bare) : async () => 0,
    });
    const measured = { work, rows, value: rate.ours, unit: '/s' };
    results.push({ ...measured, against: { name, value: rate.theirs }, target: noWorse.rate });
    if (hasBareFloor) results.push({ ...measured, against: { name: 'bare floor', value: rate.bare } });
  }
  return [...results, comparedMemory(name, 'api', 'reading', meters)];
}
