import createOpenApiClient, { type Client } from 'openapi-fetch';
import { errorOf } from './errors.js';
import type { paths } from './generated.js';
import type { CallOptions, Filter } from './types.js';

type Send = (request: Request) => Promise<Response>;

export interface ClientOptions {
  /** Such as `https://vendors.example.com`. */
  baseUrl: string;
  /** A session token. In a browser, leave it out to use the session's cookie. */
  token?: string;
  apiKey?: string;
  /** How often to repeat a call that got no answer, a 5xx or a short 429. Three by default. */
  retries?: number;
  fetch?: Send;
}

export type Http = Client<paths>;

const longestRetryAfterMs = 10_000;

export function pause(milliseconds: number, signal?: AbortSignal): Promise<void> {
  return new Promise((resolve, reject) => {
    signal?.throwIfAborted();
    const abort = (): void => {
      clearTimeout(timer);
      reject(signal?.reason);
    };
    const timer = setTimeout(() => {
      signal?.removeEventListener('abort', abort);
      resolve();
    }, milliseconds);
    signal?.addEventListener('abort', abort, { once: true });
  });
}

/** `crypto.randomUUID` is missing on pages that are not served over HTTPS. */
export function randomKey(): string {
  return Array.from(crypto.getRandomValues(new Uint32Array(5)), (part) => part.toString(36)).join('-');
}

/** Reads a JSON body whole, so that a connection lost half-way through it is tried again too. */
async function received(response: Response): Promise<Response> {
  return response.headers.get('Content-Type')?.includes('json')
    ? new Response(await response.arrayBuffer(), response)
    : response;
}

/** `Retry-After` is in seconds from us, but a proxy may give a date. */
function retryAfterMs({ headers }: Response): number {
  const text = headers.get('Retry-After') ?? '';
  const ms = /^\d+$/.test(text) ? Number(text) * 1000 : Date.parse(text) - Date.now();
  return Number.isNaN(ms) ? 1_000 : Math.max(ms, 0);
}

/** Spread out, so that clients do not all come back at once. */
export function backoffMs(attempt: number): number {
  return Math.min(250 * 2 ** attempt, 5_000) * (0.5 + Math.random());
}

/** Every attempt at a write carries the same idempotency key, so a repeat cannot make a second change. */
function retrying({ retries = 3, fetch: send = (request) => fetch(request) }: ClientOptions): Send {
  return async (request) => {
    if (request.method !== 'GET' && !request.headers.has('Idempotency-Key')) {
      request.headers.set('Idempotency-Key', randomKey());
    }
    for (let attempt = 0; ; attempt++) {
      let waitMs = backoffMs(attempt);
      try {
        const response = await received(await send(request.clone()));
        if (response.status === 429) waitMs = retryAfterMs(response);
        const mayPass = response.status >= 500 || (response.status === 429 && waitMs <= longestRetryAfterMs);
        if (!mayPass || attempt >= retries) return response;
        await response.body?.cancel();
      } catch (error) {
        if (attempt >= retries || request.signal.aborted) throw error;
      }
      await pause(waitMs, request.signal);
    }
  };
}

export function connect(options: ClientOptions): Http {
  const { baseUrl, token, apiKey } = options;
  return createOpenApiClient<paths>({
    baseUrl,
    credentials: token || apiKey ? 'omit' : 'include',
    headers: { Authorization: token && `Bearer ${token}`, 'X-API-Key': apiKey },
    fetch: retrying(options),
  });
}

export function init({ signal, idempotencyKey }: CallOptions = {}): {
  signal?: AbortSignal;
  headers: Record<string, string>;
} {
  return { signal, headers: idempotencyKey ? { 'Idempotency-Key': idempotencyKey } : {} };
}

export function withId(
  id: string,
  options?: CallOptions,
): ReturnType<typeof init> & { params: { path: { id: string } } } {
  return { ...init(options), params: { path: { id } } };
}

export function withFilters<Query extends { filters?: Filter[] }>({
  filters,
  ...query
}: Query): Omit<Query, 'filters'> & { filters?: string } {
  return { ...query, filters: filters && JSON.stringify(filters) };
}

type Sent<Body> = Promise<{ data?: Body; error?: unknown; response: Response }>;

export async function bodyOf<Body>(sent: Sent<Body>): Promise<Body> {
  const { data, error, response } = await sent;
  if (!response.ok) throw errorOf(error, response);
  return data as Body;
}

export async function dataOf<Body extends { data: unknown }>(sent: Sent<Body>): Promise<Body['data']> {
  return (await bodyOf(sent)).data;
}

export function withKey(
  id: string,
  key: string,
  options?: CallOptions,
): ReturnType<typeof init> & { params: { path: { id: string; key: string } } } {
  return { ...init(options), params: { path: { id, key } } };
}
