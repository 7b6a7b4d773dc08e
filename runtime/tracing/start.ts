import type { Logger } from '../logger.js';
import type { Environment } from '../settings/reader.js';
import { useTracer } from './spans.js';

const protocols = ['http/protobuf', 'http/json', 'grpc'] as const;
export type Protocol = (typeof protocols)[number];

type Choice = { protocol: Protocol } | { problem: string } | undefined;

/** What the standard variables ask for. The SDK reads the others itself. */
export function chooseExporter(env: Environment): Choice {
  const read = (name: string): string | undefined => env[name]?.trim().toLowerCase() || undefined;
  const forTraces = (ending: string): string =>
    read(`OTEL_EXPORTER_OTLP_TRACES_${ending}`)
      ? `OTEL_EXPORTER_OTLP_TRACES_${ending}`
      : `OTEL_EXPORTER_OTLP_${ending}`;
  const endpoint = read(forTraces('ENDPOINT'));
  const exporters = (read('OTEL_TRACES_EXPORTER') ?? (endpoint ? 'otlp' : 'none')).split(/\s*,\s*/);
  if (read('OTEL_SDK_DISABLED') === 'true' || exporters.includes('none')) return undefined;
  if (!exporters.includes('otlp')) return { problem: 'OTEL_TRACES_EXPORTER: expected otlp or none.' };

  const protocol = protocols.find((each) => each === (read(forTraces('PROTOCOL')) ?? 'http/protobuf'));
  if (!protocol) return { problem: `${forTraces('PROTOCOL')}: expected one of ${protocols.join(', ')}.` };
  // The SDK would pass over an address that it cannot read, and send to localhost.
  const url = protocol === 'grpc' && endpoint && !endpoint.includes('://') ? `https://${endpoint}` : endpoint;
  if (url && !(/^https?:\/\//.test(url) && URL.canParse(url)))
    return { problem: `${forTraces('ENDPOINT')}: expected a URL such as http://collector.internal:4318.` };
  return { protocol };
}

/**
 * Turns tracing on if the environment asks for it, and gives the function that sends the last spans. A bad value only
 * warns, as OpenTelemetry's specification asks: a cluster often sets these variables for all its programs alike.
 */
export async function startTracing(env: Environment, roles: string[], logger: Logger): Promise<() => Promise<void>> {
  const choice = chooseExporter(env);
  if (choice && 'problem' in choice) logger.warn(`Tracing is off. ${choice.problem}`);
  if (!choice || 'problem' in choice) return async () => undefined;

  // The SDK knows nothing of .env.
  for (const name of Object.keys(env)) if (name.startsWith('OTEL_')) process.env[name] = env[name]?.trim();
  const { createTracer } = await import('./sdk.js');
  const { tracer, stop } = await createTracer(choice.protocol, roles, logger);
  useTracer(tracer);
  logger.info(choice, 'Tracing is on');
  return stop;
}
