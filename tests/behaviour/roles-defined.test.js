import { z } from 'zod'
import { arg, describe, expect, fake, role, stub, test } from './runner.js'
import { Account, firstFrame, misuse, Savings } from './support.js'

describe('a malformed role is refused where it is defined', () => {
  const ARITY =
    'An arity is a whole number, zero or more, or a range with the lower number first, such as [1, 2] or [1, Infinity].'
  const CHECK = 'a Standard Schema (Zod, Valibot, ArkType) or an arg matcher'

  test.each([
    [-1, '-1'],
    [1.5, '1.5'],
    ['1', '"1"'],
    [null, 'null'],
    [Infinity, 'Infinity'],
    [[2, 1], '[2, 1]'],
    [[1], '[1]'],
    [[1, 2, 3], '[1, 2, 3]'],
  ])('the arity %j', (arity, shown) => {
    expect(misuse(() => role('R', { m: { arity } }))).toBe(
      `'m' of the role R has the arity ${shown}. ${ARITY}`,
    )
  })

  test.each([
    [
      { m: { arty: 1 } },
      "'m' of the role R has no option 'arty'. Did you mean 'arity'? It takes arity, args, returns, default.",
    ],
    [{ 'get x': { arity: 1 } }, "'get x' of the role R has no option 'arity'. It takes returns, default."],
    [{ m: 1 }, "'m' of the role R takes an object of options, such as { arity: 1 } or {}, but got 1."],
    [
      { m: z.string() },
      "'m' of the role R takes an object of options, such as { arity: 1 } or {}, but got an object.",
    ],
    [
      { m: { args: z.string() } },
      "'m' of the role R takes args as an array, one entry for each argument, but got an object.",
    ],
    [
      { m: { args: ['string'] } },
      `'m' of the role R has "string" in args, at position 1. Each entry is ${CHECK}, and only the last may be arg.rest().`,
    ],
    [
      { m: { args: [arg.rest(), arg.any()] } },
      `'m' of the role R has an object in args, at position 1. Each entry is ${CHECK}, and only the last may be arg.rest().`,
    ],
    [
      { m: { arity: 1, args: [arg.any(), arg.any()] } },
      "'m' of the role R lists 2 arguments in args, but its arity is 1 argument. Leave the arity out: args implies it.",
    ],
    [{ 'set x': { args: [] } }, "'set x' of the role R takes one entry in args, for the assigned value."],
    [{ m: { returns: undefined } }, `'m' of the role R has undefined for returns. It takes ${CHECK}.`],
    [
      { m: { returns: arg.ofType('number'), default: 'x' } },
      `'m' of the role R has the default "x", which fails the check in its returns option: expected arg.ofType("number")`,
    ],
    [
      { x: {}, 'get x': {} },
      "The role R has 'x' both as a method and as a property. Nothing can be both: rename one.",
    ],
    [
      { 'm()': {} },
      "'m()' of the role R is no member name. Name a method ('send'), a property ('get status', 'set status'), construction ('new()') or a function's call ('()').",
    ],
    [['m'], 'The role R takes its members as a plain object, such as { send: { arity: 1 } }, but got ["m"].'],
  ])('members, case %#', (members, message) => {
    expect(misuse(() => role('R', members))).toBe(message)
  })

  test.each([
    [
      { extend: [] },
      "The role R has no option 'extend'. Did you mean 'extends'? It takes extends, statics, provides, strictArity.",
    ],
    [{ extends: Account }, 'The role R takes extends as an array of roles, but got a function.'],
    [
      { extends: [undefined] },
      'The extends of the role R takes a role or a class, but got undefined. Check its import: in a cycle of imports, a role may not exist yet.',
    ],
    [
      { provides: { n: 1 } },
      "The role R provides 1 as 'n', which all instances would share. Provide a method or a getter.",
    ],
    [{ statics: { open: { arity: -1 } } }, `'open' of the role R has the arity -1. ${ARITY}`],
  ])('options, case %#', (options, message) => {
    expect(misuse(() => role('R', {}, options))).toBe(message)
  })

  test('no name, or nothing to derive from', () => {
    expect(misuse(() => role(''))).toBe('role takes a name and members, a class or an object, but got "".')
    expect(misuse(() => role(class Empty {}))).toBe(
      "Empty has no members to make a role of, so anything would implement it. Instance fields and arrow methods can't be seen on a class: use role(instance), or list them with role(name, members).",
    )
  })

  test('the stack starts at the definition', () => {
    let stack
    try {
      role('R', { m: { arity: -1 } })
    } catch (error) {
      stack = error.stack
    }
    expect(firstFrame(stack)).toContain('roles-defined.test.js')
  })
})

