import js from '@eslint/js';
import { defineConfig } from 'eslint/config';
import reactHooks from 'eslint-plugin-react-hooks';
import globals from 'globals';
import ts from 'typescript-eslint';

/** What each folder may import of ours. `cli` may import anything. */
const layers = {
  domain: [],
  runtime: ['domain'],
  db: ['domain'],
  workflows: ['domain'],
  activities: ['domain', 'db', 'runtime'],
  worker: ['domain', 'db', 'runtime', 'workflows', 'activities'],
  api: ['domain', 'db', 'runtime'],
  client: [],
  web: ['client'],
};

const exceptions = {
  workflows: { activities: { allowTypeImports: true } },
  api: { workflows: { regex: '^(\\.\\./)+workflows/(?!(addresses|hand-over)\\.js$)' } },
};

const importRules = Object.entries(layers).map(([folder, allowed]) => ({
  files: [`${folder}/**`],
  rules: {
    '@typescript-eslint/no-restricted-imports': [
      'error',
      {
        patterns: [...Object.keys(layers), 'cli']
          .filter((other) => other !== folder && !allowed.includes(other))
          .map((other) => ({
            regex: `^(\\.\\./)+${other}/`,
            message: `${folder}/ may not import this from ${other}/: see docs/architecture.md.`,
            ...exceptions[folder]?.[other],
          })),
      },
    ],
  },
}));

export default defineConfig(
  { ignores: ['dist', '.build', '.data', 'coverage', 'client/generated.ts'] },
  js.configs.recommended,
  ts.configs.recommended,
  { languageOptions: { globals: globals.node } },
  { rules: { '@typescript-eslint/no-unused-vars': ['error', { ignoreRestSiblings: true, argsIgnorePattern: '^_' }] } },
  {
    files: ['**/*.ts', '**/*.tsx'],
    ignores: ['test/**', 'bench/**'],
    languageOptions: { parserOptions: { projectService: true } },
    rules: {
      '@typescript-eslint/explicit-module-boundary-types': 'error',
      '@typescript-eslint/no-floating-promises': 'error',
      '@typescript-eslint/switch-exhaustiveness-check': ['error', { considerDefaultExhaustiveForUnions: true }],
    },
  },
  {
    files: ['web/**/*.{ts,tsx}'],
    extends: [reactHooks.configs.flat.recommended],
    languageOptions: { globals: globals.browser },
  },
  { files: ['test/**'], rules: { '@typescript-eslint/no-explicit-any': 'off' } },
  importRules,
);
