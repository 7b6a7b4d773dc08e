import { anyRows, type Db, query } from '../database.js';

export async function sealedSecretOf(db: Db, userId: string): Promise<string | undefined> {
  const [factor] = await query<{ secret: string }>(db, `SELECT secret FROM two_factor WHERE "userId" = $1`, [userId]);
  return factor?.secret;
}

/** Marks a one-time code as used, for longer than the 90 seconds in which it is valid. False if it was used already. */
export function spendCode(db: Db, digest: string): Promise<boolean> {
  return anyRows(
    db,
    `INSERT INTO verification (id, identifier, value, "expiresAt") VALUES ($1, $1, 'spent', now() + interval '5 minutes')
     ON CONFLICT (id) DO UPDATE SET "expiresAt" = excluded."expiresAt" WHERE verification."expiresAt" < now()
     RETURNING id`,
    [digest],
  );
}

export async function refundCode(db: Db, digest: string): Promise<void> {
  await query(db, `DELETE FROM verification WHERE id = $1`, [digest]);
}

/** Gives those who had a second factor turned on. */
export function turnOffFactors(tx: Db, whose: string[] | 'all'): Promise<{ id: string; email: string }[]> {
  return query(
    tx,
    `UPDATE "user" SET "twoFactorEnabled" = false, "updatedAt" = now()
     WHERE "twoFactorEnabled" AND ($1::text[] IS NULL OR id = ANY ($1)) RETURNING id, email`,
    [whose === 'all' ? null : whose],
  );
}
