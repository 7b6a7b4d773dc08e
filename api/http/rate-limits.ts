import { createHmac } from 'node:crypto';
import ipaddr from 'ipaddr.js';
import type { Db } from '../../db/database.js';
import { countHit, forgetHits, takeBackHit } from '../../db/rate-limits.js';
import { Refusal } from '../../domain/errors.js';
import type { Settings } from '../../runtime/settings/settings.js';

export const rateLimits = {
  signIn: { most: 60, minutes: 1, of: 'sign-ins' },
  guessFromAddress: { most: 10, minutes: 15, of: 'wrong passwords' },
  guessFromAnywhere: { most: 100, minutes: 15, of: 'wrong passwords' },
  guessWhileSignedIn: { most: 10, minutes: 15, of: 'wrong passwords' },
  codeGuess: { most: 10, minutes: 15, of: 'wrong codes' },
  providerSignIn: { most: 120, minutes: 1, of: 'sign-ins' },
  signUp: { most: 100, minutes: 10, of: 'sign-ups' },
  mailFromAddress: { most: 20, minutes: 15, of: 'requests for mail' },
  mailToRecipient: { most: 5, minutes: 15, of: 'requests for mail' },
  passwordReset: { most: 20, minutes: 15, of: 'password resets' },
  invitation: { most: 50, minutes: 60, of: 'invitations' },
  invitationFromVendor: { most: 5, minutes: 1_440, of: 'invitations to this address' },
  invitationToRecipient: { most: 10, minutes: 1_440, of: 'invitations to this address' },
  submission: { most: 60, minutes: 60, of: 'submissions' },
  amendment: { most: 60, minutes: 60, of: 'amendments' },
  upload: { most: 300, minutes: 60, of: 'uploads' },
  myData: { most: 10, minutes: 60, of: 'downloads of your data' },
} as const;

export type RateLimit = keyof typeof rateLimits;

type LimitSettings = Pick<Settings, 'rateLimit' | 'authSecret'>;

/** Hashed, so that the table holds no address of either kind and its keys have one length. */
export function keyOf({ authSecret }: LimitSettings, limit: RateLimit, callerId: string): string {
  return `${limit}:${createHmac('sha256', authSecret).update(callerId).digest('base64url')}`;
}

function inWords(seconds: number): string {
  if (seconds > 5_400) return `${Math.ceil(seconds / 3_600)} hours`;
  return seconds > 90 ? `${Math.ceil(seconds / 60)} minutes` : `${Math.max(seconds, 2)} seconds`;
}

export async function enforceRateLimit(
  db: Db,
  settings: LimitSettings,
  limit: RateLimit,
  callerId: string,
): Promise<void> {
  if (!settings.rateLimit) return;
  const { most, minutes, of } = rateLimits[limit];
  const { hits, secondsLeft } = await countHit(db, keyOf(settings, limit, callerId), minutes * 60);
  if (hits <= most) return;
  throw new Refusal('TOO_MANY_REQUESTS', `Too many ${of}. Try again in ${inWords(secondsLeft)}.`, {
    retryAfterSeconds: secondsLeft,
  });
}

export async function resetRateLimit(
  db: Db,
  settings: LimitSettings,
  limit: RateLimit,
  callerId: string,
): Promise<void> {
  if (settings.rateLimit) await forgetHits(db, keyOf(settings, limit, callerId));
}

export async function refundRateLimit(
  db: Db,
  settings: LimitSettings,
  limit: RateLimit,
  callerId: string,
): Promise<void> {
  if (settings.rateLimit) await takeBackHit(db, keyOf(settings, limit, callerId));
}

/** One IPv6 subscriber holds a whole /64. Some proxies add the client's port, which changes with each connection. */
export function networkOf(address: string | undefined): string {
  const host = address?.replace(/^\[(.+)\](:\d+)?$/, '$1').replace(/^([\d.]+):\d+$/, '$1') ?? '';
  if (!ipaddr.isValid(host)) return 'unknown';
  const parsed = ipaddr.process(host);
  return parsed instanceof ipaddr.IPv6 ? `${parsed.parts.slice(0, 4).join(':')}/64` : parsed.toString();
}
