import { randomBytes, randomUUID } from 'node:crypto';
import { hasCredentials, storeFirstPasswordToken } from '../../db/accounts/credentials.js';
import type { Db } from '../../db/database.js';
import { type Accounts, insertOwners, markInvited, type NewOwner } from '../../db/imports/owners.js';
import { queueMail, takeOverMail } from '../../db/mail/mail.js';
import { policyAt } from '../../db/policy/versions.js';
import { mailboxOf, type Seller } from '../../domain/imports/seller.js';
import { dueIn } from '../../domain/vendors/standing.js';
import { removeCredentials } from '../accounts/credentials.js';
import { readVendor } from '../vendors/vendors.js';

function unverifiedAmong(sellers: Seller[], accounts: Accounts): string[] {
  const theirs = sellers.flatMap(({ ownerEmail }) => accounts.get(mailboxOf(ownerEmail)) ?? []);
  return [...new Set(theirs.filter(({ isUnverified }) => isUnverified).map(({ id }) => id))];
}

/**
 * Gives each seller their owner's id. Afterwards only someone who has verified an address can be in its account: a new one has
 * no credentials, and an unverified one loses those that it had.
 */
export async function withOwners<Owned extends Seller>(
  tx: Db,
  sellers: Owned[],
  accounts: Accounts,
): Promise<(Owned & { ownerId: string })[]> {
  await removeCredentials(tx, unverifiedAmong(sellers, accounts));
  const newUsers = new Map<string, NewOwner>();
  const owned = sellers.map((seller) => {
    const mailbox = mailboxOf(seller.ownerEmail);
    const ownerId = (accounts.get(mailbox) ?? newUsers.get(mailbox))?.id;
    if (ownerId) return { ...seller, ownerId };
    const user = { id: randomUUID(), name: seller.ownerName, email: seller.ownerEmail, language: seller.ownerLanguage };
    newUsers.set(mailbox, user);
    return { ...seller, ownerId: user.id };
  });
  await insertOwners(tx, [...newUsers.values()]);
  return owned;
}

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
