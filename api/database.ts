import type { DataSource } from 'typeorm';
import type { Db } from '../db/database.js';
import { openInstalled } from '../db/schema.js';
import { Refusal } from '../domain/errors.js';
import { phrase } from '../domain/languages/message.js';
import type { Logger } from '../runtime/logger.js';
import { retryForever } from '../runtime/retry.js';
import type { Settings } from '../runtime/settings/settings.js';
import { statementTracer } from '../runtime/tracing/statements.js';
import { type Auth, createAuth } from './auth/auth.js';
import type { Connected } from './http/auth-routes.js';

export interface ApiDatabase {
  /** Until Postgres has been reached, throws a refusal that is safe to show a client. */
  connected: Connected;
  /** Until Postgres has been reached, throws the connection's own error. */
  dbOrThrow(): Db;
  /** Resolves when the first attempt has ended, either way. */
  tried: Promise<void>;
  /** Resolves once Postgres has been reached, or this is closed. */
  reached: Promise<void>;
  close(): Promise<void>;
}

/** Connects in the background, for as long as it takes. */
export function connectDatabase(settings: Settings, logger: Logger): ApiDatabase {
  const closing = new AbortController();
  let connection: { source: DataSource; db: Db; auth: Auth } | undefined;
  let connectionError: unknown;

  async function connect(): Promise<void> {
    try {
      const source = await openInstalled(settings, { queryTimeoutMs: 10_000, tracer: statementTracer() });
      connection = { source, db: source.manager, auth: createAuth({ settings, source, logger }) };
    } catch (error) {
      connectionError = error;
      throw error;
    }
  }
  const first = connect();
  const connecting = first.catch(() => retryForever('reach Postgres', { logger, signal: closing.signal }, connect));

  return {
    connected() {
      if (!connection)
        throw new Refusal('DATABASE_ERROR', {
          message: 'The database cannot be reached. Try again shortly.',
          messageParts: [phrase('server.fault.database')],
        });
      return connection;
    },
    dbOrThrow() {
      if (!connection) throw connectionError;
      return connection.db;
    },
    tried: first.catch(() => undefined),
    reached: connecting,
    async close() {
      closing.abort();
      await connecting;
      await connection?.source.destroy();
    },
  };
}
