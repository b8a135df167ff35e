// The peer ranges allow a runner whose inside has changed. Then a wrong test still fails, and the error names the version.
import { cpSync, readdirSync, readFileSync, realpathSync, rmSync, symlinkSync, writeFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { dirname, join } from 'node:path'
import { describe, expect, test } from 'vitest'
import { createProject, run, runners } from '../support/project.js'

/** Copies a package to `to`, with links to its dependencies, and renames something in all its code. */
function copyChanged(from, to, [pattern, replacement]) {
  cpSync(from, to, { recursive: true })
  rmSync(join(to, 'node_modules'), { recursive: true, force: true })
  symlinkSync(from.slice(0, from.lastIndexOf('node_modules') + 12), join(to, 'node_modules'), 'junction')
  let isChanged = false
  for (const name of readdirSync(to, { recursive: true })) {
    if (!/^(build|dist)\b.*\.js$/.test(name)) continue
    const code = readFileSync(join(to, name), 'utf8')
    const changed = code.replaceAll(pattern, replacement)
    if (changed !== code) writeFileSync(join(to, name), changed)
    isChanged ||= changed !== code
  }
  return isChanged
}

function homeOf(from, ...names) {
  return names.reduce(
    (home, name) => dirname(createRequire(join(home, 'x.js')).resolve(`${name}/package.json`)),
    from,
  )
}

const versionAt = (home) => JSON.parse(readFileSync(join(home, 'package.json'), 'utf8')).version

const SWALLOWS = "test('swallows', () => { try { shared.send() } catch {} })"
const SWALLOWS_LAST =
  "aroundAll(async (run) => { await run(); try { shared.send() } catch {} }); test('any', () => {})"

const JEST_CHANGES = {
  status: [/'done'/g, "'finished'"],
  state: [/JEST_STATE_SYMBOL/g, 'JEST_STATE'],
  started: [/hasStarted/g, 'isRunning'],
  handlers: [/Symbol.for\('EVENT_HANDLERS'\)/g, "Symbol.for('HANDLERS')"],
  handler: [/\beventHandler\b(?!\.ts)/g, 'onEvent'],
  runStart: [/'run_start'/g, "'run_began'"],
  testStart: [/'test_started'/g, "'test_began'"],
  testDone: [/'test_done'/g, "'test_ended'"],
  runFinish: [/'run_finish'/g, "'run_ended'"],
}

describe.each(runners.filter(({ name }) => name === 'jest30'))('$name', (runner) => {
  test('each change to jest-circus fails the file, and the error names the version', async () => {
    const body = `const { fake } = require('@truefake/jest'); const shared = fake.strict('Mailer'); ${SWALLOWS}`
    const names = Object.keys(JEST_CHANGES)
    const projects = names.map((name) => ({
      transform: {},
      testMatch: [`<rootDir>/${name}.test.js`],
      testRunner: `<rootDir>/changed/${name}/jest-circus/build/runner.js`,
    }))
    const project = createProject(runner, {
      'jest.config.json': { projects },
      ...Object.fromEntries(names.map((name) => [`${name}.test.js`, body])),
    })
    try {
      const jest = homeOf(project.directory, 'jest')
      const circus = homeOf(jest, '@jest/core', 'jest-config', 'jest-circus')
      for (const name of names)
        expect(
          copyChanged(circus, join(project.directory, 'changed', name, 'jest-circus'), JEST_CHANGES[name]),
          name,
        ).toBe(true)
      const args = [
        'node_modules/jest/bin/jest.js',
        '--runInBand',
        '--no-cache',
        '--json',
        '--outputFile=report.json',
      ]
      const { output } = await run(process.execPath, args, project.directory)
      const { testResults } = JSON.parse(readFileSync(join(project.directory, 'report.json'), 'utf8'))
      const outcomes = testResults.map(({ name, status, message }) => [
        name.match(/(\w+)\.test\.js$/)[1],
        [status, message.includes(`truefake does not work with Jest ${versionAt(jest)}: `)],
      ])
      expect(Object.fromEntries(outcomes), output).toEqual(
        Object.fromEntries(names.map((name) => [name, ['failed', true]])),
      )
    } finally {
      project.remove()
    }
  })
})

/** Each is the package that has the code before Vitest 5, and the change. */
const VITEST_CHANGES = {
  current: ['vitest', [/(workerState|getWorkerState\(\)|state)\.current\b/g, '$1.activeTask']],
  pending: ['@vitest/runner', [/result(\??)\.pending\b/g, 'result$1.isSkipped']],
  duration: ['@vitest/runner', [/suite\.result\.duration =/g, 'suite.result.elapsed =']],
  fixtureContext: ['@vitest/runner', [/\bgetFixtures\b/g, 'fixturesOf']],
  fixtureList: ['@vitest/runner', [/\b_registrations\b/g, '_byName']],
  result: [
    '@vitest/runner',
    [
      /test\.result = (\{\s+state: "run",[^}]*\})/g,
      'Object.defineProperty(test, "result", { value: $1, writable: true })',
    ],
  ],
}

describe.each(runners.filter(({ name }) => ['vitest4', 'vitest5'].includes(name)))('$name', (runner) => {
  test.each(Object.keys(VITEST_CHANGES))(
    'a change to %s fails the run, and the error names the version',
    async (name) => {
      const [owner, change] = VITEST_CHANGES[name]
      const project = createProject(runner, {
        'a.test.js': `import { aroundAll, test } from 'vitest'; import { fake } from '@truefake/vitest'; const shared = fake.strict('Mailer')
          ${name === 'duration' ? SWALLOWS_LAST : SWALLOWS}`,
      })
      try {
        const copy = join(project.directory, 'node_modules/vitest')
        const vitest = realpathSync(copy)
        rmSync(copy)
        let isChanged = copyChanged(vitest, copy, change)
        if (owner !== 'vitest' && runner.name === 'vitest4')
          isChanged = copyChanged(homeOf(vitest, owner), join(copy, 'dist/node_modules', owner), change)
        expect(isChanged).toBe(true)
        const { code, output } = await run(
          process.execPath,
          ['node_modules/vitest/vitest.mjs', 'run'],
          project.directory,
        )
        expect([code, output]).toEqual([
          1,
          expect.stringContaining(`truefake does not work with Vitest ${versionAt(vitest)}: `),
        ])
      } finally {
        project.remove()
      }
    },
  )
})
