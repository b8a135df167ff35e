import { availableParallelism } from 'node:os'
import { defineConfig } from 'vitest/config'

/** What each script of the workspace runs. The behaviour suite runs in each runner, as a process. */
const SUITES = {
  // `pnpm test`, in the newest Vitest and Jest.
  quick: {
    include: ['process/behaviour.test.js', 'types/types.test.js', '{core,contracts}/*.test.js'],
    exclude: ['core/{scale,heap}.test.js'],
    env: { RUNNERS: process.env.RUNNERS ?? 'newest' },
  },
  runners: { include: ['{process,types}/*.test.js', 'core/{scale,heap}.test.js'] },
  manual: { include: ['{docs,switching}/*.test.js'] },
  packaging: { include: ['packaging/*.test.js'] },
}

export default defineConfig(({ mode }) => ({
  test: {
    // With no `--mode`, any file can be picked: `vitest run process/held`.
    ...(SUITES[mode] ?? { include: Object.values(SUITES).flatMap(({ include }) => include) }),
    // A worker mostly waits for the one process that it started.
    maxWorkers: availableParallelism(),
    testTimeout: 300_000,
    hookTimeout: 300_000,
  },
}))
