import { randomBytes } from 'node:crypto';
import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { AwsClient } from 'aws4fetch';
import { type ServerProcess, startServerProcess } from '../../cli/local/server-process.js';
import { root } from '../../scripts/run.js';
import { findProgram, runInstaller } from '../support/debian.js';
import { quietPort } from '../support/ports.js';

const advice =
  "The S3 tests need MinIO's server on the PATH as minio, or micromamba, with which they install conda-forge's build.";

const prefix = join(root, '.build', 'minio');
const findMinio = () => findProgram('minio', join(prefix, 'bin'));

/** Gets MinIO if there is none, or says how to. Unlike a mock of S3, it checks each request's signature. */
export function obtainMinio(): void {
  if (!findMinio() && findProgram('micromamba')) {
    console.error('Installing MinIO with micromamba.');
    try {
      runInstaller('micromamba', 'create', '-qy', '-p', prefix, '-c', 'conda-forge', 'minio-server');
    } catch (error) {
      console.error((error as Error).message);
    }
  }
  if (!findMinio()) console.error(advice);
}

/** An S3 server with the empty bucket `documents`. It can be stopped and started again on its port. */
export async function startMinio() {
  const command = findMinio();
  if (!command) throw new Error(advice);
  const [folder, port] = await Promise.all([mkdtemp(join(tmpdir(), 'vendor-onboarding-minio-')), quietPort()]);
  const [endpoint, accessKeyId, secretAccessKey] = [
    `http://127.0.0.1:${port}`,
    'tests',
    randomBytes(30).toString('base64'),
  ];
  const client = new AwsClient({ accessKeyId, secretAccessKey, service: 's3', retries: 0 });
  let server: ServerProcess | undefined;

  async function send(method: string, path: string, body?: Buffer) {
    const response = await client.fetch(`${endpoint}/${path}`, { method, body });
    const answer = Buffer.from(await response.arrayBuffer());
    if (!response.ok) throw new Error(`MinIO answered ${answer}`);
    return answer;
  }

  async function start() {
    const quiet = { MINIO_UPDATE: 'off', MINIO_BROWSER: 'off' };
    server = await startServerProcess({
      name: 'MinIO',
      folder,
      command: command!,
      args: ['server', '--address', `127.0.0.1:${port}`, join(folder, 'data')],
      spawnOptions: {
        env: { HOME: folder, MINIO_ROOT_USER: accessKeyId, MINIO_ROOT_PASSWORD: secretAccessKey, ...quiet },
      },
      listening: /API: /,
      probe: () => send('GET', ''),
    });
  }

  const stop = async () => server?.stop();
  await start();
  await send('PUT', 'documents');
  return {
    env: { AWS_ENDPOINT_URL: endpoint, AWS_ACCESS_KEY_ID: accessKeyId, AWS_SECRET_ACCESS_KEY: secretAccessKey },
    start,
    stop,
    read: (key: string) => send('GET', `documents/${key}`),
    write: (key: string, body: Buffer) => send('PUT', `documents/${key}`, body),
    async keys(startingWith = '') {
      const listing = String(await send('GET', `documents?list-type=2&prefix=${startingWith}`));
      return [...listing.matchAll(/<Key>(.+?)<\/Key>/g)].map(([, key]) => key);
    },
    remove: () => stop().then(() => rm(folder, { recursive: true })),
  };
}
