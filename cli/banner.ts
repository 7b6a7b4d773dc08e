import { localUrl, type Settings } from '../runtime/settings/settings.js';
import type { FirstAdmin } from './first-admin.js';

interface BannerFacts {
  settings: Settings;
  inboxUrl: string | null;
  dataDir: string | null;
  admin: FirstAdmin;
}

function passwordLine({ email, created, generatedPassword }: FirstAdmin): string {
  if (generatedPassword) return `${generatedPassword}   (shown only this once)`;
  if (created) return 'as in ADMIN_PASSWORD';
  const command = process.env.npm_lifecycle_event === 'start' ? 'npx vendor-onboarding' : 'vendor-onboarding';
  return `as before. To replace it: ${command} staff add --email ${email} --role superAdmin --password-stdin`;
}

/** A server's address, without the credentials in its URL. */
export function addressOf(url: string): string {
  const parsed = URL.parse(url);
  return parsed?.host ? parsed.host + parsed.pathname : 'a Unix socket';
}

export function banner({ settings, inboxUrl, dataDir, admin }: BannerFacts): string {
  const { publicUrl, temporal, host, metricsPort } = settings;
  const groups: Record<string, string | null>[] = [
    {
      'Web app': `${publicUrl}/app`,
      API: publicUrl,
      'API reference': `${publicUrl}/docs`,
      'Temporal UI': temporal.uiUrl,
      'Mail inbox': inboxUrl,
      Metrics: metricsPort ? `${localUrl(host, metricsPort)}/metrics` : null,
    },
    {
      Postgres: addressOf(settings.databaseUrl),
      Temporal: temporal.address,
      'OIDC provider': settings.signIn.oidc?.issuer ?? null,
      SMTP: addressOf(settings.smtpUrl),
      Data: dataDir,
    },
    {
      'Sign in as': `${admin.email}   (superAdmin)`,
      Password: settings.signIn.password ? passwordLine(admin) : 'none: sign in through the provider',
    },
  ];
  const blocks = groups.map((group) =>
    Object.entries(group)
      .flatMap(([label, value]) => (value ? [`  ${label.padEnd(15)}${value}`] : []))
      .join('\n'),
  );
  return ['\nVendor onboarding is ready.', ...blocks, 'Press Ctrl-C to stop.\n'].join('\n\n');
}
