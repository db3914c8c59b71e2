import js from '@eslint/js';
import prettier from 'eslint-config-prettier';
import lit from 'eslint-plugin-lit';
import { configs as wc } from 'eslint-plugin-wc';
import { defineConfig, globalIgnores } from 'eslint/config';
import globals from 'globals';
import typescript from 'typescript-eslint';

const browserOnly = Object.keys(globals.browser).filter(
  (name) => !(name in globals['shared-node-browser']),
);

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
    languageOptions: { globals: { gridBoard: 'readonly', Chart: 'readonly' } },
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
  { files: ['src/core/**'], rules: { 'no-restricted-globals': ['error', ...browserOnly] } },
);
