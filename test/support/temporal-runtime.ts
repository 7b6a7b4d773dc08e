import { createLogger } from '../../runtime/logger.js';
import { installRuntime } from '../../runtime/temporal-worker.js';

export const logger = createLogger({ level: process.env.TEST_LOG_LEVEL ?? 'silent' });

let installed: Promise<unknown> | undefined;

/** A process has one runtime, which the test files that it runs share. */
export const installRuntimeOnce = () => (installed ??= installRuntime({ logger, metrics: false }));
