import type { Socket } from 'node:net';
import pg from 'pg';

/**
 * A client that hangs up when a statement gets no answer, as after a failover or a cut network, where TCP would wait for
 * many minutes. pg's own `query_timeout` keeps the connection, and could return it to the pool inside a transaction.
 */
export function clientWithQueryTimeout(limitMs: number): typeof pg.Client {
  return class extends pg.Client {
    declare readyForQuery: boolean;

    constructor(config?: string | pg.ClientConfig) {
      super(config);
      this.once('connect', () => {
        const socket = this.connection.stream as Socket;
        socket.setTimeout(limitMs).on('timeout', () => {
          if (this.readyForQuery) return;
          const silence = new Error(`Postgres gave no answer within ${limitMs / 1000} s.`);
          socket.destroy(Object.assign(silence, { code: 'ETIMEDOUT' }));
        });
      });
    }
  };
}
