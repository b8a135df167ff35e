// The command: its options, formats and dismissals, and what it says of bad input. One runner is enough for most.
import { createRequire } from 'node:module'
import Ajv from 'ajv'
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from 'vitest'
import { link, scratchDirectory } from '../support/project.js'
import * as shell from '../support/shell.js'
import { auditedProject, COMMAND, found, JEST, STOCK, wrongTest } from './support.js'

const HOSTILE = '<img src=x> [link](https://example.test) @ann `code` {0} \x1b[31m\n::error::mine ##[group]'

describe('a project with one fault, under a hostile name', () => {
  let project
  beforeAll(() => {
    project = auditedProject(JEST, { ...STOCK, 'a, b/50%.test.ts': wrongTest(HOSTILE, '../stock') })
  })
  afterAll(() => project.remove())

  test('as text, the report is plain and each name stays on its line', async () => {
    expect(await project.audit()).toEqual({
      code: 1,
      output: `Running the tests with jest…
Reading the code…
a, b/50%.test.ts:4  wrong-answer
  The mock answers count(…) with "2", but the real function gives number.
  Code: stock.ts:1
  Test: <img src=x> [link](https://example.test) @ann \`code\` {0} \\u001b[31m\\n::error::mine ##\\[group]
  Fix:  Give an answer that the real function can give. If it can give this one, correct its type.

1 finding.
Audited 1 passing test in 1 file, with jest ${project.version}.
Calls of mocks: 1, of which 1 traced to a line of the project. Of the 1 from production code, 1 had a known type.
`,
    })
  })

  test('on a terminal, it has colour, code frames and a line of progress', async () => {
    project.write({
      'node_modules/terminal.cjs': `for (const stream of [process.stdout, process.stderr]) Object.assign(stream, { isTTY: true, hasColors: () => true })`,
    })
    const { output } = await shell.run([process.execPath, '-r', './node_modules/terminal.cjs', COMMAND], {
      cwd: project.directory,
    })
    expect(output).toContain('\r\x1b[KRunning the tests with jest')
    expect(output).toContain('\x1b[31mwrong-answer\x1b[39m')
    // eslint-disable-next-line no-control-regex
    expect(output.replace(/\x1b\[\d+m/g, '')).toMatch(/> 4 \| +const count = jest\.fn\(\(\) => '2'\)\n.*\^/)
  })

  test('as JSON, with an annotation in GitHub Actions whose path starts at the checkout', async () => {
    const env = { GITHUB_ACTIONS: 'true', GITHUB_WORKSPACE: `${project.directory}/..` }
    const { findings, output } = await project.report([], env)
    expect(findings).toEqual([
      {
        check: 'wrong-answer',
        at: 'a, b/50%.test.ts:4',
        message: 'The mock answers count(…) with "2", but the real function gives number.',
        remedy: 'Give an answer that the real function can give. If it can give this one, correct its type.',
        shownAt: 'stock.ts:1',
        tests: [HOSTILE],
        testFiles: ['a, b/50%.test.ts'],
      },
    ])
    expect(output.match(/^\s*::.*/gm)).toEqual([
      expect.stringMatching(
        /^::error file=truefake-\w+\/a%2C b\/50%25.test.ts,line=4,title=wrong-answer::The mock/,
      ),
    ])
  })

  test('as Markdown, a name makes no tag, link, code or mention', async () => {
    const { output } = await project.audit(['--format', 'markdown'])
    expect(output).toContain('### a, b/50%.test.ts:4: wrong-answer\n')
    expect(output).toContain(
      '- Test: &lt;img src=x&gt; \\[link\\](https:&#8288;//example.test) @&#8288;ann \\`code\\` {0} \\\\u001b',
    )
  })

  test('as SARIF, it is valid against the schema', async () => {
    await project.audit(['--format', 'sarif', '--output', 'node_modules/new/audit.sarif'])
    const sarif = JSON.parse(project.read('node_modules/new/audit.sarif'))
    const schema = createRequire(import.meta.url)('@microsoft/jest-sarif/lib/schemas/sarif-2.1.0-rtm.5.json')
    const validate = new Ajv({ schemaId: 'auto', validateSchema: false, logger: false }).compile(schema)
    expect([validate(sarif), validate.errors]).toEqual([true, null])
    expect(validate({ ...sarif, runs: [{}] })).toBe(false)

    const [result] = sarif.runs[0].results
    expect(result.locations[0].physicalLocation.artifactLocation.uri).toBe('a%2C%20b/50%25.test.ts')
    expect(result.message.text).toContain('\\[link\\](https://example.test) @ann `code` {{0}}')
  })

  test('--checks turns the others off, and the summary says so', async () => {
    const { code, output } = await project.audit(['--checks', 'stale-mock,missing-field'])
    expect(code).toBe(0)
    expect(output).toMatch(
      /^No findings\.\n.*^Checks that did not run: swallowed-crash, wrong-answer, .* \(not chosen with --checks\)\.$/ms,
    )
  })

  test.each([
    [['--checks', 'stale'], 'There is no check "stale". Give all, or some of: stale-mock, '],
    [['--format', 'xml'], 'Allowed choices are text, json, markdown, sarif.'],
    [['src/orders'], 'Paths and options for the runner go after --.'],
    [['--accept'], '--accept needs the file to write'],
    [['--', '-u'], 'writes nothing into the project. Leave out -u.'],
    [['--runner', 'vitest'], 'vitest is not installed in '],
    [['--', 'nowhere'], 'jest found no tests.'],
  ])('%j exits with 2', async (args, message) => {
    expect(await project.audit(args)).toEqual({ code: 2, output: expect.stringContaining(message) })
  })

  test('--help lists the options and the checks', async () => {
    const { code, output } = await project.audit(['--help'])
    expect(code).toBe(0)
    expect(output).toMatch(/--baseline <file>.*unstubbed-expectation +An expected value.*Exit code/s)
  })
})

test('a comment dismisses one finding, if it names the check and gives a reason', async () => {
  const stub = (comment) => `test('a', () => { ${comment}\n  available(vi.fn(() => '2')) })\n`
  const project = auditedProject(JEST, {
    ...STOCK,
    'a.test.ts': `import { available } from './stock'
      // truefake-audit-ignore wrong-answer: the driver gives strings
      test('above', () => { available(vi.fn(() => '2')) })
      test('beside', () => { available(vi.fn(() => '2')) }) // truefake-audit-ignore wrong-answer -- as above
      test('below one beside', () => { available(vi.fn(() => '2')) })
      ${stub('\n// truefake-audit-ignore wrong-answer')}${stub('\n// truefake-audit-ignore stale-mock: another check')}`,
  })
  onTestFinished(project.remove)
  const report = await project.report()
  expect(found(report)).toEqual([5, 8, 11].map((line) => `a.test.ts:${line} wrong-answer`))
  expect(report.findings[1].remedy).toContain('its comment needs the check and a reason')
  expect(report.output).toContain('3 findings (2 dismissed).')
})

test('in a JavaScript project, the checks that need no types run', async () => {
  const project = auditedProject(JEST, {
    'stock.js': 'exports.sizeOf = (load) => { try { return load().size } catch { return 0 } }',
    'mailer.js': 'module.exports = { send() {} }',
    'a.test.js': `vi.mock('./mailer', () => ({ send() {}, post() {} }))
      test('a', () => expect(require('./stock').sizeOf(vi.fn())).toBe(0))`,
  })
  onTestFinished(project.remove)
  const report = await project.report()
  expect(found(report)).toEqual(['a.test.js:1 stale-mock', 'a.test.js:2 swallowed-crash'])
  expect(report.output).toContain('Checks that did not run: wrong-answer, missing-field (no types: ')
})

describe('finding the runner', () => {
  async function auditWith(files, links = []) {
    const project = scratchDirectory()
    onTestFinished(project.remove)
    project.write({ 'package.json': {}, ...files })
    for (const [home, name] of links) link(project.directory, `tests/runners/${home}`, name)
    return shell.run([process.execPath, COMMAND], { cwd: project.directory })
  }
  const refused = (message) => ({ code: 2, output: expect.stringContaining(message) })

  test('there is none', async () => {
    expect(await auditWith({})).toEqual(refused('Found neither Vitest nor Jest in '))
  })

  test('there are two', async () => {
    const both = [
      ['jest30', 'jest'],
      ['vitest4', 'vitest'],
    ]
    expect(await auditWith({}, both)).toEqual(refused('Choose one with --runner vitest or --runner jest.'))
    expect(await auditWith({ 'vitest.config.js': 'export default {}' }, both)).toEqual(
      refused('vitest found no tests.'),
    )
  })

  test('its version is unknown', async () => {
    expect(await auditWith({ 'node_modules/vitest/package.json': { version: '6.0.0' } })).toEqual(
      refused('This project has vitest 6.0.0, and this command works with Vitest 3.2 to 5.'),
    )
  })
})
