import { createHmac } from 'node:crypto';
import ipaddr from 'ipaddr.js';
import type { Db } from '../../db/database.js';
import { countHit, forgetHits, takeBackHit } from '../../db/rate-limits.js';
import { Refusal } from '../../domain/errors.js';
import { type MessagePart, phrase, sentence } from '../../domain/languages/message.js';
import type { Settings } from '../../runtime/settings/settings.js';

export const rateLimits = {
  signIn: { most: 60, minutes: 1, of: 'phrase.signIns' },
  guessFromAddress: { most: 10, minutes: 15, of: 'phrase.wrongPasswords' },
  guessFromAnywhere: { most: 100, minutes: 15, of: 'phrase.wrongPasswords' },
  guessWhileSignedIn: { most: 10, minutes: 15, of: 'phrase.wrongPasswords' },
  codeGuess: { most: 10, minutes: 15, of: 'phrase.wrongCodes' },
  providerSignIn: { most: 120, minutes: 1, of: 'phrase.signIns' },
  signUp: { most: 100, minutes: 10, of: 'phrase.signUps' },
  mailFromAddress: { most: 20, minutes: 15, of: 'phrase.mailRequests' },
  mailToRecipient: { most: 5, minutes: 15, of: 'phrase.mailRequests' },
  passwordReset: { most: 20, minutes: 15, of: 'phrase.passwordResets' },
  invitation: { most: 50, minutes: 60, of: 'phrase.invitations' },
  invitationFromVendor: { most: 5, minutes: 1_440, of: 'phrase.invitationsToAddress' },
  invitationToRecipient: { most: 10, minutes: 1_440, of: 'phrase.invitationsToAddress' },
  submission: { most: 60, minutes: 60, of: 'phrase.submissions' },
  amendment: { most: 60, minutes: 60, of: 'phrase.amendments' },
  upload: { most: 300, minutes: 60, of: 'phrase.uploads' },
  message: { most: 30, minutes: 60, of: 'phrase.messages' },
  appeal: { most: 20, minutes: 60, of: 'phrase.appeals' },
  myData: { most: 10, minutes: 60, of: 'phrase.downloads' },
} as const;

export type RateLimit = keyof typeof rateLimits;

type LimitSettings = Pick<Settings, 'rateLimit' | 'authSecret'>;

/** Hashed, so that the table holds no email or IP address, and its keys have one length. */
export function keyOf({ authSecret }: LimitSettings, limit: RateLimit, callerId: string): string {
  return `${limit}:${createHmac('sha256', authSecret).update(callerId).digest('base64url')}`;
}

function inWords(seconds: number): MessagePart {
  if (seconds > 5_400) return phrase('phrase.hours', { count: Math.ceil(seconds / 3_600) });
  if (seconds > 90) return phrase('phrase.minutes', { count: Math.ceil(seconds / 60) });
  return phrase('phrase.seconds', { count: Math.max(seconds, 2) });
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
  const message = sentence('server.limit.tooMany', { what: phrase(of), wait: inWords(secondsLeft) });
  throw new Refusal('TOO_MANY_REQUESTS', message, { retryAfterSeconds: secondsLeft });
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
