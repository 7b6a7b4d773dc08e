import { AsyncLocalStorage } from 'node:async_hooks';

// This is the only tracing module that is loaded while tracing is off. Its functions then just run their callback.

/** Identifies a span to its children, in the form of W3C's `traceparent` header. */
export type TraceParent = string;

/** Only names of ours, ids and numbers belong here: never what a person wrote, nor an error's message. */
export type Attributes = Record<string, string | number | boolean | undefined>;

export interface SpanOptions {
  kind: 'server' | 'client' | 'internal';
  attributes?: Attributes;
  /** By default, the span in which it starts. */
  parent?: TraceParent;
  /** For a span that is written after its children. */
  past?: { spanId: string; startTime: number };
}

export interface Span {
  asParent: TraceParent;
  /** An `errorType` marks it as failed. */
  end(outcome?: { name?: string; attributes?: Attributes; errorType?: string }): void;
}

export type Tracer = (name: string, options: SpanOptions) => Span;

let tracer: Tracer | undefined;
const current = new AsyncLocalStorage<TraceParent | undefined>();

export function useTracer(given: Tracer | undefined): void {
  tracer = given;
}

export function isTracing(): boolean {
  return tracer !== undefined;
}

export function currentParent(): TraceParent | undefined {
  return current.getStore();
}

function idsOf(parent: TraceParent): { trace_id?: string; span_id?: string } {
  const [, trace_id, span_id] = parent.split('-');
  return { trace_id, span_id };
}

/** The fields by which OpenTelemetry joins a log line to its span. */
export function logFields(parent = currentParent()): ReturnType<typeof idsOf> {
  return parent ? idsOf(parent) : {};
}

export function startSpan(name: string, options: SpanOptions): Span | undefined {
  return tracer?.(name, { ...options, parent: options.parent ?? currentParent() });
}

export function within<Result>(span: Span | undefined, run: () => Result): Result {
  return span ? current.run(span.asParent, run) : run();
}

export function outsideAnySpan(run: () => void): void {
  current.run(undefined, run);
}

/** Runs a stored row's work in the trace that wrote the row, unless that is already the current trace. */
export function continueTrace<Result>(stored: TraceParent | null | undefined, run: () => Result): Result {
  return tracer && stored && idsOf(stored).trace_id !== logFields().trace_id ? current.run(stored, run) : run();
}

function errorTypeOf(error: unknown): string | undefined {
  const { code, type, name, category } = Object(error) as Record<string, unknown>;
  // `BENIGN` is Temporal's category for a failure that only asks for a retry, so it is no error.
  if (category === 'BENIGN') return undefined;
  const isPlain = (each: unknown): each is string => typeof each === 'string' && /^\w{1,40}$/.test(each);
  return [code, type, name].find(isPlain) ?? '_OTHER';
}

async function endedBy<Result>(span: Span, run: () => Promise<Result>): Promise<Result> {
  try {
    const result = await within(span, run);
    span.end();
    return result;
  } catch (error) {
    span.end({ errorType: errorTypeOf(error) });
    throw error;
  }
}

export function inSpan<Result>(name: string, options: SpanOptions, run: () => Promise<Result>): Promise<Result> {
  const span = startSpan(name, options);
  return span ? endedBy(span, run) : run();
}
