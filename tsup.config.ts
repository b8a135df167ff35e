// The `truefake` package of a git install: the same sources in one package. npm builds it with this package's
// own dependencies alone, so neither runner is at hand.
import { defineConfig, type Options } from 'tsup'
import { BUILT_INS_ONCE } from './packages/core/tsup.config.js'

const entry = {
  index: 'packages/core/src/index.ts',
  jest: 'packages/jest/src/index.ts',
  'jest-expect': 'packages/jest/src/expect.ts',
  'jest-setup': 'packages/jest/src/setup.ts',
}

// Built apart from what test files load.
const forNode = {
  node: 'packages/core/src/node.ts',
  'jest-reporter': 'packages/jest/src/reporter.ts',
}

const common: Options = {
  external: ['@jest/globals'],
  // `pnpm typecheck` checks the sources. Here the runners' types may be missing.
  dts: { compilerOptions: { noCheck: true } },
}

export default defineConfig([
  { ...common, format: 'cjs', banner: BUILT_INS_ONCE, entry: { ...entry, ...forNode } },
  {
    ...common,
    format: 'esm',
    entry: {
      ...entry,
      // An entry only so that its code gets a chunk of its own.
      production: 'packages/core/src/production.ts',
      vitest: 'packages/vitest/src/index.ts',
      'vitest-setup': 'packages/vitest/src/setup.ts',
    },
  },
  {
    ...common,
    format: 'esm',
    entry: {
      ...forNode,
      'vitest-reporter': 'packages/vitest/src/reporter.ts',
      bin: 'packages/core/src/bin.ts',
    },
  },
])
