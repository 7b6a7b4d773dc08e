import { Context } from '@temporalio/activity';

const heartbeatMs = 2_000;

/** Keeps an activity alive while `work` runs. Its signal ends work that was cancelled, or would hold up a shutdown. */
export async function withHeartbeat<Result>(
  stopping: AbortSignal,
  work: (signal: AbortSignal) => Promise<Result>,
): Promise<Result> {
  const context = Context.current();
  const heartbeat = setInterval(() => context.heartbeat(), heartbeatMs);
  const ending = new AbortController();
  // `AbortSignal.any` would leave a little memory with `stopping` for each call, for as long as the worker runs.
  for (const signal of [context.cancellationSignal, stopping])
    signal.addEventListener('abort', () => ending.abort(), { signal: ending.signal });
  if (stopping.aborted) ending.abort();
  try {
    return await work(ending.signal);
  } finally {
    clearInterval(heartbeat);
    ending.abort();
  }
}
