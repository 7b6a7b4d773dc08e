import { randomInt } from 'node:crypto';
import type { BetterAuthPlugin, GenericEndpointContext } from 'better-auth';
import { APIError, createAuthMiddleware, isAPIError } from 'better-auth/api';
import { symmetricDecrypt } from 'better-auth/crypto';
import { refundCode, sealedSecretOf, spendCode } from '../../../db/accounts/two-factor.js';
import type { Db } from '../../../db/database.js';
import { createSecretBox } from '../../../domain/secrets.js';
import type { Settings } from '../../../runtime/settings/settings.js';
import { enforceRateLimit, resetRateLimit } from '../../http/rate-limits.js';
import type { FindCaller } from '../caller.js';
import { at } from '../hooks.js';

const totpRoute = '/two-factor/verify-totp';
export const codeRoutes = [totpRoute, '/two-factor/verify-backup-code'];

/** People copy backup codes by hand, so they are in lower case and have no characters that look alike. */
const alphabet = 'abcdefghjkmnpqrstuvwxyz23456789';

export function newBackupCodes(): string[] {
  const half = (): string => Array.from({ length: 5 }, () => alphabet[randomInt(alphabet.length)]).join('');
  return Array.from({ length: 10 }, () => `${half()}-${half()}`);
}

/** Apps show a code with a space in it, and a backup code gets typed in capitals or without its hyphen. */
function asIssued(typed: string): string {
  return typed
    .toLowerCase()
    .replace(/[\s-]/g, '')
    .replace(/^(.{5})(.{5})$/, '$1-$2');
}

async function challengedUserId(call: GenericEndpointContext): Promise<string | undefined> {
  const { createAuthCookie, secret, internalAdapter } = call.context;
  const challenge = await call.getSignedCookie(createAuthCookie('two_factor').name, secret);
  return challenge ? (await internalAdapter.findVerificationValue(challenge))?.value : undefined;
}

async function requireReadable(sealed: string, { context }: GenericEndpointContext): Promise<void> {
  await symmetricDecrypt({ key: context.secretConfig, data: sealed }).catch(() => {
    throw new APIError('CONFLICT', {
      code: 'TWO_FACTOR_UNREADABLE',
      message: 'This factor was stored under another BETTER_AUTH_SECRET. Ask the operator to run `two-factor reset`.',
    });
  });
}

/**
 * Better-Auth takes a TOTP code any number of times, and counts a guess only after it has checked it. Here a code is
 * counted and spent first, so that simultaneous calls cannot all slip in.
 */
export function codeGuards(db: Db, settings: Settings, findCaller: FindCaller): BetterAuthPlugin {
  const { digest } = createSecretBox(settings.authSecret);
  const attempts = new WeakMap<Request, { userId: string; spent?: string }>();

  const begin = createAuthMiddleware(async (call) => {
    const typed = (call.body as { code?: unknown } | null)?.code;
    const userId = (await findCaller(call.headers))?.userId ?? (await challengedUserId(call));
    const sealed = userId && (await sealedSecretOf(db, userId));
    if (!call.request || typeof typed !== 'string' || !userId || !sealed) return;
    await requireReadable(sealed, call);
    await enforceRateLimit(db, settings, 'codeGuess', userId);

    const code = asIssued(typed);
    const spent = call.path === totpRoute ? digest(`${sealed} ${code}`) : undefined;
    if (spent && !(await spendCode(db, spent))) {
      throw new APIError('UNAUTHORIZED', {
        code: 'CODE_ALREADY_USED',
        message: 'This code was used. Wait for the next.',
      });
    }
    attempts.set(call.request, { userId, spent });
    // A trusted device could sign in without a code.
    return { context: { body: { code, trustDevice: false } } };
  });

  const end = createAuthMiddleware(async ({ request, context: { returned, newSession } }) => {
    const attempt = request && attempts.get(request);
    if (!attempt) return;
    if (isAPIError(returned)) return void (attempt.spent && (await refundCode(db, attempt.spent)));
    await resetRateLimit(db, settings, 'codeGuess', attempt.userId);
    // After enrolment, Better-Auth would answer with the session that it has just replaced.
    const { user } = returned as { user: object };
    return newSession ? { token: newSession.session.token, user: { ...user, twoFactorEnabled: true } } : undefined;
  });

  const matcher = at(...codeRoutes);
  return { id: 'code-guards', hooks: { before: [{ matcher, handler: begin }], after: [{ matcher, handler: end }] } };
}
