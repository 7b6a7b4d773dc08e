import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { root } from './run.js';
import { setUp } from './set-up.js';

const jest = ['--experimental-vm-modules', '--disable-warning=ExperimentalWarning', 'node_modules/jest/bin/jest.js'];
const args = process.argv.slice(2);

function includesWebTests() {
  if (args.length === 0) return true;
  const chosen = args.filter((arg) => !arg.startsWith('--watch'));
  const { stdout } = spawnSync(process.execPath, [...jest, '--listTests', ...chosen], { cwd: root, encoding: 'utf8' });
  return stdout.includes(join(root, 'test', 'web'));
}

setUp();
if (includesWebTests()) {
  // Imported late, since the set-up may only just have installed it.
  const { tsImport } = await import('tsx/esm/api');
  const { obtainBrowser } = await tsImport('../test/support/browser.ts', import.meta.url);
  obtainBrowser();
}
const { status } = spawnSync(process.execPath, [...jest, ...args], { cwd: root, stdio: 'inherit' });
process.exit(status ?? 1);
