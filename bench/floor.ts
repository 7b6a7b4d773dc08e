import { fork } from 'node:child_process';
import { randomUUID } from 'node:crypto';
import { EventEmitter, once } from 'node:events';
import type { Lifetime } from '../cli/lifetime.js';
import { type Stack, stopProcess } from './stack.js';

/** Resolves at the moment of decision, with the promise of the mail. */
export type Onboard = () => Promise<{ mailed: Promise<unknown> }>;

export async function startFloor({ temporal, temporalAddress }: Stack, { defer }: Lifetime): Promise<Onboard> {
  const worker = fork(new URL('floor-worker.ts', import.meta.url), [temporalAddress], {
    stdio: ['ignore', 'ignore', 'inherit', 'ipc'],
  });
  defer(() => stopProcess(worker));
  const steps = new EventEmitter().setMaxListeners(0);
  worker.on('message', (step: string) => steps.emit(step));
  await once(steps, 'ready', { signal: AbortSignal.timeout(120_000) });

  return async () => {
    const id = randomUUID();
    const [decided, mailed] = [once(steps, `second ${id}`), once(steps, `mail ${id}`)];
    const run = await temporal.workflow.start('floor', { workflowId: id, taskQueue: 'floor', args: [id] });
    await Promise.all([run.signal('approve'), decided]);
    return { mailed };
  };
}
