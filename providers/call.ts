import type { z } from 'zod';
import { parseRetryAfter } from '../domain/retry-after.js';
import { NoAnswer } from './register.js';

/** For the whole call, to the reply's last byte. VIES has taken 12 s over a good answer. */
const usualTimeLimitMs = 30_000;
/** Counted after decompression. */
const maxReplyBytes = 1024 * 1024;
const longestRetrySeconds = 3_600;

export interface Callee {
  /** For the start of a sentence. */
  title: string;
  urlSetting: string;
}

interface Call {
  url: string;
  headers?: Record<string, string>;
  /** Is posted as JSON. */
  body?: object;
  signal: AbortSignal;
  timeLimitMs?: number;
}

export interface Reply {
  status: number;
  headers: Headers;
  /** Undefined where the body is no JSON. */
  json: unknown;
}

async function readJson({ title }: Callee, response: Response): Promise<unknown> {
  const chunks: Uint8Array[] = [];
  let size = 0;
  for await (const chunk of response.body ?? []) {
    size += chunk.length;
    if (size > maxReplyBytes) throw new NoAnswer(`${title} sent a reply of more than 1 MiB.`);
    chunks.push(chunk);
  }
  try {
    return JSON.parse(new TextDecoder().decode(Buffer.concat(chunks)));
  } catch {
    return undefined;
  }
}

/** Such as " (ENOTFOUND)". The message of a network error is left out, since it can hold the address. */
export function networkCodeOf(error: unknown): string {
  const code = (error as { cause?: { code?: unknown } } | undefined)?.cause?.code;
  return typeof code === 'string' && /^[A-Z_]{1,50}$/.test(code) ? ` (${code})` : '';
}

/** Gives a whole reply of any status, or throws `NoAnswer`. A redirect is not followed, so that a key stays with its host. */
export async function callRegister(callee: Callee, call: Call): Promise<Reply> {
  const { url, headers, body, signal, timeLimitMs = usualTimeLimitMs } = call;
  const limit = new AbortController();
  const timer = setTimeout(() => limit.abort(), timeLimitMs);
  let response: Response | undefined;
  try {
    response = await fetch(url, {
      method: body ? 'POST' : 'GET',
      headers: {
        accept: 'application/json',
        'user-agent': 'vendor-onboarding',
        ...(body && { 'content-type': 'application/json' }),
        ...headers,
      },
      body: body && JSON.stringify(body),
      redirect: 'manual',
      signal: AbortSignal.any([signal, limit.signal]),
    });
    return { status: response.status, headers: response.headers, json: await readJson(callee, response) };
  } catch (error) {
    if (error instanceof NoAnswer) throw error;
    if (signal.aborted) throw new NoAnswer(`${callee.title} had not answered when the call was cancelled.`);
    if (limit.signal.aborted) throw new NoAnswer(`${callee.title} did not answer within ${timeLimitMs / 1000} s.`);
    if (response) throw new NoAnswer(`${callee.title} sent a reply that was cut off or damaged.`);
    throw new NoAnswer(`${callee.title} could not be reached${networkCodeOf(error)}.`);
  } finally {
    clearTimeout(timer);
  }
}

export function asRetryDelay(seconds: number): number | undefined {
  return seconds > 0 ? Math.min(seconds, longestRetrySeconds) * 1000 : undefined;
}

export function retryAfterOf({ headers }: Pick<Reply, 'headers'>): number | undefined {
  return asRetryDelay(parseRetryAfter(headers.get('retry-after') ?? '', Date.now()));
}

/** A redirect or a page can be a notice of maintenance as well as a wrong address, so neither needs the operator at once. */
function faultOf({ title, urlSetting }: Callee, { status, json }: Reply): string {
  const advice = `If this lasts, check ${urlSetting}.`;
  if (status === 429) return `${title} is getting too many calls (HTTP 429).`;
  if (status >= 500) return `${title} is unavailable (HTTP ${status}).`;
  if (status >= 300 && status < 400) return `${title} answered with a redirect (HTTP ${status}). ${advice}`;
  if (status !== 200) return `${title} answered with HTTP ${status}. ${advice}`;
  if (json === undefined) return `${title} sent a reply that is no JSON. ${advice}`;
  return `${title} sent a reply of an unknown form. ${advice}`;
}

/** The body of a 200 that fits the schema. Any other reply throws `NoAnswer`. */
export function readAnswer<Answer>(callee: Callee, reply: Reply, schema: z.ZodType<Answer>): Answer {
  const answer = schema.safeParse(reply.json);
  if (reply.status === 200 && answer.success) return answer.data;
  throw new NoAnswer(faultOf(callee, reply), { retryAfterMs: retryAfterOf(reply) });
}
