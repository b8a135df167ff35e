// What the code under test catches inside a call must still fail the test, if it means that the test is wrong.
import assert from 'node:assert'
import { inspect } from 'node:util'
import {
  arg,
  beginTest,
  describe,
  endTest,
  expect,
  fake,
  fakeFunction,
  stub,
  test,
  UsageError,
  verify,
} from './runner.js'
import { Account } from './support.js'

/** Runs `work` as a test of its own, and gives what fails that test at its end. */
async function failureAfter(work) {
  const handle = beginTest()
  await work()
  try {
    endTest(handle)
  } catch (error) {
    return error
  }
}

/** As careful code under test would: it catches the error, reads it, and logs it. */
async function handled(work) {
  try {
    await work()
  } catch (error) {
    fake('Log').error(error, `${error}`, error.message, error.stack, error instanceof Error)
    fake('Console').error(inspect({ error }), JSON.stringify(error))
    return error
  }
  throw new Error('Nothing was thrown.')
}

async function expectKept(work) {
  let caught
  const failure = await failureAfter(async () => (caught = await handled(work)))
  expect(failure).toBe(caught)
  expect(Object.getOwnPropertyDescriptor(failure, 'message')).toHaveProperty('value')
}

const expectLetPass = async (work) => expect(await failureAfter(() => handled(work))).toBeUndefined()

function stubbed(answer, target = fake('Repo')) {
  answer(stub(target, 'deposit'))
  return target
}

const PLACES = {
  andCall: (body) => stubbed((it) => it.andCall(body)).deposit(),
  andWrapOriginal: (body) => stubbed((it) => it.andWrapOriginal(body), new Account()).deposit(),
  'a given method': (body) => fake({ save: body }).save(),
  "a function fake's body": (body) => fakeFunction('save', body)(),
  'a callback that andYield calls': (body) => stubbed((it) => it.andYield()).deposit(body),
}

const ASSERTIONS = {
  expect: () => expect(1).toBe(2),
  'expect with a value that the matcher refuses': () => expect(undefined).toHaveLength(1),
  'expect of a mock matcher on a plain function': () => expect(() => {}).toHaveBeenCalled(),
  toHaveReceived: () => expect(fake()).toHaveReceived('send'),
  verify: () => verify(fake()).received('send'),
  'node:assert': () => assert.strictEqual(1, 2),
  'assert.ok': () => assert.ok(false, 'no'),
}

describe.each(Object.keys(PLACES))('inside %s', (place) => {
  test.each(Object.keys(ASSERTIONS))('a failed %s fails the test', (name) =>
    expectKept(() => PLACES[place](ASSERTIONS[name])),
  )

  test.each(Object.keys(ASSERTIONS))('a failed %s after an await fails the test', (name) =>
    expectKept(() => PLACES[place](async () => ASSERTIONS[name](await null))),
  )

  test('an error that is thrown on purpose does not', async () => {
    class AssertionError extends Error {
      name = 'AssertionError'
    }
    for (const error of [
      new TypeError('down'),
      new AssertionError('x'),
      new assert.AssertionError({ message: 'x' }),
      'text',
    ]) {
      await expectLetPass(() => PLACES[place](() => Promise.reject(error)))
      await expectLetPass(() =>
        PLACES[place](() => {
          throw error
        }),
      )
    }
  })
})

test('a failed .rejects or .resolves inside a body fails the test', () =>
  expectKept(() => PLACES.andCall(() => (async () => await expect(Promise.resolve(1)).rejects.toThrow())())))

test("a failure in the promise that a body's assertion gives fails the test", async () => {
  await expectKept(() => PLACES.andCall(() => expect(Promise.resolve(1)).resolves.toBe(2)))
  await expectKept(() => PLACES.andCall(() => assert.rejects(async () => {})))
})

test('a failed expect in a generator fails the test', async () => {
  const source = fake({
    *rows() {
      yield 1
      ASSERTIONS.expect()
    },
    async *pages() {
      yield* this.rows()
    },
    async *lines() {
      yield ASSERTIONS.expect()
    },
  })
  for (const member of ['rows', 'pages', 'lines']) {
    await expectKept(async () => {
      for await (const row of source[member]()) expect(row).toBe(1)
    })
  }
})

test('a failed expect in a given getter fails the test', () =>
  expectKept(
    () =>
      fake({
        get size() {
          return ASSERTIONS.expect()
        },
      }).size,
  ))

test('a failure that passes through several bodies counts once', () =>
  expectKept(() => PLACES.andCall(() => PLACES.andCall(ASSERTIONS.expect))))

test('andThrow and andReject may throw a failed assertion on purpose, also through another body', async () => {
  const error = await handled(ASSERTIONS.expect)
  await expectLetPass(() => stubbed((it) => it.andReject(error)).deposit())
  await expectLetPass(() => PLACES.andCall(() => stubbed((it) => it.andThrow(error)).deposit()))
  await expectLetPass(() => stubbed((it) => it.andThrow(UsageError, 'x')).deposit())
})

