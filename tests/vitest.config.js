import { availableParallelism } from 'node:os'
import { defineConfig } from 'vitest/config'

/** `pnpm test` runs these in the newest Vitest and Jest, and `pnpm test:runners` in every runner. */
const BEHAVIOUR_AND_TYPES = ['process/behaviour.test.js', 'types/types.test.js']
const SLOW_PROPERTIES = ['core/{scale,heap,endless}.test.js']

/** What each script of the workspace runs. The behaviour suite runs in each runner, as a process. */
const SUITES = {
  quick: {
    include: [...BEHAVIOUR_AND_TYPES, '{core,contracts}/*.test.js'],
    exclude: SLOW_PROPERTIES,
    env: { RUNNERS: process.env.RUNNERS ?? 'newest' },
  },
  runners: { include: ['{process,types}/*.test.js', ...SLOW_PROPERTIES] },
  audit: { include: ['audit/*.test.js'] },
  migrate: { include: ['migrate/*.test.js'] },
  manual: { include: ['{docs,switching}/*.test.js'] },
  packaging: { include: ['packaging/*.test.js'] },
  compat: { include: ['compat/*.test.js'], globalSetup: 'compat/support/pack.js' },
}

const SETTINGS = {
  // A worker mostly waits for the one process that it started.
  maxWorkers: availableParallelism(),
  testTimeout: 600_000,
  hookTimeout: 600_000,
}

/**
 * `.ci/run` follows `pnpm test` with all that it left out. As projects of one run, the suites share the workers, so no
 * core waits for the last file of a suite.
 */
const REST = Object.entries({
  compat: SUITES.compat,
  audit: SUITES.audit,
  migrate: SUITES.migrate,
  manual: SUITES.manual,
  'older runners': { include: BEHAVIOUR_AND_TYPES, env: { RUNNERS: 'older' } },
  packaging: SUITES.packaging,
  runners: { ...SUITES.runners, exclude: BEHAVIOUR_AND_TYPES },
}).map(([name, suite]) => ({ test: { name, ...suite, ...SETTINGS } }))

/** With no `--mode`, any file outside `compat` can be picked: `vitest run process/held`. */
const ANY_FILE = {
  include: ['{core,contracts,process,types,docs,switching,packaging,audit,migrate}/*.test.js'],
}

export default defineConfig(({ mode }) => ({
  test: { ...(mode === 'rest' ? { projects: REST } : (SUITES[mode] ?? ANY_FILE)), ...SETTINGS },
}))
