import type { Vendor } from '../../domain/vendors/vendor.js';
import { type Db, query } from '../database.js';

interface Proposers {
  /** An erased account is stored as a banned one, but does not count here, since its holder has done nothing wrong. */
  anyBanned: boolean;
  anyErased: boolean;
  /** The keys whose proposal comes from a banned or erased account. */
  toSendAgain: string[];
}

const accounts = `SELECT person.id, is_banned(person) AS "isBanned", erasure.id IS NOT NULL AS "isErased"
  FROM "user" person LEFT JOIN erasure ON user_id = person.id WHERE person.id = ANY ($1)`;

/** What has become of the accounts that sent a vendor's open proposals. */
export async function readProposers(db: Db, { requirements }: Vendor): Promise<Proposers> {
  const ids = requirements.flatMap(({ proposal }) => proposal?.by ?? []);
  const rows =
    ids.length > 0 ? await query<{ id: string; isBanned: boolean; isErased: boolean }>(db, accounts, [ids]) : [];
  const banned = rows.filter(({ isBanned }) => isBanned);
  return {
    anyBanned: banned.some(({ isErased }) => !isErased),
    anyErased: rows.some(({ isErased }) => isErased),
    toSendAgain: requirements
      .filter(({ proposal }) => banned.some(({ id }) => id === proposal?.by))
      .map(({ key }) => key),
  };
}
