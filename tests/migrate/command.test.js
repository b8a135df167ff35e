// The command: its options, bad input, and what it does to files.
import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { existsSync, mkdirSync, readFileSync, renameSync, rmSync } from 'node:fs'
import { join } from 'node:path'
import { describe, expect, onTestFinished, test, vi } from 'vitest'
import { link } from '../support/project.js'
import { COMMAND, entryAt, JEST, migratedProject } from './support.js'

const SIMPLE = `test('counts', () => {
  const count = jest.fn()
  count.mockReturnValue(1)
  expect(count()).toBe(1)
})
export {}
`
const MOVED = `import { fakeFunction, stub } from '@truefake/jest'

${SIMPLE.replace('jest.fn()', "fakeFunction('count')").replace('count.mockReturnValue', 'stub(count).andReturn')}`

async function projectWith(files, config) {
  const project = await migratedProject(JEST, files, config)
  onTestFinished(project.remove)
  return project
}

describe('options', () => {
  test('--help names each option, and an unknown one is refused', async () => {
    const project = await projectWith({})
    const help = await project.migrate('--help')
    expect(help.code).toBe(0)
    for (const option of ['--dry', '--assertions', '--no-verify', '--allow-dirty', '--runner'])
      expect(help.output).toContain(option)
    expect(await project.migrate('--dyr')).toMatchObject({
      code: 2,
      output: expect.stringContaining("unknown option '--dyr'"),
    })
    expect(await project.migrate('--', '-u')).toEqual({
      code: 2,
      output:
        'truefake-migrate: The proof runs every test of a file, and writes nothing into the project. Leave out -u.\n',
    })
  })

  test('--dry writes nothing, and prints a diff that git can apply', async () => {
    const project = await projectWith({ 'a.test.ts': SIMPLE })
    const { code, output } = await project.migrate('--dry')
    expect(output).toContain('Would move 1 of 1 double, and change 1 file.\nProven on 1 test: ')
    expect([code, await project.changedFiles()]).toEqual([0, []])

    project.write({ 'node_modules/move.diff': output })
    await project.git('apply', 'node_modules/move.diff')
    expect(project.read('a.test.ts')).toBe(MOVED)
  })

  test('--no-verify runs no test, and leaves what only a run can judge', async () => {
    const project = await projectWith({
      'a.test.ts': `throw new Error('ran')\n${SIMPLE}`,
      'b.test.ts': `const cache = () => ({ list: jest.fn().mockReturnValue([]) })\ntest('lists', () => expect(cache().list()).toEqual([]))`,
    })
    const { output } = await project.migrate('--no-verify')
    expect(await project.changedFiles()).toEqual(['a.test.ts'])
    expect(entryAt(output, 'b.test.ts:1')).toContain('A body would build its answer anew at each call')
    expect(output).toContain('No test was run, so run the suite before you commit.')
  })

  test('--assertions moves the matchers that have a counterpart of the same strength', async () => {
    const pairs = [
      ['toHaveBeenCalled()', 'toHaveReceivedCall()'],
      ["toHaveBeenCalledWith('ann')", "toHaveReceivedCall('ann')"],
      ['toHaveBeenCalledWith()', 'toHaveReceivedCall(arg.none())'],
      ["not.toHaveBeenCalledWith('bob')", "not.toHaveReceivedCall('bob')"],
      ['toHaveBeenCalledTimes(2)', 'toHaveReceivedCall().twice()'],
      ['toHaveBeenCalledTimes(1 + 1)'],
      ['toHaveBeenLastCalledWith()'],
    ]
    const lines = (side) => pairs.map((pair) => `  expect(mailer.send).${pair[side] ?? pair[0]}\n`).join('')
    const project = await projectWith({
      'a.test.ts': `export {}\ntest('sends', () => {\n  const mailer = { send: jest.fn() }\n  mailer.send('ann')\n  mailer.send()\n${lines(0)}})`,
    })
    expect((await project.migrate('--assertions')).output).toContain('Proven on 1 test')
    expect(project.read('a.test.ts')).toContain(lines(1))
  })
})

