import type { DataSource } from 'typeorm';
import { createDataSource } from '../../db/database.js';
import { readEnvironment } from '../../runtime/settings/env-file.js';
import { SettingsError } from '../../runtime/settings/reader.js';
import { parseConfiguration, type Settings, toSettings } from '../../runtime/settings/settings.js';
import { connectClient, type TemporalClient } from '../../runtime/temporal.js';
import { Failure } from '../failure.js';
import { publishedAddresses } from '../local/data-dir.js';
import { configuredKeys } from '../local/keys.js';
import { bad, callLimitMs, type Finding, type Installation, ok, warning } from './check.js';

/** The user's settings, with the gaps filled from a running `start`. */
async function findSettings(): Promise<{ settings: Settings; finding: Finding }> {
  const given = parseConfiguration(readEnvironment());
  const local = await publishedAddresses(given.dataDir);
  const settings = toSettings({
    ...given,
    databaseUrl: given.databaseUrl ?? local?.databaseUrl,
    encryptionKeys: await configuredKeys(given),
    smtpUrl: given.smtpUrl ?? local?.smtpUrl,
    temporal: {
      ...given.temporal,
      // The default address is for `api` and `worker`, and they run only with DATABASE_URL.
      address: given.temporal.address ?? local?.temporalAddress ?? (given.databaseUrl ? undefined : ''),
    },
  });
  if (local) return { settings, finding: ok(`Valid. \`start\` is running in ${given.dataDir}.`) };

  const missing = [...(given.mailFrom ? [] : ['MAIL_FROM']), ...(given.authSecret ? [] : ['BETTER_AUTH_SECRET'])];
  if (!given.databaseUrl || missing.length === 0) return { settings, finding: ok('Valid.') };
  return { settings, finding: warning(`Not set: ${missing.join(', ')}.`, '`api` and `worker` do not start without.') };
}

/** The connections are never closed, so that the command does not wait for a silent server when it exits. */
function installationOf(settings: Settings): Installation {
  const options = { poolSize: 3, queryTimeoutMs: callLimitMs };
  let source: Promise<DataSource> | undefined;
  let temporal: TemporalClient | undefined;
  return {
    settings,
    database: async () => (await (source ??= createDataSource(settings, options).initialize())).manager,
    temporalClient: () => (temporal ??= connectClient(settings, { retries: false })).client,
  };
}

/** Gives no installation while a setting is bad. */
export async function findInstallation(): Promise<{ installation?: Installation; finding: Finding }> {
  try {
    const { settings, finding } = await findSettings();
    return { installation: installationOf(settings), finding };
  } catch (error) {
    if (!(error instanceof SettingsError || error instanceof Failure)) throw error;
    const problems = error instanceof SettingsError ? error.problems : [error.message];
    return { finding: bad(problems.join('\n'), 'Correct that in the environment or in .env, and run this again.') };
  }
}
