import type { IncomingHttpHeaders } from 'node:http';
import cors from 'cors';
import type { RequestHandler } from 'express';
import { englishRefusal } from '../../domain/errors.js';
import { hasSessionCookie } from '../auth/session.js';

const reads = new Set(['GET', 'HEAD', 'OPTIONS']);

/** A browser always says where a write comes from, so a request that does not is a program's own. */
export function namesNoOrigin(headers: IncomingHttpHeaders): boolean {
  return !headers.origin && !headers.referer && !headers['sec-fetch-site'];
}

export function allowTrustedOrigins(trusted: string[]): RequestHandler {
  return cors({
    origin: trusted,
    credentials: true,
    methods: ['GET', 'POST', 'PUT', 'PATCH', 'DELETE'],
    allowedHeaders: [
      'Authorization',
      'Content-Type',
      'Content-Encoding',
      'Idempotency-Key',
      'x-api-key',
      'X-Request-Id',
      'traceparent',
      'tracestate',
    ],
    exposedHeaders: [
      'Location',
      'Retry-After',
      'set-auth-token',
      'X-Request-Id',
      'Idempotent-Replayed',
      'Content-Disposition',
    ],
    maxAge: 600,
  });
}

/** A browser adds cookies to another site's requests by itself, which it never does with a token or a key. */
export function refuseForeignCookieWrites(trusted: string[]): RequestHandler {
  return ({ method, headers }, _response, next) => {
    if (reads.has(method) || !hasSessionCookie(headers) || namesNoOrigin(headers)) return next();
    const source = headers.origin ?? headers.referer ?? '';
    if (URL.canParse(source) && trusted.includes(new URL(source).origin)) return next();
    throw englishRefusal(
      'FORBIDDEN',
      'A write with a session cookie must come from a trusted origin. Add this one to TRUSTED_ORIGINS, or use a bearer token.',
    );
  };
}
