import { cpSync, mkdirSync, mkdtempSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { bundleWorkflows } from './bundle-workflows.js';
import { root, run } from './run.js';
import { fingerprintSources, stampName } from './sources.js';

const swaggerFiles = [
  'swagger-ui.css',
  'swagger-ui-bundle.js',
  'swagger-ui-bundle.js.LICENSE.txt',
  'LICENSE',
  'NOTICE',
];

/** Each step writes into `out`. Types are checked by `npm run typecheck`. */
const steps = {
  'Compiling TypeScript': (out) =>
    run(process.execPath, ['node_modules/typescript/bin/tsc', '--noCheck', '--outDir', out]),
  "Writing the client's types": (out) =>
    run(process.execPath, ['node_modules/typescript/bin/tsc', '--project', 'client', '--outDir', out]),
  'Copying the presets': (out) =>
    cpSync(join(root, 'runtime/presets'), join(out, 'runtime/presets'), {
      recursive: true,
      filter: (path) => !path.endsWith('.ts'),
    }),
  'Copying Swagger UI': (out) => {
    for (const file of swaggerFiles) {
      cpSync(join(root, 'node_modules/swagger-ui-dist', file), join(out, 'api/openapi/swagger-ui', file));
    }
  },
  'Bundling the workflows': (out) => bundleWorkflows(join(out, 'workflow-bundle.js')),
  // Under any other NODE_ENV, Vite would bundle React's development build.
  'Building the web app': (out) =>
    run(process.execPath, ['node_modules/vite/bin/vite.js', 'build', 'web', '--outDir', join(out, 'web')], {
      env: { ...process.env, NODE_ENV: 'production' },
    }),
};

/** A folder cannot be renamed onto another, so the old one steps aside first. So does one that a rival build put there. */
function replaceDist(out, scratch) {
  const dist = join(root, 'dist');
  for (let attempt = 1; ; attempt++) {
    try {
      return renameSync(out, dist);
    } catch (error) {
      if (attempt === 10) throw error;
    }
    try {
      renameSync(dist, join(scratch, `replaced-${attempt}`));
    } catch (error) {
      if (error.code !== 'ENOENT') throw error;
    }
  }
}

// Built aside, so that a failed or simultaneous build never leaves half a dist/.
mkdirSync(join(root, '.build'), { recursive: true });
const scratch = mkdtempSync(join(root, '.build', 'run-'));
try {
  const out = join(scratch, 'dist');
  const fingerprint = fingerprintSources();
  for (const [title, step] of Object.entries(steps)) {
    console.error(title);
    await step(out);
  }
  writeFileSync(join(out, stampName), fingerprint);
  replaceDist(out, scratch);
} finally {
  rmSync(scratch, { recursive: true, force: true });
}
