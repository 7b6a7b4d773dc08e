import { gzipSync } from 'node:zlib';
import { bodyLimits } from '../../api/http/body.js';
import type { Result } from '../result.js';
import type { Stack } from '../stack.js';
import { alternate, millisecondsOf } from '../timing.js';

const timesTheLimit = (factor: number): string => JSON.stringify({ pad: 'x'.repeat(bodyLimits.bytes * factor) });

export async function measureRefusals(stack: Stack): Promise<Result[]> {
  const [token] = await stack.newUsers(1);
  const [declared, chunked, compressed] = [timesTheLimit(1), new Blob([timesTheLimit(4)]), gzipSync(timesTheLimit(50))];

  async function post(body: RequestInit['body'], encoding = 'identity'): Promise<void> {
    const headers = {
      Authorization: `Bearer ${token}`,
      'Content-Type': 'application/json',
      'Content-Encoding': encoding,
    };
    const response = await fetch(`${stack.url}/vendor/applications`, { method: 'POST', headers, body, duplex: 'half' });
    const answer = await response.text();
    if (response.status !== 413) throw new Error(`A body over the limit was answered with ${answer}`);
  }

  const times = await alternate(
    { warmUp: 2, rounds: 9 },
    {
      'a declared length just over the limit': () => millisecondsOf(() => post(declared)),
      'chunks of 4 times the limit': () => millisecondsOf(() => post(chunked.stream())),
      'gzip that inflates to 50 times the limit': () => millisecondsOf(() => post(compressed, 'gzip')),
    },
  );
  return Object.entries(times).map(([body, value]) => ({
    work: `refusing ${body}`,
    value,
    unit: 'ms',
    target: { atMost: 1_000 },
  }));
}
