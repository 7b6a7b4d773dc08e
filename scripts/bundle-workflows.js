import { writeFile } from 'node:fs/promises';
import { fileURLToPath } from 'node:url';

/** Bundles the workflows ahead of time, so that a worker starts without running webpack. */
export async function bundleWorkflows(outFile) {
  const { bundleWorkflowCode, DefaultLogger } = await import('@temporalio/worker');
  const workflowsPath = fileURLToPath(new URL('../workflows/index.ts', import.meta.url));
  const tracingPath = fileURLToPath(new URL('../workflows/tracing.ts', import.meta.url));
  const { code } = await bundleWorkflowCode({
    workflowsPath,
    workflowInterceptorModules: [tracingPath],
    // Otherwise each run evaluates every module anew. So no module may keep a run's state, which ESLint sees to.
    preloadModules: [workflowsPath, tracingPath],
    logger: new DefaultLogger('WARN'),
  });
  await writeFile(outFile, code);
}
