import * as v from 'valibot'
import { z } from 'zod'
import {
  arg,
  beginTest,
  describe,
  endTest,
  expect,
  fake,
  fakeClass,
  role,
  stub,
  test,
  verify,
} from './runner.js'
import { asTest, failure, misuse, swallow } from './support.js'

const Closeable = role('Closeable', { close: { arity: 0 } })
const Notifier = role(
  'Notifier',
  {
    notify: { arity: [1, 2] },
    rename: { args: [z.object({ first: z.string() })], returns: z.boolean(), default: true },
    log: {},
    'get name': { default: 'anonymous', returns: z.string() },
    'set name': { args: [z.string()] },
    'get id': {},
  },
  {
    extends: [Closeable],
    statics: { create: { arity: 1 }, 'new()': { arity: 0 } },
    provides: {
      greet() {
        return `Hello, ${this.name}`
      },
    },
  },
)

/** The message that a test gets at its end, although its code swallowed the error. */
const owed = (work, read = failure) => read(() => asTest(() => swallow(work)))

describe('a fake of a role', () => {
  test("has the role's members and no others", () => {
    const notifier = fake(Notifier)
    notifier.close()
    notifier.log(1, 2, 3)
    expect(notifier).toHaveReceived('close').once()
    expect([notifier.send, notifier.create, 'notify' in notifier, 'send' in notifier]).toEqual([
      undefined,
      undefined,
      true,
      false,
    ])
  })

  test('refuses another member in a stub, an assertion and members, under .not too', () => {
    const notifier = fake(Notifier)
    const message = "The role Notifier has no member 'notfy'. Did you mean 'notify'?"
    expect(misuse(() => stub(notifier, 'notfy'))).toBe(message)
    expect(misuse(() => expect(notifier).not.toHaveReceived('notfy'))).toBe(message)
    expect(misuse(() => fake(Notifier, { notfy() {} }))).toBe(message)
    expect(misuse(() => stub(fake(Closeable), 'send'))).toBe(
      "The role Closeable has no member 'send'. It has close.",
    )
  })

  test('does not confuse methods, properties and statics', () => {
    const notifier = fake(Notifier)
    expect(misuse(() => stub(notifier, 'name'))).toContain('name is a property of Notifier, not a method.')
    expect(misuse(() => stub(notifier, 'get notify'))).toBe(
      "notify is a method of Notifier, not a property. Name it 'notify'.",
    )
    expect(misuse(() => fake(Notifier, { notify: 1 }))).toBe(
      "notify is a method of Notifier, not a property. Name it 'notify'.",
    )
    expect(misuse(() => stub(notifier, 'create'))).toBe(
      "'create' is a static member of Notifier, and this is a fake of an instance. Use fakeClass(Notifier).",
    )
  })

  test('answers with the default until a stub, a given member or an assignment does', () => {
    const notifier = fake(Notifier)
    expect([notifier.rename({ first: 'a' }), notifier.name, notifier.id]).toEqual([
      true,
      'anonymous',
      undefined,
    ])
    stub(notifier, 'rename').with({ first: 'b' }).andReturn(false)
    notifier.name = 'ann'
    expect([notifier.rename({ first: 'a' }), notifier.rename({ first: 'b' }), notifier.name]).toEqual([
      true,
      false,
      'ann',
    ])
    expect(fake(Notifier, { name: 'bob', id: 0 })).toMatchObject({ name: 'bob', id: 0 })
    expect(fake(role('R', { m: { default: 0 } })).m()).toBe(0)
  })

  test('a function given for a property is its value', () => {
    const id = () => 1
    expect(fake(Notifier, { id }).id).toBe(id)
  })

  test('runs and records what the role provides', () => {
    const notifier = fake(Notifier, { name: 'ann' })
    expect(notifier.greet()).toBe('Hello, ann')
    expect(notifier).toHaveReceived('greet').once()
  })

  test('a default is no stub, so a strict fake still refuses the call', () => {
    expect(owed(() => fake.strict(Notifier).rename({ first: 'a' }))).toContain('which no stub answers')
  })

  test('of a function can be called', () => {
    const handle = fake(role('Handler', { '()': { arity: 1, default: 'ok' }, cancel: {} }))
    expect([handle('a'), handle.cancel()]).toEqual(['ok', undefined])
    expect(handle).toHaveReceived('()', 'a').once()
    expect(owed(() => handle())).toBe("Handler's call takes 1 argument, but () has none.")
  })

  test("a stand-in has the role's statics, and makes fakes of the role", () => {
    const StandIn = fakeClass(Notifier)
    StandIn.create('a')
    expect(StandIn).toHaveReceived('create', 'a')
    expect(new StandIn().name).toBe('anonymous')
    expect(owed(() => new StandIn(1))).toBe("Notifier's new() takes no arguments, but new(1) has 1.")
    expect(misuse(() => stub(StandIn, 'make'))).toBe(
      "The role Notifier has no static member 'make'. It has create, new().",
    )
  })
})

