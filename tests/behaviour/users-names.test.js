// Some verdicts rest on which library is reading a fake, or made an error. The same names in a user's code mean nothing.
import { runInThisContext } from 'node:vm'
import sinon from 'sinon'
import {
  beginTest,
  describe,
  endTest,
  expect,
  fake,
  fakeFunction,
  restrict,
  role,
  stub,
  test,
} from './runner.js'
import { asTest, failure, swallow } from './support.js'

/** A function of this name, which stacks place in this file, and which reads `key` of its argument. */
const readerIn = (filename, name, key) =>
  runInThisContext(`(function ${name}(value) { return value.${key} })`, { filename })

const USERS_FILES = [
  '/app/src/jobs.js',
  '/app/src/rxjs/lodash.js',
  '/home/ann/rxjs/@angular/core/app.js',
  '/home/ann/invite/deps/jobs.js',
]

const PREBUNDLED = [
  '/app/node_modules/.vite/deps/chunk-AB12.js',
  '/app/.cache/vitest/0a1b/deps_ssr/index.js',
  'http://localhost:5173/node_modules/.vite/vitest/0a1b/deps/chunk-AB12.js?v=1',
]

const installed = (name) => [
  `/app/node_modules/${name}/index.js`,
  `/app/node_modules/.pnpm/a@1.0.0/node_modules/${name}/index.js`,
  `/app/.yarn/cache/a-npm-1.0.0-0a1b.zip/node_modules/${name}/index.js`,
  `C:\\app\\node_modules\\${name.replace('/', '\\')}\\index.js`,
  ...PREBUNDLED,
]

describe.each([
  ['popScheduler', 'schedule'],
  ['isReadableStreamLike', 'getReader'],
])('a function called %s that reads %s', (name, key) => {
  test.each([...USERS_FILES, '/app/node_modules/jobs/index.js'])('finds a method, from %s', (file) => {
    const queue = fake('Queue')
    readerIn(file, name, `${key}(1)`)(queue)
    expect(queue).toHaveReceived(key, 1).once()
  })

  test.each(installed('rxjs'))('is taken for RxJS and finds nothing, from %s', (file) => {
    expect(readerIn(file, name, key)(fake('Queue'))).toBeUndefined()
  })

  test("is held to a role by restrict, unless it is RxJS's", () => {
    const queue = restrict({ add() {} }, role('Queue', { add: {} }))
    expect(() => readerIn(USERS_FILES[0], name, key)(queue)).toThrow(key)
    expect(readerIn(installed('rxjs')[0], name, key)(queue)).toBeUndefined()
  })
})

test('a file that is named after the function changes nothing', () => {
  expect(readerIn('/app/src/popScheduler.js', 'next', 'schedule')(fake())).toBeInstanceOf(Function)
})

describe.each([
  ['isNotFound', 'name', '@angular/core'],
  ['isArrayLike', 'length', 'lodash'],
])('a function called %s that reads a missing %s', (name, key, library) => {
  const read = (file) => readerIn(file, name, key)(fake.strict.partial('Page'))

  test.each(USERS_FILES)('fails on a strict partial fake, from %s', (file) => {
    expect(failure(() => asTest(() => swallow(() => read(file))))).toContain(
      `The strict fake Page was asked for ${key}, which it lacks.`,
    )
  })

  test.each(installed(library))('is taken for the library and gets undefined, from %s', (file) => {
    expect(read(file)).toBeUndefined()
  })
})

test('the reads of a function called deepCyclicCopy are recorded, and use up answers', () => {
  function deepCyclicCopy(value) {
    return { ...value }
  }
  const job = fake('Job')
  stub(job, 'get state').andReturn('queued', 'done')
  expect([deepCyclicCopy(job).state, deepCyclicCopy(job).state]).toEqual(['queued', 'done'])
  expect(job).toHaveReceived('get state').twice()
})

/** What fails a test at its end, if the code catches what `body` throws inside a call and hands it to `look`. */
function failureAfterCatching(body, look = () => {}) {
  const handle = beginTest()
  try {
    fakeFunction('save', body)()
  } catch (error) {
    look(error)
  }
  try {
    endTest(handle)
  } catch (error) {
    return error
  }
}

describe('a swallowed assertion', () => {
  const asserting = () => expect(1).toBe(2)

  test.each(['describe', 'toJSON', 'toString', 'hasInstance', 'eq', 'throws'])(
    "fails the test when the user's method %s reads it for a matcher",
    (name) => {
      const look = (error) => {
        const logger = runInThisContext(`(error) => ({ ${name}() { return error.message } })`, {
          filename: USERS_FILES[0],
        })(error)
        expect(logger[name].bind(logger)).not.toThrow()
      }
      expect(failureAfterCatching(asserting, look)).toBeDefined()
    },
  )

  test('of a custom matcher fails the test', () => {
    expect.extend({ toBeRefused: () => ({ pass: false, message: () => 'Refused.' }) })
    expect(failureAfterCatching(() => expect(1).toBeRefused()).message).toContain('Refused.')
  })
})

test.each([
  ['AssertError', {}],
  ['JestAssertionError', {}],
  ['JestExtendError', { actual: 1, expected: 2 }],
  ['AssertionError', { ok: false }],
  ['AssertionError', { showDiff: true }],
  ['RouteError', { matcherResult: { path: '/a' } }],
])("the code may catch a user's %s with the fields %j", (name, fields) => {
  const UsersError = { [name]: class extends Error {} }[name]
  Object.defineProperty(UsersError, 'name', { value: name })
  const throwing = () => {
    throw Object.assign(new UsersError('down'), { name }, fields)
  }
  expect(failureAfterCatching(throwing)).toBeUndefined()
})

test("a swallowed assertion of Sinon's fails the test", () => {
  expect(failureAfterCatching(() => sinon.assert.called(sinon.spy())).name).toBe('AssertError')
})
