import {
  makeTelemetryFilterString,
  NativeConnection,
  Runtime,
  type LogLevel,
  type LogMetadata,
} from '@temporalio/worker';
import type { Logger } from './logger.js';
import { freePort, loopback } from './ports.js';
import { redact } from './redaction.js';
import type { Settings } from './settings/settings.js';

/** The SDK's other fields can hold task tokens, payloads and whatever a failure carried. */
const loggedFields = [
  ...['sdkComponent', 'taskQueue', 'workflowType', 'workflowId', 'runId', 'activityType', 'attempt', 'state'],
  ...['applicationId', 'decisionId', 'mailId', 'deliveryId', 'trace_id', 'span_id'],
];

function sdkLogger(logger: Logger): Runtime['logger'] {
  function log(level: LogLevel, message: string, meta: LogMetadata = {}): void {
    // Said of the workers that run only activities.
    if (message.startsWith('No workflows registered')) return;
    // Said of a mail's first attempt that outlasts its second, which is meant to go on.
    if (message.startsWith('Tried to complete untracked local activity')) return;
    // The SDK's info lines narrate its own life cycle.
    const method =
      level === 'INFO' && meta.sdkComponent === 'worker' ? 'debug' : (level.toLowerCase() as Lowercase<LogLevel>);
    if (!logger.isLevelEnabled(method)) return;
    const fields = Object.fromEntries(loggedFields.map((name) => [name, meta[name]]));
    const error: unknown = meta.error ?? meta.err;
    logger[method](error ? { ...fields, err: error } : fields, redact(message));
  }
  const at = (level: LogLevel) => (message: string, meta?: LogMetadata) => log(level, message, meta);
  return { log, trace: at('TRACE'), debug: at('DEBUG'), info: at('INFO'), warn: at('WARN'), error: at('ERROR') };
}

/**
 * Sets up the SDK for this process: once, and before the first worker connection. With `metrics`, gives the loopback
 * URL at which the SDK serves its own.
 */
export async function installRuntime({
  logger,
  metrics,
}: {
  logger: Logger;
  metrics: boolean;
}): Promise<string | null> {
  const bindAddress = metrics ? `${loopback}:${await freePort()}` : null;
  const conventions = { countersTotalSuffix: true, unitSuffix: true, useSecondsForDurations: true };
  Runtime.install({
    logger: sdkLogger(logger),
    // The command stops what it started in order.
    shutdownSignals: [],
    telemetryOptions: {
      logging: { filter: makeTelemetryFilterString({ core: 'WARN', other: 'ERROR' }), forward: {} },
      ...(bindAddress ? { metrics: { prometheus: { bindAddress, ...conventions } } } : {}),
    },
  });
  return bindAddress && `http://${bindAddress}/metrics`;
}

/** Rejects while the server is down. Once made, the connection mends itself. */
export function connectWorker({ temporal }: Pick<Settings, 'temporal'>): Promise<NativeConnection> {
  const { address, namespace, tls, apiKey } = temporal;
  return NativeConnection.connect({
    address,
    tls,
    apiKey,
    metadata: apiKey ? { 'temporal-namespace': namespace } : {},
  });
}
