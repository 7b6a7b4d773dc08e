import { createHash, randomBytes } from 'node:crypto';
import { hasCredentials } from '../../db/accounts/credentials.js';
import { type Db, query } from '../../db/database.js';
import { queueMail, takeOverMail } from '../../db/mail/mail.js';
import { policyAt } from '../../db/policy/versions.js';
import { dueIn } from '../../domain/vendors/standing.js';
import { readVendor } from '../vendors/vendors.js';

export interface InvitationSettings {
  publicUrl: string;
  signIn: { password: boolean };
}

/** Of these, the imported vendors whose owners have had no invitation. One that staff have suspended or closed gets none. */
export async function uninvitedAmong(tx: Db, vendorIds: string[]): Promise<string[]> {
  const sql = `SELECT organization_id AS id FROM vendor_profile
    WHERE organization_id = ANY ((SELECT $1::text[])::text[]) AND awaits_invitation
      AND (status = 'active' OR (status = 'suspended' AND suspended_for_lapse))`;
  return (await query<{ id: string }>(tx, sql, [vendorIds])).map(({ id }) => id);
}

/** A link that Better-Auth takes for one of its own resets, though it lasts longer. Using it proves the mailbox. */
async function firstPasswordLink(tx: Db, userId: string, publicUrl: string): Promise<string> {
  const token = randomBytes(24).toString('base64url');
  await query(
    tx,
    `INSERT INTO verification (id, identifier, value, "expiresAt") VALUES (gen_random_uuid(), $1, $2, now() + interval '7 days')`,
    [createHash('sha256').update(`reset-password:${token}`).digest('base64url'), userId],
  );
  return `${publicUrl}/app/reset-password?token=${token}`;
}

/** Gives the ids of its mails, which the caller is to send. */
export async function inviteOwners(
  tx: Db,
  vendorId: string,
  { publicUrl, signIn }: InvitationSettings,
): Promise<string[]> {
  await query(tx, `UPDATE vendor_profile SET awaits_invitation = false WHERE organization_id = $1`, [vendorId]);
  const { members, applicationId, businessName, slug, requirements, policyVersion } = await readVendor(tx, vendorId);
  const suspends = (await policyAt(tx, policyVersion)).vendors.onLapse === 'suspend';
  for (const { userId, email } of members.filter(({ role }) => role.split(',').includes('owner'))) {
    const url =
      signIn.password && !(await hasCredentials(tx, userId))
        ? await firstPasswordLink(tx, userId, publicUrl)
        : undefined;
    const content = { kind: 'imported', businessName, slug, url, problems: dueIn(requirements), suspends } as const;
    await queueMail(tx, { recipient: email, userId, applicationId, content });
  }
  return takeOverMail(tx, applicationId);
}
