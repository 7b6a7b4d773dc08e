import { randomBytes } from 'node:crypto';
import { hasCredentials, storeFirstPasswordToken } from '../../db/accounts/credentials.js';
import type { Db } from '../../db/database.js';
import { markInvited } from '../../db/imports/owners.js';
import { queueMail, takeOverMail } from '../../db/mail/mail.js';
import { policyAt } from '../../db/policy/versions.js';
import { dueIn } from '../../domain/vendors/standing.js';
import { readVendor } from '../vendors/vendors.js';

export interface InvitationSettings {
  publicUrl: string;
  signIn: { password: boolean };
}

/** Using the link also proves that the address is the user's. */
async function firstPasswordLink(tx: Db, userId: string, publicUrl: string): Promise<string> {
  const token = randomBytes(24).toString('base64url');
  await storeFirstPasswordToken(tx, userId, token);
  return `${publicUrl}/app/reset-password?token=${token}`;
}

/** Gives the ids of its mails, which the caller is to send. */
export async function inviteOwners(
  tx: Db,
  vendorId: string,
  { publicUrl, signIn }: InvitationSettings,
): Promise<string[]> {
  await markInvited(tx, vendorId);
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
