import { rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { bundleWorkflows } from './bundle-workflows.js';
import { root, run } from './run.js';
import { fingerprintSources, stampName } from './sources.js';

/** Each step writes into `out`. Types are checked by `npm run typecheck`. */
const steps = {
  'Compiling TypeScript': (out) =>
    run(process.execPath, ['node_modules/typescript/bin/tsc', '--noCheck', '--outDir', out]),
  'Bundling the workflows': (out) => bundleWorkflows(join(out, 'workflow-bundle.js')),
};

const out = join(root, 'dist');
const fingerprint = fingerprintSources();
rmSync(out, { recursive: true, force: true });
for (const [title, step] of Object.entries(steps)) {
  console.error(title);
  await step(out);
}
writeFileSync(join(out, stampName), fingerprint);
