import { createHmac } from 'node:crypto';
import type { BetterAuthPlugin } from 'better-auth';
import { bearer } from 'better-auth/plugins';
import { isFirstSecret } from '../../../db/accounts/sessions.js';
import type { Db } from '../../../db/database.js';

export interface TokenMarks {
  markOf(text: string): string;
  isOfThisSecret(token: string): Promise<boolean>;
}

/**
 * Better-Auth's bearer plugin signs any bare token itself, so one would outlive the secret that a cookie ends with.
 * Here a token is `<random>_<mark of the secret>`. Those of release 0.1.0 have no mark, and end with the first secret.
 */
export function tokenMarks(db: Db, secret: string): TokenMarks {
  const markOf = (text: string): string =>
    createHmac('sha256', secret).update(`token ${text}`).digest('hex').slice(0, 16);

  let known: boolean | undefined;
  const secretIsFirst = async (): Promise<boolean> => (known ??= await isFirstSecret(db, markOf('')));
  // Records the secret at start-up, before an operator can change it. If Postgres is down, a later call records it.
  secretIsFirst().catch(() => undefined);

  async function isOfThisSecret(token: string): Promise<boolean> {
    const isSigned = token.includes('.');
    const [random = '', mark] = token.split('_');
    return isSigned || (mark === undefined ? secretIsFirst() : mark === markOf(random));
  }
  return { markOf, isOfThisSecret };
}

export function bearerTokens({ markOf, isOfThisSecret }: TokenMarks): BetterAuthPlugin {
  const plugin = bearer();
  return {
    ...plugin,
    init: () => ({
      options: {
        databaseHooks: {
          session: { create: { before: async ({ token }) => ({ data: { token: `${token}_${markOf(token)}` } }) } },
        },
      },
    }),
    hooks: {
      ...plugin.hooks,
      before: plugin.hooks.before.map(({ matcher, handler }) => ({
        matcher,
        handler: (async (call: Parameters<typeof handler>[0]) => {
          const token = new Headers(call.headers).get('authorization')?.replace(/^bearer\s+/i, '') ?? '';
          return (await isOfThisSecret(token)) ? handler(call) : undefined;
        }) as typeof handler,
      })),
    },
  };
}
