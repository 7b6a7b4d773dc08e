import { copyFile, mkdtemp, readdir, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { Cluster } from './cluster.js';

/** Copies every log to a folder that outlasts the cluster, since a seed cannot bring a failure's timing back. */
export async function saveLogs({ folder, launched }: Cluster): Promise<string> {
  const kept = await mkdtemp(join(tmpdir(), 'vendor-onboarding-fault-logs-'));
  for (const [index, { role, command }] of launched.entries()) {
    await writeFile(join(kept, `${index}-${role}.log`), command.printed.stdout + command.printed.stderr);
  }
  for (const name of await readdir(folder)) {
    if (name.includes('.log')) await copyFile(join(folder, name), join(kept, name));
  }
  return kept;
}
