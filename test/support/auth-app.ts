import { randomUUID } from 'node:crypto';
import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { createAuthClient } from 'better-auth/client';
import { adminClient, organizationClient } from 'better-auth/client/plugins';
import { Router } from 'express';
import { type Auth, createAuth } from '../../api/auth/auth.js';
import { readSession } from '../../api/auth/session.js';
import { createHttpApp } from '../../api/http/app.js';
import { readJsonBody } from '../../api/http/body.js';
import { createDataSource } from '../../db/database.js';
import { migrate } from '../../db/migrate.js';
import { Refusal } from '../../domain/errors.js';
import { createKeyring } from '../../domain/keyring.js';
import { createLogger } from '../../runtime/logger.js';
import { parseConfiguration, type Settings, toSettings } from '../../runtime/settings/settings.js';
import { submitApplication } from '../../services/applications/applying.js';
import { provisionVendor } from '../../services/applications/carrying-out.js';
import { storeDecision } from '../../services/applications/deciding.js';
import { createDatabase } from './servers.js';

export const password = 'correct horse battery';
export const newAddress = () => `${randomUUID()}@example.com`;
export const reviewer = { type: 'user', id: 'reviewer', name: 'Reviewer' } as const;

export type AuthApp = Awaited<ReturnType<typeof startAuthApp>>;
export type Person = Awaited<ReturnType<AuthApp['signUp']>>;

function probeRoutes(auth: Auth) {
  return Router()
    .post('/echo', async (request, response) => void response.json({ data: await readJsonBody(request) }))
    .all('/me', async (request, response) => {
      const session = await readSession(auth, request);
      if (!session) throw new Refusal('UNAUTHORIZED', { message: 'Sign in first.' });
      response.json(session);
    });
}

/** The client updates its stores for a UI on a timer, which would fire after jest has ended the file. */
const withoutStores = {
  id: 'without-stores',
  getActions(_fetch: unknown, { atoms }: { atoms: Record<string, unknown> }) {
    for (const name of Object.keys(atoms)) delete atoms[name];
    return {};
  },
};

/** Better-Auth's own client, with the cookie jar and the Origin that a browser would give it. */
function browserAt(url: string) {
  const jar = new Map<string, string>();
  const cookie = () => [...jar.values()].join('; ');
  const client = createAuthClient({
    baseURL: url,
    plugins: [organizationClient(), adminClient(), withoutStores],
    fetchOptions: {
      customFetchImpl: async (input, init) => {
        const headers = new Headers(init?.headers);
        headers.set('origin', url);
        headers.set('cookie', cookie());
        const response = await fetch(input, { ...init, headers });
        for (const line of response.headers.getSetCookie()) jar.set(line.split('=')[0]!, line.split(';')[0]!);
        return response;
      },
    },
  });
  return { client, cookie };
}

/** Sign-in and the HTTP guards on a real database, with `/echo` and `/me` standing for the API's routes. */
export async function startAuthApp(overrides: Partial<Settings> = {}) {
  const databaseUrl = overrides.databaseUrl ?? (await createDatabase());
  await migrate(databaseUrl);
  const source = await createDataSource(databaseUrl).initialize();
  const db = source.manager;
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const url = `http://127.0.0.1:${(server.address() as AddressInfo).port}`;

  const own = { databaseUrl, publicUrl: url, authSecret: 'kT9x2mQv7LpZ4rWc8NbY1sHd6FgJ3uEa', rateLimit: false };
  const settings = { ...toSettings(parseConfiguration({})), ...own, ...overrides };
  const logs: string[] = [];
  const logger = createLogger({ level: 'debug', destination: { write: (line) => void logs.push(line) } });
  const auth = createAuth({ settings, source, logger });
  const metrics = { observeRequest() {} };
  const routers = [probeRoutes(auth)];
  server.on('request', createHttpApp({ settings, logger, metrics, routers, connected: () => ({ auth, db }) }));

  async function send(path: string, init?: RequestInit) {
    const response = await fetch(url + path, { redirect: 'manual', ...init });
    const text = await response.text();
    return { status: response.status, headers: response.headers, body: text ? JSON.parse(text) : undefined };
  }

  function post(path: string, body: unknown, headers: Record<string, string> = {}) {
    return send(path, {
      method: 'POST',
      headers: { 'content-type': 'application/json', ...headers },
      body: typeof body === 'string' || body instanceof Buffer ? (body as string) : JSON.stringify(body),
    });
  }

  async function enter(how: 'signUp' | 'signIn', email: string, secret: string) {
    const { client, cookie } = browserAt(url);
    const { data, error } = await client[how].email({ email, password: secret, name: 'Test User' });
    if (error) throw new Error(`${how} answered ${error.status} ${error.code}`);
    const bearer = { authorization: `Bearer ${data.token}` };
    const me = () => send('/me', { headers: bearer });
    return { id: data.user.id, email, token: data.token!, client, cookie, bearer, me };
  }

  async function makeVendor({ id }: { id: string }) {
    const business = {
      businessName: 'Acme Bakery',
      slug: randomUUID(),
      businessEmail: 'shop@example.com',
      businessPhone: '555 0100',
      businessDescription: 'Bread.',
    };
    const keyring = createKeyring([]);
    const ref = await db.transaction(async (tx) => {
      const applicant = { type: 'user', id, name: 'Applicant' } as const;
      const application = await submitApplication(tx, applicant, business, { settings, keyring });
      const { decision } = await storeDecision(
        tx,
        { applicationId: application.id, kind: 'approve' },
        reviewer,
        keyring,
      );
      return { applicationId: application.id, decisionId: decision.id };
    });
    await provisionVendor(db, ref, keyring);
    return (await db.query('SELECT id FROM organization WHERE slug = $1', [business.slug]))[0].id as string;
  }

  /** The newest queued mail of that kind. */
  async function mailTo(recipient: string, kind: string) {
    const newest = `SELECT content FROM mail WHERE recipient = $1 AND content ->> 'kind' = $2 ORDER BY created_at DESC`;
    return (await db.query(newest, [recipient, kind]))[0]?.content;
  }

  return {
    ...{ url, settings, db, auth, logs, send, post, makeVendor, mailTo },
    signUp: (email = newAddress()) => enter('signUp', email, password),
    signIn: (email: string, secret = password) => enter('signIn', email, secret),
    visitor: () => browserAt(url).client,
    async close() {
      server.close().closeAllConnections();
      await source.destroy();
    },
  };
}

/** Runs the requests so that each has done its checks before any may write to the table. */
export async function racing<Result>({ db }: AuthApp, table: string, requests: (() => Promise<Result>)[]) {
  const waiting = `SELECT FROM pg_stat_activity WHERE datname = current_database() AND wait_event_type = 'Lock'`;
  const { results } = await db.transaction(async (tx) => {
    await tx.query(`LOCK TABLE "${table}" IN SHARE MODE`);
    const results = Promise.all(requests.map((request) => request()));
    const deadline = Date.now() + 10_000;
    while ((await db.query(waiting)).length < requests.length) {
      if (Date.now() > deadline) throw new Error(`Not every request came to write to ${table}.`);
    }
    return { results };
  });
  return results;
}
