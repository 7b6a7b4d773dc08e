import type { BetterAuthPlugin } from 'better-auth';
import { createAuthMiddleware } from 'better-auth/api';
import type { Db } from '../../../db/database.js';
import { guessLanguage, rememberPreference } from '../../../db/languages/preferences.js';
import type { Languages } from '../../../domain/languages/catalogs.js';
import { preferenceOf } from '../../../domain/languages/preference.js';
import { at } from '../hooks.js';

const column = { type: 'string', required: false, input: false } as const;

/** Stores the browser's language at each sign-up and sign-in, for later mail. Adds the chosen one to the session's user. */
export function rememberLanguages(db: Db, languages: Languages): BetterAuthPlugin {
  return {
    id: 'remember-languages',
    schema: { user: { fields: { language: column, browserLanguage: { ...column, returned: false } } } },
    hooks: {
      before: [
        {
          matcher: at('/request-password-reset'),
          handler: createAuthMiddleware(async ({ headers, body }) => {
            const { chosen, browser } = preferenceOf(languages, (name) => headers?.get(name));
            const [email, language] = [(body as { email?: unknown } | undefined)?.email, chosen ?? browser];
            if (typeof email === 'string' && language) await guessLanguage(db, email, language);
          }),
        },
      ],
      after: [
        {
          matcher: () => true,
          handler: createAuthMiddleware(async ({ headers, context: { newSession } }) => {
            if (!newSession || newSession.session.impersonatedBy) return;
            const preference = preferenceOf(languages, (name) => headers?.get(name));
            await rememberPreference(db, newSession.user.id, preference);
          }),
        },
      ],
    },
  };
}
