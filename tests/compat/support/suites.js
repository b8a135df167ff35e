// The test files that consumers run, and the checks on what came of them.
import { expect } from 'vitest'
import { firstFrame } from '../../process/fixtures.js'
import { filesIn } from '../../support/project.js'
import { RUNNER_MODULE } from '../../support/runners.js'

function mapFiles(files, change) {
  return Object.fromEntries(Object.entries(files).map(([name, text]) => change(name, text)))
}

export function under(directory, files) {
  return mapFiles(files, (name, text) => [`${directory}/${name}`, text])
}

export function behaviourSuite(family) {
  return under('behaviour', { ...filesIn('tests/behaviour'), 'runner.js': RUNNER_MODULE[family] })
}

/** Asserts that each of these test files ran, and that all of its tests passed but those named in `except`. */
export function expectAllToPass(run, files, { except = [] } = {}) {
  const names = Object.keys(files).filter((name) => /\.test\.\w+$/.test(name))
  expect(names).not.toEqual([])
  const faults = names.flatMap((name) => {
    const file = run.files[name]
    if (!file?.tests.length) return [`${name} ran no test: ${file?.message || run.output}`]
    const failed = file.tests.filter(({ status }) => status !== 'passed')
    if (failed.length === 0 && file.status !== 'passed') return [`${name}: ${file.message}`]
    return failed
      .filter(({ title }) => !except.includes(title))
      .map(({ title, status, errors }) => `${name}, ${title}: ${status}\n${errors.join('\n')}`)
  })
  expect(faults.join('\n\n')).toBe('')
}

/** Fixtures import from 'the-adapter' and 'the-runner'. With globals, the second import goes and its line stays. */
export function fitted(files, { family, globals }) {
  const runner = family === 'jest' ? '@jest/globals' : family
  return mapFiles(files, (name, text) => [
    name,
    text
      .replaceAll('the-adapter', `@truefake/${family}`)
      .replace(/^import .* from 'the-runner'$/m, (line) =>
        globals ? '' : line.replace('the-runner', runner),
      ),
  ])
}

export function verdictSuite(setUp) {
  return fitted(filesIn('tests/compat/fixtures/verdicts'), setUp)
}

/**
 * Reads what a fixture says of itself. `// fails: text` marks the line where its test must fail, with that text in
 * the message, and `// fails the file: text` the line of a failure that belongs to no test. All other tests pass.
 */
function verdictsIn(source) {
  const tests = []
  let ofFile
  source.split('\n').forEach((text, index) => {
    const title = text.match(/^\s*test(?:\.concurrent)?\((['"])(.+?)\1,/)?.[2]
    if (title) tests.push({ title, failures: [] })
    const [, isOfFile, message] = text.match(/\/\/ fails( the file)?: (.+)/) ?? []
    if (isOfFile) ofFile = { message, line: index + 1 }
    else if (message) tests.at(-1).failures.push({ message, line: index + 1 })
  })
  return { tests, ofFile }
}

/**
 * Asserts that the tests of these files ended as their marks say: each failure once, explained, at its line. Where
 * the report's stacks are not source-mapped, the lines are looked for in the terminal's output.
 */
export function expectVerdicts(run, files, { isMapped = true } = {}) {
  expect(run.code, run.output).toBe(1)
  if (!isMapped) expect(run.output.match(/^\s*❯ .*@truefake.*/gm)).toBeNull()
  for (const [name, source] of Object.entries(files).filter(([name]) => /\.test\.\w+$/.test(name))) {
    const { tests, ofFile } = verdictsIn(source)
    const file = run.files[name]
    const base = name.split('/').at(-1)
    expect(
      file?.tests.map(({ title, status, errors }) => ({
        title,
        status,
        failures: errors.map((error) => ({ error, at: firstFrame(error) })),
      })),
      `${name}\n${file ? file.message : run.output}`,
    ).toEqual(
      tests.map(({ title, failures }) => ({
        title,
        status: failures.length > 0 ? 'failed' : 'passed',
        failures: failures.map(({ message, line }) => ({
          error: expect.stringContaining(message),
          at: expect.stringContaining(isMapped ? `${base}:${line}:` : 'http://'),
        })),
      })),
    )
    for (const { line } of [
      ...(isMapped ? [] : tests.flatMap(({ failures }) => failures)),
      ofFile ?? [],
    ].flat())
      expect(run.output).toContain(`${base}:${line}:`)
    if (!ofFile) continue
    expect([file.status, file.message], name).toEqual(['failed', expect.stringContaining(ofFile.message)])
  }
}
