import pg from 'pg';
import { eventually } from '../support/eventually.js';

/** Less than the API's limit for a statement, so that only giving up can have ended one. */
const soonMs = 8_000;

/** Runs `test` while another connection holds a table, as a manual `ALTER` or a `VACUUM FULL` would. */
export async function whileLocked(url: string, table: string, test: (lock: HeldLock) => Promise<unknown>) {
  const holder = new pg.Client(url);
  await holder.connect();
  try {
    await holder.query(`BEGIN; LOCK TABLE "${table}"`);
    const waiters = `SELECT FROM pg_locks WHERE NOT granted AND pg_backend_pid() = ANY (pg_blocking_pids(pid))`;
    await test({
      hasWaiting: (count) => eventually(async () => (await holder.query(waiters)).rowCount === count, soonMs),
    });
  } finally {
    await holder.end();
  }
}

interface HeldLock {
  hasWaiting(count: number): Promise<unknown>;
}

/** Sends a request such as `GET /path`, and gives the function by which its client leaves. */
export function sendToLeave(baseUrl: string, line: string, token: string, body?: object, headers?: object) {
  const [method, path] = line.split(' ');
  const leaving = new AbortController();
  fetch(baseUrl + path, {
    method,
    headers: { Authorization: `Bearer ${token}`, 'Content-Type': 'application/json', ...headers },
    body: body && JSON.stringify(body),
    signal: leaving.signal,
  }).catch(() => undefined);
  return () => leaving.abort();
}