describe('extends', () => {
  const A = role('A', { close: { arity: 0 } })

  test.each([
    [{ close: { arity: 1 } }, A, 'one gives it no arguments, the other 1 argument'],
    [
      { close: { returns: z.string() } },
      role('A', { close: { returns: z.number() } }),
      'their returns differ',
    ],
    [{ close: { args: [z.string()] } }, role('A', { close: { args: [z.number()] } }), 'their args differ'],
    [{ close: { default: 1 } }, role('A', { close: { default: 2 } }), 'their defaults differ'],
  ])('refuses parents that disagree, case %#', (members, first, cause) => {
    expect(misuse(() => role('C', {}, { extends: [first, role('B', members)] }))).toBe(
      `The role C extends A and B, which disagree on 'close': ${cause}. State 'close' in C itself, or make them agree.`,
    )
  })

  test('refuses a method of one parent that is a property of another', () => {
    expect(misuse(() => role('C', {}, { extends: [A, role('B', { 'get close': {} })] }))).toBe(
      "The role C has 'close' both as a method and as a property, from A and from B. Nothing can be both: rename one.",
    )
  })

  test('refuses two provided bodies of one name', () => {
    const [first, second] = ['A', 'B'].map((name) => role(name, {}, { provides: { greet() {} } }))
    expect(misuse(() => role('C', {}, { extends: [first, second] }))).toContain(
      "'greet': each provides its own.",
    )
  })

  test('a diamond is no conflict, and what parents state apart is joined', () => {
    const left = role('Left', {}, { extends: [A] })
    const right = role('Right', { close: { default: 7 } })
    const both = fake(role('Both', {}, { extends: [left, A, right] }))
    expect(both.close()).toBe(7)
    expect(misuse(() => stub(both, 'close').with(1))).toBe(
      "Both's close takes no arguments, but close(1) has 1.",
    )
  })

  test('a member of its own settles a conflict', () => {
    const made = role(
      'C',
      { close: { arity: [0, 1], default: 1 } },
      { extends: [A, role('B', { close: { arity: 1 } })] },
    )
    expect([fake(made).close(), fake(made).close(true)]).toEqual([1, 1])
  })

  test('a member that is stated again keeps what it leaves out', () => {
    const made = fake(role('C', { close: { default: 1 } }, { extends: [A] }))
    expect(misuse(() => stub(made, 'close').with(1))).toBe(
      "C's close takes no arguments, but close(1) has 1.",
    )
  })

  test('takes a class', () => {
    const made = fake(role('Audited', { audit: {} }, { extends: [Account] }))
    expect([typeof made.audit, typeof made.deposit, made.accrue]).toEqual(['function', 'function', undefined])
  })
})

describe('a derived role', () => {
  test('of a class has its methods and accessors, inherited ones too', async () => {
    const made = fake(role(Savings))
    stub(made, 'get balance').andReturn(5)
    expect([made.balance, made.deposit(1, 2, 3), made.accrue()]).toEqual([5, undefined, undefined])
    await expect(made.sync()).resolves.toBeUndefined()
    expect(made).not.toBeInstanceOf(Savings)
    expect(misuse(() => stub(made, 'set balance'))).toBe(
      "Savings has a getter for balance, but no setter. Use 'get balance'.",
    )
  })

  test('of an object has its fields too', () => {
    const made = fake(role(new Account('ann')))
    made.owner = 'bob'
    expect(made.owner).toBe('bob')
    expect({ size: 1, clear() {} }).toImplement(role({ size: 0, clear() {} }))
    expect({ clear() {} }).not.toImplement(role({ size: 0, clear() {} }))
  })

  test('has a name, and prints by it', () => {
    expect([role(Account).name, String(role(Account))]).toEqual(['Account', '[Role Account]'])
  })
})
