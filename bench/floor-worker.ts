import { fileURLToPath } from 'node:url';
import { DefaultLogger, NativeConnection, Runtime, Worker } from '@temporalio/worker';

// A process of its own, as the product's worker is. It tells its parent of each step that the timing needs.
Runtime.install({ logger: new DefaultLogger('ERROR') });
const tell = (step: string) => async (id: string) => void process.send!(`${step} ${id}`);
const worker = await Worker.create({
  connection: await NativeConnection.connect({ address: process.argv[2] }),
  taskQueue: 'floor',
  workflowsPath: fileURLToPath(new URL('floor-workflow.ts', import.meta.url)),
  activities: { first: async () => undefined, second: tell('second'), mail: tell('mail') },
});
process.send!('ready');
await worker.run();
process.exit();
