// A test may mock a built-in. truefake must neither call that mock nor go by its answers.
import * as truefake from './runner.js'

const { arg, call, expect, fake, mocker, role, spy, stub, stubNext, test, verify, verifyOrder, witness } =
  truefake

const STATICS = { Array, ArrayBuffer, Date, JSON, Math, Number, Object, Promise, Reflect, String }

const MEMBERS = [
  ...Object.entries(STATICS).flatMap(([name, owner]) =>
    Object.getOwnPropertyNames(owner).map((key) => [`${name}.${key}`, owner, key]),
  ),
  ...Object.getOwnPropertyNames(Date.prototype).map((key) => [`Date#${key}`, Date.prototype, key]),
  ...['toFixed', 'toLocaleString'].map((key) => [`Number#${key}`, Number.prototype, key]),
  ['Error.captureStackTrace', Error, 'captureStackTrace'],
].filter(([, owner, key]) => typeof owner[key] === 'function' && key !== 'constructor')

const { apply } = Reflect
const OURS = /@truefake[/\\+]|truefake(?:[/\\]dist|\.cjs)|packages[/\\]\w+[/\\]src|\.vite[/\\]/

/** In a browser, Chai lies beside truefake among Vite's pre-bundled dependencies. Its `expect` is a proxy with this trap. */
const CHAI = /\bproxyGetter\b/

/** Runs `work` while every member above is replaced, and gives the names of those that truefake called. */
function builtInsCalledBy(work) {
  const called = new Set()
  let isReadingStack = false
  const restores = MEMBERS.map(([name, owner, key]) => {
    const original = owner[key]
    owner[key] = function (...args) {
      if (!isReadingStack) {
        isReadingStack = true
        // The runner's source maps call built-ins too, so only the direct caller counts.
        const { stack } = new Error()
        const caller = (typeof stack === 'string' && stack.split('\n')[2]) || ''
        if (OURS.test(caller) && !CHAI.test(caller)) called.add(name)
        isReadingStack = false
      }
      return apply(original, this, args)
    }
    return () => (owner[key] = original)
  })
  try {
    work()
  } finally {
    for (const restore of restores) restore()
  }
  return [...called]
}

class Order {
  #total = 1
  at = new Date(0)
  get total() {
    return this.#total
  }
  save(item) {
    return { item }
  }
}

const messageOf = (work) => {
  try {
    work()
  } catch (error) {
    return error.message
  }
}

test('the check notices a built-in that truefake is told to call', () => {
  const clock = fake('Clock')
  const called = builtInsCalledBy(() => {
    stub(clock, 'now').andCall(Date.now)
    clock.now()
  })
  expect(called).toEqual(['Date.now'])
})

test('stubs, calls, assertions and failures reach no built-in that was replaced', () => {
  const data = () => ({
    list: [1, 'a'],
    at: new Date(5),
    map: new Map([[1, new Set([2])]]),
    order: new Order(),
  })
  const order = new Order()
  // The runner's own `expect` may call built-ins, and in a browser it can't be told from truefake by its path.
  const expectOrder = expect(order)
  let failure
  const called = builtInsCalledBy(() => {
    const [repo, real, typed] = [fake('Repo'), witness(order), fake(role('Store', { save: { arity: 1 } }))]
    stub(repo, 'save').with(data()).andResolve(1)
    stubNext(repo, 'load').andThrow(new Error('no'))
    void repo.save(data())
    messageOf(() => repo.load(new Uint8Array(2)))
    spy(real).save(data())
    typed.save(fake.deep().a.b())
    verify(repo)
      .received('save', arg.including({ list: [1, arg.any()] }))
      .once()
    verifyOrder(call(repo, 'save'), call(repo, 'load'))
    expectOrder.toHaveReceived('save', data()).once()
    failure = messageOf(() => verify(repo).received('save', { ...data(), at: new Date(6) }))
  })
  expect(failure).toContain('Date(1970-01-01T00:00:00.006Z)')
  expect(called).toEqual([])
})

test("a one-shot answer of the runner's spy is left for the code under test", () => {
  const [log, stringify] = [fake('Log'), mocker.spyOn(JSON, 'stringify').mockImplementationOnce(() => 'once')]
  try {
    log.write('text')
    const message = messageOf(() => verify(log).received('write', 'other'))
    expect([JSON.stringify(1), message.split('\n')[0]]).toEqual([
      'once',
      'Expected Log to have received write("other").',
    ])
  } finally {
    stringify.mockRestore()
  }
})

test('dates are told apart while their methods are mocked', () => {
  const log = fake('Log')
  const spies = ['getTime', 'valueOf'].map((key) => mocker.spyOn(Date.prototype, key).mockReturnValue(0))
  try {
    log.write(new Date(1))
    verify(log).neverReceived('write', new Date(2))
    verify(log).received('write', new Date(1))
  } finally {
    for (const each of spies) each.mockRestore()
  }
})
