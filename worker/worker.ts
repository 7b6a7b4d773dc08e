import { urgentChores } from '../activities/housekeeping.js';
import { createActivities } from '../activities/index.js';
import { connectSmtp } from '../activities/mail/smtp.js';
import { createDataSource, type Db } from '../db/database.js';
import { readBacklog } from '../db/monitoring.js';
import { createKeyring } from '../domain/keyring.js';
import { createHandOver } from '../outbox/hand-over.js';
import { handOverDue } from '../outbox/loop.js';
import type { Logger } from '../runtime/logger.js';
import type { Metrics } from '../runtime/metrics.js';
import { retryForever } from '../runtime/retry.js';
import type { Settings } from '../runtime/settings/settings.js';
import { connectWorker } from '../runtime/temporal-worker.js';
import { connectClient } from '../runtime/temporal.js';
import { statementTracer } from '../runtime/tracing/statements.js';
import { repeat } from './loops.js';
import { watchNamespace } from './namespace.js';
import { runPollers } from './pollers.js';
import { createStuckRunTerminator } from './stuck-runs.js';

export interface WorkerDependencies {
  settings: Settings;
  logger: Logger;
  metrics: Metrics;
  workflowBundlePath: string;
}

export interface RunningWorker {
  /** Resolves once Postgres and Temporal have both been reached, or the worker was stopped first. */
  ready: Promise<void>;
  /** Lets running activities finish. */
  stop(): Promise<void>;
}

/** A step that meets a held lock fails quickly and is retried, which frees its connection for other work. */
const lockTimeoutMs = 1_000;

async function work(db: Db, dependencies: WorkerDependencies, signal: AbortSignal, onReady: () => void): Promise<void> {
  const { settings, logger, workflowBundlePath } = dependencies;
  const { client, close } = connectClient(settings);
  const smtp = connectSmtp(settings);
  const namespace = watchNamespace(db, client, settings, logger);
  const handOver = createHandOver(client, settings);
  const terminateIfStuck = createStuckRunTerminator(client, settings.temporal.taskQueue, logger);
  const keyring = createKeyring(settings.encryptionKeys);
  const { stageIsSearchable } = namespace;
  const activities = createActivities({ db, smtp, keyring, settings, stageIsSearchable, stopping: signal });

  async function poll(): Promise<void> {
    const connection = await connectWorker(settings);
    try {
      await runPollers({ connection, temporal: settings.temporal, activities, workflowBundlePath }, signal, () => {
        logger.info({ taskQueue: settings.temporal.taskQueue }, 'The worker is running');
        onReady();
      });
    } finally {
      // `close` throws if a poller had to be abandoned at shutdown.
      await connection.close().catch(() => undefined);
    }
  }

  try {
    await retryForever("reach Temporal's namespace and our tables", { logger, signal }, namespace.check);
    await Promise.all([
      retryForever('take tasks from Temporal', { logger, signal }, poll),
      repeat({ 'hand work to Temporal': () => handOverDue(db, handOver, terminateIfStuck) }, 500, { logger, signal }),
      repeat({ 'check in with Temporal and Postgres': namespace.check }, 5_000, { logger, signal }),
      repeat(urgentChores({ db, keyring, settings }), 3_000, { logger, signal }),
    ]);
  } finally {
    smtp.close();
    await close();
  }
}

/** Starts at once, and waits for its dependencies for as long as it takes. */
export function startWorker(dependencies: WorkerDependencies): RunningWorker {
  const { settings, logger, metrics } = dependencies;
  const stopping = new AbortController();
  const { signal } = stopping;
  let source: ReturnType<typeof createDataSource> | undefined;
  metrics.watchBacklog(() => (source ? readBacklog(source.manager) : Promise.reject(new Error('Not connected.'))));

  async function run(onReady: () => void): Promise<void> {
    source = await retryForever('reach Postgres', { logger, signal }, () =>
      createDataSource(settings, { lockTimeoutMs, tracer: statementTracer() }).initialize(),
    );
    if (!source) return;
    try {
      await work(source.manager, dependencies, signal, onReady);
    } finally {
      await source.destroy();
    }
  }

  let finished: Promise<void>;
  const ready = new Promise<void>((resolve, reject) => {
    finished = run(resolve);
    finished.then(resolve, reject);
  });
  return {
    ready,
    stop() {
      stopping.abort();
      return finished;
    },
  };
}
