import product from '../../jest.config.js';

export default {
  ...product,
  roots: ['<rootDir>/test/compat'],
  testPathIgnorePatterns: [],
  globalSetup: '<rootDir>/test/compat/global-setup.js',
  testTimeout: 240_000,
};
