import type { Client } from '@temporalio/client';
import type { Db } from '../../db/database.js';
import type { Settings } from '../../runtime/settings/settings.js';

export interface Finding {
  /** Only `bad` makes the command fail. */
  status: 'ok' | 'warning' | 'bad' | 'skipped';
  found: string;
  advice: string | null;
}

/** What the checks look at. A server's address is empty if it is neither set nor run by `start`. */
export interface Installation {
  settings: Settings;
  /** The database and the Temporal client connect at their first call. */
  database(): Promise<Db>;
  temporalClient(): Client;
}

/** One line of the report. A check must change nothing. */
export interface Check {
  name: string;
  /** The check that must pass first. Otherwise this one is skipped. */
  needs?: Check;
  /** The check's time limit, if it needs longer than the usual one. */
  limitMs?: number;
  run(installation: Installation): Promise<Finding>;
  /** The advice to print when `run` throws, or does not end in time. */
  ifItFails: string;
}

export const usualLimitMs = 5_000;

/** Shorter than a check's limit, so that a library's own, more specific error comes first. */
export const callLimitMs = 3_000;

export const ok = (found: string): Finding => ({ status: 'ok', found, advice: null });
export const warning = (found: string, advice: string): Finding => ({ status: 'warning', found, advice });
export const bad = (found: string, advice: string): Finding => ({ status: 'bad', found, advice });

export function notSet(setting: string): Finding {
  return bad(`${setting} is not set, and no \`start\` runs a local server for it.`, `Set it, or run \`start\`.`);
}
