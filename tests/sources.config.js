// `pnpm test:watch`: the behaviour suite and the properties, against the sources.
import { fileURLToPath } from 'node:url'
import { defineConfig } from 'vitest/config'
import { RUNNER_MODULE } from './support/runners.js'

const source = (path) => fileURLToPath(new URL(`../packages/${path}.ts`, import.meta.url))

/** Stands in for the `runner.js` that a scratch project has. */
const runnerModule = {
  name: 'runner-module',
  enforce: 'pre',
  resolveId: (id) => (id === './runner.js' ? '\0runner' : undefined),
  load: (id) => (id === '\0runner' ? RUNNER_MODULE.vitest : undefined),
}

export default defineConfig({
  plugins: [runnerModule],
  resolve: {
    alias: [
      { find: /^@truefake\/(\w+)$/, replacement: source('$1/src/index') },
      { find: /^@truefake\/(\w+)\/(\w+)$/, replacement: source('$1/src/$2') },
    ],
  },
  test: {
    include: ['{behaviour,core}/*.test.js'],
    // These start processes, which load the built packages, or take long.
    exclude: ['core/{scale,heap,endless}.test.js'],
    testTimeout: 60_000,
  },
})
