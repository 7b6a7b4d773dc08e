import type { Headers, Payload } from '@temporalio/common';
import { proxySinks, type WorkflowInterceptors } from '@temporalio/workflow';
import { changedSignal, type RunSinks, traceHeader } from './ids.js';

/**
 * Passes the trace of a start or a signal on to the activities that follow from it, until the run is idle. Nothing here
 * awaits, since that would reorder what a run does, and released histories would no longer replay.
 */
export function interceptors(): WorkflowInterceptors {
  let cause: { header: Payload; since: number } | undefined;
  let underWay = 0;

  function follow(header: Payload | undefined): void {
    // A signal that starts its run has the start's header.
    if (String(header?.data) === String(cause?.header.data)) return;
    if (cause) proxySinks<RunSinks>().tracing.runIsIdle(cause.header, cause.since);
    cause = header && { header, since: Date.now() };
  }

  function passOn<Input extends { headers: Headers }, Output>(
    input: Input,
    next: (input: Input) => Promise<Output>,
  ): Promise<Output> {
    if (!cause) return next(input);
    const result = next({ ...input, headers: { ...input.headers, [traceHeader]: cause.header } });
    const ended = (): void => void (underWay -= 1);
    underWay += 1;
    result.then(ended, ended);
    return result;
  }

  return {
    inbound: [
      {
        execute(input, next) {
          follow(input.headers[traceHeader]);
          return next(input);
        },
        handleSignal(input, next) {
          // A `changed` signal must not move a decision that is under way into another trace.
          if (input.signalName !== changedSignal || !cause) follow(input.headers[traceHeader]);
          return next(input);
        },
      },
    ],
    outbound: [
      {
        scheduleActivity: passOn,
        scheduleLocalActivity: passOn,
        continueAsNew: (input, next) => {
          const headers = { ...input.headers, ...(cause && { [traceHeader]: cause.header }) };
          return next({ ...input, headers });
        },
      },
    ],
    internals: [
      {
        concludeActivation(input, next) {
          if (underWay === 0) follow(undefined);
          return next(input);
        },
      },
    ],
  };
}
