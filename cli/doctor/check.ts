import type { Client } from '@temporalio/client';
import type { Db } from '../../db/database.js';
import type { Settings } from '../../runtime/settings/settings.js';

export interface Finding {
  /** Only `bad` makes the command fail. */
  status: 'ok' | 'warning' | 'bad' | 'skipped';
  found: string;
  advice: string | null;
}

/** What is examined. A server's address is empty if it is neither set nor run by `start`. */
export interface Installation {
  settings: Settings;
  /** Each connects at its first call. */
  database(): Promise<Db>;
  temporalClient(): Client;
}

/** One line of the report. It leaves nothing changed. */
export interface Check {
  name: string;
  /** It waits for this check, and is skipped unless that passes. */
  needs?: Check;
  /** Its deadline, if it needs longer than the usual one. */
  limitMs?: number;
  run(installation: Installation): Promise<Finding>;
  /** What to do when `run` throws, or does not end in time. */
  ifItFails: string;
}

export const usualLimitMs = 5_000;

/** For a call inside a check, so that the library's own error, which says more, comes first. */
export const callLimitMs = 3_000;

export const ok = (found: string): Finding => ({ status: 'ok', found, advice: null });
export const warning = (found: string, advice: string): Finding => ({ status: 'warning', found, advice });
export const bad = (found: string, advice: string): Finding => ({ status: 'bad', found, advice });

export function notSet(setting: string): Finding {
  return bad(`${setting} is not set, and no \`start\` runs a local server for it.`, `Set it, or run \`start\`.`);
}
