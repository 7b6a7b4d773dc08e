// Both follow the modules that Jest has loaded, and would miss those that are loaded outside it.
const tracksModules = process.argv.some((arg) => /^--(watch|coverage)/.test(arg));

export default {
  rootDir: import.meta.dirname,
  roots: ['<rootDir>/test'],
  testMatch: ['**/*.test.ts'],
  testPathIgnorePatterns: ['<rootDir>/test/(compat|deployment)/'],
  extensionsToTreatAsEsm: ['.ts'],
  moduleNameMapper: { '^(\\.{1,2}/.*)\\.js$': '$1' },
  transform: { '\\.ts$': ['@swc/jest', { jsc: { parser: { syntax: 'typescript' }, target: 'es2023' } }] },
  globalSetup: '<rootDir>/test/jest/global-setup.js',
  globalTeardown: '<rootDir>/test/jest/global-teardown.js',
  testEnvironment: '<rootDir>/test/jest/environment.js',
  // Otherwise a timer of Better-Auth's client can crash the next test file.
  testEnvironmentOptions: { globalsCleanup: 'off' },
  setupFilesAfterEnv: tracksModules ? [] : ['<rootDir>/test/jest/share-modules.js'],
  testTimeout: 120_000,
  testSequencer: '<rootDir>/test/jest/sequencer.js',
  // Tests spend much of their time waiting, so three files at once suit even two cores.
  maxWorkers: 3,
  // A worker that is replaced loads the shared modules again, so this is only a last resort.
  workerIdleMemoryLimit: '2GB',
  // A worker that holds nothing open can still need more than the default half second to free its memory and threads.
  workerGracefulExitTimeout: 10_000,
};
