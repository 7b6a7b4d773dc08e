import type { ErrorRequestHandler } from 'express';
import pg from 'pg';
import { TypeORMError } from 'typeorm';
import { isCancelled } from '../../db/connection/cancellation.js';
import { englishRefusal, Refusal } from '../../domain/errors.js';
import { MissingKey } from '../../domain/keyring.js';
import { sentence } from '../../domain/languages/message.js';
import { StoreFailure } from '../../files/store-failure.js';
import type { Logger } from '../../runtime/logger.js';

/** Postgres is the only peer whose socket errors reach a request: calls to Temporal catch their own. */
const socketFailure = /^(ECONN(REFUSED|RESET|ABORTED)|EPIPE|ETIMEDOUT|E(HOST|NET)UNREACH|ENOTFOUND|EAI_AGAIN)$/;

/** The driver gives these no class and no code. */
const driverFailure =
  /^(Connection terminated|timeout exceeded when trying to connect|timeout expired|Query read timeout|Client (has encountered a connection error|was closed)|Cannot use a pool after)/;

function isDatabaseFailure(error: unknown): boolean {
  if (error instanceof pg.DatabaseError || error instanceof TypeORMError) return true;
  const { code = '', message = '', cause } = (error ?? {}) as Partial<NodeJS.ErrnoException>;
  return socketFailure.test(code) || driverFailure.test(message) || (cause !== undefined && isDatabaseFailure(cause));
}

/** The parts of an error that may be logged. A driver's error also holds the statement's values, and may quote one. */
export function describeFailure(error: unknown): Record<string, string | undefined> {
  const { name, message, code, constraint, stack } = (error ?? {}) as Partial<pg.DatabaseError>;
  return {
    type: name,
    code,
    constraint,
    message: String(code).startsWith('22') ? undefined : message?.replace(/\S+@\S+/g, '…'),
    stack: stack?.match(/^ +at .*$/gm)?.join('\n'),
  };
}

export function noSuchRoute(): Refusal {
  return englishRefusal('NOT_FOUND', 'No such route was found.');
}

function expectedRefusal(error: unknown): Refusal | undefined {
  if (error instanceof Refusal) return error;
  // Express's router and file server mark a request's own faults, such as a path that does not decode, with a status.
  const { status, expose } = (error ?? {}) as { status?: number; expose?: boolean };
  if (status === 404 || (status === 400 && (error as Error).name === 'URIError')) return noSuchRoute();
  return expose ? englishRefusal('BAD_REQUEST', 'The request cannot be served as it was sent.') : undefined;
}

function serverFault(error: unknown): Refusal {
  if (error instanceof StoreFailure) {
    return new Refusal('INTERNAL_SERVER_ERROR', sentence('server.fault.fileStore'));
  }
  if (error instanceof MissingKey) {
    return englishRefusal(
      'INTERNAL_SERVER_ERROR',
      "The service's ENCRYPTION_KEYS lacks a key that this needs. Tell its operator.",
    );
  }
  return isDatabaseFailure(error)
    ? new Refusal('DATABASE_ERROR', sentence('server.fault.database'))
    : new Refusal('INTERNAL_SERVER_ERROR', sentence('server.fault.server'));
}

export function answerFailures(logger: Logger): ErrorRequestHandler {
  return (error: unknown, request, response, _next) => {
    // The client has left, and we cancelled the request, so there is nobody to answer.
    if (isCancelled()) return;
    let refusal = expectedRefusal(error);
    if (!refusal) {
      logger.error(
        { requestId: response.getHeader('X-Request-Id'), failure: describeFailure(error) },
        'Request failed',
      );
      refusal = serverFault(error);
    }
    // Ending normally would pass half an answer off as a whole one.
    if (response.headersSent) return void response.destroy();

    const envelope = refusal.toEnvelope();
    const { retryAfterSeconds } = refusal.details;
    for (const header of ['Content-Disposition', 'Content-Encoding']) response.removeHeader(header);
    if (retryAfterSeconds !== undefined) response.setHeader('Retry-After', retryAfterSeconds);
    response.locals.errorCode = envelope.errorCode;
    response.status(envelope.statusCode).type('json').setHeader('Cache-Control', 'no-store');
    // Better-Auth's client reads `code` and `message`.
    response.json(request.path.startsWith('/api/auth/') ? { ...envelope, code: envelope.errorCode } : envelope);
  };
}
