import { randomUUID } from 'node:crypto';
import type { Client } from './client.js';
import { UnusableDatabase } from './unusable.js';

export async function isBehindPooler(client: Client): Promise<boolean> {
  const { rows } = await client.query<{ pid: number }>('SELECT pg_backend_pid() AS pid');
  return rows[0]?.pid !== client.processID;
}

/** Leaves a mark in the client's session, and gives the function that looks for it there. */
async function mark(client: Client): Promise<() => Promise<boolean>> {
  const id = randomUUID();
  await client.query(`SET vendor_onboarding.session = '${id}'`);
  const look = `SELECT WHERE current_setting('vendor_onboarding.session', true) = '${id}'`;
  return async () => (await client.query(look)).rowCount === 1;
}

/** A pooler does not tell its mode. It takes two clients to find out, since a lone one may always get the same session. */
async function keepsSessions(client: Client): Promise<boolean> {
  const clone = client.clone();
  try {
    await clone.connect();
    const [first, second] = [await mark(client), await mark(clone)];
    // The order is irregular, since a pooler that alternates between two sessions would pass an alternating check.
    for (const isMarked of [second, first, first, second, second, first]) if (!(await isMarked())) return false;
    return true;
  } finally {
    await clone.end();
  }
}

/** In a shared session our time limits would bind other programs, and our prepared statements would come and go. */
export async function requireOwnSession(client: Client): Promise<void> {
  if (!(await isBehindPooler(client)) || (await keepsSessions(client))) return;
  throw new UnusableDatabase(
    'DATABASE_URL leads to a pooler in transaction mode, which loses prepared statements, time limits and LISTEN.',
    'Use session mode, or connect to Postgres directly.',
  );
}
