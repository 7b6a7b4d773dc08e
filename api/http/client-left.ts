import type { Request, RequestHandler } from 'express';
import { cancelOn } from '../../db/connection/cancellation.js';
import { authPath } from '../auth/auth.js';

/** Cancelling a statement closes its connection, so first wait this long, in which most requests end by themselves. */
const graceMs = 250;

const atomicAuthWrites = new Set([`${authPath}/sign-in/email`, `${authPath}/sign-up/email`]);

/** Better-Auth's other writes take several commits. Cut short, a reset could change a password and end no session. */
function canStopAnywhere({ method, path }: Request): boolean {
  return method === 'GET' || !path.startsWith(`${authPath}/`) || atomicAuthWrites.has(path);
}

/** Stops the statements of a request whose client has left, unless it has committed a change. */
export const cancelWhenClientLeaves: RequestHandler = (request, response, next) => {
  if (!canStopAnywhere(request)) return next();
  const left = new AbortController();
  response.once('close', () => {
    if (!response.writableEnded) setTimeout(() => left.abort(), graceMs).unref();
  });
  cancelOn(left.signal, next);
};
