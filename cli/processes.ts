import { fileURLToPath } from 'node:url';
import type { ApiDependencies } from '../api/server.js';
import type { Logger } from '../runtime/logger.js';
import { serveMetrics } from '../runtime/metrics-server.js';
import { createMetrics } from '../runtime/metrics.js';
import { tryPort } from '../runtime/ports.js';
import { readEnvironment } from '../runtime/settings/env-file.js';
import type { Settings } from '../runtime/settings/settings.js';
import { startTracing } from '../runtime/tracing/start.js';
import { smtpExposure, temporalExposure } from './cleartext-secrets.js';
import { Failure } from './failure.js';
import type { Lifetime } from './lifetime.js';

export type Role = 'api' | 'worker';

const workflowBundlePath = fileURLToPath(new URL('../workflow-bundle.js', import.meta.url));

/** Fails before anything is started, and with the setting's name. Turns port 0 into a real one. */
export async function claimablePort(name: string, port: number, host: string): Promise<number> {
  try {
    return await tryPort(port, host);
  } catch (error) {
    const { code } = error as NodeJS.ErrnoException;
    if (code === 'EADDRINUSE')
      throw new Failure(`${name}: port ${port} is in use. Stop what uses it, or set ${name} to another.`);
    if (code === 'EACCES')
      throw new Failure(`${name}: this user may not listen on port ${port}. Choose one above 1023.`);
    throw new Failure(`HOST: expected an address of this machine, not "${host}" (${code}).`);
  }
}

function warnOfCleartextSecrets(settings: Settings, logger: Logger): void {
  for (const exposure of [smtpExposure(settings), temporalExposure(settings)]) {
    if (exposure) logger.warn(`${exposure.found} ${exposure.advice}`);
  }
}

interface RoleOptions extends Pick<ApiDependencies, 'settings' | 'logger' | 'requestLogLevel'> {
  lifetime: Lifetime;
}

/** Resolves once the API listens. `ready` may take longer, since it waits for Postgres, and a worker for Temporal too. */
export async function startRoles(
  roles: Role[],
  { settings, logger, lifetime, requestLogLevel }: RoleOptions,
): Promise<{ ready: Promise<unknown> }> {
  const { host, metricsPort } = settings;
  warnOfCleartextSecrets(settings, logger);
  // Tracing starts first and stops last, so that it also sends the spans of the shutdown.
  lifetime.defer(await startTracing(readEnvironment(), roles, logger));
  const metrics = createMetrics();
  if (metricsPort) await claimablePort('METRICS_PORT', metricsPort, host);
  let sdkUrl: string | null = null;
  const starting: Promise<void>[] = [];

  if (roles.includes('worker')) {
    const { installRuntime } = await import('../runtime/temporal-worker.js');
    const { startWorker } = await import('../worker/worker.js');
    sdkUrl = await installRuntime({ logger, metrics: metricsPort !== null });
    const worker = startWorker({ settings, logger, metrics, workflowBundlePath });
    lifetime.defer(() => worker.stop());
    starting.push(worker.ready.catch(lifetime.fail));
  }
  if (metricsPort) lifetime.defer((await serveMetrics({ host, port: metricsPort, metrics, sdkUrl })).stop);
  // The API starts last and stops first, because a decision in flight needs the worker.
  if (roles.includes('api')) {
    const { startApi } = await import('../api/server.js');
    const api = await startApi({ settings, logger, metrics, requestLogLevel });
    lifetime.defer(() => api.stop());
    starting.push(api.ready);
  }
  return { ready: Promise.all(starting) };
}
