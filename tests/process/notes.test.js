// Notes, unused stubs and swallowed errors, as each real runner reports them.
import { beforeAll, describe, expect, test } from 'vitest'
import { createProject, resolve, run as runCommand, runners } from '../support/project.js'
import { runTests } from '../support/runners.js'

const IMPORTS =
  "import { afterEach, beforeAll, beforeEach, beginTest, configure, describe, endTest, expect, fake, stub, stubChain, stubNext, test, times } from './runner.js'"

// TypeScript, so that a line is right only if the source map was used.
const NOTES = `${IMPORTS}
interface Repo {
  find(id: string): { id: string }
}
const sleep = (ms: number) => new Promise((resolve) => setTimeout(resolve, ms))
const [mailer, repo] = [fake('Mailer'), fake<Repo>('Repo')]
const stubFind = (target: Repo) => stub(target, 'find').with('a').andReturn({ id: 'a' }) // find

test('a miss', () => {
  stubFind(repo)
  if (fake('req').user) repo.find('A').id
})
test('a miss that is caught', () => {
  stubFind(repo)
  expect(() => repo.find('A').id).toThrow(/^Cannot read properties of undefined \\(reading 'id'\\)$/)
})
test('nothing to say', () => expect([repo, fake.nested()]).toEqual([1, 2]))
test('a timeout', () => (stubFind(repo), repo.find('A'), new Promise(() => {})), 50)

let finish: () => void
test('leaves work', () => void new Promise<void>((resolve) => (finish = resolve)).then(() => mailer.send('ann')))
test('is disturbed', async () => {
  finish()
  await sleep(1)
  expect(mailer).toHaveReceivedTimes(0, 'send')
})

let kept: Repo
test.each(['first', 'second'])('%s use of a singleton', () => {
  const fresh = fake<Repo>('Repo')
  stubFind(fresh)
  ;(kept ??= fresh).find('a').id
})

describe('under a hook', () => {
  beforeEach(() => void stubFind(repo))
  test('outranked', () => {
    stub(repo, 'find').andReturn({ id: 'other' }) // catch-all
    expect([repo.find('a').id, repo.find('b').id]).toEqual(['other', 'other'])
  })
})

describe('side by side', () => {
  for (const id of ['x', 'y'])
    test.concurrent('concurrent ' + id, async () => {
      const own = fake<Repo>('Repo')
      stubFind(own)
      await sleep(5)
      own.find(id).id
    })
})
`

const SWALLOWED = `${IMPORTS}
import { withdraw } from './account.js'
const repo = fake('Repo')
beforeEach(() => void stub(repo, 'save').andCall(async (id) => expect(await id).toBe('a'))) // body
test('swallowed', () => repo.save('b').catch((error) => void console.log(String(error))))
test('not swallowed', () => repo.save('b'))
test('expected', () => expect(repo.save('b')).rejects.toThrow())
test("production code's own assert", async () => {
  stub(repo, 'transaction').andCall((work) => work())
  expect(await withdraw(repo, -1)).toBe('refused')
})
;(test.fails ?? test.failing)('meant to fail', () => repo.save('b'))
`

const ON = `${IMPORTS}\nconfigure({ failUnusedStubs: true })\nconst repo = fake('Repo')`

const UNUSED = `${ON}
test('unused', async () => {
  stub(repo, 'find').andReturn(null)
  await null
  stub(repo, 'update').with(1).andThrow(Error, 'down') // update
  repo.find(1)
})
test('one of a loop', () => {
  for (const id of [1, 2]) stubNext(repo, 'find').with(id).andReturn(id)
  repo.find(1)
})
test('no answer', () => void stub(repo, 'find'))
test('a named body', function namedBody() {
  ;['find'].forEach((name) => stub(repo, name).andReturn())
})
class Hook { run(work) { work() } }
test('by hand, under a name like a hook', () => {
  const handle = beginTest()
  new Hook().run(() => stub(repo, 'find').andReturn())
  endTest(handle)
})
const api = { stub }
test('through a namespace', () => void api.stub(repo, 'lock').andReturn())
test('a chain', () => void stubChain(repo, 'table.find').andReturn(1))
test('failed anyway', () => {
  stub(repo, 'find').andReturn(1)
  throw new Error('first')
})
test('used', () => {
  stubChain(repo, 'table.find').andReturn(1, 2)
  stubNext(repo, 'find').andReturn(1, 2)
  stub(repo, 'save').andReturn().expected(0)
  stub(repo, 'close').andReturn().expected(times.atLeast(0))
  repo.table().find(repo.find())
})
`

