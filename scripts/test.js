import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { root } from './run.js';
import { setUp } from './set-up.js';

const suites = {
  quick: { config: 'test/jest/quick.config.js', build: false, browser: false },
  product: { config: 'jest.config.js', build: true, browser: true },
  compat: { config: 'test/jest/compat.config.js', build: true, browser: false },
};

const [name, ...args] = process.argv.slice(2);
const { config, build, browser } = suites[name];
const nodeFlags = ['--experimental-vm-modules', '--disable-warning=ExperimentalWarning'];
const jest = [...nodeFlags, 'node_modules/jest/bin/jest.js', '--config', config];

function includesWebTests() {
  // With an output file, Jest would write the list there.
  if (args.length === 0 || args.some((arg) => arg.startsWith('--outputFile'))) return true;
  const chosen = args.filter((arg) => !arg.startsWith('--watch'));
  const { stdout } = spawnSync(process.execPath, [...jest, '--listTests', ...chosen], { cwd: root, encoding: 'utf8' });
  return stdout.includes(join(root, 'test', 'web'));
}

setUp({ build });
if (browser && includesWebTests()) {
  // Imported late, since the set-up may only just have installed it.
  const { tsImport } = await import('tsx/esm/api');
  const { obtainBrowser } = await tsImport('../test/support/browser.ts', import.meta.url);
  obtainBrowser();
}
const { status } = spawnSync(process.execPath, [...jest, ...args], { cwd: root, stdio: 'inherit' });
process.exit(status ?? 1);
