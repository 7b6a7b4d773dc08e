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

/** Only these fields are logged. The SDK's others can hold task tokens, payloads and a failure's details. */
// prettier-ignore
const loggedFields = [
  'sdkComponent', 'taskQueue', 'workflowType', 'workflowId', 'runId', 'activityType', 'attempt', 'state',
  'applicationId', 'decisionId', 'mailId', 'deliveryId', 'trace_id', 'span_id',
];

function sdkLogger(logger: Logger): Runtime['logger'] {
  function log(level: LogLevel, message: string, meta: LogMetadata = {}): void {
    // The SDK logs this for our workers that run only activities, which is intended.
    if (message.startsWith('No workflows registered')) return;
    // The SDK logs this when `tryMail` outlasts its timeout. That attempt is meant to go on.
    if (message.startsWith('Tried to complete untracked local activity')) return;
    // The SDK logs its worker's state changes as info, which is noise at our info level.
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
    // We handle signals ourselves, so that the command stops its parts in order.
    shutdownSignals: [],
    telemetryOptions: {
      logging: { filter: makeTelemetryFilterString({ core: 'WARN', other: 'ERROR' }), forward: {} },
      ...(bindAddress ? { metrics: { prometheus: { bindAddress, ...conventions } } } : {}),
    },
  });
  return bindAddress && `http://${bindAddress}/metrics`;
}

/** Rejects while the server is down. Once made, the connection reconnects by itself. */
export function connectWorker({ temporal }: Pick<Settings, 'temporal'>): Promise<NativeConnection> {
  const { address, namespace, tls, apiKey } = temporal;
  return NativeConnection.connect({
    address,
    tls,
    apiKey,
    metadata: apiKey ? { 'temporal-namespace': namespace } : {},
  });
}
