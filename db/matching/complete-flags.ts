import type { Keyring } from '../../domain/keyring.js';
import { type Db, query } from '../database.js';
import { processBacklog } from './backlog.js';

// Flags may be incomplete for a moment, which a reviewer can tolerate. A rule cannot: it takes no flag to mean no match.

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
  await processBacklog(db, { keyring, waits: true });
  return step();
}
