import js from '@eslint/js';
import svelte from 'eslint-plugin-svelte';
import globals from 'globals';
import ts from 'typescript-eslint';
import { layers } from './scripts/layer-rule.mjs';

export default ts.config(
  { ignores: ['dist', 'release', 'test-results', 'playwright-report', 'engine/kernels/compiled.ts'] },
  js.configs.recommended,
  ts.configs.recommended,
  svelte.configs.recommended,
  svelte.configs.prettier,
  {
    languageOptions: { globals: globals.node },
    plugins: { ogive: { rules: { layers } } },
    rules: {
      'ogive/layers': 'error',
      '@typescript-eslint/no-unused-vars': ['error', { argsIgnorePattern: '^_', ignoreRestSiblings: true }],
    },
  },
  {
    files: ['engine/**/*.ts', 'main/**/*.ts', 'renderer/**/*.ts'],
    rules: { '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }] },
  },
  {
    files: ['main/**'],
    rules: {
      'no-restricted-imports': [
        'error',
        { name: 'electron', importNames: ['shell'], message: 'See docs/security.md.' },
      ],
    },
  },
  // AssemblyScript has 64-bit integers.
  { files: ['engine/kernels/assembly/**'], rules: { 'no-loss-of-precision': 'off' } },
  { files: ['renderer/**', 'tests/e2e/**'], languageOptions: { globals: globals.browser } },
  { files: ['**/*.svelte', '**/*.svelte.ts'], languageOptions: { parserOptions: { parser: ts.parser } } },
);
