import { Context } from '@temporalio/activity';
import { ApplicationFailure, ApplicationFailureCategory } from '@temporalio/common';
import { NoAnswer } from '../../providers/register.js';
import { type AskingDependencies, askRegister, type RegisterRequest } from '../../services/registers/asking.js';
import { withHeartbeat } from '../heartbeat.js';

/** A throttle passes in seconds, and an outage can last a night: at most 15 s for 20 attempts, a minute for an hour, then five. */
function pauseAfter(attempt: number): number {
  const longestSeconds = attempt <= 20 ? 15 : attempt <= 80 ? 60 : 300;
  return Math.min(2 ** (attempt - 1), longestSeconds) * 1_000;
}

/** Temporal makes the retries, and the Web UI shows the last failure. `stopping` ends a call that would hold up a shutdown. */
export function askRegisterActivity(
  dependencies: AskingDependencies,
  stopping: AbortSignal,
): (request: RegisterRequest) => Promise<void> {
  return async (request) => {
    const { attempt } = Context.current().info;
    try {
      await withHeartbeat(stopping, (signal) => askRegister(dependencies, request, { attempt, signal }));
    } catch (error) {
      if (stopping.aborted) {
        const message = 'The worker stopped during the call.';
        throw ApplicationFailure.create({ message, nextRetryDelay: '1s', category: ApplicationFailureCategory.BENIGN });
      }
      if (!(error instanceof NoAnswer)) throw error;
      const nextRetryDelay = Math.max(error.retryAfterMs ?? 0, pauseAfter(attempt));
      // The SDK logs any other failure with its stack, which an outage would repeat thousands of times.
      const isNews = error.needsOperator && attempt === 1;
      const category = isNews ? undefined : ApplicationFailureCategory.BENIGN;
      throw ApplicationFailure.create({ type: error.name, message: error.message, nextRetryDelay, category });
    }
  };
}
