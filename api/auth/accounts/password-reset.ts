import type { BetterAuthPlugin, User } from 'better-auth';
import { createAuthMiddleware } from 'better-auth/api';
import { findAddress } from '../../../db/accounts/addresses.js';
import { revokeAccess } from '../../../db/accounts/credentials.js';
import { passwordHashOf } from '../../../db/accounts/sessions.js';
import type { Db } from '../../../db/database.js';
import { queueMail } from '../../../db/mail/mail.js';
import { takeOver } from '../../../services/accounts/credentials.js';
import { at } from '../hooks.js';
import { landingOn } from './mailed-links.js';

/** Where the reset would remove a second factor, both the mail and the page that it leads to warn of that. */
async function mailLink(db: Db, user: User & { twoFactorEnabled?: boolean }, link: string): Promise<void> {
  const removesFactor = user.twoFactorEnabled === true && !user.emailVerified;
  const url = landingOn(removesFactor ? 'reset-password?removes=factor' : 'reset-password', link);
  const content = { kind: 'password_reset', url, ...(removesFactor && { removesFactor }) } as const;
  await queueMail(db, { recipient: user.email, userId: user.id, content });
}

/** The link proves who reads the mailbox. So anyone else who registered that address loses all access to the account. */
async function completeReset(tx: Db, id: string): Promise<{ twoFactorRemoved: boolean }> {
  const account = await findAddress(tx, { id });
  if (!account || account.emailVerified) {
    await revokeAccess(tx, [id]);
    return { twoFactorRemoved: false };
  }
  await takeOver(tx, id, { passwordHash: await passwordHashOf(tx, account.email) }, 'reset');
  return { twoFactorRemoved: account.hasFactor };
}

export function passwordReset(db: Db): BetterAuthPlugin {
  const removedFactor = new WeakSet<Request>();

  const sendResetPassword = ({ user, url }: { user: User; url: string }): Promise<void> => mailLink(db, user, url);

  async function onPasswordReset({ user }: { user: User }, request?: Request): Promise<void> {
    const { twoFactorRemoved } = await db.transaction((tx) => completeReset(tx, user.id));
    if (twoFactorRemoved && request) removedFactor.add(request);
  }

  const reportRemoval = createAuthMiddleware(async ({ request }) =>
    request && removedFactor.has(request) ? { status: true, twoFactorRemoved: true } : undefined,
  );

  return {
    id: 'password-reset',
    init: () => ({ options: { emailAndPassword: { enabled: true, sendResetPassword, onPasswordReset } } }),
    hooks: { after: [{ matcher: at('/reset-password'), handler: reportRemoval }] },
  };
}