const SHARED = `${ON}
stub(repo, 'open').andReturn()
beforeAll(() => void stub(repo, 'close').andReturn()) // close
beforeEach(() => {
  stub(repo, 'find').andReturn(1)
  stub(repo, 'count').andReturn(1) // count
})
async function arrange() {
  await null
  stub(repo, 'save').andReturn()
  stub(repo, 'lock').andReturn() // lock
}
test('uses none', () => arrange())
test('uses some', async () => {
  await arrange()
  repo.open(repo.find(), repo.save())
})
test('uses none again', () => arrange())
test.todo('later')
if (test.extend) {
  const withFixture = test.extend({ cache: async ({}, use) => use(stub(repo, 'cache').andReturn()) })
  withFixture("leaves a fixture's stub unused", ({ cache }) => {})
  withFixture("uses a fixture's stub", ({ cache }) => void repo.cache())
}
`

const FILES = {
  'notes.test.ts': NOTES,
  'off.test.js': `${IMPORTS}\nconfigure({ notes: false })\ntest('off', () => void fake().find().id)`,
  'swallowed.test.js': SWALLOWED,
  'account.js': `import assert from 'node:assert'
    export const withdraw = (repo, amount) => repo.transaction(async () => assert.ok(amount > 0)).catch(() => 'refused')`,
  'unused.test.js': UNUSED,
  'shared.test.js': SHARED,
  'skipped.test.js': `${SHARED}test.skip('might use the rest', () => {})`,
}

const placeOf = (file, mark) =>
  `${file}:${FILES[file].split('\n').findIndex((line) => line.endsWith(`// ${mark}`)) + 1}`
const messageOf = (error) => error.split(/\n+\s+at /)[0]
const firstFrame = (error) => /\n\s+at .*?([\w.]+:\d+):\d+/.exec(error)[1]

describe.each(runners)('in $name', (runner) => {
  let run
  beforeAll(async () => {
    const config = runner.family === 'jest' ? { transform: { '\\.[jt]s$': resolve('@swc/jest') } } : {}
    run = await runTests(runner, FILES, { config })
  }, 240_000)

  const errorsOf = (file, name) => run.files[file].tests[name].errors
  const notesOf = (name) =>
    /\n\n(truefake: [^]*)/.exec(messageOf(errorsOf('notes.test.ts', name).at(-1)))?.[1]
  // Vitest 3 can't follow a test through its async work.
  const whereFollowed = test.skipIf(runner.name === 'vitest3')
  const find = placeOf('notes.test.ts', 'find')
  const miss = (id) =>
    `truefake: Repo.find("${id}") matched no stub, so it gave undefined.\n  The nearest is find("a"), at ${find}: argument 1 is "${id}", expected "a".`

  describe('notes', () => {
    test("follow the error, in the report and on the terminal, with the stub's line", () => {
      const invented =
        'truefake: req.user was read but never called. If it is a property, give it a value when you make the fake, or use fake.partial.'
      expect(errorsOf('notes.test.ts', 'a miss').map(messageOf)).toEqual([
        `TypeError: Cannot read properties of undefined (reading 'id')\n\n${miss('A')}\n${invented}`,
      ])
      expect(run.output).toContain(invented)
      expect(notesOf('a timeout')).toBe(miss('A'))
    })

    test('leave alone what the test catches, and a failure that they know nothing of', () => {
      expect(run.files['notes.test.ts'].statuses['a miss that is caught']).toBe('passed')
      expect(notesOf('nothing to say')).toBeUndefined()
      expect(errorsOf('off.test.js', 'off').map(messageOf)).toEqual([
        "TypeError: Cannot read properties of undefined (reading 'id')",
      ])
    })

    whereFollowed('name the ended test that made a call', () => {
      expect(notesOf('is disturbed')).toBe(
        'truefake: Mailer.send("ann") came from the test "leaves work", which had ended.\n' +
          '  That test left work running, such as a timer or a promise. Await it or cancel it there.',
      )
    })

    test('tell of a fake that was kept from an earlier test', () => {
      expect(notesOf('second use of a singleton')).toBe(
        'truefake: Repo.find("a") went to a fake that an earlier test made, so it gave undefined.\n' +
          `  Its stub, at ${find}, ended with that test. Something has kept the fake, such as a cache or a singleton. Clear that before each test.`,
      )
    })

    test("tell of a hook's stub that outranked the test's", () => {
      expect(notesOf('outranked')).toBe(
        `truefake: The stub Repo.find, at ${placeOf('notes.test.ts', 'catch-all')}, did not answer Repo.find("a").\n` +
          `  The older stub Repo.find("a"), at ${find}, is more specific, so it answered. To override it, use the same .with(…), or stubNext.`,
      )
    })

    whereFollowed('of concurrent tests are kept apart', () => {
      expect(['x', 'y'].map((id) => notesOf(`concurrent ${id}`))).toEqual(['x', 'y'].map(miss))
    })
  })

  test("a failed expect inside a stub fails its test once, at the expect's line, and says if it was swallowed", () => {
    const { statuses } = run.files['swallowed.test.js']
    expect(statuses).toEqual({
      swallowed: 'failed',
      'not swallowed': 'failed',
      expected: 'passed',
      "production code's own assert": 'passed',
      'meant to fail': 'passed',
    })
    const [[swallowed, ...more], [thrown, ...others]] = ['swallowed', 'not swallowed'].map((name) =>
      errorsOf('swallowed.test.js', name),
    )
    expect([more, others]).toEqual([[], []])
    expect(messageOf(swallowed)).toBe(
      `${messageOf(thrown)}\n\nThis was thrown inside a call of Repo.save, and something caught it. It fails the test all the same, unless the test expects it with toThrow.`,
    )
    expect(firstFrame(swallowed)).toBe(placeOf('swallowed.test.js', 'body'))
  })

  describe('failUnusedStubs', () => {
    test("fails a test for a stub in its body, at the stub's line", () => {
      const [error, ...others] = errorsOf('unused.test.js', 'unused')
      expect([firstFrame(error), others]).toEqual([placeOf('unused.test.js', 'update'), []])
      expect(messageOf(error).split('\n')).toEqual([
        'VerificationError: The stub Repo.update(1) answered no call, and failUnusedStubs is on.',
        'It never received update. It received:',
        '',
        '  1. find(1)',
        '',
        'Remove the stub, or find out why the code never reached it. If it may go unused, add .expected(times.atLeast(0)).',
      ])
    })

    test('judges each stub once, and none of a test that has failed already', () => {
      const headlines = (name) =>
        errorsOf('unused.test.js', name).flatMap((error) => error.match(/^\w*Error: .*|^Also.*/gm))
      // Jest's source maps would name the body after the call in it, and make it look like a helper.
      expect(headlines('through a namespace')).toEqual([
        'VerificationError: The stub Repo.lock answered no call, and failUnusedStubs is on.',
      ])
      expect(['one of a loop', 'no answer', 'a chain', 'failed anyway', 'used'].map(headlines)).toEqual([
        ['VerificationError: The stub Repo.find(2) answered no call, and failUnusedStubs is on.'],
        [
          'VerificationError: The stub Repo.find was given no answer, so it answered no call, and failUnusedStubs is on. Add one, such as .andReturn(), or remove the stub.',
        ],
        ['VerificationError: The stub Repo.table().find answered no call, and failUnusedStubs is on.'],
        ['Error: first'],
        [],
      ])
    })

    test.each(['a named body', 'by hand, under a name like a hook'])(
      'goes by no name of the user: %s',
      (name) => {
        expect(errorsOf('unused.test.js', name)).toEqual([
          expect.stringContaining('The stub Repo.find answered no call, and failUnusedStubs is on.'),
        ])
      },
    )

    test('fails the file for the lines of hooks and helpers that no test used', () => {
      const { status, statuses, message } = run.files['shared.test.js']
      expect([status, Object.values(statuses).includes('failed')]).toEqual(['failed', false])
      expect(
        message.match(/(?<=The stub )\S+(?= answered no call in any test of this file)/g).sort(),
      ).toEqual(['Repo.close', 'Repo.count', 'Repo.lock'])
      for (const mark of ['close', 'count', 'lock'])
        expect(run.output).toContain(placeOf('shared.test.js', mark))
    })

    test('leaves those lines alone where a test did not run', () => {
      expect(run.files['skipped.test.js'].status).toMatch(/^(passed|focused)$/)
    })
  })
})

