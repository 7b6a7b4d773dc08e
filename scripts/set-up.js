// Runs before anything is installed, so it may import only Node's own modules.
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { root, run } from './run.js';
import { fingerprintSources, stampName } from './sources.js';

function read(...path) {
  const file = join(root, ...path);
  return existsSync(file) ? readFileSync(file, 'utf8') : undefined;
}

function isInstalled() {
  const { packages } = JSON.parse(read('package-lock.json'));
  return Object.entries(packages).every(([path, { version, optional, devOptional, peer, link }]) => {
    if (path === '' || link) return true;
    const manifest = read(path, 'package.json');
    return manifest ? JSON.parse(manifest).version === version : optional || devOptional || peer;
  });
}

function install() {
  console.error('Installing dependencies');
  const args = [
    // `ci` would empty node_modules under a service that is running from it.
    ...(existsSync(join(root, 'node_modules')) ? ['install', '--no-save'] : ['ci']),
    ...['--include=dev', '--include=optional', '--ignore-scripts', '--no-audit', '--no-fund'],
    // An outer `npm install --global` or `npm pack --dry-run` passes its flags down.
    ...['--no-global', '--no-dry-run'],
  ];
  const npm = process.env.npm_execpath;
  if (npm?.endsWith('npm-cli.js')) run(process.execPath, [npm, ...args]);
  else run('npm', args, { shell: process.platform === 'win32' });
}

function checkNode() {
  const [major, minor] = process.versions.node.split('.').map(Number);
  if (major < 20 || (major === 20 && minor < 19))
    throw new Error(`Node 20.19 or later is needed, not ${process.version}.`);
}

export function isBuilt() {
  return read('dist', stampName) === fingerprintSources();
}

/** Installs and builds whatever is missing or out of date. */
export function setUp({ build = true } = {}) {
  try {
    checkNode();
    if (!isInstalled()) install();
    if (build && !isBuilt()) run(process.execPath, ['scripts/build.js']);
  } catch (error) {
    console.error(error.message);
    process.exit(1);
  }
}
