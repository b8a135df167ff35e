import js from '@eslint/js'
import { defineConfig, globalIgnores } from 'eslint/config'
import { createNodeResolver, importX } from 'eslint-plugin-import-x'
import globals from 'globals'
import ts from 'typescript-eslint'

/** The folders of core, from the top. Each imports only from those after it. CONTRIBUTING.md draws them. */
const LAYERS = [
  'report',
  'runners',
  'contracts/recording',
  'contracts/declaring',
  'contracts/signatures',
  'diagnostics',
  'stubs',
  'assertions',
  'interop',
  'real',
  'fakes',
  'calls',
  'matchers',
  'lifecycle',
  'roles',
  'signature-types',
  'equality',
  'text',
  'snapshots',
  'quirks',
  'state',
  'reflection',
  'base',
]

const CORE = './packages/core/src'

const zones = LAYERS.map((layer, index) => ({
  target: `${CORE}/${layer}/**`,
  from: [`${CORE}/*.ts`, ...LAYERS.slice(0, index).map((above) => `${CORE}/${above}/**`)],
  message: `${layer} may import only from the layers below it: see CONTRIBUTING.md.`,
}))

const BUILT_INS = [
  'Array',
  'ArrayBuffer',
  'Date',
  'JSON',
  'Math',
  'Number',
  'Object',
  'Promise',
  'Reflect',
  'String',
]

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
    plugins: { 'import-x': importX },
    settings: {
      'import-x/extensions': ['.ts'],
      'import-x/resolver-next': [createNodeResolver({ extensionAlias: { '.js': ['.ts'] } })],
    },
    rules: {
      'import-x/no-cycle': ['error', { includeTypes: true, ignoreExternal: true }],
      'import-x/no-restricted-paths': ['error', { basePath: import.meta.dirname, zones }],
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
      '@typescript-eslint/no-floating-promises': 'error',
      '@typescript-eslint/no-unnecessary-type-assertion': 'error',
      '@typescript-eslint/no-unsafe-call': 'error',
    },
  },
  {
    // This code runs beside tests, which may mock any of these.
    files: ['packages/*/src/**/*.ts'],
    // The commands run in processes of their own, and their probes keep what they need of the built-ins.
    ignores: [`${CORE}/report/**`, 'packages/*/src/reporter/**', 'packages/{audit,commands,migrate}/**'],
    rules: {
      'no-restricted-globals': [
        'error',
        ...BUILT_INS.map((name) => ({ name, message: 'Import it from base/built-ins.ts.' })),
      ],
    },
  },
  {
    // The codemod's samples are Jest tests too, with its globals and with `require` in factories.
    files: ['tests/migrate/rules/**/*.jest.*'],
    languageOptions: { globals: globals.jest },
    rules: { '@typescript-eslint/no-require-imports': 'off' },
  },
  { files: ['**/*.cjs'], rules: { '@typescript-eslint/no-require-imports': 'off' } },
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
