import { announceKeys } from '../../files/key-announcement.js';
import { createLogger } from '../../runtime/logger.js';
import { readEnvironment } from '../../runtime/settings/env-file.js';
import { parseConfiguration, requiredInProduction, toSettings } from '../../runtime/settings/settings.js';
import { exitOnMissingKeys } from '../key-check.js';
import type { Lifetime } from '../lifetime.js';
import { claimablePort, startRoles, type Role } from '../processes.js';

/** The commands `api` and `worker`. */
export async function serve(role: Role, lifetime: Lifetime): Promise<void> {
  const given = parseConfiguration(readEnvironment(), requiredInProduction);
  const port = role === 'api' ? await claimablePort('PORT', given.port, given.host) : given.port;
  const logger = createLogger({ level: given.logLevel });
  // Node would print the error whole, with whatever a driver attached to it.
  process.on('uncaughtException', (err) => {
    logger.fatal({ err }, 'Crashed');
    process.exit(1);
  });

  const settings = toSettings({ ...given, port });
  lifetime.defer(await announceKeys(role, settings));
  await exitOnMissingKeys(settings, lifetime);
  await startRoles([role], { settings, logger, lifetime });
  await lifetime.ended;
  logger.info('Stopping');
}
