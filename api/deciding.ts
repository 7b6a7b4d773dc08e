import { lockApplications } from '../db/applications/applications.js';
import { findDecision } from '../db/applications/decisions.js';
import type { StaffApplication } from '../domain/applications/application.js';
import { decisionRequestSchema, type DecisionResult, type DecisionSignal } from '../domain/applications/decision.js';
import { englishConflict, englishRefusal, parseOrRefuse, Refusal } from '../domain/errors.js';
import { isUuid } from '../domain/uuid.js';
import { readApplication } from '../services/applications/applications.js';
import { type StoredDecision, storeDecision } from '../services/applications/deciding.js';
import { type Caller, Reply } from './routing/route.js';

interface Subject<Data> {
  /** As it was when the decision was stored. */
  undecided: Data;
  read(): Promise<Data>;
  slug?: string;
}

/** Signals the run and waits for the outcome. A stored decision is never answered with a 500: at worst with a 202. */
export async function awaitDecision<Data>(
  decision: DecisionSignal,
  { undecided, read, slug }: Subject<Data>,
  { db, dispatcher, outcomes, settings }: Caller,
): Promise<Reply<Data>> {
  const ending = outcomes.waitFor(decision.id, settings.decisionWait);
  dispatcher.send('decisions', decision);
  const outcome = await ending;
  if (outcome === 'slug_taken') {
    throw englishRefusal('UNIQUE_VIOLATION', `The slug "${slug}" is taken. The application stays pending.`);
  }
  const refused = outcome === 'refused' && (await findDecision(db, decision.id).catch(() => null));
  if (refused && refused.refusal) throw englishConflict(refused.refusal);
  const decided = outcome === 'applied' && (await read().catch(() => null));
  if (decided) return new Reply(decided);
  return new Reply(undecided, { statusCode: 202, location: `/admin/vendor/decisions/${decision.id}` });
}

export async function awaitOutcome(
  { decision, application }: StoredDecision,
  caller: Caller,
): Promise<Reply<StaffApplication>> {
  if (!decision) return new Reply(application);
  const read = (): Promise<StaffApplication> => readApplication(caller.db, application.id);
  return awaitDecision(decision, { undecided: application, read, slug: application.slug }, caller);
}

type BulkItem = StoredDecision | DecisionResult;

function refusedItem(error: unknown, applicationId: string | null, decisionId: string | null): DecisionResult {
  if (!(error instanceof Refusal)) throw error;
  return { applicationId, decisionId, ...error.toEnvelope() };
}

/** Stores every decision that can be stored. Each of the others becomes its own error. */
export async function storeDecisions(items: unknown[], { db, actor, keyring }: Caller): Promise<BulkItem[]> {
  const ids = items.map((item) => (item as { applicationId?: unknown } | null)?.applicationId);
  await lockApplications(db, ids.filter(isUuid));
  const stored: BulkItem[] = [];
  for (const [index, item] of items.entries()) {
    try {
      const request = parseOrRefuse(decisionRequestSchema, item);
      stored.push(await storeDecision(db, { ...request, isOneOfMany: true }, actor, keyring));
    } catch (error) {
      const id = ids[index];
      stored.push(refusedItem(error, typeof id === 'string' ? id : null, null));
    }
  }
  return stored;
}

export function awaitOutcomes(items: BulkItem[], caller: Caller): Promise<DecisionResult[]> {
  return Promise.all(
    items.map(async (item): Promise<DecisionResult> => {
      if (!('decision' in item)) return item;
      const [applicationId, decisionId] = [item.application.id, item.decision?.id ?? null];
      try {
        const { data, extra } = await awaitOutcome(item, caller);
        return {
          applicationId,
          decisionId,
          statusCode: extra.statusCode ?? 200,
          errorCode: null,
          message: 'Success',
          data,
        };
      } catch (error) {
        return refusedItem(error, applicationId, decisionId);
      }
    }),
  );
}
