import type { Logger } from '../logger.js';
import type { Environment } from '../settings/reader.js';
import { useTracer } from './spans.js';

const protocols = ['http/protobuf', 'http/json', 'grpc'] as const;
export type Protocol = (typeof protocols)[number];

type Choice = { protocol: Protocol } | { problem: string } | undefined;

/** Reads the OTEL variables that choose the exporter. The SDK reads the others itself. */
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
  // With a batch size of 0, the SDK's final export would never end.
  if (Number(read('OTEL_BSP_MAX_EXPORT_BATCH_SIZE')) < 1)
    return { problem: 'OTEL_BSP_MAX_EXPORT_BATCH_SIZE: expected at least 1.' };
  return { protocol };
}

/** The SDK reads only `process.env`, not our .env, and takes the names of samplers only in lower case. */
function copyToProcessEnv(env: Environment): void {
  for (const [name, value = ''] of Object.entries(env)) {
    if (name.startsWith('OTEL_'))
      process.env[name] = name === 'OTEL_TRACES_SAMPLER' ? value.trim().toLowerCase() : value.trim();
  }
}

/**
 * Turns tracing on if the environment asks for it, and gives the function that sends the last spans. A bad value only
 * warns, as OpenTelemetry's specification asks: a cluster often sets these variables for all its programs alike.
 */
export async function startTracing(env: Environment, roles: string[], logger: Logger): Promise<() => Promise<void>> {
  const choice = chooseExporter(env);
  const stayOff = (problem?: string): (() => Promise<void>) => {
    if (problem) logger.warn(`Tracing is off. ${problem}`);
    return async () => undefined;
  };
  if (!choice || 'problem' in choice) return stayOff(choice?.problem);

  copyToProcessEnv(env);
  const { createTracer } = await import('./sdk.js');
  // The exporter's error is dropped, since it would quote a header with its credential.
  const started = await createTracer(choice.protocol, roles, logger).catch(() => undefined);
  if (!started)
    return stayOff('The exporter refuses its settings. OTEL_EXPORTER_OTLP_HEADERS takes name=value pairs in ASCII.');
  useTracer(started.tracer);
  logger.info(choice, 'Tracing is on');
  return started.stop;
}
