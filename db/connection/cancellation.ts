import { AsyncLocalStorage } from 'node:async_hooks';
import type pg from 'pg';
import { noAnswer } from './client.js';

/** What one caller waits for, such as a request's answer. */
export interface Work {
  signal: AbortSignal;
  /** After a commit the work is no longer cancelled, since what follows belongs to a change that is stored. */
  committed: boolean;
}

// Not a parameter, because it must also reach the statements that Better-Auth makes.
const storage = new AsyncLocalStorage<Work | undefined>();

export function currentWork(): Work | undefined {
  return storage.getStore();
}

export function isCancelled(work: Work | undefined = currentWork()): boolean {
  return work !== undefined && work.signal.aborted && !work.committed;
}

/** Once the signal is aborted, the statements that `run` has under way are stopped, and its later ones fail. */
export function cancelOn<Result>(signal: AbortSignal, run: () => Result): Result {
  return storage.run({ signal, committed: false }, run);
}

/** For statements that several requests share, so that none of them cancels it. */
export function withoutCancellation<Result>(run: () => Result): Result {
  return storage.run(undefined, run);
}

/** Rejects on time, whether or not Postgres answers. */
export function cancelAfter<Result>(limitMs: number, run: () => Promise<Result>): Promise<Result> {
  const deadline = new AbortController();
  return new Promise((resolve, reject) => {
    const timer = setTimeout(() => {
      deadline.abort();
      reject(noAnswer(limitMs));
    }, limitMs).unref();
    void cancelOn(deadline.signal, run)
      .then(resolve, reject)
      .finally(() => clearTimeout(timer));
  });
}

/**
 * Ties a connection to the work until its release. Cancelling the work closes the connection. Postgres's cancel request
 * would keep it open, but travels on another connection, and could arrive during the next borrower's statement.
 */
export function bindToWork(client: pg.PoolClient, work: Work): pg.PoolClient {
  const { release, connection } = client as pg.PoolClient & pg.Client;
  if (isCancelled(work)) {
    release();
    throw work.signal.reason;
  }

  function hangUp(): void {
    // Half-closes the socket. The pool then counts the connection until the server has closed its side too.
    if (isCancelled(work)) connection.stream.end();
  }
  function noteCommit({ text }: { text: string }): void {
    if (text === 'COMMIT') work.committed = true;
  }
  work.signal.addEventListener('abort', hangUp);
  connection.on('commandComplete', noteCommit);
  client.release = (error) => {
    work.signal.removeEventListener('abort', hangUp);
    connection.off('commandComplete', noteCommit);
    release(error || !connection.stream.writable);
  };
  return client;
}
