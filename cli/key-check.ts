import { setTimeout as sleep } from 'node:timers/promises';
import { openInstalled } from '../db/schema.js';
import { Refusal } from '../domain/errors.js';
import { createKeyring } from '../domain/keyring.js';
import { pause } from '../runtime/retry.js';
import type { Settings } from '../runtime/settings/settings.js';
import { requireKeys } from '../services/files/keys.js';
import type { Lifetime } from './lifetime.js';

const waitForPostgresMs = 2_000;

/** Gives false while Postgres is down or not migrated, which the API and the worker report themselves. */
async function checkKeys(settings: Settings, { fail }: Lifetime): Promise<boolean> {
  try {
    const source = await openInstalled(settings, { poolSize: 1, queryTimeoutMs: 120_000, lockTimeoutMs: 1_000 });
    await requireKeys(source.manager, createKeyring(settings.encryptionKeys)).finally(() => source.destroy());
  } catch (error) {
    if (!(error instanceof Refusal)) return false;
    fail(error);
  }
  return true;
}

/** Ends a process whose keys do not fit the data: before it serves if Postgres answers soon, else once Postgres does. */
export async function exitOnMissingKeys(settings: Settings, lifetime: Lifetime): Promise<void> {
  const { signal } = lifetime;
  const first = checkKeys(settings, lifetime);
  void first.then(async (isChecked) => {
    while (!isChecked && !signal.aborted)
      isChecked = await pause(1_000, signal).then(() => checkKeys(settings, lifetime));
  });
  await Promise.race([first, sleep(waitForPostgresMs, undefined, { ref: false })]);
  signal.throwIfAborted();
}
