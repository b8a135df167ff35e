import { availableParallelism } from 'node:os'
import { defineConfig } from 'vitest/config'

export default defineConfig({
  test: {
    // The behaviour suite runs in each runner, as a process: see process/behaviour.test.js.
    include: ['{core,contracts,process,types,packaging,docs}/*.test.js'],
    // A worker mostly waits for the one process that it started.
    maxWorkers: availableParallelism(),
    testTimeout: 300_000,
    hookTimeout: 300_000,
  },
})
