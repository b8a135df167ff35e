// What witness does to a function, a class and a module, with or without a reporter.
import { anyInstance, describe, expect, fake, fakeFunction, mocker, stub, test, witness } from './runner.js'
import { Account, asTest, misuse } from './support.js'

const moduleOf = (exports) => Object.defineProperty({ ...exports }, '__esModule', { value: true })

describe('a witnessed function', () => {
  test('keeps its name, length, this, answer and error', () => {
    const error = new RangeError()
    const add = witness(function add(amount) {
      if (amount < 0) throw error
      return this.total + amount
    })
    expect([add.name, add.length, add.call({ total: 1 }, 2)]).toEqual(['add', 1, 3])
    expect(() => add(-1)).toThrow(error)
  })

  test('gives the very promise, and keeps its members', () => {
    const promise = Promise.resolve()
    const client = witness(
      Object.assign(() => promise, { get: () => 1, retries: 2 }),
      'client',
    )
    expect([client() === promise, client.get(), client.retries]).toEqual([true, 1, 2])
  })

  test('can still be constructed', () => {
    function Point(x) {
      this.x = x
    }
    const Seen = witness(Point)
    expect(new Seen(1)).toStrictEqual(new Point(1))
  })

  test('needs a name, and must be real', () => {
    expect(misuse(() => witness(() => 1))).toBe(
      "This function has no name. Say what it is: witness(fn, 'name'), with the name that its fakes have.",
    )
    const refusal = (what) =>
      `witness takes the real collaborator, but got ${what}. Use it in that collaborator's own tests.`
    expect(misuse(() => witness(mocker.fn(), 'load'))).toBe(refusal('a mock'))
    expect(misuse(() => witness(fakeFunction('load')))).toBe(refusal('[Fake load]'))
    expect(misuse(() => witness(fake('Repo').load))).toBe(refusal('a mock'))
  })
})

describe('a witnessed module', () => {
  test('works as before, and is put back', () => {
    class NotFound extends Error {}
    const bank = moduleOf({ Account, NotFound, RATE: 2, double: (amount) => amount * 2 })
    const descriptors = () => [bank, Account, Account.prototype].map(Object.getOwnPropertyDescriptors)
    const before = descriptors()
    asTest(() => {
      expect(witness(bank, 'bank')).toBe(bank)
      expect([bank.double(2), bank.RATE, bank.NotFound === NotFound]).toEqual([4, 2, true])
      expect([new bank.Account().deposit(3), bank.Account.open('ann') instanceof Account]).toEqual([3, true])
    })
    expect(descriptors()).toEqual(before)
  })

  test('keeps the calls of its functions, as any object does', () => {
    const bank = witness(moduleOf({ rate: () => 1 }), 'bank')
    bank.rate('EUR')
    expect(bank).toHaveReceived('rate', 'EUR').once()
  })

  test('can still be stubbed', () => {
    const bank = witness(moduleOf({ Account, rate: () => 1 }), 'bank')
    stub(anyInstance(bank.Account), 'deposit').andReturn(9)
    stub(bank, 'rate').andReturn(2)
    expect([new bank.Account().deposit(1), bank.rate()]).toEqual([9, 2])
  })

  test('follows an export that is assigned anew', () => {
    let load = () => 'first'
    const store = Object.defineProperty(moduleOf(), 'load', {
      get: () => load,
      enumerable: true,
      configurable: true,
    })
    witness(store, 'store')
    load = () => 'second'
    expect(store.load()).toBe('second')
  })

  test('whose exports are locked is given as a copy, whose variables stay live', () => {
    let count = 0
    const counter = Object.freeze({
      [Symbol.toStringTag]: 'Module',
      next: () => ++count,
      get count() {
        return count
      },
    })
    const copy = witness(counter, 'counter')
    expect([copy === counter, copy.next(), copy.count, Object.keys(copy)]).toEqual([
      false,
      1,
      1,
      ['next', 'count'],
    ])
  })

  test('needs a name, and must be real', () => {
    expect(misuse(() => witness(moduleOf({ load() {} })))).toBe(
      "A module has no name of its own. Say what it is: witness(module, 'name'), with the name that fakeModule is given.",
    )
    expect(misuse(() => witness(moduleOf({ load: mocker.fn(), LIMIT: 1 }), 'db'))).toBe(
      "witness takes the real module, but this one is mocked here. Use it in that module's own tests.",
    )
  })
})
