import { createHash, randomBytes } from 'node:crypto';
import { setTimeout as sleep } from 'node:timers/promises';
import { createClient } from '../../client/index.js';
import { maxFileBytes } from '../../domain/files/file.js';
import { open } from '../http.js';
import type { Result } from '../result.js';
import type { Stack } from '../stack.js';
import { clients, median, millisecondsOf } from '../timing.js';

const rounds = 3;

/** The time that the work takes, and the most that the API held meanwhile. */
async function watched(stack: Stack, work: () => Promise<unknown>): Promise<{ seconds: number; megabytes: number }> {
  let [isWorking, megabytes] = [true, 0];
  async function watch(): Promise<void> {
    for (; isWorking; await sleep(50)) megabytes = Math.max(megabytes, (await stack.usageOf('api')).megabytes);
  }
  const [elapsed] = await Promise.all([millisecondsOf(work).finally(() => (isWorking = false)), watch()]);
  return { seconds: elapsed / 1000, megabytes };
}

export async function measureUploads(stack: Stack): Promise<Result[]> {
  const content = Buffer.concat([Buffer.from('%PDF-'), randomBytes(maxFileBytes - 5)]);
  const [file, sha256] = [new File([content], 'scan.pdf'), createHash('sha256').update(content).digest('hex')];
  const users = (await stack.newUsers(clients)).map((token) => ({ token, fileId: '' }));

  async function upload(user: (typeof users)[number]): Promise<void> {
    user.fileId = (await createClient({ baseUrl: stack.url, token: user.token, retries: 0 }).files.upload(file)).id;
  }

  async function download({ token, fileId }: (typeof users)[number]): Promise<void> {
    const hash = createHash('sha256');
    const response = await open(`${stack.url}/vendor/files/${fileId}`, token);
    if (response.statusCode !== 200) throw new Error(`A download was answered with ${response.statusCode}.`);
    for await (const piece of response) hash.update(piece);
    if (hash.digest('hex') !== sha256) throw new Error('A file came back changed.');
  }

  const results: Result[] = [];
  for (const [name, transfer] of Object.entries({ uploads: upload, downloads: download })) {
    const runs = [];
    while (runs.length < rounds) runs.push(await watched(stack, () => Promise.all(users.map(transfer))));
    const work = `${clients} ${name} of 20 MiB at once`;
    const peak = Math.max(...runs.map(({ megabytes }) => megabytes));
    results.push(
      { work, value: median(runs.map(({ seconds }) => seconds)), unit: 's' },
      { work: `${work}, API's peak resident`, value: peak, unit: 'MB', target: { atMost: 350 } },
    );
  }
  return results;
}
