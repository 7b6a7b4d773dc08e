import { findLatestRecheck, insertRecheck, isStillAsking, lockRechecks } from '../../db/checks/due.js';
import type { Db } from '../../db/database.js';
import { policyInForce } from '../../db/policy/versions.js';
import type { Recheck } from '../../domain/checks/recheck.js';
import { englishConflict, found } from '../../domain/errors.js';
import type { Actor } from '../../domain/fields.js';
import { quoted } from '../../domain/nearest.js';
import { requireDefinition } from './answering.js';

export async function readRecheck(db: Db, key: string): Promise<Recheck> {
  return found(await findLatestRecheck(db, key), 'recheck');
}

/** Until one has asked every vendor, asking again gives that one. */
export async function recheckAllVendors(tx: Db, key: string, actor: Actor): Promise<Recheck> {
  const { reads } = requireDefinition(await policyInForce(tx), key, 'The policy in force');
  if (!reads) throw englishConflict(`The check ${quoted(key)} has no "reads", so vendors do not have it.`);
  await lockRechecks(tx);
  if (!(await isStillAsking(tx, key))) await insertRecheck(tx, key, actor);
  return readRecheck(tx, key);
}
