import type { BetterAuthPlugin } from 'better-auth';
import { APIError, createAuthMiddleware } from 'better-auth/api';
import { englishOnly, type EnglishOnly, type Message } from '../../domain/languages/message.js';

type BeforeHook = NonNullable<NonNullable<BetterAuthPlugin['hooks']>['before']>[number];

export function at(...routes: string[]): (call: { path?: string }) => boolean {
  return ({ path = '' }) => routes.includes(path);
}

export function forbidden(code: string, cause: Message | EnglishOnly): APIError {
  return new APIError('FORBIDDEN', { code, ...(typeof cause === 'string' ? englishOnly(cause) : cause) });
}

export function closed(routes: string[], code: string, message: string): BeforeHook {
  return {
    matcher: at(...routes),
    handler: createAuthMiddleware(() => {
      throw forbidden(code, message);
    }),
  };
}
