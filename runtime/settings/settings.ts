import { isIPv6 } from 'node:net';
import { resolve } from 'node:path';
import type { Languages } from '../../domain/languages/catalogs.js';
import { type Brand, readBrand } from './brand.js';
import type { Calendar } from '../../domain/calendar.js';
import { readCalendar } from './calendar.js';
import { type FileSettings, readFileSettings } from './files.js';
import * as format from './formats.js';
import { readLanguages } from './languages.js';
import { createSettingReader, type Environment, type Format } from './reader.js';
import { readRegisterSettings, type RegisterSettings } from './registers.js';
import { readSanctionsSettings, type SanctionsSettings } from './sanctions.js';
import { readSignInSettings, type SignInSettings } from './sign-in.js';
import { readTemporalSecurity, type TemporalSecurity } from './temporal-security.js';

/** Durations are in milliseconds. */
export interface Settings {
  host: string;
  port: number;
  /** Without a trailing slash. */
  publicUrl: string;
  databaseUrl: string;
  databaseSchema?: string;
  smtpUrl: string;
  mailFrom: string;
  authSecret: string;
  signIn: SignInSettings;
  /** In hex. The first key encrypts, and all of them decrypt. */
  encryptionKeys: string[];
  files: FileSettings;
  registers: RegisterSettings;
  sanctions: SanctionsSettings;
  brand: Brand;
  languages: Languages;
  temporal: { address: string; namespace: string; taskQueue: string; uiUrl: string | null } & TemporalSecurity;
  decisionWait: number;
  reviewReminderAfter: number;
  reviewEscalateAfter: number;
  calendar: Calendar;
  trustedOrigins: string[];
  /** Express's `trust proxy` value. */
  trustProxy: false | number | string[];
  rateLimit: boolean;
  logLevel: string;
  metricsPort: number | null;
  webhookAllowPrivate: boolean;
  /** Null keeps finished mail and deliveries for good. */
  pruneAfter: number | null;
  /** Vendors a second. */
  rolloutRate: number;
}

type Supplied = 'publicUrl' | 'databaseUrl' | 'smtpUrl' | 'mailFrom' | 'authSecret';

/** What the user set. `start` supplies the rest from its local servers. */
export interface Configuration extends Omit<Settings, Supplied | 'temporal'>, Partial<Pick<Settings, Supplied>> {
  temporal: Omit<Settings['temporal'], 'address'> & { address?: string };
  dataDir: string;
  admin: { email?: string; password?: string };
}

/** Throws a `SettingsError` that names every bad setting, and every one of `required` that is missing. */
export function parseConfiguration(env: Environment, required: readonly string[] = []): Configuration {
  const reader = createSettingReader(env, required);
  const { read, report } = reader;
  const readUnlessOff = (name: string, as: Format<number>): number | null =>
    env[name]?.trim() === 'off' ? null : (read(name, as) ?? null);
  const reviewDelay = format.duration('1ms', '365d');
  const configuration: Configuration = {
    host: read('HOST', format.host) ?? '127.0.0.1',
    port: read('PORT', format.port(0)) ?? 3000,
    publicUrl: read('PUBLIC_URL', format.origin),
    dataDir: resolve(read('DATA_DIR', format.anyText) ?? '.data'),
    databaseUrl: read('DATABASE_URL', format.databaseUrl),
    databaseSchema: read('DATABASE_SCHEMA', format.schemaName),
    smtpUrl: read('SMTP_URL', format.smtpUrl),
    mailFrom: read('MAIL_FROM', format.sender),
    authSecret: read('BETTER_AUTH_SECRET', format.secretText(32, 1024)),
    signIn: readSignInSettings(reader),
    encryptionKeys: read('ENCRYPTION_KEYS', format.encryptionKeys) ?? [],
    files: readFileSettings(reader),
    registers: readRegisterSettings(reader),
    sanctions: readSanctionsSettings(reader),
    brand: readBrand(reader),
    languages: readLanguages(reader),
    temporal: {
      address: read('TEMPORAL_ADDRESS', format.hostAndPort('temporal.internal', 7233)),
      namespace: read('TEMPORAL_NAMESPACE', format.anyText) ?? 'default',
      taskQueue: read('TEMPORAL_TASK_QUEUE', format.anyText) ?? 'vendor-onboarding',
      uiUrl: read('TEMPORAL_UI_URL', format.baseUrl) ?? null,
      ...readTemporalSecurity(reader),
    },
    admin: { email: read('ADMIN_EMAIL', format.email), password: read('ADMIN_PASSWORD', format.secretText(8, 128)) },
    decisionWait: read('DECISION_WAIT', format.duration('0', '5m')) ?? 10_000,
    reviewReminderAfter: read('REVIEW_REMINDER_AFTER', reviewDelay) ?? 2 * 86_400_000,
    reviewEscalateAfter: read('REVIEW_ESCALATE_AFTER', reviewDelay) ?? 5 * 86_400_000,
    calendar: readCalendar(reader),
    trustedOrigins: read('TRUSTED_ORIGINS', format.origins) ?? [],
    trustProxy: read('TRUST_PROXY', format.trustProxy) ?? false,
    rateLimit: read('RATE_LIMIT', format.onOrOff) ?? true,
    logLevel: read('LOG_LEVEL', format.logLevel) ?? 'info',
    metricsPort: readUnlessOff('METRICS_PORT', format.port(1)),
    webhookAllowPrivate: read('WEBHOOK_ALLOW_PRIVATE', format.onOrOff) ?? false,
    // A mail can be tried for five days, and staff need time to see that it failed.
    pruneAfter: readUnlessOff('PRUNE_AFTER', format.duration('7d', '3650d')),
    rolloutRate: read('ROLLOUT_RATE', format.wholeNumber(1, 1_000)) ?? 25,
  };
  if (configuration.metricsPort === configuration.port) report('METRICS_PORT', 'expected a port other than PORT.');
  if (configuration.temporal.tls && !reader.isSet('TEMPORAL_ADDRESS') && !required.includes('TEMPORAL_ADDRESS')) {
    report('TEMPORAL_ADDRESS', 'not set, though TLS or an API key for Temporal is.');
  }
  reader.finish();
  return configuration;
}

/** The URL at which this machine reaches a server that listens on `host`. */
export function localUrl(host: string, port: number): string {
  const reachable = host === '0.0.0.0' || host === '::' ? '127.0.0.1' : host;
  return new URL(`http://${isIPv6(reachable) ? `[${reachable}]` : reachable}:${port}`).origin;
}

/** The settings that `api` and `worker` refuse to start without. */
export const requiredInProduction = ['DATABASE_URL', 'SMTP_URL', 'MAIL_FROM', 'BETTER_AUTH_SECRET'];

/** A value still missing is left empty, so the caller must have required or supplied each one that it uses. */
export function toSettings({ dataDir, admin, ...given }: Configuration): Settings {
  return {
    ...given,
    publicUrl: given.publicUrl ?? localUrl(given.host, given.port),
    databaseUrl: given.databaseUrl ?? '',
    smtpUrl: given.smtpUrl ?? '',
    mailFrom: given.mailFrom ?? '',
    authSecret: given.authSecret ?? '',
    temporal: { ...given.temporal, address: given.temporal.address ?? '127.0.0.1:7233' },
  };
}
