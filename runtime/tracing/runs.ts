import { createHash } from 'node:crypto';
import type { WorkflowClientInterceptor } from '@temporalio/client';
import { defaultPayloadConverter, type Headers } from '@temporalio/common';
import type { ActivityInterceptorsFactory, InjectedSinks } from '@temporalio/worker';
import { type RunSinks, traceHeader } from '../../workflows/ids.js';
import { type Attributes, currentParent, inSpan, logFields, startSpan, type TraceParent } from './spans.js';

// Temporal's own interceptors give a run one span, which would last weeks and be lost with the worker. Here a run gets
// one for each start or signal, until it is idle again. workflows/tracing.ts is the part inside the run.

function parentIn(headers: Headers): TraceParent | undefined {
  const payload = headers[traceHeader];
  return payload && defaultPayloadConverter.fromPayload<{ traceparent?: string }>(payload).traceparent;
}

function withParent<Input extends { headers: Headers }>(input: Input): Input {
  const payload = defaultPayloadConverter.toPayload({ traceparent: currentParent() });
  return { ...input, headers: { ...input.headers, [traceHeader]: payload } };
}

/** A run's span is written last, perhaps by another worker, so its id is derived for its activities to refer to. */
function runSpanId(runId: string, cause: TraceParent): string {
  return createHash('sha256').update(`${runId} ${cause}`).digest('hex').slice(0, 16);
}

const ofRun = (workflowId?: string, runId?: string): Attributes => ({
  'temporal.workflow.id': workflowId,
  'temporal.run.id': runId,
});

export const tracedCalls: WorkflowClientInterceptor = {
  startWithDetails: (input, next) =>
    inSpan(`StartWorkflow:${input.workflowType}`, { kind: 'client', attributes: ofRun(input.options.workflowId) }, () =>
      next(withParent(input)),
    ),
  signalWithStart(input, next) {
    const attributes = { ...ofRun(input.options.workflowId), 'temporal.signal.name': input.signalName };
    return inSpan(`SignalWithStartWorkflow:${input.workflowType}`, { kind: 'client', attributes }, () =>
      next(withParent(input)),
    );
  },
};

export const runSpans: InjectedSinks<RunSinks> = {
  tracing: {
    runIsIdle: {
      fn({ workflowType, workflowId, runId }, cause, startTime) {
        const parent = parentIn({ [traceHeader]: cause });
        if (!parent) return;
        const past = { spanId: runSpanId(runId, parent), startTime };
        startSpan(`RunWorkflow:${workflowType}`, {
          kind: 'server',
          parent,
          past,
          attributes: ofRun(workflowId, runId),
        })?.end();
      },
    },
  },
};

/** An activity that follows a timer has no parent, and begins a trace of its own. */
export const tracedActivities: ActivityInterceptorsFactory = ({ info }) => {
  const { workflowId, runId = '' } = info.workflowExecution ?? {};
  const attributes = { ...ofRun(workflowId, runId), 'temporal.attempt': info.attempt, 'temporal.local': info.isLocal };
  let own: TraceParent | undefined;
  return {
    inbound: {
      execute(input, next) {
        const cause = parentIn(input.headers);
        const parent = cause?.replace(/-[\da-f]{16}-/, `-${runSpanId(runId, cause)}-`);
        return inSpan(`RunActivity:${info.activityType}`, { kind: 'internal', parent, attributes }, () => {
          own = currentParent();
          return next(input);
        });
      },
    },
    // The SDK logs a failure after the span has ended, and from a queue.
    outbound: { getLogAttributes: (input, next) => next({ ...input, ...logFields(own) }) },
  };
};
