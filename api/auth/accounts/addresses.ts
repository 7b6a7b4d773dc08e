import type { BetterAuthPlugin } from 'better-auth';
import { sendVerificationEmail } from 'better-auth/api';
import { unverifyAddress } from '../../../db/accounts/addresses.js';
import type { Db } from '../../../db/database.js';
import { accountEmailRule } from '../../../domain/email.js';

/**
 * Better-Auth has no option for which addresses it takes. Its routes all ask zod's one pattern, which refuses many
 * valid ones, so that pattern learns our rule too, for every `z.email()` in the process. It is reached through a route,
 * in case Better-Auth has a zod of its own.
 */
function acceptOurAddresses(): void {
  const { pattern } = sendVerificationEmail.options.body.shape.email.def as { pattern?: RegExp };
  if (!pattern) throw new Error('Better-Auth no longer checks addresses by a pattern.');
  pattern.test = (address) => pattern.exec(address) !== null || accountEmailRule(address) === undefined;
}

export function addresses(db: Db): BetterAuthPlugin {
  acceptOurAddresses();
  return {
    id: 'addresses',
    init: () => ({
      options: {
        databaseHooks: {
          user: {
            update: {
              // Better-Auth would carry the old address's proof and reset links over to the new one.
              before: async ({ email }, call) => {
                if (!email || call?.path !== '/admin/update-user') return;
                await unverifyAddress(db, String((call.body as { userId: unknown }).userId), email);
              },
            },
          },
        },
      },
    }),
  };
}
