import { type KeyRef, storeAnswer, storeStaged, takeKey } from '../../db/idempotency.js';
import { DecisionInProgress } from '../../domain/applications/lifecycle.js';
import { englishConflict } from '../../domain/errors.js';
import { mentionsIn } from '../../domain/privacy/mentions.js';
import { type SecretBox, sha256 } from '../../domain/secrets.js';
import { type ApiResponse, refused } from './response.js';
import type { Call, WriteRoute } from './route.js';

export type WriteCall = Call<Record<string, string>, unknown, undefined>;

/** What the transaction came to: the handler's result, or the answer that was already given. */
export type Staging = ({ staged: unknown } | { answer: ApiResponse }) & { replayed?: boolean };

/** The request's hash, and then the one that release 0.1.0 stored for it, which left out the vendor. */
function hashesOf({ id, identify }: WriteRoute, call: WriteCall): [string, ...string[]] {
  const { params, query, vendorId, secrets } = call;
  const body = identify ? identify(call.body) : call.body;
  const request = query ? [id, params, body, query] : [id, params, body];
  const whole = JSON.stringify(vendorId ? [...request, vendorId] : request);
  // The rest of such a request is stored in the open, so a plain hash would let a sensitive answer be guessed.
  if (Object.hasOwn(body ?? {}, 'answers')) return [secrets.digest(whole)];
  return [sha256(whole), sha256(JSON.stringify(request))];
}

function withoutSecret({ shownOnce }: WriteRoute, staging: Staging): Staging {
  if (!shownOnce || !('staged' in staging)) return staging;
  const staged = staging.staged as Record<string, string>;
  return { staged: { ...staged, [shownOnce]: `${staged[shownOnce]?.slice(0, 8)}…` } };
}

function open(secrets: SecretBox, sealed: string): Staging {
  try {
    return JSON.parse(secrets.open(sealed)) as Staging;
  } catch {
    throw englishConflict(
      'This request was already handled, and is not handled again. ' +
        "Its answer cannot be repeated, because the server's secret has changed since.",
    );
  }
}

/** The key is stored in the change's own transaction. What goes with it is sealed, since it may be personal. */
export async function stageOnce(route: WriteRoute, call: WriteCall, key: KeyRef): Promise<Staging> {
  const { db: tx, secrets } = call;
  const hashes = hashesOf(route, call);
  const earlier = await takeKey(tx, key, hashes[0]);
  if (earlier) {
    if (earlier.sealedStaged === '')
      throw englishConflict('This request was already handled. Its answer has since been erased.');
    if (!hashes.includes(earlier.requestHash))
      throw englishConflict('This Idempotency-Key was used for a different request.');
    return { ...withoutSecret(route, open(secrets, earlier.sealedAnswer ?? earlier.sealedStaged)), replayed: true };
  }
  const staging = await tx
    .transaction(async (db): Promise<Staging> => ({ staged: await route.handle({ ...call, db }) }))
    .catch((error: unknown): Staging => {
      // This refusal ends with the open decision, in a moment, so it is not stored as the key's answer.
      if (error instanceof DecisionInProgress) throw error;
      return { answer: refused(error) };
    });
  await storeStaged(
    tx,
    key,
    secrets.seal(JSON.stringify(withoutSecret(route, staging))),
    mentionsIn([call.params, staging]),
  );
  return staging;
}

/** Gives the answer that was stored first. The change is stored whatever happens here, and a repeat would work out the answer again. */
export async function firstAnswer({ db, secrets }: WriteCall, key: KeyRef, answer: ApiResponse): Promise<ApiResponse> {
  try {
    const first = open(secrets, await storeAnswer(db, key, secrets.seal(JSON.stringify({ answer }))));
    return (first as { answer: ApiResponse }).answer;
  } catch {
    return answer;
  }
}
