import { lockIfPending, noteOnApplication, pendingApplicationIdOf } from '../../db/applications/applications.js';
import { withRulesDue } from '../../db/applications/turns.js';
import type { Db } from '../../db/database.js';
import { recordEvent } from '../../db/events/events.js';
import { findHit, readHitRecords } from '../../db/sanctions/hits.js';
import { withDecision } from '../../domain/checks/seller-hits.js';
import { found } from '../../domain/errors.js';
import type { EventData } from '../../domain/events/events.js';
import type { Actor } from '../../domain/fields.js';
import type { Keyring } from '../../domain/keyring.js';
import {
  type HitDecisionRequest,
  type HitRecord,
  type HitVerdict,
  requireUndecided,
  type StoredHit,
} from '../../domain/sanctions/hit.js';
import type { Party } from '../../domain/sanctions/party.js';
import { refuseSelfApproval } from '../review/self-approval.js';
import { lockSeller } from './seller.js';

export async function readHit(db: Db, id: string): Promise<StoredHit> {
  return found(await findHit(db, id), 'hit');
}

const hitIn = (hits: HitRecord[], id: string): HitRecord =>
  found(
    hits.find((hit) => hit.id === id),
    'hit',
  );

/** The entry's id is not under a name that ends in `Id`, since an erasure keeps those. */
const aboutHit = ({ id, list, entry }: HitRecord): EventData['hit'] => ({
  id,
  list,
  entry: entry.id,
  name: entry.name,
});

/** A hit that is not dismissed has kept rules from approving its applicant's next application too. */
async function consultRulesOfNext(tx: Db, { applicantId, applicationId }: StoredHit): Promise<void> {
  const nextId = await pendingApplicationIdOf(tx, applicantId);
  const next = nextId && nextId !== applicationId && (await lockIfPending(tx, nextId));
  if (next && next.ruling) await noteOnApplication(tx, next.id, withRulesDue);
}

/** The seller's checks follow in the same transaction. A hold stays until a person releases it. */
export async function decideHit(
  tx: Db,
  { id, verdict, ...request }: HitDecisionRequest & { id: string; verdict: HitVerdict },
  actor: Actor,
  keyring: Keyring,
): Promise<StoredHit> {
  const shown = await readHit(tx, id);
  const seller = await lockSeller(tx, shown.applicationId, keyring);
  await refuseSelfApproval(tx, seller.interest, actor);
  const hit = hitIn(seller.hits, shown.id);
  requireUndecided(hit, verdict, request);

  const { reason } = request;
  const decided = withDecision(seller, hit, { state: verdict, by: actor, at: new Date().toISOString(), reason });
  await seller.save(decided, { name: `hit_${verdict}`, actor, data: { hit: aboutHit(hit), text: reason } });
  await consultRulesOfNext(tx, shown);
  return readHit(tx, id);
}

export async function revealParty(tx: Db, id: string, actor: Actor, keyring: Keyring): Promise<Party> {
  const { applicationId, vendorId, ...shown } = await readHit(tx, id);
  const hit = hitIn(await readHitRecords(tx, applicationId, keyring), shown.id);
  const type = vendorId ? 'vendor.hit_revealed' : 'vendor.application.hit_revealed';
  await recordEvent(tx, type, actor, { applicationId, vendorId: vendorId ?? undefined, hit: aboutHit(hit) });
  return hit.wholeParty;
}
