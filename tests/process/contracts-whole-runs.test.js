// A run is whole if it ran what the project has, whatever the flags that led there.
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { describe, expect, test } from 'vitest'
import { contractProject, IMPORTS } from '../support/contracts.js'
import { resolve, run, runners } from '../support/project.js'

const header = IMPORTS.replace('./runner', '../runner')

/** The stub is wrong, so a whole run fails. A partial one must not. */
const FILES = {
  'src/runner.js': "export * from '../runner.js'",
  'src/a/claims.test.js': `${header}
    test('claims', () => { const f = fake('Mailer'); stub(f, 'send').andReturn('1'); f.send() })`,
  'src/b/evidence.test.js': `${header}
    test('shows', () => { witness({ send: () => 1 }, 'Mailer').send() })`,
}

const WHOLE = [1, 'whole']
const FILES_LEFT_OUT = [0, 'not all test files']

function judgement({ code, output }) {
  if (!output.includes('Contracts')) throw new Error(output)
  return [code, /This run is partial \((.*?)\)/.exec(output)?.[1] ?? 'whole']
}

async function expectJudgements(project, cases) {
  for (const [command, wanted] of cases)
    expect.soft(judgement(await project.test(...command.split(' '))), command).toEqual(wanted)
}

function script(project, source) {
  project.write({ 'start.cjs': source })
  return run(process.execPath, ['start.cjs'], project.directory)
}

describe.each(runners)('$name', { timeout: 600_000 }, (runner) => {
  const isVitest = runner.family === 'vitest'

  test('flags that leave nothing out leave the run whole', async () => {
    await expectJudgements(contractProject(runner, FILES, { fail: true }), [
      [
        isVitest ? 'src --exclude=**/dist/** -t s' : 'src --testPathIgnorePatterns=/node_modules/ -t s',
        WHOLE,
      ],
      [isVitest ? '--dir src --shard=1/1' : '--roots src --shard=1/1', WHOLE],
    ])
  })

  test('any way to leave a file out makes it partial, and the file is named', async () => {
    const project = contractProject(runner, FILES, { fail: true })
    const result = await project.test(
      ...(isVitest ? ['--dir', 'src/a'] : ['--modulePathIgnorePatterns', 'src/b']),
    )
    expect(judgement(result)).toEqual(FILES_LEFT_OUT)
    expect(result.output).toContain(
      `truefake: 1 of the project's test files did not run: ${join('src/b/evidence.test.js')}\n`,
    )
    await expectJudgements(project, [
      [isVitest ? '--root src/a --config ../../vitest.config.js' : '--rootDir src/a', FILES_LEFT_OUT],
      [
        isVitest ? '--exclude=**/b/** --shard=1/1' : '--testPathIgnorePatterns=/b/ --shard=1/1',
        FILES_LEFT_OUT,
      ],
    ])
  })

  test('one of several projects is partial, also when a script chose it', async () => {
    const transform = { '\\.js$': resolve('@swc/jest') }
    const projects = ['a', 'b'].map((name) =>
      isVitest ? { test: { name, include: [`src/${name}/*.test.js`] } } : `<rootDir>/src/${name}`,
    )
    const configs = ['a', 'b'].map((name) => [
      `src/${name}/jest.config.json`,
      { displayName: name, transform },
    ])
    const project = contractProject(
      runner,
      { ...FILES, ...Object.fromEntries(configs) },
      { fail: true },
      { projects },
    )
    await expectJudgements(project, [
      isVitest ? ['--project a --project b', WHOLE] : ['--selectProjects a b', WHOLE],
      // Jest takes the reporters from the configuration that it is told of.
      [isVitest ? '--project a' : '--projects src/a --config jest.config.json', FILES_LEFT_OUT],
    ])
    const started = await script(
      project,
      isVitest
        ? "import('vitest/node').then((vitest) => vitest.startVitest('test', [], { watch: false, project: ['a'] }))"
        : "require('jest').runCLI({ selectProjects: ['a'] }, ['.']).then(({ results }) => { process.exitCode = +!results.success })",
    )
    expect(judgement(started)).toEqual(FILES_LEFT_OUT)
  })

  test.runIf(isVitest)('an ordinary run reads its configuration once', async () => {
    const name = 'counting.config.js'
    const config = { test: { reporters: ['default', '@truefake/vitest/reporter'] } }
    const project = contractProject(runner, {
      ...FILES,
      [name]: `import { appendFileSync } from 'node:fs'
        export default () => (appendFileSync('reads', '.'), ${JSON.stringify(config)})`,
    })
    expect(judgement(await project.test('-c', name))).toEqual([0, 'whole'])
    expect(readFileSync(join(project.directory, 'reads'), 'utf8')).toBe('.')
  })

  test('a run of no test leaves the contract file as it is', async () => {
    const project = contractProject(runner, FILES, { output: 'out' })
    const written = () => readFileSync(join(project.directory, `out/project.${runner.family}.json`), 'utf8')
    await project.test()
    const before = written()
    expect(before).toContain('Mailer#send()=>number')
    for (const args of [
      ['-t', 'nothing'],
      [isVitest ? '--typecheck.only' : 'nothing', '--passWithNoTests'],
    ]) {
      await project.test(...args)
      expect(written()).toBe(before)
    }
  })
})
