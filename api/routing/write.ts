import type { Db } from '../../db/database.js';
import { type KeyRef, storeAnswer, storeStaged, takeKey } from '../../db/idempotency.js';
import { DecisionInProgress } from '../../domain/applications/lifecycle.js';
import { conflict } from '../../domain/errors.js';
import { sha256 } from '../../domain/secrets.js';
import { type ApiResponse, refused, success } from './response.js';
import type { Call, WriteRoute } from './route.js';

type WriteCall = Call<Record<string, string>, undefined>;

/** What the transaction came to: the handler's result, or an answer that is already settled. */
type Staging = ({ staged: unknown } | { answer: ApiResponse }) & { replayed?: boolean };

/** The key is stored in the change's own transaction. It is sealed, since an answer may hold a secret. */
async function stageOnce(route: WriteRoute, call: WriteCall, key: KeyRef): Promise<Staging> {
  const { db: tx, secrets, params, body } = call;
  const requestHash = sha256(JSON.stringify([route.id, params, body]));
  const earlier = await takeKey(tx, key, requestHash);
  if (earlier) {
    if (earlier.requestHash !== requestHash) throw conflict('This Idempotency-Key was used for a different request.');
    return { ...(JSON.parse(secrets.open(earlier.sealedAnswer ?? earlier.sealedStaged)) as Staging), replayed: true };
  }
  const staging = await tx
    .transaction(async (db): Promise<Staging> => ({ staged: await route.handle({ ...call, db }) }))
    .catch((error: unknown): Staging => {
      // It passes in a moment, so it is no answer to keep.
      if (error instanceof DecisionInProgress) throw error;
      return { answer: refused(error) };
    });
  await storeStaged(tx, key, secrets.seal(JSON.stringify(staging)));
  return staging;
}

/** A change that meets an open decision waits for its outcome, so that the answer is one that some order would give. */
async function stage(route: WriteRoute, call: WriteCall, key: KeyRef | undefined): Promise<Staging> {
  const { decisionWait } = call.settings;
  const deadline = Date.now() + decisionWait;
  const attempt = async (db: Db): Promise<Staging> =>
    key ? stageOnce(route, { ...call, db }, key) : { staged: await route.handle({ ...call, db }) };
  for (;;) {
    try {
      return await call.db.transaction(attempt);
    } catch (error) {
      if (!(error instanceof DecisionInProgress)) throw error;
      const waitMs = Math.min(deadline - Date.now(), decisionWait - error.decision.ageMs);
      if (waitMs <= 0 || !(await call.outcomes.waitFor(error.decision.id, waitMs, { checkFirst: true }))) throw error;
    }
  }
}

export async function write(
  route: WriteRoute,
  call: WriteCall,
  idempotencyKey: string | undefined,
): Promise<ApiResponse> {
  const key = idempotencyKey === undefined ? undefined : { callerId: call.actor.id, key: idempotencyKey };
  await route.before?.(call);
  const staging = await stage(route, call, key);
  const { replayed } = staging;
  if ('answer' in staging) return { ...staging.answer, replayed };
  if (!replayed) route.committed?.(staging.staged, call);
  if (!route.settle) return { ...success(staging.staged, route.statuses?.[0]), replayed };

  const answer = await route.settle(staging.staged, call).then(success, refused);
  if (!key) return answer;
  // The change is stored whatever happens here, and a repeat would settle it again.
  const first = await storeAnswer(call.db, key, call.secrets.seal(JSON.stringify({ answer }))).catch(() => undefined);
  return { ...(first ? (JSON.parse(call.secrets.open(first)) as { answer: ApiResponse }).answer : answer), replayed };
}
