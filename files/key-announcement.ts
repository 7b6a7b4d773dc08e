import { randomUUID } from 'node:crypto';
import { hostname } from 'node:os';
import { setTimeout as sleep } from 'node:timers/promises';
import type { Db } from '../db/database.js';
import { forgetKeyHolder, recordKeyHolder, runningKeyHolders } from '../db/files/key-holders.js';
import { openInstalled } from '../db/schema.js';
import { createKeyring, type Keyring } from '../domain/keyring.js';
import { pause } from '../runtime/retry.js';
import type { Settings } from '../runtime/settings/settings.js';

/** A process that was killed counts as running for this long. */
export const announcementSeconds = 45;
const renewEveryMs = 15_000;
const retryAfterMs = 1_000;

/** Neither a start nor a stop waits longer than this for Postgres. */
const briefly = (work: Promise<unknown>): Promise<unknown> => Promise.race([work, sleep(1_000, null, { ref: false })]);

/** Gives false on any error. The API and the worker already report a Postgres that is down. */
async function tryWriting(settings: Settings, write: (db: Db) => Promise<void>): Promise<boolean> {
  try {
    const source = await openInstalled(settings, { poolSize: 1, queryTimeoutMs: 5_000, lockTimeoutMs: 1_000 });
    await write(source.manager).finally(() => source.destroy());
    return true;
  } catch {
    return false;
  }
}

/** Records this process's key ids in the database, where `rekey` looks for them. Gives the function that removes them. */
export async function announceKeys(command: string, settings: Settings): Promise<() => Promise<unknown>> {
  const id = randomUUID();
  const name = `${command} (process ${process.pid} on ${hostname()})`;
  const holder = { name, keyIds: createKeyring(settings.encryptionKeys).ids };
  const announce = (): Promise<boolean> =>
    tryWriting(settings, (db) => recordKeyHolder(db, id, holder, announcementSeconds));
  const stopping = new AbortController();

  async function renewUntilStopped(first: Promise<boolean>): Promise<void> {
    for (let isAnnounced = await first; ; isAnnounced = await announce()) {
      await pause(isAnnounced ? renewEveryMs : retryAfterMs, stopping.signal);
      if (stopping.signal.aborted) break;
    }
    await tryWriting(settings, (db) => forgetKeyHolder(db, id));
  }

  const first = announce();
  const ended = renewUntilStopped(first);
  await briefly(first);
  return () => {
    stopping.abort();
    return briefly(ended);
  };
}

/** A sentence on each running process that could not read what is under our first key, or that writes under another. */
export async function processesOnOtherKeys(db: Db, { currentId }: Keyring): Promise<string[]> {
  return (await runningKeyHolders(db))
    .filter(({ keyIds }) => keyIds[0] !== currentId)
    .map(({ name, keyIds }) =>
      keyIds.some((id) => id === currentId)
        ? `The running ${name} still encrypts with the key ${keyIds[0]}.`
        : `The running ${name} lacks the key ${currentId}.`,
    );
}
