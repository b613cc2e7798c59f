import js from '@eslint/js';
import solid from 'eslint-plugin-solid/configs/typescript';
import { defineConfig } from 'eslint/config';
import globals from 'globals';
import typescript from 'typescript-eslint';
import { layers } from './scripts/lint/layers.js';
import { readOnce } from './scripts/lint/read-once.js';

const TESTS = ['**/*.test.ts', '**/fixtures.test-support.ts', 'e2e/**'];
const NODE = { regex: '^node:', message: 'Only src/cli may use Node. Ask `#host` for it.' };
const SOLID = { regex: '^(solid-js|@solidjs|lucide-solid)', message: 'This code also runs in workers or on Node.' };
const PACKAGES = {
  regex: '^[@a-z]',
  allowTypeImports: true,
  message: 'Declarations load at start-up. Import packages lazily, inside `run`.',
};

const forbid = (files, patterns, ignores = []) => ({
  files,
  ignores: [...TESTS, ...ignores],
  rules: { '@typescript-eslint/no-restricted-imports': ['error', { patterns }] },
});

export default defineConfig(
  { ignores: ['dist', 'test-results', 'playwright-report'] },
  js.configs.recommended,
  typescript.configs.recommended,
  {
    languageOptions: { globals: { ...globals.browser, ...globals.node } },
    rules: {
      eqeqeq: 'error',
      'no-control-regex': 'off',
      '@typescript-eslint/consistent-type-imports': ['error', { disallowTypeAnnotations: false }],
      '@typescript-eslint/no-unused-vars': ['error', { ignoreRestSiblings: true, argsIgnorePattern: '^_' }],
    },
  },
  {
    files: ['src/**/*.{ts,tsx}'],
    ignores: TESTS,
    extends: [typescript.configs.recommendedTypeCheckedOnly],
    languageOptions: { parserOptions: { projectService: true } },
    rules: {
      '@typescript-eslint/no-non-null-assertion': 'error',
      '@typescript-eslint/consistent-type-assertions': ['error', { assertionStyle: 'never' }],
      '@typescript-eslint/require-await': 'off',
      '@typescript-eslint/unbound-method': 'off',
    },
  },
  { files: ['src/**/*.tsx'], ...solid },
  // The plugin's rule reports event handlers that are right, and passes stale text. Ours reports only the latter.
  { files: ['src/**/*.tsx'], rules: { 'solid/reactivity': 'off', 'toolroll/read-once': 'error' } },

  {
    files: ['src/**'],
    plugins: { toolroll: { rules: { layers, 'read-once': readOnce } } },
    rules: { 'toolroll/layers': 'error' },
  },
  forbid(['src/**'], [NODE]),
  forbid(
    ['src/{engine,formats,recipes,tools,workers}/**'],
    [NODE, SOLID],
    ['**/view/**', '**/tool.ts', '**/search-terms.ts', '**/view-registry.ts'],
  ),
  forbid(['src/tools/*/*operations.ts', 'src/formats/*/declaration.ts'], [NODE, PACKAGES]),
  forbid(['src/cli/**'], [SOLID]),
  {
    files: ['src/{engine,formats,recipes}/**'],
    ignores: TESTS,
    rules: { 'no-restricted-globals': ['error', 'window', 'document', 'navigator', 'process', 'Buffer'] },
  },
);
