import { existsSync } from 'node:fs';
import type { Db } from '../../db/database.js';
import { createKeyring } from '../../domain/keyring.js';
import { announceKeys } from '../../files/key-announcement.js';
import { createLogger } from '../../runtime/logger.js';
import { readEnvironment } from '../../runtime/settings/env-file.js';
import { parseConfiguration, type Settings, toSettings } from '../../runtime/settings/settings.js';
import type { SignInSettings } from '../../runtime/settings/sign-in.js';
import { requireKeys } from '../../services/files/keys.js';
import { banner } from '../banner.js';
import { applyMigrations, withDatabase } from '../database.js';
import { type DemoRegister, describeDemoRegister, needsDemoRegister, startDemoRegister } from '../demo/register.js';
import { Failure } from '../failure.js';
import { ensureFirstAdmin } from '../first-admin.js';
import type { Lifetime } from '../lifetime.js';
import { startLocalServers } from '../local/servers.js';
import { claimablePort, startRoles } from '../processes.js';

function requireOpenSignIn({ password, requireVerifiedEmail, requireStaffTwoFactor }: SignInSettings): void {
  const obstacles = [
    ...(password ? [] : ['PASSWORD_SIGN_IN']),
    ...(requireVerifiedEmail ? ['REQUIRE_VERIFIED_EMAIL'] : []),
    ...(requireStaffTwoFactor ? ['REQUIRE_STAFF_2FA'] : []),
  ];
  if (obstacles.length === 0) return;
  throw new Failure(
    `--demo: its sample users sign in with only a password. Run it once without ${obstacles.join(' and ')}, then start without --demo.`,
  );
}

/** The demo's made-up numbers must reach no real register, also when it is started again without `--demo`. */
async function startRegisterIfNeeded(
  settings: Settings,
  isDemo: boolean,
  lifetime: Lifetime,
): Promise<DemoRegister | undefined> {
  if (!(await withDatabase(settings, (db) => needsDemoRegister(db, isDemo)))) return undefined;
  const register = await startDemoRegister();
  lifetime.defer(register.stop);
  return register;
}

/** A demo that fails leaves the service running. */
async function showDemo(db: Db, settings: Settings, register?: DemoRegister): Promise<void> {
  const { runDemo } = await import('../demo/demo.js');
  await runDemo(db, settings, register).catch((error: Error) =>
    console.error(`The demo stopped early: ${error.message}`),
  );
}

export async function start({ demo }: { demo?: boolean }, lifetime: Lifetime): Promise<void> {
  const env = readEnvironment();
  const given = parseConfiguration(env);
  if (demo) requireOpenSignIn(given.signIn);
  const { signal, ended } = lifetime;
  const { configuration, inboxUrl } = await startLocalServers({
    given,
    env,
    lifetime,
    progress: console.log,
    // The port is checked after DATA_DIR's lock, so that a second `start` is told of the lock and not of a busy port.
    checkPort: () => claimablePort('PORT', given.port, given.host),
  });
  const settings = toSettings(configuration);
  signal.throwIfAborted();

  const applied = await applyMigrations(settings, createKeyring(settings.encryptionKeys));
  if (applied.length > 0) console.log(`Applied ${applied.length} migration${applied.length === 1 ? '' : 's'}`);
  lifetime.defer(await announceKeys('start', settings));
  const admin = await withDatabase(settings, async (db) => {
    await requireKeys(db, createKeyring(settings.encryptionKeys));
    return ensureFirstAdmin(db, given);
  });

  let announced = false;
  try {
    // The user's own database may have other workers, which would ask the real registers.
    const register = await startRegisterIfNeeded(settings, demo === true && !given.databaseUrl, lifetime);
    const served = { ...settings, registers: register?.settings ?? settings.registers };
    signal.throwIfAborted();
    console.log('Starting the API and the worker');
    const logger = createLogger({ level: settings.logLevel, pretty: true });
    // A line for each request would push the banner, with its password, off the screen.
    const requestLogLevel = 'debug';
    const { ready } = await startRoles(['api', 'worker'], { settings: served, logger, lifetime, requestLogLevel });
    await Promise.race([ready, ended]);
    signal.throwIfAborted();

    if (demo) await Promise.race([withDatabase(settings, (db) => showDemo(db, served, register)), ended]);
    signal.throwIfAborted();
    if (register) console.log(describeDemoRegister(register));
    console.log(banner({ settings, inboxUrl, admin, dataDir: existsSync(given.dataDir) ? given.dataDir : null }));
    announced = true;
  } finally {
    if (!announced && admin.generatedPassword)
      console.log(`The password of ${admin.email} is ${admin.generatedPassword}`);
  }
  await ended;
  console.log('Stopping');
}
