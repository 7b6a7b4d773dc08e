import { type Request, type Response, Router } from 'express';
import { z } from 'zod';
import { fieldErrorsOf, invalid, notFound, parseOrRefuse } from '../../domain/errors.js';
import { unstorable } from '../../domain/text.js';
import { isUuid } from '../../domain/uuid.js';
import type { Connected } from '../http/auth-routes.js';
import { readJsonBody } from '../http/body.js';
import { authorize } from './access.js';
import type { WriteCall } from './idempotency.js';
import { readQuery } from './query.js';
import { type ApiResponse, asJson, success } from './response.js';
import type { Call, Caller, Route, RouteDependencies, WriteRoute } from './route.js';
import { write } from './write.js';

export const idempotencyHeader = z.object({
  'Idempotency-Key': z
    .string()
    .regex(/^[ -~]{1,255}$/, 'Must be 1 to 255 printable ASCII characters.')
    .optional()
    .describe('For 24 hours, a repeat with this key gets the first answer and changes nothing.'),
});

async function readBody(route: WriteRoute, request: Request, caller: Caller): Promise<unknown> {
  if (!route.body) return undefined;
  const sent = await (route.receive ? route.receive(request, caller) : readJsonBody(request));
  const parsed = route.body.safeParse(sent === undefined ? {} : sent);
  if (parsed.success) return parsed.data;
  const params = request.params as Call['params'];
  const more = await route.moreErrors?.({ ...caller, params, query: undefined, body: sent });
  throw invalid([...fieldErrorsOf(parsed.error), ...(more ?? [])]);
}

async function readInput(route: Route, request: Request, caller: Caller): Promise<Omit<Call, keyof Caller>> {
  const body = route.method === 'get' ? undefined : await readBody(route, request, caller);
  const query = route.query && parseOrRefuse<z.ZodType>(route.query, readQuery(request.url));
  const params = (route.params ? parseOrRefuse(route.params, request.params) : request.params) as Call['params'];
  if (Object.values(params).some(unstorable)) throw notFound('record');
  return { params, query, body };
}

function send(response: Response, { envelope, location, replayed }: ApiResponse): void {
  if (location) response.setHeader('Location', location);
  if (replayed) response.setHeader('Idempotent-Replayed', 'true');
  if ('errorCode' in envelope) response.locals.errorCode = envelope.errorCode;
  response.status(envelope.statusCode).type('json').send(asJson(envelope));
}

function noteApplicationId({ path }: Route, response: Response, id: unknown): void {
  if (path.includes('/applications') && isUuid(id)) response.locals.applicationId = id;
}

/** Checks run in the order 401, 403, 400; the handler then finds any 404 and 409. */
export function routerOf(routes: Route[], dependencies: RouteDependencies, connected: Connected): Router {
  const router = Router();
  for (const route of routes) {
    router[route.method](route.path, async (request, response) => {
      response.locals.route = route.path;
      noteApplicationId(route, response, request.params.id);
      const connections = connected();
      const header: Call['header'] = (name) => request.get(name);
      const admitted = await authorize(connections, request, route.access, dependencies.settings.signIn);
      const caller = { ...dependencies, ...admitted, db: connections.db, header };
      const key = route.method === 'get' ? undefined : request.get('Idempotency-Key') || undefined;
      if (key) parseOrRefuse(idempotencyHeader, { 'Idempotency-Key': key });
      const call = { ...caller, ...(await readInput(route, request, caller)) } as WriteCall;

      if ('stream' in route) return route.stream(call, response);
      const answer =
        route.method === 'get'
          ? success(await route.handle(call))
          : await write(route, call, key).finally(() => route.cleanUp?.(call));
      if (!request.params.id) noteApplicationId(route, response, (answer.envelope.data as { id?: string } | null)?.id);
      send(response, answer);
    });
  }
  return router;
}
