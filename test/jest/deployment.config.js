import product from '../../jest.config.js';

export default { ...product, roots: ['<rootDir>/test/deployment'], testPathIgnorePatterns: [] };
