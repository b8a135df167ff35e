import { contractReporter } from '@truefake/core/node'
import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { afterEach, beforeEach, onTestFinished, vi } from 'vitest'
import { repository, scratchDirectory } from '../support/project.js'
import { run } from '../support/shell.js'

const stored = (name) => readFileSync(new URL(name, import.meta.url), 'utf8')

/** Written by the reporter. They stay as they are, because every later release must open them. */
export const SAMPLE = stored('version-1.json')
export const SAMPLE_2 = stored('version-2.json')
export const SAMPLE_3 = stored('version-3.json')
export const BASELINE = stored('baseline-1.json')
/** The baselines of the run that `SAMPLE_3` is from: as the release with version 1 wrote it, and in version 2. */
export const BASELINE_BY_CLASS = stored('baseline-1-observables.json')
export const BASELINE_2 = stored('baseline-2.json')

const OUTSIDE_CI = { GITHUB_ACTIONS: undefined, GITHUB_WORKSPACE: undefined, TRUEFAKE_ACCEPT: undefined }

beforeEach(() => Object.entries(OUTSIDE_CI).forEach(([name, value]) => vi.stubEnv(name, value)))
afterEach(() => vi.unstubAllEnvs())

export function directoryOf(files) {
  const scratch = scratchDirectory()
  onTestFinished(scratch.remove)
  mkdirSync(join(scratch.directory, 'out'))
  for (const [name, content] of Object.entries(files)) {
    if (Buffer.isBuffer(content)) writeFileSync(join(scratch.directory, name), content)
    else scratch.write({ [name]: content })
  }
  return scratch.directory
}

export const BIN = join(repository, 'packages/core/bin/truefake.js')

export async function truefake(directory, ...args) {
  const { code, output } = await run([process.execPath, BIN, ...args], { cwd: directory })
  return { code, output }
}

/** A project whose runs are given as what its tests recorded. A text stands for an entry at the next line. */
export function reportedProject(files = {}) {
  const root = directoryOf(files)
  const testFile = (name, sections) => {
    const entries = (section, more) =>
      (sections[section] ?? []).map((entry, index) => ({
        at: `${join(root, name)}:${index + 1}:5`,
        ...more,
        ...(typeof entry === 'string' ? { text: entry } : entry),
      }))
    const records = {
      assumptions: entries('claims'),
      evidence: entries('evidence', { samples: [] }),
      declared: entries('declared'),
      stipulated: entries('stipulated'),
      unusedWitnesses: entries('unusedWitnesses'),
    }
    return { file: join(root, name), records }
  }
  return {
    root,
    read: (name) => (existsSync(join(root, name)) ? readFileSync(join(root, name), 'utf8') : undefined),
    run({ claims, stipulated, ...real }, options, summary) {
      const testFiles = [testFile('shop.test.js', { claims, stipulated }), testFile('real.test.js', real)]
      const { text, fails } = contractReporter(options)({
        ...{ runner: 'vitest', root, partial: [], failedTests: 0, testFiles },
        ...summary,
      })
      return { text: text.trim(), fails }
    },
  }
}
