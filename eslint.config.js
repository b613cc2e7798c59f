import js from '@eslint/js';
import solid from 'eslint-plugin-solid/configs/typescript';
import { defineConfig } from 'eslint/config';
import globals from 'globals';
import typescript from 'typescript-eslint';

const TESTS = ['**/*.test.ts', 'e2e/**'];
const NODE = { regex: '^node:', message: 'Only src/cli may use Node. Ask `#host` for it.' };
const SOLID = { regex: '^(solid-js|@solidjs|lucide-solid)', message: 'This layer also runs in workers and on Node.' };
const VIEWS = { regex: '^(\\.|~).*/[A-Z]\\w*$', caseSensitive: true, message: 'Logic does not import components.' };
const PACKAGES = {
  regex: '^[@a-z]',
  allowTypeImports: true,
  message: 'Declarations load at start-up. Import packages lazily, inside `run`.',
};

/** Imports point one way: shell → tool views → ui → workers, storage → operations → formats → engine. */
function layer(files, above, patterns = [], ignores = []) {
  const upwards = { regex: `^(~/|(\\.\\./)+)(${above.join('|')})/`, message: 'Imports point towards the engine.' };
  return {
    files,
    ignores: [...TESTS, ...ignores],
    rules: { '@typescript-eslint/no-restricted-imports': ['error', { patterns: [upwards, ...patterns] }] },
  };
}

const ABOVE_OPERATIONS = ['shell', 'ui', 'workers', 'storage', 'cli'];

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
  // This rule takes every callback in a component for untracked code, so nearly all that it reports is right as written.
  { rules: { 'solid/reactivity': 'off' } },

  layer(['src/engine/**'], [...ABOVE_OPERATIONS, 'tools', 'formats'], [NODE, SOLID]),
  layer(['src/formats/**'], [...ABOVE_OPERATIONS, 'tools'], [NODE, SOLID]),
  layer(['src/tools/**'], ['shell', 'cli'], [NODE]),
  // In a tool's folder, components, `tool.ts`, `create-*.ts` and whatever is under `view/` belong to the page.
  layer(
    ['src/tools/*/**/*.ts'],
    ABOVE_OPERATIONS,
    [NODE, SOLID, VIEWS],
    ['**/tool.ts', '**/create-*.ts', '**/view/**'],
  ),
  layer(['src/tools/*/operations.ts'], ABOVE_OPERATIONS, [NODE, VIEWS, PACKAGES]),
  layer(['src/workers/**', 'src/storage/**'], ['shell', 'ui', 'cli'], [NODE]),
  layer(['src/ui/**'], ['shell', 'cli'], [NODE]),
  layer(['src/shell/**'], ['cli'], [NODE]),
  layer(['src/cli/**'], ['shell', 'ui', 'workers', 'storage'], [SOLID]),
  {
    files: ['src/engine/**', 'src/formats/**'],
    ignores: TESTS,
    rules: { 'no-restricted-globals': ['error', 'window', 'document', 'navigator', 'process', 'Buffer'] },
  },
);
