import js from '@eslint/js';
import prettier from 'eslint-config-prettier';
import { createTypeScriptImportResolver } from 'eslint-import-resolver-typescript';
import { importX } from 'eslint-plugin-import-x';
import lit from 'eslint-plugin-lit';
import { configs as wc } from 'eslint-plugin-wc';
import { defineConfig, globalIgnores } from 'eslint/config';
import globals from 'globals';
import typescript from 'typescript-eslint';

/** The folders of `src` that each may import, beside itself. None imports an entry point. */
const MAY_IMPORT = {
  core: [],
  dom: [],
  boxes: ['dom', 'core'],
  board: ['dom', 'core'],
  group: ['board', 'dom', 'core'],
  controls: ['board', 'dom', 'core'],
};

const zones = Object.entries(MAY_IMPORT).map(([folder, allowed]) => ({
  target: `./src/${folder}`,
  from: './src',
  except: [folder, ...allowed].map((name) => `./${name}`),
  message: 'Imports point one way; see docs/architecture.md.',
}));

const browserOnly = Object.keys(globals.browser).filter(
  (name) => !(name in globals['shared-node-browser']),
);

/** Missing where apps run their unit tests, or of the wrong window for an element in a popup. */
const notEverywhere = [
  'structuredClone',
  'ResizeObserver',
  'IntersectionObserver',
  'matchMedia',
  'requestAnimationFrame',
  'innerWidth',
  'innerHeight',
].map((name) => ({ name, message: 'Use dom/features.ts or dom/documents/schedule.ts.' }));

export default defineConfig(
  globalIgnores(['**/dist/', '**/.angular/']),
  js.configs.recommended,
  typescript.configs.recommended,
  lit.configs['flat/recommended'],
  wc['flat/recommended'],
  prettier,
  {
    languageOptions: { globals: globals.browser },
    rules: {
      eqeqeq: ['error', 'always', { null: 'ignore' }],
      '@typescript-eslint/no-unused-vars': [
        'error',
        { argsIgnorePattern: '^_', ignoreRestSiblings: true },
      ],
    },
  },
  { files: ['**/*.mjs'], languageOptions: { globals: globals.node } },
  {
    files: ['demo/**'],
    languageOptions: { globals: { gridBoard: 'readonly', Chart: 'readonly', L: 'readonly' } },
  },
  {
    files: ['test/**'],
    rules: {
      // Tests hand in wrong types on purpose, and Chai asserts through getters such as `.true`.
      '@typescript-eslint/no-explicit-any': 'off',
      '@typescript-eslint/no-unused-expressions': 'off',
    },
  },
  {
    files: ['src/**/*.ts'],
    languageOptions: {
      parserOptions: { projectService: true, tsconfigRootDir: import.meta.dirname },
    },
    rules: {
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
      '@typescript-eslint/await-thenable': 'error',
      '@typescript-eslint/no-floating-promises': 'error',
      '@typescript-eslint/no-misused-promises': 'error',
      '@typescript-eslint/only-throw-error': 'error',
    },
  },
  {
    files: ['src/**/*.ts'],
    plugins: { 'import-x': importX },
    settings: {
      ...importX.flatConfigs.typescript.settings,
      'import-x/resolver-next': [createTypeScriptImportResolver()],
    },
    rules: {
      'import-x/no-restricted-paths': ['error', { basePath: import.meta.dirname, zones }],
      'import-x/no-cycle': ['error', { includeTypes: true, ignoreExternal: true }],
      'no-nested-ternary': 'error',
    },
  },
  {
    files: ['src/**/*.ts'],
    ignores: ['src/dom/features.ts'],
    rules: { 'no-restricted-globals': ['error', ...notEverywhere] },
  },
  {
    files: ['src/core/**'],
    rules: {
      'no-restricted-globals': ['error', ...browserOnly],
      'no-restricted-imports': [
        'error',
        { patterns: [{ regex: '^[^.]', message: 'The core depends on no package.' }] },
      ],
    },
  },
);
