import { Worker } from '@temporalio/worker';
import { workflowBundlePath } from './servers.js';
import { installRuntimeOnce } from './temporal-runtime.js';

export interface Recording {
  workflowId: string;
  history: unknown;
}

/** The recordings that today's code cannot replay, each with the reason. */
export async function failingReplays(recordings: Recording[]) {
  await installRuntimeOnce();
  const options = { workflowBundle: { codePath: workflowBundlePath } };
  const failed: string[] = [];
  // It reports a failure in the result, and does not throw.
  for await (const { workflowId, error } of Worker.runReplayHistories(options, recordings)) {
    if (error) failed.push(`${workflowId}: ${error.message}`);
  }
  return failed;
}