test('the code under test may handle a node:assert of the original', async () => {
  const real = { deposit: (amount) => assert.ok(amount > 0) }
  await expectLetPass(() => stubbed((it) => it.andWrapOriginal((original) => original(0)), real).deposit())
})

test("a body's promise reaches the caller as it is", async () => {
  const promise = Promise.resolve(1)
  const repo = stubbed((it) => it.andCall(() => promise))
  expect([repo.deposit() === promise, repo.deposit() === promise, await promise]).toEqual([true, true, 1])
  expect(Object.getOwnPropertyNames(promise)).toEqual([])
})

const MISUSES = {
  'andYield with no callback': () => stubbed((it) => it.andYield(1)).deposit(),
  'andYieldEach with no callback': () => stubbed((it) => it.andYieldEach([1], [2])).deposit(),
  'a predicate that throws': () =>
    stubbed((it) => it.with(arg.where((row) => row.id)).andReturn(1)).deposit(null),
  'a predicate that throws, on a real object': () =>
    stubbed((it) => it.with(arg.where((row) => row.id)).andReturn(1), new Account()).deposit(null),
  'a predicate that gives a promise': () =>
    stubbed((it) => it.with(arg.where(() => Promise.resolve())).andReturn(1)).deposit(1),
  'misuse inside a body': () => PLACES.andCall(() => stub(undefined, 'send')),
}

test.each(Object.keys(MISUSES))('%s fails the test', (name) => expectKept(MISUSES[name]))

describe('a test may catch the error itself', () => {
  const misused = MISUSES['andYield with no callback']
  const NO_CALLBACK =
    'andYield calls the last function argument, but Repo received deposit(), which has none. Narrow the stub with .with(…), or use andCall to reach a callback inside an object.'
  const asserting = () => PLACES.andCall(ASSERTIONS['node:assert'])
  const rejecting = () => PLACES.andCall(async () => ASSERTIONS.expect(await null))

  test.each([
    ['toThrow()', () => expect(misused).toThrow()],
    ['toThrow(text)', () => expect(misused).toThrow('has none')],
    ['toThrow(pattern)', () => expect(misused).toThrow(/has none/)],
    ['toThrow(UsageError)', () => expect(misused).toThrow(UsageError)],
    ['toThrow(an equal error)', async () => expect(misused).toThrow(new UsageError(NO_CALLBACK))],
    ['toThrow(Error)', () => expect(misused).toThrow(Error)],
    ['toThrow(AssertionError)', () => expect(asserting).toThrow(assert.AssertionError)],
    ['rejects.toThrow()', () => expect(rejecting()).rejects.toThrow()],
    ['rejects.toThrow(pattern)', () => expect(rejecting()).rejects.toThrow(/expect/)],
    ['rejects.toThrow(Error)', () => expect(rejecting()).rejects.toThrow(Error)],
    ['rejects.toBeInstanceOf(Error)', () => expect(rejecting()).rejects.toBeInstanceOf(Error)],
    [
      'rejects.toMatchObject',
      () => expect((async () => misused())()).rejects.toMatchObject({ name: 'UsageError' }),
    ],
    ['assert.throws(work)', () => assert.throws(misused)],
    ['assert.throws(work, pattern)', () => assert.throws(misused, /has none/)],
    ['assert.rejects', () => assert.rejects(rejecting(), /expect/)],
    ['instanceof UsageError', async () => expect((await handled(misused)) instanceof UsageError).toBe(true)],
  ])('with %s', async (_, work) => expect(await failureAfter(work)).toBeUndefined())

  test.each([
    ['.not.toThrow() around code that swallows it', () => expect(() => void handled(misused)).not.toThrow()],
    [
      'toThrow of another error that replaced it',
      () =>
        expect(handled(misused).then(() => Promise.reject(new Error('failed')))).rejects.toThrow('failed'),
    ],
    [
      'an assertion that some error was reported',
      async () => expect({ error: await handled(misused) }).toEqual({ error: expect.any(Error) }),
    ],
    ['an assertion that only comes across it', async () => expect([await handled(misused)]).not.toEqual([1])],
  ])('but not with %s', async (_, work) => expect(await failureAfter(work)).toBeInstanceOf(UsageError))
})

test('an assertion that fails at each retry is reported once, as itself', async () => {
  const [mailer, caught] = [fake('Mailer'), []]
  const failure = await failureAfter(async () => {
    stub(mailer, 'send').andCall((to) => expect(to).toBe('ann'))
    caught.push(await handled(() => mailer.send('bob')))
    caught.push(await handled(() => mailer.send('bob')))
  })
  expect(caught.includes(failure)).toBe(true)
})
