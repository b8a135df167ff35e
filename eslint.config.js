import js from '@eslint/js'
import { defineConfig, globalIgnores } from 'eslint/config'
import globals from 'globals'
import ts from 'typescript-eslint'

/** The folders of core, from the top. Each imports only from those after it. CONTRIBUTING.md draws them. */
const LAYERS = [
  'node',
  'contracts/reporting',
  'contracts/judging',
  'contracts/recording',
  'contracts/declaring',
  'contracts/signatures',
  'stubs',
  'notes',
  'assertions',
  'real',
  'fakes',
  'messages',
  'calls',
  'matchers',
  'lifecycle',
  'roles',
  'values',
  'base',
]

const layering = LAYERS.map((layer, index) => {
  const above = LAYERS.slice(0, index).map((other) => other.split('/').at(-1))
  const entries = layer.includes('/') ? '\\.\\./' : ''
  const pattern = {
    regex: `^\\.\\./${entries}[\\w-]+\\.js$|^@truefake/${above.map((folder) => `|/${folder}/`).join('')}`,
    message: `${layer} may import only from the layers below it: see CONTRIBUTING.md.`,
  }
  return {
    files: [`packages/core/src/${layer}/**`],
    rules: { 'no-restricted-imports': ['error', { patterns: [pattern] }] },
  }
})

export default defineConfig(
  globalIgnores(['**/dist']),
  js.configs.recommended,
  ts.configs.recommended,
  {
    languageOptions: { globals: globals.node },
    rules: {
      // Prettier decides the line breaks.
      'no-unexpected-multiline': 'off',
      '@typescript-eslint/no-unused-vars': ['error', { argsIgnorePattern: '^_', varsIgnorePattern: '^_' }],
      // A class with a private constructor, and an entry point known only by its identity, have no closer type.
      '@typescript-eslint/no-unsafe-function-type': 'off',
    },
  },
  {
    files: ['packages/*/src/**/*.ts'],
    languageOptions: { parserOptions: { project: './tsconfig.json', tsconfigRootDir: import.meta.dirname } },
    rules: {
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
      '@typescript-eslint/no-floating-promises': 'error',
      '@typescript-eslint/no-unnecessary-type-assertion': 'error',
      '@typescript-eslint/no-unsafe-call': 'error',
    },
  },
  layering,
  // Jest loads these files untransformed.
  {
    files: ['packages/jest/src/*.cjs', 'scripts/loaders/jest.js'],
    rules: { '@typescript-eslint/no-require-imports': 'off' },
  },
  {
    // Declarations that merge into a runner's must repeat its form.
    files: ['packages/{jest,vitest}/src/types.ts'],
    rules: {
      '@typescript-eslint/ban-ts-comment': ['error', { 'ts-ignore': 'allow-with-description' }],
      '@typescript-eslint/no-empty-object-type': 'off',
      '@typescript-eslint/no-namespace': 'off',
    },
  },
)