describe('arity', () => {
  test('a wrong call throws, and fails the test even if it is swallowed', () => {
    expect(failure(() => asTest(() => fake(Notifier).notify()))).toBe(
      "Notifier's notify takes 1 to 2 arguments, but notify() has none.",
    )
    expect(owed(() => fake(Notifier).notify(1, 2, 3))).toBe(
      "Notifier's notify takes 1 to 2 arguments, but notify(1, 2, 3) has 3.",
    )
  })

  test('a trailing undefined is neither too many nor too few', () => {
    const notifier = fake(Notifier)
    notifier.notify(1, 2, undefined)
    notifier.notify(undefined)
    expect(notifier).toHaveReceived('notify').twice()
  })

  test('a wrong stub or assertion is misuse', () => {
    const notifier = fake(Notifier)
    const none = "Notifier's notify takes 1 to 2 arguments, but notify() has none."
    expect(misuse(() => stub(notifier, 'notify').with())).toBe(none)
    expect(misuse(() => verify(notifier).neverReceived('notify', arg.none()))).toBe(none)
    expect(misuse(() => expect(notifier).not.toHaveReceived('notify', 1, 2, 3, arg.rest()))).toBe(
      "Notifier's notify takes 1 to 2 arguments, but notify(1, 2, 3, arg.rest()) has 3.",
    )
    expect(notifier).not.toHaveReceived('notify')
    expect(notifier).not.toHaveReceived('notify', arg.rest())
  })

  test('args implies it: an optional schema may be left out, and arg.rest() opens the end', () => {
    const made = fake(
      role('R', { m: { args: [z.string(), z.number().optional()] }, n: { args: [z.string(), arg.rest()] } }),
    )
    made.m('a')
    made.n('a', 1, 2)
    expect(owed(() => made.m())).toBe("R's m takes 1 to 2 arguments, but m() has none.")
    expect(owed(() => made.m('a', 1, 2))).toBe(`R's m takes 1 to 2 arguments, but m("a", 1, 2) has 3.`)
    expect(owed(() => made.n())).toBe("R's n takes at least 1 argument, but n() has none.")
  })

  test('beside a stated arity, an argument that is left out is not checked', () => {
    const made = fake(role('R', { m: { arity: [1, 2], args: [z.string(), z.number()] } }))
    made.m('a')
    made.m('a', undefined)
    expect(owed(() => made.m('a', 'b'))).toContain('refuses argument 2')
  })
})

