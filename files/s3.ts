import { createHash } from 'node:crypto';
import { setTimeout as sleep } from 'node:timers/promises';
import { AwsV4Signer } from 'aws4fetch';
import { safeError } from '../runtime/redaction.js';
import type { S3Access } from '../runtime/settings/files.js';
import { StoreFailure } from './store-failure.js';

const pausesMs = [100, 500];
const attemptLimitMs = 10_000;

export interface Bucket {
  put(key: string, body: Buffer): Promise<void>;
  get(key: string): Promise<Buffer | undefined>;
  delete(key: string): Promise<void>;
}

interface S3Answer {
  status: number;
  body: Buffer;
}

/** Amazon's separate partitions, by how the names of their regions start. */
const partitionDomains = {
  'cn-': 'amazonaws.com.cn',
  'eusc-': 'amazonaws.eu',
  'eu-isoe-': 'cloud.adc-e.uk',
  'us-iso-': 'c2s.ic.gov',
  'us-isob-': 'sc2s.sgov.gov',
  'us-isof-': 'csp.hci.ic.gov',
};

function amazonEndpoint(region: string): string {
  const domain = Object.entries(partitionDomains).find(([start]) => region.startsWith(start))?.[1];
  return `https://s3.${region}.${domain ?? 'amazonaws.com'}`;
}

export function objectUrl(location: string, key: string, { endpoint, region, addressing }: S3Access): string {
  const [bucket = '', ...prefix] = location.slice('s3://'.length).split('/');
  const [base, path] = [endpoint ?? amazonEndpoint(region), [...prefix, key].join('/')];
  // Amazon's certificate does not cover a bucket with a dot in the host name, and most other stores take it in the path.
  const isInHostName = addressing === 'auto' ? !endpoint && !bucket.includes('.') : addressing === 'virtual';
  return isInHostName ? `${base.replace('://', `://${bucket}.`)}/${path}` : `${base}/${bucket}/${path}`;
}

/** Only the code is taken, since the rest of S3's answer may quote the request's credentials. */
function errorCodeOf({ body }: S3Answer): string {
  return /<Code>(\w{1,64})<\/Code>/.exec(body.toString('utf8', 0, 2_048))?.[1] ?? 'without an error code';
}

/** `location` is `s3://bucket/prefix`. */
export function s3Bucket(location: string, access: S3Access): Bucket {
  const { credentials, region } = access;

  async function attempt(method: string, key: string, body?: Buffer): Promise<S3Answer> {
    if (!credentials) throw new StoreFailure(`${location} needs AWS_ACCESS_KEY_ID and AWS_SECRET_ACCESS_KEY.`);
    // With the hash signed, the store refuses a body that was damaged on the way.
    const hash = createHash('sha256').update(body ?? '');
    const unsigned = { method, url: objectUrl(location, key, access), service: 's3', region, ...credentials };
    const signer = new AwsV4Signer({ ...unsigned, headers: { 'X-Amz-Content-Sha256': hash.digest('hex') } });
    const { url, headers } = await signer.sign();
    const signal = AbortSignal.timeout(attemptLimitMs);
    try {
      const response = await fetch(url, { method, headers, body, signal, redirect: 'manual' });
      return { status: response.status, body: Buffer.from(await response.arrayBuffer()) };
    } catch (error) {
      const { message, cause } = safeError(error);
      throw new StoreFailure(`${location} cannot be reached: ${cause?.message ?? message}`);
    }
  }

  async function withRetries(method: string, key: string, body?: Buffer): Promise<S3Answer> {
    for (const pauseMs of pausesMs) {
      const answer = await attempt(method, key, body).catch(() => undefined);
      // Amazon gives a stalled request a 400.
      const stalled = answer?.status === 400 && errorCodeOf(answer) === 'RequestTimeout';
      if (answer && answer.status < 500 && answer.status !== 429 && !stalled) return answer;
      await sleep(pauseMs);
    }
    return attempt(method, key, body);
  }

  async function send(method: string, key: string, body?: Buffer): Promise<Buffer | undefined> {
    const answer = await withRetries(method, key, body);
    if (answer.status < 300) return answer.body;
    const code = errorCodeOf(answer);
    if (method !== 'PUT' && code === 'NoSuchKey') return undefined;
    throw new StoreFailure(`${location} answered a ${method} with ${answer.status} ${code}.`);
  }

  return {
    put: async (key, body) => void (await send('PUT', key, body)),
    get: (key) => send('GET', key),
    delete: async (key) => void (await send('DELETE', key)),
  };
}
