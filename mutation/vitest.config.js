// For the staged project. Starting a worker is most of what a mutant costs, so files share one where they can.
import { BaseSequencer } from 'vitest/node'

const WITH_ADAPTER = ['tests/behaviour/*.test.js', 'tests/core/model-adapter.test.js']
/** It plays the runner, and leaves its host behind. */
const ALONE = ['tests/core/adapter-entry.test.js']
/** The first takes seconds for each mutant, and the second starts a process that Stryker can't reach. */
const LEFT_OUT = ['tests/core/{scale,heap}.test.js']

const killers = []

/** A mutant is often killed by the file that killed the one before it. Otherwise, quick files go first. */
class LikelyKillersFirst extends BaseSequencer {
  async sort(files) {
    const resultOf = ({ project, moduleId }) =>
      this.ctx.cache.getFileTestResults(`${project.name}:${moduleId.slice(this.ctx.config.root.length + 1)}`)
    const compare = (rank) => (a, b) => rank(a) - rank(b)
    const byTurn = compare(({ moduleId }) => -killers.lastIndexOf(moduleId))
    const byTime = compare((file) => resultOf(file)?.duration ?? 0)
    const sorted = files.toSorted((a, b) => byTurn(a, b) || byTime(a, b))
    return sorted.toSorted(compare(({ project }) => sorted.findIndex((file) => file.project === project)))
  }
}

const project = (name, options) => ({
  test: { name, isolate: false, pool: 'threads', testTimeout: 0, env: { RUNS: '0.04' }, ...options },
})

export default {
  test: {
    sequence: { sequencer: LikelyKillersFirst },
    reporters: [{ onTestModuleEnd: (file) => void (file.ok() || killers.push(file.moduleId)) }],
    projects: [
      project('adapter', { include: WITH_ADAPTER, setupFiles: ['@truefake/vitest/setup', './setup.js'] }),
      project('alone', { include: ALONE }),
      project('core', {
        include: ['tests/core/*.test.js'],
        exclude: [...WITH_ADAPTER, ...ALONE, ...LEFT_OUT],
      }),
    ],
  },
}