describe.each([
  [
    'Zod',
    z.object({ id: z.number() }),
    z.boolean(),
    'id: Invalid input: expected number, received string',
    'Invalid input: expected boolean, received string',
  ],
  [
    'Valibot',
    v.object({ id: v.number() }),
    v.boolean(),
    'id: Invalid type: Expected number but received "x"',
    'Invalid type: Expected boolean but received "x"',
  ],
  [
    'arg matchers',
    arg.including({ id: arg.ofType('number') }),
    arg.ofType('boolean'),
    'expected arg.including({ id: arg.ofType("number") })',
    'expected arg.ofType("boolean")',
  ],
])('args and returns with %s', (_, item, flag, itemIssue, flagIssue) => {
  const Store = role('Store', { save: { args: [item], returns: flag }, 'get isOpen': { returns: flag } })
  const wrongItem = `Store's save refuses argument 1 of save({ id: "x" }): ${itemIssue}`
  const wrongFlag = `Store's save can't answer "x": ${flagIssue}`

  test('accept what fits', async () => {
    const store = fake(Store)
    stub(store, 'save')
      .with({ id: 1 })
      .andReturn(true)
      .andResolve(false)
      .andCall(async () => true)
      .andReject(RangeError)
    expect([store.save({ id: 1 }), await store.save({ id: 1 }), await store.save({ id: 1 })]).toEqual([
      true,
      false,
      true,
    ])
    await expect(store.save({ id: 1 })).rejects.toThrow(RangeError)
  })

  test('refuse a call, a stub and an assertion with a wrong argument', () => {
    expect(owed(() => fake(Store).save({ id: 'x' }))).toBe(wrongItem)
    expect(misuse(() => stub(fake(Store), 'save').with({ id: 'x' }))).toBe(wrongItem)
    expect(misuse(() => expect(fake(Store)).not.toHaveReceived('save', { id: 'x' }))).toBe(wrongItem)
  })

  test('let a matcher stand for an argument, or for a part of one', () => {
    const store = fake(Store)
    store.save({ id: 1 })
    expect(store).toHaveReceived('save', arg.any())
    expect(store).toHaveReceived('save', { id: arg.greaterThan(0) })
    expect(store).toHaveReceived('save', { id: expect.any(Number) })
  })

  test('refuse a wrong answer where it is written', () => {
    expect(misuse(() => stub(fake(Store), 'save').andReturn(true, 'x'))).toBe(wrongFlag)
    expect(misuse(() => stub(fake(Store), 'save').andResolve('x'))).toBe(wrongFlag)
    expect(misuse(() => fake(Store, { isOpen: 'x' }))).toBe(
      `Store's get isOpen can't answer "x": ${flagIssue}`,
    )
  })

  test('refuse a computed answer when it comes, even if that is swallowed', () => {
    const store = fake(Store)
    stub(store, 'save').andCall(() => 'x')
    expect(owed(() => store.save({ id: 1 }), misuse)).toBe(wrongFlag)
    expect(owed(() => fake(Store, { save: () => 'x' }).save({ id: 1 }), misuse)).toBe(wrongFlag)
  })

  test('check what a thenable gives, and leave no rejection behind a promise that nobody awaits', async () => {
    const life = beginTest()
    const store = fake(Store)
    const thenable = (value) => ({ then: (give) => give(value) })
    stub(store, 'save')
      .andReturn(thenable(true), thenable('x'))
      .andCall(async () => 'x')
    expect([await store.save({ id: 1 }), await store.save({ id: 1 })]).toEqual([true, 'x'])
    store.save({ id: 1 })
    await new Promise((done) => setTimeout(done, 5))
    expect(misuse(() => endTest(life)).split(wrongFlag)).toHaveLength(3)
  })

  test('refuse what a promise gives later', async () => {
    const life = beginTest()
    const store = fake(Store)
    stub(store, 'save').andReturn(Promise.resolve('x'))
    await expect(store.save({ id: 1 })).rejects.toThrow(wrongFlag)
    expect(misuse(() => endTest(life))).toBe(wrongFlag)
  })
})

describe('schemas', () => {
  test('a literal beside a matcher is still checked', () => {
    const store = fake(role('Store', { save: { args: [z.object({ id: z.number(), name: z.string() })] } }))
    expect(misuse(() => stub(store, 'save').with({ id: arg.any(), name: 1 }))).toContain(
      'name: Invalid input',
    )
  })

  test('one that fails without naming an issue still refuses', () => {
    const silent = { '~standard': { vendor: 'own', validate: () => ({ issues: [] }) } }
    const made = fake(role('R', { m: { args: [silent] }, n: {} }))
    made.n(1)
    expect(made).not.toHaveReceived('n', arg.conforming(silent))
    expect(owed(() => made.m(1))).toBe("R's m refuses argument 1 of m(1): the schema refuses it")
  })

  test('an asynchronous one is misuse, even if that is swallowed', () => {
    const made = fake(role('R', { m: { args: [z.string().refine(async () => true)] } }))
    expect(owed(() => made.m('a'), misuse)).toBe(
      "The check of R's m returned a promise, but a role can't wait for one. Use a synchronous schema that doesn't throw.",
    )
  })

  test('an assignment is checked like a call', () => {
    expect(owed(() => (fake(Notifier).name = 1))).toBe(
      "Notifier's set name refuses argument 1 of set name = 1: Invalid input: expected string, received number",
    )
    expect(owed(() => (fake(Notifier).id = 1))).toBe(
      "The role Notifier has no 'set id', so the code may not assign that property on its fake. Add that member to the role, or stub what the fake should answer.",
    )
  })
})
