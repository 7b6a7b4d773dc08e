import type { Db } from '../../db/database.js';
import type { KeyRef } from '../../db/idempotency.js';
import { DecisionInProgress } from '../../domain/applications/lifecycle.js';
import { requireUnerased } from '../../services/privacy/requesting.js';
import { firstAnswer, stageOnce, type Staging, type WriteCall } from './idempotency.js';
import { type ApiResponse, refused, success } from './response.js';
import { takesIdempotencyKey, type WriteRoute } from './route.js';

/** Runs the handler in a transaction. If a decision is open, it waits for that outcome and tries again. */
async function stage(route: WriteRoute, call: WriteCall, key: KeyRef | undefined): Promise<Staging> {
  const { decisionWait } = call.settings;
  const deadline = Date.now() + decisionWait;
  const attempt = async (db: Db): Promise<Staging> => {
    await requireUnerased(db, call.actor);
    return key ? stageOnce(route, { ...call, db }, key) : { staged: await route.handle({ ...call, db }) };
  };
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
  const key =
    idempotencyKey && takesIdempotencyKey(route) ? { callerId: call.actor.id, key: idempotencyKey } : undefined;
  await route.before?.(call);
  const staging = await stage(route, call, key);
  const { replayed } = staging;
  if ('answer' in staging) return { ...staging.answer, replayed };
  if (!replayed) route.committed?.(staging.staged, call);
  if (!route.respond) return { ...success(staging.staged, route.statuses?.[0]), replayed };

  const answer = await route.respond(staging.staged, call).then(success, refused);
  return key ? { ...(await firstAnswer(call, key, answer)), replayed } : answer;
}
