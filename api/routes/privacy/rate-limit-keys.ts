import type { Identity } from '../../../db/privacy/users.js';
import { emailKey } from '../../../domain/folding.js';
import type { Settings } from '../../../runtime/settings/settings.js';
import { keyOf, networkOf, type RateLimit, rateLimits } from '../../http/rate-limits.js';

/** Keys are hashes, so they are found by making each that api/http/auth-limits.ts and the routes could have made. */
export function rateLimitKeysOf(settings: Settings, { id, email, ipAddresses, vendorIds }: Identity): string[] {
  const prefixes = [
    ...ipAddresses.map(networkOf),
    '/request-password-reset',
    '/send-verification-email',
    '/request-address-change',
  ];
  const callerIds = [
    id,
    email,
    emailKey(email),
    ...prefixes.map((prefix) => `${prefix} ${email}`),
    ...vendorIds.map((vendorId) => `${vendorId} ${emailKey(email)}`),
  ];
  return (Object.keys(rateLimits) as RateLimit[]).flatMap((limit) =>
    callerIds.map((callerId) => keyOf(settings, limit, callerId)),
  );
}
