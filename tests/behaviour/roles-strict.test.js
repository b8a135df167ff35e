import { z } from 'zod'
import {
  arg,
  describe,
  enforce,
  expect,
  fake,
  fakeFunction,
  mocker,
  restrict,
  role,
  test,
  verify,
} from './runner.js'
import { closest, failure, isEqual, lines, misuse } from './support.js'

describe('strictArity', () => {
  const Notifier = role('Notifier', { notify: { arity: [2, 3] } }, { strictArity: true })
  const plays = (notify, Role = Notifier) => isEqual({ notify }, arg.implementing(Role))

  test('refuses a method that declares fewer arguments than the role always passes', () => {
    class Sms {
      notify(_to) {}
    }
    const message = lines(
      'Expected Sms to implement Notifier, but found 1 fault:',
      '',
      '  1. The method notify declares 1 parameter, but the role always passes 2 arguments. Under strictArity, declare those that it ignores too.',
    )
    expect(failure(() => expect(Sms).toImplement(Notifier))).toBe(message)
    expect(failure(() => enforce(Sms, Notifier))).toBe(message)
    expect(Sms).toImplement(role('Loose', { notify: { arity: [2, 3] } }))
  })

  test.each([
    ['(to, text) => {}', true],
    ['(to, text = "a") => {}', true],
    ['({ a, b } = {}, [c] = []) => {}', true],
    ['(to, ...others) => {}', true],
    ['(function () { return arguments[1] })', true],
    ['({ async *["a("](to = 1, text) {} })["a("]', true],
    ['to => f(a, b)', false],
    ['async to => f(a, b)', false],
    ['(to = f(1, 2), ) => {}', false],
    ['({ a, ...b }) => {}', false],
    ['(to = ",", /* , text */) => {}', false],
    ['(to = /[,(]/) => call.arguments', false],
    ['((to) => {}).bind(null)', false],
  ])('counts the parameters of %s', (source, isEnough) => {
    expect(plays((0, eval)(source))).toBe(isEnough)
  })

  test('takes doubles, which accept any arguments', () => {
    expect([mocker.fn(), fakeFunction(), fake().notify].map((notify) => plays(notify))).toEqual([
      true,
      true,
      true,
    ])
    expect(fake(Notifier)).toImplement(Notifier)
  })

  test('demands no argument that args makes optional', () => {
    const Typed = role(
      'Typed',
      { notify: { args: [z.string(), z.string().optional()] } },
      { strictArity: true },
    )
    expect([plays((_to) => {}, Typed), plays(() => {}, Typed)]).toEqual([true, false])
  })

  test('covers what the role inherits, and what another role inherits from it', () => {
    const Loose = role('Loose', { notify: { arity: 1 } })
    const roles = [
      role('A', {}, { extends: [Loose], strictArity: true }),
      role('B', {}, { extends: [Notifier] }),
      Loose,
    ]
    expect(roles.map((Role) => plays(() => {}, Role))).toEqual([false, false, true])
  })

  test('covers a constructor, an inherited one too', () => {
    const Made = role('Made', { 'new()': { arity: 2 } }, { strictArity: true })
    class Base {
      constructor(_a, _b = 1) {}
    }
    expect(class extends Base {}).toImplement(Made)
    expect(class {}).not.toImplement(Made)
  })

  test('makes restrict refuse a call with a wrong number', () => {
    const calls = []
    const view = restrict({ notify: (...args) => calls.push(args) }, Notifier)
    view.notify(1, 2, 3, undefined)
    expect([misuse(() => view.notify()), misuse(() => view.notify(1, 2, 3, 4))]).toEqual([
      "Notifier's notify takes 2 to 3 arguments, but this call has none.",
      "Notifier's notify takes 2 to 3 arguments, but this call has 4.",
    ])
    expect(calls).toHaveLength(1)
  })

  test('is true or false', () => {
    expect(misuse(() => role('R', {}, { strictArity: 'yes' }))).toBe(
      'The role R takes strictArity as true or false, but got "yes".',
    )
  })
})

describe('a role without a name', () => {
  test.each(
    [
      [{ ping: { arity: 0 } }],
      [{ ping: {}, 'get a': { default: 1 } }],
      [{ ping: { arty: 0 } }],
      [{ ping: {} }, {}],
    ].map((args) => [args]),
  )('is refused if it was given members: %j', (args) => {
    expect(misuse(() => role(...args))).toBe(
      "role was given members, but no name. The name comes first: role('Name', { … }). For properties that hold such objects, list them: role('Name', { 'get options': {} }).",
    )
  })

  test('is still derived from an object that holds other objects', () => {
    for (const object of [{ users: { find() {} } }, { options: {}, run() {} }])
      expect(object).toImplement(role(object))
  })

  test('goes by its members', () => {
    const [Pinger, Closer] = [role({ ping() {} }), role({ close() {}, a: 1, b: 2, c: 3 })]
    expect([String(Pinger), String(restrict({ ping() {} }, Pinger))]).toEqual([
      '[Role { ping }]',
      '[Restricted { ping }]',
    ])
    expect(closest({}, arg.implementing(Pinger))).toBe(
      'is {}, expected arg.implementing({ ping }): the method ping is missing',
    )
    expect(failure(() => verify({ ping() {}, a: 1, b: 2, c: 3 }).implements(Pinger, Closer))).toBe(
      lines(
        'Expected the object to implement the role { ping } and the role { close, a, b, … }, but found 1 fault:',
        '',
        '  1. the role { close, a, b, … }: The method close is missing.',
      ),
    )
  })
})

test('a class whose method may be an arrow field can not be said not to implement a role', () => {
  const Sender = role('Sender', { send: {} })
  class Arrow {
    send = () => {}
  }
  class Assigned {
    constructor(send) {
      this.send = send
    }
  }
  for (const Class of [Arrow, Assigned, class Child extends Arrow {}]) {
    expect(misuse(() => expect(Class).not.toImplement(Sender))).toBe(
      lines(
        `The class alone can't show whether ${Class.name} implements Sender:`,
        '',
        '  The method send may be a field of each instance: check an instance.',
      ),
    )
  }
  expect(
    class {
      resend = () => this.send === 1
    },
  ).not.toImplement(Sender)
})

test('a property named arguments declares no parameter', () => {
  const Tool = role('Tool', { run: { arity: 2 } }, { strictArity: true })
  expect({ run: (name) => ({ name, arguments: [] }) }).not.toImplement(Tool)
  expect({
    run(name) {
      return Reflect.apply(String, name, arguments)
    },
  }).toImplement(Tool)
})
