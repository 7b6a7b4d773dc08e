import { randomUUID } from 'node:crypto';
import type { Db } from '../../db/database.js';
import { type Accounts, insertOwners, type NewOwner } from '../../db/imports/owners.js';
import { mailboxOf, type Seller } from '../../domain/imports/seller.js';
import { removeCredentials } from '../accounts/credentials.js';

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
