import type { Keyring } from '../../domain/keyring.js';
import { type Db, query } from '../database.js';
import { workOffBacklog } from './backlog.js';

// A reviewer can do with flags that miss a row for a moment. A rule cannot, since it takes no flag to mean no match.

class FlagsAreIncomplete extends Error {
  override readonly name = 'FlagsAreIncomplete';
  override readonly message = 'The rules wait until stored applications have their match keys.';
}

export async function requireCompleteFlags(tx: Db): Promise<void> {
  const notes = await query(tx, `SELECT FROM matching_backlog ORDER BY part, application_id LIMIT 1`);
  if (notes.length > 0) throw new FlagsAreIncomplete();
}

/** A step that finds a small backlog runs again once that is gone. At a large one it fails, and Temporal retries it. */
export async function withCompleteFlags<Result>(
  db: Db,
  keyring: Keyring,
  step: () => Promise<Result>,
): Promise<Result> {
  try {
    return await step();
  } catch (error) {
    if (!(error instanceof FlagsAreIncomplete)) throw error;
  }
  await workOffBacklog(db, { keyring, waits: true });
  return step();
}
