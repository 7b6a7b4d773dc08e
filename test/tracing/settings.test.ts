import { expect, test } from '@jest/globals';
import { chooseExporter } from '../../runtime/tracing/start.js';

const collector = { OTEL_EXPORTER_OTLP_ENDPOINT: 'http://127.0.0.1:4318' };
const grpc = { OTEL_EXPORTER_OTLP_PROTOCOL: 'grpc' };

test.each([
  {},
  { OTEL_SERVICE_NAME: 'sellers', OTEL_EXPORTER_OTLP_ENDPOINT: ' ' },
  { OTEL_EXPORTER_OTLP_METRICS_ENDPOINT: 'http://127.0.0.1:4318' },
  { ...collector, OTEL_SDK_DISABLED: 'TRUE' },
  { ...collector, OTEL_TRACES_EXPORTER: 'none' },
])('tracing is off with %j', (env) => {
  expect(chooseExporter(env)).toBeUndefined();
});

test.each([
  [collector, 'http/protobuf'],
  [{ OTEL_TRACES_EXPORTER: 'console, OTLP' }, 'http/protobuf'],
  [{ ...grpc, OTEL_EXPORTER_OTLP_TRACES_ENDPOINT: '127.0.0.1:4317' }, 'grpc'],
  [{ ...collector, ...grpc, OTEL_EXPORTER_OTLP_TRACES_PROTOCOL: 'http/json' }, 'http/json'],
])('%j sends by %s', (env, protocol) => {
  expect(chooseExporter(env)).toEqual({ protocol });
});

test.each([
  ['OTEL_TRACES_EXPORTER', 'zipkin'],
  ['OTEL_BSP_MAX_EXPORT_BATCH_SIZE', '0'],
  ['OTEL_EXPORTER_OTLP_PROTOCOL', 'http'],
  ['OTEL_EXPORTER_OTLP_ENDPOINT', 'localhost:4318'],
  ['OTEL_EXPORTER_OTLP_TRACES_ENDPOINT', 'http://'],
])('a bad %s is named', (name, value) => {
  expect(chooseExporter({ ...collector, [name]: value })).toEqual({ problem: expect.stringContaining(`${name}: `) });
});
