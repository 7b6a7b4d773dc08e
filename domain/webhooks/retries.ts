import { parseRetryAfter } from '../retry-after.js';

const maxAttempts = 40;
const longestWaitSeconds = 4 * 3_600;

/** Standard Webhooks asks a sender to slow down at these, whether or not they say for how long. */
const overloaded = [429, 502, 504];
const overloadPauseSeconds = 5;

export type AfterAttempt = { state: 'delivered' | 'failed' } | { state: 'queued'; retryInSeconds: number };

/** From 2 s up to 4 h between attempts, which makes about three days in all. */
export function afterFailure(earlierFailures: number): AfterAttempt {
  if (earlierFailures + 1 >= maxAttempts) return { state: 'failed' };
  return { state: 'queued', retryInSeconds: Math.min(2 * 1.5 ** earlierFailures, longestWaitSeconds) };
}

/** For how many seconds a receiver that refused a delivery is to get no other. */
export function pauseAfter(reply: { statusCode: number; retryAfter?: string }, now = Date.now()): number {
  const asked = parseRetryAfter(reply.retryAfter ?? '', now);
  if (Number.isNaN(asked)) return overloaded.includes(reply.statusCode) ? overloadPauseSeconds : 0;
  return Math.min(Math.max(asked, 0), longestWaitSeconds);
}
