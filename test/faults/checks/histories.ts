import { createReadStream, existsSync } from 'node:fs';
import { join } from 'node:path';
import type { Cluster } from '../cluster.js';
import { registerData } from './register.js';

/** Longer than any match, so that none is lost between two chunks. */
const overlap = 100;

async function findInFile(path: string, pattern: RegExp): Promise<string | undefined> {
  let text = '';
  for await (const chunk of createReadStream(path, { encoding: 'latin1', highWaterMark: 1 << 20 })) {
    text = text.slice(-overlap) + chunk;
    const at = text.search(pattern);
    if (at >= 0) return text.slice(Math.max(at - overlap, 0), at + overlap);
  }
  return undefined;
}

async function findInTemporal({ folder }: Cluster, pattern: RegExp): Promise<string | undefined> {
  for (const path of ['temporal.db-wal', 'temporal.db'].map((name) => join(folder, name)).filter(existsSync)) {
    const found = await findInFile(path, pattern);
    if (found) return found;
  }
  return undefined;
}

/**
 * Throws if Temporal holds a number, name or address. Its files are not compressed, and reading them also covers what no
 * history shows, such as the last failure of an activity that is being retried.
 */
export async function checkHistories(cluster: Cluster): Promise<void> {
  if (!(await findInTemporal(cluster, /"register":"vies"/)))
    throw new Error("Temporal's files show no request to a register, so a leak would not show either.");
  const leak = await findInTemporal(cluster, registerData);
  if (leak) throw new Error(`Temporal holds a seller's number, name or address: ${JSON.stringify(leak)}`);
}
