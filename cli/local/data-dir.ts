import { randomBytes } from 'node:crypto';
import { existsSync } from 'node:fs';
import { mkdir, readdir, readFile, rename, rm, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { z } from 'zod';
import { Failure } from '../failure.js';
import { recordedProcess, recordProcess } from './process-record.js';

const format = 1;

const manifestSchema = z.looseObject({
  format: z.number(),
  postgres: z.string().optional(),
  temporal: z.string().optional(),
});
const secretsSchema = z.looseObject({
  authSecret: z.string().min(32),
  postgresPassword: z.string().min(1),
  /** Missing in a DATA_DIR from before release 0.3.0. */
  encryptionKey: z.hex().length(64).optional(),
});
const addressesSchema = z.object({
  databaseUrl: z.string().optional(),
  temporalAddress: z.string().optional(),
  smtpUrl: z.string().optional(),
});

export type Addresses = z.infer<typeof addressesSchema>;

export interface DataDir {
  path: string;
  secrets: { authSecret: string; postgresPassword: string; encryptionKey: string };
  /** Refuses a Temporal file that another version wrote, since the dev server has no migrations. */
  checkTemporal(version: string): void;
  recordVersion(server: 'postgres' | 'temporal', version: string): Promise<void>;
  /** Tells other commands where the local servers listen, for as long as we hold the folder. */
  publish(addresses: Addresses): Promise<void>;
  release(): Promise<void>;
}

async function writeJson(file: string, value: unknown): Promise<void> {
  await writeFile(`${file}.new`, `${JSON.stringify(value, null, 2)}\n`, { mode: 0o600, flush: true });
  await rename(`${file}.new`, file);
}

async function readJson<Schema extends z.ZodType>(file: string, schema: Schema): Promise<z.output<Schema> | null> {
  try {
    return schema.parse(JSON.parse(await readFile(file, 'utf8')));
  } catch (error) {
    const { code } = error as NodeJS.ErrnoException;
    if (code === 'ENOENT') return null;
    throw new Failure(
      `${file} ${code ? `cannot be read (${code})` : 'is damaged'}. Restore it, or choose another DATA_DIR.`,
    );
  }
}

/** The ids of the live processes that claim the folder. A dead one's claim does not count. */
async function claimants(path: string): Promise<number[]> {
  const names = await readdir(join(path, 'run')).catch(() => []);
  const claims = names.filter((name) => name.endsWith('.lock'));
  const records = await Promise.all(claims.map((name) => recordedProcess(join(path, 'run', name))));
  return records.flatMap((record) => (record ? [record.pid] : []));
}

/** Each process writes its claim before it looks for others, so of two that start at once, at most one goes on. */
async function lock(path: string): Promise<() => Promise<void>> {
  const claim = join(path, 'run', `${process.pid}.lock`);
  const addresses = join(path, 'run', 'addresses.json');
  for (let attempt = 1; ; attempt++) {
    await recordProcess(claim, process.pid);
    const other = (await claimants(path)).find((pid) => pid !== process.pid);
    if (!other) break;
    await rm(claim, { force: true });
    if (attempt === 4)
      throw new Failure(`DATA_DIR ${path} is in use by process ${other}. Stop it, or choose another DATA_DIR.`);
    await sleep(Math.random() * 150);
  }
  await rm(addresses, { force: true });
  return async () => {
    await rm(addresses, { force: true });
    await rm(claim, { force: true });
  };
}

async function openManifest(path: string): Promise<z.infer<typeof manifestSchema>> {
  const file = join(path, 'format.json');
  const manifest = await readJson(file, manifestSchema);
  if (manifest?.format === format) return manifest;
  if (manifest) {
    throw new Failure(
      `DATA_DIR ${path} has format ${manifest.format}, and this release opens format ${format}. ` +
        'Use the release that wrote it, or choose another DATA_DIR.',
    );
  }
  const clash = ['postgres', 'temporal.db', 'mail', 'secrets.json'].find((name) => existsSync(join(path, name)));
  if (clash)
    throw new Failure(`DATA_DIR ${path} holds "${clash}" but no format.json, so it may not be ours. Choose another.`);
  await writeJson(file, { format });
  return { format };
}

async function openSecrets(path: string): Promise<DataDir['secrets']> {
  const file = join(path, 'secrets.json');
  const stored = await readJson(file, secretsSchema);
  if (!stored && existsSync(join(path, 'postgres'))) {
    throw new Failure(
      `${file} is missing, and with it the local Postgres's password. Restore it, or choose another DATA_DIR.`,
    );
  }
  const random = (bytes: number): string => randomBytes(bytes).toString('hex');
  const secrets = {
    ...(stored ?? { authSecret: random(32), postgresPassword: random(24) }),
    encryptionKey: stored?.encryptionKey ?? random(32),
  };
  if (!stored?.encryptionKey) await writeJson(file, secrets);
  return secrets;
}

async function createAndLock(path: string): Promise<() => Promise<void>> {
  try {
    // The folder holds secrets, and may lie in a repository that does not ignore it.
    if (await mkdir(path, { recursive: true, mode: 0o700 })) await writeFile(join(path, '.gitignore'), '*\n');
    await mkdir(join(path, 'run'), { recursive: true, mode: 0o700 });
    return await lock(path);
  } catch (error) {
    if (error instanceof Failure) throw error;
    throw new Failure(
      `DATA_DIR: expected a folder that you can write to, not ${path} (${(error as NodeJS.ErrnoException).code}).`,
    );
  }
}

export async function openDataDir(path: string): Promise<DataDir> {
  const release = await createAndLock(path);
  try {
    const manifest = await openManifest(path);
    let saved = Promise.resolve();
    return {
      path,
      secrets: await openSecrets(path),
      checkTemporal(version) {
        const file = join(path, 'temporal.db');
        if (!manifest.temporal || manifest.temporal === version || !existsSync(file)) return;
        throw new Failure(
          `${file} was written by Temporal CLI ${manifest.temporal}, and this is ${version}. Point TEMPORAL_CLI_PATH at ` +
            `${manifest.temporal}, or delete ${file}*: unfinished work is rebuilt from Postgres, and only the history of runs is lost.`,
        );
      },
      recordVersion(server, version) {
        manifest[server] = version;
        return (saved = saved.then(() => writeJson(join(path, 'format.json'), manifest)));
      },
      publish: (addresses) => writeJson(join(path, 'run', 'addresses.json'), addresses),
      release,
    };
  } catch (error) {
    await release();
    throw error;
  }
}

/** Where the local servers of a running `start` listen. */
export async function publishedAddresses(path: string): Promise<Addresses | null> {
  return (await claimants(path)).length > 0 ? readJson(join(path, 'run', 'addresses.json'), addressesSchema) : null;
}

/** The key that `start` generated, if it has. */
export async function generatedKeys(path: string): Promise<string[]> {
  const secrets = await readJson(join(path, 'secrets.json'), secretsSchema);
  return secrets?.encryptionKey ? [secrets.encryptionKey] : [];
}
