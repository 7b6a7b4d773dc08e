import { smtpSecurity } from '../activities/mail/smtp-security.js';
import type { Settings } from '../runtime/settings/settings.js';

/** A secret that may be sent without TLS. The start-up log and `doctor` share this wording. */
export interface Exposure {
  found: string;
  advice: string;
}

export function smtpExposure({ smtpUrl }: Settings): Exposure | undefined {
  if (!smtpSecurity(smtpUrl).passwordMayGoInClear) return undefined;
  return {
    found: 'The password in SMTP_URL may go in clear.',
    advice: 'Unless you trust the network, use smtps:// or set requireTLS=true in the URL.',
  };
}

export function temporalExposure({ temporal }: Settings): Exposure | undefined {
  if (!temporal.apiKey || temporal.tls) return undefined;
  return { found: 'TEMPORAL_API_KEY goes in clear.', advice: 'Unless you trust the network, set TEMPORAL_TLS=on.' };
}
