import { fromNodeHeaders } from 'better-auth/node';
import type { Request, RequestHandler, Response } from 'express';
import pLimit from 'p-limit';
import type { Db } from '../../db/database.js';
import type { Settings } from '../../runtime/settings/settings.js';
import { type Auth, authPath, clientAddressHeader } from '../auth/auth.js';
import { explainConstraintError } from '../auth/constraint-errors.js';
import { checkAuthQuery, cleanAuthBody } from '../auth/input.js';
import { callbackPath, callbackRoute } from '../auth/oidc/addresses.js';
import { readSession } from '../auth/session.js';
import { limitsFor } from './auth-limits.js';
import { readJsonBody } from './body.js';
import { namesNoOrigin } from './cross-origin.js';
import { noSuchRoute } from './errors.js';
import { enforceRateLimit, refundRateLimit, resetRateLimit } from './rate-limits.js';

export type Connected = () => { auth: Auth; db: Db };

const maxAuthBodyBytes = 16_384;

/** Better-Auth hashes this route's password inside a transaction. Unchecked, a burst would hold the whole pool. */
const hashesInTransaction = '/sign-up/email';

function routeAt(path: string, { signIn }: Settings): string {
  if (signIn.oidc && path === callbackPath) return callbackRoute;
  return path.replace(/^\/reset-password\/[\w-]+$/, '/reset-password/:token');
}

export function serveAuth(settings: Settings, connected: Connected): RequestHandler {
  const fewAtOnce = pLimit(3);
  let paths: Set<string | undefined> | undefined;

  return async (request, response, next) => {
    if (!request.path.startsWith(`${authPath}/`)) return next();
    const { auth, db } = connected();
    paths ??= new Set(Object.values(auth.api).map(({ path }) => path));

    // Only a route's exact spelling goes on, so no other spelling can reach it around its limits.
    const route = routeAt(request.path.slice(authPath.length), settings);
    if (!paths.has(route) || !['GET', 'POST'].includes(request.method)) throw noSuchRoute();
    response.locals.route = authPath + route;

    const writes = request.method === 'POST';
    const search = /\?.*/.exec(request.url)?.[0] ?? '';
    checkAuthQuery(search);
    const body = writes ? await cleanAuthBody(db, await readJsonBody(request, maxAuthBodyBytes)) : undefined;
    const limits = writes || route === callbackRoute ? await limitsFor({ auth, db }, route, request, body) : [];
    for (const { limit, callerId } of limits) await enforceRateLimit(db, settings, limit, callerId);

    const ask = (): Promise<globalThis.Response> =>
      callAuthHandler(auth, toFetchRequest(settings, request, search, body));
    const answer = await (route === hashesInTransaction ? fewAtOnce(ask) : ask());

    if (answer.status === 404 && !answer.body) throw noSuchRoute();
    // Better-Auth reports a failed session lookup as no session. This throws instead if the database was the cause.
    if (answer.status === 401 || answer.status === 500) await readSession(auth, request);
    for (const { limit, callerId, clearedBySuccess, refundedOnFailure } of limits) {
      if (answer.ok && clearedBySuccess) await resetRateLimit(db, settings, limit, callerId);
      if (!answer.ok && refundedOnFailure) await refundRateLimit(db, settings, limit, callerId);
    }
    await relay(answer, response);
  };
}

function toFetchRequest({ publicUrl }: Settings, request: Request, search: string, body: unknown): globalThis.Request {
  const headers = fromNodeHeaders(request.headers);
  for (const name of ['content-length', 'content-encoding', 'transfer-encoding']) headers.delete(name);
  headers.set('content-type', 'application/json');
  headers.set(clientAddressHeader, request.ip ?? '');
  // Better-Auth would demand an Origin of Node's fetch and of curl with a cookie jar, which no other site can drive.
  if (namesNoOrigin(request.headers)) headers.set('origin', new URL(publicUrl).origin);
  return new globalThis.Request(publicUrl + request.path + search, {
    method: request.method,
    headers,
    body: request.method === 'POST' ? JSON.stringify(body ?? {}) : undefined,
  });
}

async function callAuthHandler(auth: Auth, request: globalThis.Request): Promise<globalThis.Response> {
  try {
    return await auth.handler(request);
  } catch (error) {
    const refusal = explainConstraintError(error);
    if (!refusal) throw error;
    const { status, ...body } = refusal;
    return globalThis.Response.json(body, { status });
  }
}

async function relay(answer: globalThis.Response, response: Response): Promise<void> {
  let body: Buffer | string = Buffer.from(await answer.arrayBuffer());
  for (const [name, value] of answer.headers) {
    // The bearer plugin would replace our list of exposed headers with its one.
    if (name !== 'access-control-expose-headers' && name !== 'set-cookie') response.setHeader(name, value);
  }
  for (const cookie of answer.headers.getSetCookie()) response.append('Set-Cookie', cookie);
  if (answer.status >= 400 && body.length === 0) {
    const code = answer.statusText || 'BAD_REQUEST';
    body = JSON.stringify({ code, message: code.charAt(0) + code.slice(1).toLowerCase().replaceAll('_', ' ') });
    response.type('json');
  }
  response.status(answer.status).end(body);
}
