// Jest loads every module afresh for each test file, and Better-Auth, TypeORM and Temporal take seconds. So whatever a
// test imports is loaded by Node itself, once a worker. Nothing is replaced: each "mock" is the real module.
import { existsSync, readFileSync } from 'node:fs';
import { isBuiltin } from 'node:module';
import { dirname, resolve } from 'node:path';
import { expect, jest } from '@jest/globals';

const testFolder = resolve(import.meta.dirname, '..');

/** Packages by their names, and our own modules by their paths. */
function importsOf(file) {
  const statements = readFileSync(file, 'utf8').matchAll(/^import (?!type )[^;]*? from '([^']+)';/gm);
  return [...statements].map(([, specifier]) => {
    if (!specifier.startsWith('.')) return specifier;
    const path = resolve(dirname(file), specifier);
    return existsSync(path) ? path : path.replace(/\.js$/, '.ts');
  });
}

function needsJest(name, importers = []) {
  if (!name.startsWith(testFolder) || importers.includes(name)) return name === '@jest/globals';
  return importsOf(name).some((imported) => needsJest(imported, [...importers, name]));
}

// A helper that needs Jest stays in the sandbox with the test, and joins the files whose imports are shared.
const sandboxed = new Set([expect.getState().testPath]);
for (const file of sandboxed) {
  for (const name of importsOf(file)) {
    if (isBuiltin(name) || name === '@jest/globals') continue;
    if (needsJest(name)) sandboxed.add(name);
    else jest.unstable_mockModule(name, () => globalThis.importOutsideSandbox(name));
  }
}