const CORE_ALONE = `
import { beginTest, configure, endTest, fake, stub } from '@truefake/core'
import assert from 'node:assert/strict'
import { beforeEach, test } from 'node:test'

configure({ failUnusedStubs: true })
const repo = fake('Repo')
const stubLock = () => stub(repo, 'lock').andReturn()
beforeEach((context) => {
  const handle = beginTest()
  stub(repo, 'count').andReturn(1)
  context.after(() => endTest(handle, context.error?.cause))
})
test('shared stubs', () => void stubLock())
test('unused', function unused() { stub(repo, 'update').andReturn() })
test('swallowed', () => {
  stub(repo, 'save').andCall((id) => assert.equal(id, 'a', 'the wrong id'))
  try { repo.save('b') } catch {}
})
test('a miss', () => {
  stub(repo, 'find').with('a').andReturn({})
  repo.find('A').id
})
`

test('with core alone, in node:test', async () => {
  const project = createProject(undefined, { 'alone.js': CORE_ALONE })
  try {
    const { output } = await runCommand(
      process.execPath,
      ['--test-reporter=tap', 'alone.js'],
      project.directory,
    )
    expect(output.match(/^(not )?ok .*/gm)).toEqual([
      'ok 1 - shared stubs',
      'not ok 2 - unused',
      'not ok 3 - swallowed',
      'not ok 4 - a miss',
    ])
    expect(output).toContain('The stub Repo.update answered no call, and failUnusedStubs is on.')
    expect(output).toContain('the wrong id')
    expect(output).toContain('The nearest is find("a"), at alone.js:21: argument 1 is "A", expected "a".')
  } finally {
    project.remove()
  }
})
