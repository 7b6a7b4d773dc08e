import { randomUUID } from 'node:crypto';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { business, call } from '../cli/http.js';
import { conformanceTo } from '../support/conformance.js';
import { password } from '../support/password.js';
import { type Build, hasPolicies, type Release } from './releases.js';

/** The client as a program gets it: through the package's exports. */
export function importClient({ folder }: Build) {
  const file = createRequire(join(folder, 'package.json')).resolve('vendor-onboarding/client');
  return import(pathToFileURL(file).href);
}

/**
 * Programs that were written for a release, and know only its client and its OpenAPI document. `url` is an API of that
 * release, and `route` may later send their requests elsewhere. They repeat nothing, so that no failure is hidden.
 */
export async function releasedClients(release: Release, url: string, route = (request: Request) => fetch(request)) {
  const { createClient, ApiError } = await importClient(release);
  const document = (await call(url, 'GET /openapi.json')).body;
  const { checkAnswer } = conformanceTo(document);

  async function checkedFetch(request: Request) {
    const response = await route(request);
    const copy = response.clone();
    const isJson = response.headers.get('content-type')?.includes('json');
    checkAnswer(request.method, request.url, response, await (isJson ? copy.json() : copy.text()));
    return response;
  }

  const connect = (identity: { token: string } | { apiKey: string }) =>
    createClient({ baseUrl: url, retries: 0, fetch: checkedFetch, ...identity });

  async function enter(how: 'sign-up' | 'sign-in', email: string) {
    const body = JSON.stringify({ name: 'Test user', email, password });
    const headers = { 'content-type': 'application/json', origin: url };
    const response = await route(new Request(`${url}/api/auth/${how}/email`, { method: 'POST', headers, body }));
    const answer: any = await response.json();
    if (!response.ok) throw new Error(`${how} answered ${JSON.stringify(answer)}`);
    const cookie = response.headers
      .getSetCookie()
      .map((line) => line.split(';')[0])
      .join('; ');
    return { id: answer.user.id, email, token: answer.token, cookie, ...connect({ token: answer.token }) };
  }

  const signUp = () => enter('sign-up', `${randomUUID()}@example.com`);

  /** A new user's pending application, with its applicant. */
  async function apply(slug = `shop-${randomUUID()}`, options?: { idempotencyKey: string }) {
    const applicant = await signUp();
    return { ...(await applicant.applications.submit(business(slug), options)), applicant };
  }

  const signIn = (email: string) => enter('sign-in', email);

  return { url, document, hasPolicies: hasPolicies(release), ApiError, connect, signUp, signIn, apply };
}

export type ReleasedClients = Awaited<ReturnType<typeof releasedClients>>;
export type User = Awaited<ReturnType<ReleasedClients['signUp']>>;
