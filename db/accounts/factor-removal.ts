import type { FactorRemovalCause } from '../../domain/mail/mail.js';
import { type Db, query } from '../database.js';
import { queueMail } from '../mail/mail.js';

/**
 * Takes the second factor of these users, or of everyone, and mails each one who had it turned on. Gives their ids.
 * Only its holder's own turning off removes a factor in another way.
 */
export async function removeFactors(tx: Db, whose: string[] | 'all', cause: FactorRemovalCause): Promise<string[]> {
  const users = await query<{ id: string; email: string }>(
    tx,
    `UPDATE "user" SET "twoFactorEnabled" = false, "updatedAt" = now()
     WHERE "twoFactorEnabled" AND ($1::text[] IS NULL OR id = ANY ($1)) RETURNING id, email`,
    [whose === 'all' ? null : whose],
  );
  for (const { id, email } of users) {
    await queueMail(tx, { recipient: email, userId: id, content: { kind: 'factor_removed', cause } });
  }
  return users.map(({ id }) => id);
}