describe('the project', () => {
  test('with no adapter gets the install line, and with the one from git gets its name', async () => {
    const project = await projectWith({ 'a.test.ts': SIMPLE, 'pnpm-lock.yaml': '' })
    const modules = join(project.directory, 'node_modules')
    renameSync(join(modules, '@truefake/jest'), join(modules, 'adapter'))
    expect(await project.migrate()).toEqual({
      code: 2,
      output:
        "truefake-migrate: The moved tests will import truefake's adapter, which is not installed. Install it, and run the command again.\n" +
        '  | from a clone:    node /path/to/truefake/install.js jest\n' +
        '  | once published:  pnpm add --save-dev @truefake/jest\n',
    })

    mkdirSync(join(modules, 'truefake'))
    renameSync(join(modules, 'adapter'), join(modules, 'truefake/jest'))
    project.write({ 'node_modules/truefake/package.json': { name: 'truefake' } })
    expect((await project.migrate()).code).toBe(0)
    expect(project.read('a.test.ts')).toBe(MOVED.replace('@truefake', 'truefake'))
  })

  test('bad input is reported, and the other files still move', async () => {
    const project = await projectWith(
      {
        'good.test.ts': SIMPLE,
        'broken.test.ts': `${SIMPLE}const = 1`,
        'ends.test.ts': `${SIMPLE}test('ends the runner', () => void process.exit(0))`,
        'ignored.test.ts': SIMPLE,
        'edited.test.ts': SIMPLE,
      },
      { testPathIgnorePatterns: ['ignored'] },
    )
    project.write({ 'edited.test.ts': `${SIMPLE}// Not yet committed` })
    const { code, output } = await project.migrate('nowhere', '.', '--', '--runInBand')
    expect(output.slice(output.indexOf('Skipped'))).toBe(`Skipped

  nowhere
    There is no such file or directory. Check the path.

  broken.test.ts:7
    The file doesn't parse: Variable declaration expected. Correct it, and run the command again.

  edited.test.ts
    The file has uncommitted changes, so the move could not be undone. Commit it, or pass --allow-dirty.

  ends.test.ts
    The file fails before the move, so make it pass first. jest ended with code 0 while it ran this file.

  ignored.test.ts
    jest doesn't run this file. Pass the options that it needs after --, or pass --no-verify.

Moved 1 of 5 doubles, and changed 1 file.
Proven on 1 test: the same results, the same production code, and no new type error.
Skipped 5 files.
`)
    expect([code, project.read('good.test.ts'), await project.changedFiles()]).toEqual([
      1,
      MOVED,
      ['edited.test.ts', 'good.test.ts'],
    ])
  })

  test('whose runner does not start is an error that quotes the runner', async () => {
    const project = await projectWith({ 'a.test.ts': SIMPLE }, { preset: 'no-such-preset' })
    const { code, output } = await project.migrate()
    expect(output).toMatch(
      /jest ended with code 1 before it ran a test\.[^]*\| +Preset no-such-preset not found/,
    )
    expect([code, await project.changedFiles()]).toEqual([2, []])
  })

  test('outside git is changed only with --allow-dirty', async () => {
    const project = await projectWith({ 'a.test.ts': SIMPLE })
    rmSync(join(project.directory, '.git'), { recursive: true })
    expect((await project.migrate()).output).toContain('The file is in no git repository')
    expect(project.read('a.test.ts')).toBe(SIMPLE)
    await project.migrate('--allow-dirty', '--no-verify')
    expect(project.read('a.test.ts')).toBe(MOVED)
  })

  test.each(['SIGINT', 'SIGKILL'])('is as it was after %s while the moved tests run', async (signal) => {
    const waitsIfMoved = `${SIMPLE}test('waits once it has moved', async () => {
  if (jest.isMockFunction(Object(jest.fn()).valueOf())) return
  require('node:fs').writeFileSync('node_modules/waiting', String(process.pid))
  await new Promise(() => {})
}, 60_000)`
    const project = await projectWith({ 'a.test.ts': waitsIfMoved })
    const marker = join(project.directory, 'node_modules/waiting')
    const child = spawn(process.execPath, [COMMAND], {
      cwd: project.directory,
      env: { ...process.env, TMPDIR: join(project.directory, 'node_modules') },
    })
    await vi.waitUntil(() => existsSync(marker) && readFileSync(marker, 'utf8'), { timeout: 120_000 })
    child.kill(signal)
    await once(child, 'exit')
    if (signal === 'SIGKILL') process.kill(Number(readFileSync(marker, 'utf8')))
    expect(await project.changedFiles()).toEqual([])
  })
})

describe('the text of a file', () => {
  test('keeps its byte-order mark, line ends, quotes, tabs and comments', async () => {
    const asSaved = (lines) => `\uFEFF${lines.join('\r\n')}`
    const start = ['/** @jest-environment node */', 'import {ok} from "node:assert";']
    const project = await projectWith({
      'a.test.ts': asSaved([
        ...start,
        'test("é", ( ) => {',
        '\tconst deps = {',
        '\t\tlist: jest.fn( /* none yet */ ).mockReturnValue([',
        '\t\t\t`a',
        '\t\t\tb`, // two lines',
        '\t\t]),',
        '\t};  // all of them',
        '\tok( deps.list() );',
        '});',
      ]),
    })
    await project.migrate()
    expect(project.read('a.test.ts')).toBe(
      asSaved([
        ...start,
        'import {fakeFunction, stub} from "@truefake/jest";',
        'test("é", ( ) => {',
        '\tconst deps = {',
        '\t\tlist: /* none yet */ fakeFunction("list"),',
        '\t};  // all of them',
        '\tstub(deps.list).andReturn([',
        '\t\t`a',
        '\t\t\tb`, // two lines',
        '\t]);',
        '\tok( deps.list() );',
        '});',
      ]),
    )
  })

  test("gets the project's Prettier on the changed lines alone", async () => {
    const file = (line) =>
      `test('a', () => {\n  const odd   = [1,2]\n${line}\n  expect( send(odd) ).toBe(1)\n})\n`
    const project = await projectWith({
      '.prettierrc': '{ "printWidth": 40, "semi": false, "singleQuote": true }',
      'a.test.js': file('  const send = jest.fn((_list) => 1)'),
    })
    link(project.directory, '.', 'prettier')
    await project.migrate()
    expect(project.read('a.test.js')).toBe(
      `const {\n  fakeFunction,\n} = require('@truefake/jest')\n\n${file("  const send = fakeFunction(\n    'send',\n    (_list) => 1,\n  )")}`,
    )
  })
})
