import type { Db } from '../../db/database.js';
import { policyAt } from '../../db/policy/versions.js';
import {
  countMoved,
  finishRollout,
  insertRollout,
  lockIfRunning,
  lockRollouts,
  nextBehind,
  vendorsBehind,
} from '../../db/vendors/rollouts.js';
import type { Actor } from '../../domain/fields.js';
import type { Keyring } from '../../domain/keyring.js';
import type { Policy } from '../../domain/policy/compile.js';
import { inDefaultLanguage } from '../../domain/policy/parts.js';
import type { Requirement } from '../../domain/policy/policy.js';
import { checksGained, checksLost } from '../../domain/vendors/checks.js';
import { advanceDeadlines } from '../../domain/vendors/deadlines.js';
import { fellDue, lostSomething, moveToPolicy } from '../../domain/vendors/moving.js';
import { copyOf } from '../../domain/vendors/review.js';
import type { Rollout, RolloutRequest } from '../../domain/vendors/rollout.js';
import { suspensionTimeOf } from '../../domain/vendors/standing.js';
import type { VendorDetail } from '../../domain/vendors/vendor.js';
import type { Context } from '../context.js';
import { policyInForceAsSeen } from '../policy/versions.js';
import { saveReview } from './save-review.js';
import { lockVendor, openReview } from './stored-review.js';

type Tally = NonNullable<Rollout['dropped']>;

function countIn(tally: Tally, parts: Pick<Requirement, 'key' | 'label'>[]): void {
  for (const { key, label } of parts) {
    const counted = tally.find((each) => each.key === key);
    if (counted) counted.vendors += 1;
    else tally.push({ key, label: inDefaultLanguage(label), vendors: 1 });
  }
}

function withSuspension(counted: Rollout['suspensions'], time: number, now: number): Rollout['suspensions'] {
  const at = new Date(time).toISOString();
  const { vendors = 0, atOnce = 0, firstAt = at, lastAt = at } = counted ?? {};
  return {
    vendors: vendors + 1,
    atOnce: atOnce + Number(time === now),
    firstAt: at < firstAt ? at : firstAt,
    lastAt: at > lastAt ? at : lastAt,
  };
}

type Counts = Pick<Rollout, 'total' | 'affected' | 'suspensions'> &
  Record<'fallingDue' | 'dropped' | 'checksAdded' | 'checksRemoved', Tally>;

/** Moves each vendor in memory, a few at a time, so that other requests get their turn. */
async function count(db: Db, policy: Policy, keyring: Keyring): Promise<Counts> {
  const counts: Counts = { total: 0, affected: 0, fallingDue: [], dropped: [], checksAdded: [], checksRemoved: [] };
  const policies = new Map<number, Policy>();
  const now = Date.now();

  for (let after: string | undefined = ''; after !== undefined;) {
    const batch = await vendorsBehind(db, policy.version, after);
    for (const stored of batch) {
      const from = policies.get(stored.policyVersion) ?? (await policyAt(db, stored.policyVersion));
      policies.set(from.version, from);
      const before = openReview(stored, from, keyring);
      const review = copyOf(before);
      moveToPolicy(review, policy, now);
      advanceDeadlines(review, now);
      const fallingDue = policy.requirements.filter(({ key }) => fellDue(key, before, review));
      counts.total += 1;
      counts.affected += Number(fallingDue.length > 0);
      countIn(counts.fallingDue, fallingDue);
      countIn(
        counts.dropped,
        from.requirements.filter(({ key }) => lostSomething(key, before, review)),
      );
      countIn(counts.checksAdded, checksGained(from, policy));
      countIn(counts.checksRemoved, checksLost(from, policy));
      const suspendedAt = stored.status === 'active' && suspensionTimeOf(review, now);
      if (suspendedAt) counts.suspensions = withSuspension(counts.suspensions, suspendedAt, now);
    }
    after = batch.at(-1)?.id;
  }
  return counts;
}

async function start(tx: Db, { version }: Policy, actor: Actor): Promise<Rollout> {
  const running = await lockRollouts(tx);
  if (running && running.policyVersion >= version) return running;
  if (running) await finishRollout(tx, running.id, 'replaced');
  return insertRollout(tx, version, actor);
}

export async function rollOut(
  tx: Db,
  actor: Actor,
  { dryRun, policyVersion }: RolloutRequest,
  keyring: Keyring,
): Promise<Rollout> {
  const policy = await policyInForceAsSeen(tx, policyVersion, 'Count again first.');
  if (!dryRun) return start(tx, policy, actor);
  const at = new Date().toISOString();
  const counts = await count(tx, policy, keyring);
  return {
    id: null,
    policyVersion: policy.version,
    state: 'dry_run',
    moved: 0,
    ...counts,
    startedBy: actor,
    createdAt: at,
    updatedAt: at,
  };
}

/** Moves one vendor and counts it, or gives nothing once the rollout is over. */
export async function moveNextVendor(tx: Db, id: string, context: Context): Promise<VendorDetail | undefined> {
  const rollout = await lockIfRunning(tx, id);
  if (!rollout) return undefined;
  const { policyVersion, lastVendorId, startedBy } = rollout;
  const vendorId = await nextBehind(tx, policyVersion, lastVendorId);
  if (!vendorId) return finishRollout(tx, id, 'done').then(() => undefined);

  const locked = await lockVendor(tx, vendorId, context);
  const { before, review, now } = locked;
  if (locked.vendor.status === 'closed') return locked.vendor;
  moveToPolicy(review, await policyAt(tx, policyVersion), now);
  const events = [{ type: 'vendor.moved_to_policy', data: { text: String(policyVersion) } } as const];
  const vendor = await saveReview(tx, locked, { actor: startedBy, events, isBulk: true });
  const isAffected = vendor.requirements.some(({ key }) => fellDue(key, before, review));
  await countMoved(tx, id, vendorId, isAffected);
  return vendor;
}
