import { randomUUID } from 'node:crypto';
import type { RequestHandler } from 'express';
import type { Logger } from '../../runtime/logger.js';
import type { Metrics } from '../../runtime/metrics.js';
import { isTracing, startSpan, within } from '../../runtime/tracing/spans.js';

export type RequestLogLevel = 'info' | 'debug';

const usualMethods = new Set(['GET', 'HEAD', 'POST', 'PUT', 'PATCH', 'DELETE', 'OPTIONS']);
const probes = new Set(['/healthz', '/readyz']);

/** A proxy's id is kept so that its log and ours can be joined. The pattern leaves no room for an address. */
const plainId = /^[\w-]{8,64}$/;

/** Proxies log this status for a request whose client left before the answer. */
const clientLeft = 499;

/** Logs, counts and traces each request under its route's pattern, since a URL may hold a token or a search for a name. */
export function observeRequests(
  logger: Logger,
  level: RequestLogLevel,
  metrics: Pick<Metrics, 'observeRequest'>,
): RequestHandler {
  return (request, response, next) => {
    const started = performance.now();
    const offered = request.headers['x-request-id'];
    const requestId = typeof offered === 'string' && plainId.test(offered) ? offered : randomUUID();
    response.setHeader('X-Request-Id', requestId);

    const method = usualMethods.has(request.method) ? request.method : 'OTHER';
    const isTraced = isTracing() && !probes.has(request.path);
    const span = isTraced ? startSpan(method, { kind: 'server', parent: request.get('traceparent') ?? '' }) : undefined;

    response.once('close', () => {
      const elapsed = performance.now() - started;
      const { route = 'unmatched', applicationId, errorCode } = response.locals as Record<string, string | undefined>;
      const status = response.headersSent ? response.statusCode : clientLeft;
      metrics.observeRequest({ method, route, status, seconds: elapsed / 1_000 });
      const fields = { requestId, method, route, status, ms: Math.round(elapsed * 10) / 10, applicationId, errorCode };
      within(span, () => logger[status < 400 && probes.has(route) ? 'debug' : level](fields, 'Request'));
      span?.end({
        name: `${method} ${route}`,
        errorType: status >= 500 ? String(status) : undefined,
        attributes: {
          'http.request.method': method,
          'http.route': route,
          'http.response.status_code': status,
          'request.id': requestId,
          'application.id': applicationId,
        },
      });
    });
    within(span, next);
  };
}
