import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { root } from './run.js';
import { setUp } from './set-up.js';

const suites = {
  quick: { config: 'test/jest/quick.config.js', build: false, programs: [] },
  product: {
    config: 'jest.config.js',
    build: true,
    programs: [{ neededBy: 'test/web', from: '../test/support/browser.ts', obtain: 'obtainBrowser' }],
  },
  deployment: {
    config: 'test/jest/deployment.config.js',
    build: true,
    programs: [
      { neededBy: 'test/deployment/pgbouncer', from: '../test/deployment/pgbouncer.ts', obtain: 'obtainPgBouncer' },
    ],
  },
  compat: {
    config: 'test/jest/compat.config.js',
    build: true,
    programs: [
      { neededBy: 'test/compat/s3', from: '../test/compat/minio.ts', obtain: 'obtainMinio' },
      { neededBy: 'test/compat/viruses', from: '../test/compat/clamd.ts', obtain: 'obtainClamd' },
      { neededBy: 'test/compat/stored-data', from: '../test/compat/clamd.ts', obtain: 'obtainClamd' },
    ],
  },
};

const [name, ...args] = process.argv.slice(2);
const { config, build, programs } = suites[name];
const nodeFlags = ['--experimental-vm-modules', '--disable-warning=ExperimentalWarning'];
const jest = [...nodeFlags, 'node_modules/jest/bin/jest.js', '--config', config];

function programsOfChosenTests() {
  // With an output file, Jest would write the list there.
  if (programs.length === 0 || args.length === 0 || args.some((arg) => arg.startsWith('--outputFile'))) return programs;
  const chosen = args.filter((arg) => !arg.startsWith('--watch'));
  const { stdout } = spawnSync(process.execPath, [...jest, '--listTests', ...chosen], { cwd: root, encoding: 'utf8' });
  return programs.filter(({ neededBy }) => stdout.includes(join(root, neededBy)));
}

setUp({ build });
for (const { from, obtain } of programsOfChosenTests()) {
  // Imported late, since the set-up may only just have installed it.
  const { tsImport } = await import('tsx/esm/api');
  (await tsImport(from, import.meta.url))[obtain]();
}
const { status } = spawnSync(process.execPath, [...jest, ...args], { cwd: root, stdio: 'inherit' });
process.exit(status ?? 1);
