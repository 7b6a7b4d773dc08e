import type { Socket } from 'node:net';
import pg from 'pg';
import type { StatementTracer } from './tracing.js';

export interface ClientConfig extends pg.ClientConfig {
  /** How long a statement may take, or 0 for ever. */
  queryTimeoutMs?: number;
  /** How much of that it may wait for a lock, or 0 for all. */
  lockTimeoutMs?: number;
  schema?: string;
  tracer?: StatementTracer;
}

/** Added to the query timeout, so that the server's own timeout error, which names its cause, comes first. */
const timeoutMarginMs = 1_000;

/** Nothing here is sent as a startup parameter but the name, since a pooler refuses those that it does not know. */
export function clientConfig(url: string, name: string, queryTimeoutMs: number): ClientConfig {
  return {
    connectionString: url,
    application_name: name,
    connectionTimeoutMillis: 5_000,
    keepAlive: true,
    keepAliveInitialDelayMillis: 10_000,
    queryTimeoutMs,
  };
}

/**
 * A client that hangs up when a statement gets no answer, as after a failover or a cut network, where TCP would wait for
 * many minutes. pg's own `query_timeout` keeps the connection, and could return it to the pool inside a transaction.
 */
export class Client extends pg.Client {
  declare readyForQuery: boolean;
  /** The backend's process id, as sent on connecting. A pooler sends an invented one. */
  declare processID: number;
  readonly #config: ClientConfig;

  constructor(config: ClientConfig = {}) {
    super(config);
    this.#config = config;
    // A lost connection already fails its statements. Without a listener, the `error` event would end the process.
    this.on('error', () => undefined);
    if (this.queryTimeoutMs > 0) this.once('connect', () => this.#hangUpOnSilence());
  }

  get queryTimeoutMs(): number {
    return this.#config.queryTimeoutMs ?? 0;
  }

  get lockTimeoutMs(): number {
    return this.#config.lockTimeoutMs ?? 0;
  }

  /** Another client for the same server, not yet connected. */
  clone(): Client {
    return new Client(this.#config);
  }

  #hangUpOnSilence(): void {
    const limitMs = this.queryTimeoutMs + timeoutMarginMs;
    const socket = this.connection.stream as Socket;
    socket.setTimeout(limitMs).on('timeout', () => {
      if (!this.readyForQuery) socket.destroy(noAnswer(limitMs));
    });
  }
}

export function noAnswer(limitMs: number): Error {
  return Object.assign(new Error(`Postgres gave no answer within ${limitMs / 1000} s.`), { code: 'ETIMEDOUT' });
}
