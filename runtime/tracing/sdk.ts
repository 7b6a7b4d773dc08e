import { setTimeout as sleep } from 'node:timers/promises';
import { defaultTextMapGetter, diag, DiagLogLevel, ROOT_CONTEXT, SpanKind, SpanStatusCode } from '@opentelemetry/api';
import { setGlobalErrorHandler, W3CTraceContextPropagator } from '@opentelemetry/core';
import { defaultResource, detectResources, envDetector, resourceFromAttributes } from '@opentelemetry/resources';
import {
  BasicTracerProvider,
  BatchSpanProcessor,
  RandomIdGenerator,
  type SpanExporter,
} from '@opentelemetry/sdk-trace-base';
import type { Logger } from '../logger.js';
import { redact } from '../redaction.js';
import { outageLog } from '../retry.js';
import { outsideAnySpan, type Tracer } from './spans.js';
import type { Protocol } from './start.js';

const exporters = {
  'http/protobuf': () => import('@opentelemetry/exporter-trace-otlp-proto'),
  'http/json': () => import('@opentelemetry/exporter-trace-otlp-http'),
  grpc: () => import('@opentelemetry/exporter-trace-otlp-grpc'),
};

const kinds = { server: SpanKind.SERVER, client: SpanKind.CLIENT, internal: SpanKind.INTERNAL };

/** A collector that is down must not hold up a stop. */
const lastExportMs = 3_000;

function logSdkWarnings(logger: Logger): void {
  // `redact` would take a long variable name for a token.
  const redacted = (part: string): string => (/^OTEL_[A-Z_]+$/.test(part) ? part : redact(part));
  const warn = (message: string): void =>
    logger.warn(
      `OpenTelemetry: ${message
        .split(/(OTEL_[A-Z_]+)/)
        .map(redacted)
        .join('')}`,
    );
  const ignore = (): void => undefined;
  diag.setLogger({ error: warn, warn, info: ignore, debug: ignore, verbose: ignore }, DiagLogLevel.WARN);
  // The SDK's only global errors are failed exports, which `withOutageLog` already reports.
  setGlobalErrorHandler(ignore);
}

function withOutageLog(exporter: SpanExporter, logger: Logger): SpanExporter {
  const log = outageLog(logger, 'send traces');
  return {
    export: (spans, done) =>
      exporter.export(spans, (result) => {
        outsideAnySpan(() => (result.error ? log.failed(result.error) : log.succeeded()));
        done(result);
      }),
    shutdown: () => exporter.shutdown(),
  };
}

/** The provider is not made the global one, so no library can add spans that hold personal data. */
export async function createTracer(
  protocol: Protocol,
  roles: string[],
  logger: Logger,
): Promise<{ tracer: Tracer; stop(): Promise<void> }> {
  logSdkWarnings(logger);
  const { OTLPTraceExporter } = await exporters[protocol]();
  const random = new RandomIdGenerator();
  let givenSpanId: string | undefined;
  const provider = new BasicTracerProvider({
    resource: defaultResource()
      .merge(resourceFromAttributes({ 'service.name': 'vendor-onboarding', 'vendor_onboarding.roles': roles.join() }))
      .merge(detectResources({ detectors: [envDetector] })),
    idGenerator: {
      generateTraceId: random.generateTraceId,
      generateSpanId: () => givenSpanId ?? random.generateSpanId(),
    },
    spanProcessors: [new BatchSpanProcessor(withOutageLog(new OTLPTraceExporter(), logger))],
  });
  const sdkTracer = provider.getTracer('vendor-onboarding');
  const propagator = new W3CTraceContextPropagator();

  const tracer: Tracer = (name, { kind, attributes, parent, past }) => {
    const context = propagator.extract(ROOT_CONTEXT, { traceparent: parent }, defaultTextMapGetter);
    givenSpanId = past?.spanId;
    const span = sdkTracer.startSpan(name, { kind: kinds[kind], attributes, startTime: past?.startTime }, context);
    const { traceId, spanId, traceFlags } = span.spanContext();
    return {
      asParent: `00-${traceId}-${spanId}-0${traceFlags & 1}`,
      end({ name: finalName = name, attributes: more, errorType } = {}) {
        span.updateName(finalName).setAttributes({ ...more, 'error.type': errorType });
        if (errorType) span.setStatus({ code: SpanStatusCode.ERROR });
        span.end();
      },
    };
  };
  const stop = (): Promise<void> =>
    Promise.race([provider.shutdown().catch(() => undefined), sleep(lastExportMs, undefined, { ref: false })]);
  return { tracer, stop };
}
