import { ApiError, DecisionPendingError } from './errors.js';
import { dataOf, type Http, pause, withId } from './transport.js';
import type { CallOptions, Decision, DecisionOptions } from './types.js';

export type Sent<Data> = Promise<{ data?: { data: Data }; error?: unknown; response: Response }>;

/** Reads the application or the appeal that a decision was on. */
export type ReadDecided<Data> = (decision: Decision, options: CallOptions) => Promise<Data>;

export const defaultFollowMs = 5 * 60_000;

const slugTaken = {
  statusCode: 409,
  errorCode: 'UNIQUE_VIOLATION',
  message: 'The slug is taken. The application stays pending.',
} as const;

/** Waits for a stored decision, through any outage of the service. */
export async function followDecision<Data>(
  http: Http,
  decisionId: string,
  read: ReadDecided<Data>,
  { signal, followForMs = defaultFollowMs }: DecisionOptions = {},
): Promise<Data> {
  const deadline = Date.now() + followForMs;
  for (let waitMs = 100; ; waitMs = Math.min(waitMs * 2, 2_000)) {
    try {
      const decision = await dataOf(http.GET('/admin/vendor/decisions/{id}', withId(decisionId, { signal })));
      if (decision.outcome === 'slug_taken') throw new ApiError(slugTaken);
      if (decision.refusal) throw new ApiError({ statusCode: 409, errorCode: 'CONFLICT', message: decision.refusal });
      if (decision.outcome) return await read(decision, { signal });
    } catch (error) {
      if (signal?.aborted || (error instanceof ApiError && error.statusCode < 500)) throw error;
    }
    if (Date.now() >= deadline) throw new DecisionPendingError(decisionId);
    await pause(waitMs, signal);
  }
}

/** What was decided, whether the service gave it at once or answered 202. */
export async function outcomeOf<Data>(
  http: Http,
  sent: Sent<Data>,
  read: ReadDecided<Data>,
  options: DecisionOptions = {},
): Promise<Data> {
  const { response } = await sent;
  if (response.status !== 202) return dataOf(sent);
  const decisionId = response.headers.get('Location')?.split('/').at(-1) ?? '';
  options.onAccepted?.(decisionId);
  return followDecision(http, decisionId, read, options);
}
