export default {
  roots: ['<rootDir>/test'],
  testMatch: ['**/*.test.ts'],
  extensionsToTreatAsEsm: ['.ts'],
  moduleNameMapper: { '^(\\.{1,2}/.*)\\.js$': '$1' },
  transform: { '\\.ts$': ['@swc/jest', { jsc: { parser: { syntax: 'typescript' }, target: 'es2023' } }] },
  globalSetup: '<rootDir>/test/support/global-setup.js',
  globalTeardown: '<rootDir>/test/support/global-teardown.js',
  // Otherwise a timer of Better-Auth's client can crash the next test file.
  testEnvironmentOptions: { globalsCleanup: 'off' },
  testTimeout: 120_000,
  testSequencer: '<rootDir>/test/support/sequencer.js',
  // Tests spend much of their time waiting, so three files at once suit even two cores.
  maxWorkers: 3,
  // Jest never frees a file's modules, and a worker that has run many spends its time collecting garbage.
  workerIdleMemoryLimit: '1GB',
};
