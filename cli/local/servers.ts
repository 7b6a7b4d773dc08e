import { join } from 'node:path';
import type { Environment } from '../../runtime/settings/reader.js';
import type { Configuration } from '../../runtime/settings/settings.js';
import { Failure } from '../failure.js';
import type { Lifetime } from '../lifetime.js';
import { openDataDir } from './data-dir.js';
import { type PickPort, startOnFreePorts } from './free-ports.js';
import { startPostgres } from './postgres.js';
import { cliVersion, findBinary, temporalCli } from './temporal-binaries.js';
import { startTemporal } from './temporal.js';

interface Options {
  given: Configuration;
  env: Environment;
  lifetime: Lifetime;
  progress(line: string): void;
  /** Gives the API's port, or throws. Called before any server is started. */
  checkPort(): Promise<number>;
}

export interface LocalServers {
  /** The user's configuration with every gap filled. */
  configuration: Configuration;
  inboxUrl: string | null;
}

interface Server {
  stop(): Promise<void>;
  crashed?: Promise<string>;
}

/** Imported late, since deploy/prune.js removes its packages. */
function importInbox(): Promise<typeof import('./inbox.js')> {
  return import('./inbox.js').catch((error: NodeJS.ErrnoException) => {
    if (error.code !== 'ERR_MODULE_NOT_FOUND') throw error;
    throw new Failure(
      'The local inbox needs the packages smtp-server and mailparser, which a pruned install lacks. Run `npm ci` to get them back, or set SMTP_URL.',
    );
  });
}

/** Starts whichever of Postgres, Temporal and the inbox the user has not configured. */
export async function startLocalServers({ given, env, lifetime, progress, checkPort }: Options): Promise<LocalServers> {
  const mailFrom = given.mailFrom ?? `${given.brand.name ? '' : 'Vendor onboarding '}<onboarding@example.com>`;
  if (given.databaseUrl && given.temporal.address && given.smtpUrl && given.authSecret) {
    return { configuration: { ...given, port: await checkPort(), mailFrom }, inboxUrl: null };
  }
  const dataDir = await openDataDir(given.dataDir);
  lifetime.defer(dataDir.release);
  const folder = dataDir.path;
  const apiPort = await checkPort();

  async function launch<Started extends Server>(start: (pickPort: PickPort) => Promise<Started>): Promise<Started> {
    const server = await startOnFreePorts(start, [apiPort, given.metricsPort]);
    lifetime.defer(server.stop);
    void server.crashed?.then((message) => lifetime.fail(new Failure(message)));
    return server;
  }

  async function postgres(): Promise<string> {
    progress('Starting Postgres');
    const password = dataDir.secrets.postgresPassword;
    const server = await launch(async (port) => startPostgres({ folder, password, port: await port(5432) }));
    await dataDir.recordVersion('postgres', server.version);
    return server.url;
  }

  async function temporal(): Promise<Configuration['temporal']> {
    const binary = await findBinary(temporalCli, env, progress, lifetime.signal);
    const version = await cliVersion(binary);
    dataDir.checkTemporal(version);
    await dataDir.recordVersion('temporal', version);
    progress('Starting Temporal');
    const { namespace } = given.temporal;
    const { address, uiUrl } = await launch(async (port) =>
      startTemporal({ binary, folder, namespace, port: await port(7233), uiPort: await port(8233) }),
    );
    return { ...given.temporal, address, uiUrl: given.temporal.uiUrl ?? uiUrl };
  }

  async function inbox(): Promise<{ smtpUrl: string; url: string | null }> {
    const { startInbox } = await importInbox();
    return launch(async (port) =>
      startInbox({ folder: join(folder, 'mail'), smtpPort: await port(1025), webPort: await port(8025) }),
    );
  }

  const starting = [
    given.databaseUrl ?? postgres(),
    given.temporal.address ? given.temporal : temporal(),
    given.smtpUrl ? { smtpUrl: given.smtpUrl, url: null } : inbox(),
  ] as const;
  // If one fails, the others must finish starting before they can be stopped.
  await Promise.allSettled(starting);
  const [databaseUrl, temporalSettings, { smtpUrl, url: inboxUrl }] = await Promise.all(starting);

  await dataDir.publish({
    databaseUrl: given.databaseUrl ? undefined : databaseUrl,
    temporalAddress: given.temporal.address ? undefined : temporalSettings.address,
    smtpUrl: given.smtpUrl ? undefined : smtpUrl,
  });
  const authSecret = given.authSecret ?? dataDir.secrets.authSecret;
  const encryptionKeys = given.encryptionKeys.length > 0 ? given.encryptionKeys : [dataDir.secrets.encryptionKey];
  const supplied = { databaseUrl, temporal: temporalSettings, smtpUrl, mailFrom, authSecret, encryptionKeys };
  return { configuration: { ...given, port: apiPort, ...supplied }, inboxUrl };
}
