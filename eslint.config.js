import js from '@eslint/js';
import { defineConfig } from 'eslint/config';
import globals from 'globals';
import ts from 'typescript-eslint';

// ECMAScript lets each engine approximate these in its own way, so a drawn value must not depend on them.
const ENGINE_DEFINED =
  'acos acosh asin asinh atan atan2 atanh cbrt cos cosh exp expm1 hypot log log10 log1p log2 pow random sin sinh tan tanh';
const message =
  'Its result differs between JavaScript engines. Use + - * /, sqrt or lib/distributions/special/elementary.ts.';

export default defineConfig(
  { ignores: ['api', 'build', 'dist', 'coverage', '**/*.generated.ts'] },
  js.configs.recommended,
  { files: ['**/*.{js,cjs}'], languageOptions: { globals: globals.node } },
  { files: ['**/*.spec.js', 'spec/support/*.js'], languageOptions: { globals: globals.mocha } },
  {
    files: ['spec/**/*.js'],
    rules: {
      'no-restricted-syntax': [
        'error',
        {
          selector: ':not(AwaitExpression) > CallExpression[callee.name="forAll"]',
          message: 'A property that is not awaited cannot fail its spec.',
        },
      ],
    },
  },
  { files: ['e2e/programs/jest/*.js'], languageOptions: { globals: globals.jest } },
  { files: ['**/*.{ts,cts,mts}'], extends: [ts.configs.strict] },
  // AssemblyScript has true 64-bit literals.
  { files: ['kernels/**/*.ts'], rules: { 'no-loss-of-precision': 'off' } },
  {
    files: ['lib/**/*.ts'],
    extends: [ts.configs.recommendedTypeChecked],
    languageOptions: { parserOptions: { projectService: true, tsconfigRootDir: import.meta.dirname } },
    rules: {
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
      // A function that makes a tag keeps its named parameters, and hands all its `arguments` to `callText`.
      'prefer-rest-params': 'off',
      'no-restricted-properties': [
        'error',
        ...ENGINE_DEFINED.split(' ').map((property) => ({ object: 'Math', property, message })),
      ],
      'no-restricted-syntax': ['error', { selector: '[operator=/^\\*\\*=?$/]', message }],
    },
  },
);
