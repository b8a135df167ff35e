import { inspect } from 'node:util'
import { arg, describe, enforce, expect, fake, implementing, restrict, role, test, verify } from './runner.js'
import { Account, failure, lines, misuse, Savings } from './support.js'

const Closeable = role('Closeable', { close: { arity: 0 } })
const Named = role('Named', { 'get name': {} })
const Notifier = role(
  'Notifier',
  { notify: { arity: [1, 2] }, flush: {}, 'get level': {}, 'set level': {} },
  { statics: { create: {} } },
)

class Email {
  static create() {}
  name = 'email'
  get level() {
    return 1
  }
  set level(_level) {}
  notify(_to, _text, _urgent = false) {}
  flush() {}
  close() {}
}

class Broken {
  get level() {
    return 1
  }
  get flush() {
    return 1
  }
  notify(_to, _text, _urgent) {}
  closed() {}
}

describe('toImplement', () => {
  test('passes for a class, an instance and a plain object, with several roles', () => {
    expect(Email).toImplement(Notifier, Closeable)
    expect(new Email()).toImplement(Notifier, Closeable, Named)
    verify({ close() {} }).implements(Closeable)
    expect(Savings).toImplement(Account)
  })

  test('lists every fault at once', () => {
    const message = lines(
      'Expected Broken to implement Notifier and Closeable, but found 5 faults:',
      '',
      '  1. Notifier: The method notify needs 3 arguments, but the role passes at most 2. If a parameter is optional, give it a default value.',
      '  2. Notifier: The method flush is a property here: it has an accessor.',
      '  3. Notifier: The property level has a getter, but no setter.',
      '  4. Notifier: The static method create is missing.',
      "  5. Closeable: The method close is missing. Did you mean 'closed'?",
      '',
      "An arrow method can't be seen on a class. If it is one, check an instance.",
    )
    expect(failure(() => expect(Broken).toImplement(Notifier, Closeable))).toBe(message)
    expect(failure(() => verify(Broken).implements(Notifier, Closeable))).toBe(message)
  })

  test.each([
    [{ close: 1 }, Closeable, 'The method close is a property here: it holds 1.'],
    [{ set name(_name) {} }, Named, 'The property name has a setter, but no getter.'],
    [{}, Named, 'The property name is missing.'],
    [Object.freeze({ name: 'a' }), role('Named', { 'set name': {} }), 'The property name is read-only.'],
    [{}, role('Named', { '()': {} }), "It can't be called."],
    [{}, role('Named', {}, { statics: { keys: {} } }), 'The static method keys is missing.'],
  ])('finds the fault of an object, case %#', (subject, wanted, fault) => {
    expect(failure(() => expect(subject).toImplement(wanted))).toBe(
      `Expected the object to implement ${wanted.name}, but found 1 fault:\n\n  1. ${fault}`,
    )
  })

  test('a method is no property, and a constructor has an arity', () => {
    class Odd {
      constructor(_a) {}
      name() {}
    }
    expect(
      failure(() => expect(new Odd()).toImplement(role('R', { 'get name': {}, 'new()': { arity: 0 } }))),
    ).toBe(
      lines(
        'Expected this Odd to implement R, but found 2 faults:',
        '',
        '  1. The property name is a method here.',
        '  2. The constructor needs 1 argument, but the role passes none. If a parameter is optional, give it a default value.',
      ),
    )
  })

  test('asks for an instance where a property may be a field, under .not too', () => {
    const message = lines(
      "The class alone can't show whether Email implements Named:",
      '',
      "  The property name can't be seen on the class. It may come with each instance: check an instance.",
    )
    expect(misuse(() => expect(Email).toImplement(Named))).toBe(message)
    expect(misuse(() => expect(Email).not.toImplement(Named))).toBe(message)
  })

  test('.not passes on any fault, and fails on none', () => {
    expect(Broken).not.toImplement(Closeable)
    expect(failure(() => expect(Email).not.toImplement(Closeable))).toBe(
      'Expected Email not to implement Closeable, but it has every member.',
    )
  })

  test('misuse throws under .not', () => {
    expect(misuse(() => expect(Email).not.toImplement())).toBe(
      'toImplement takes one role or more, but got none.',
    )
    expect(misuse(() => expect(undefined).not.toImplement(Named))).toBe(
      'toImplement checks a class or an instance, but got undefined.',
    )
    expect(misuse(() => expect(Named).not.toImplement(Email))).toBe(
      'toImplement checks a class or an instance, but got a role. The role comes second.',
    )
    expect(misuse(() => expect(Promise.resolve()).not.toImplement(Named))).toBe(
      'toImplement checks a class or an instance, but got a promise. Await it first.',
    )
    expect(misuse(() => expect(Email).not.toImplement({ close: {} }))).toBe(
      'toImplement takes a role or a class, but got an object. Make one with role(name, members), or derive one with role(object).',
    )
  })

  test('judges a fake by what it fakes, and records nothing', () => {
    const notifier = fake(Notifier)
    expect(notifier).toImplement(Notifier)
    expect(notifier).not.toImplement(Closeable)
    expect(fake(Email)).toImplement(Notifier)
    expect(notifier).not.toHaveReceived('get level')
  })
})

test('arg.implementing matches by the same check, and says what is missing', () => {
  const hub = fake('Hub')
  hub.add({ closed() {} })
  hub.add(null)
  expect(failure(() => expect(hub).toHaveReceived('add', arg.implementing(Closeable)))).toContain(
    "the method close is missing. Did you mean 'closed'?",
  )
  hub.add(new Email())
  hub.add(fake(Closeable))
  expect(hub).toHaveReceived('add', arg.implementing(Closeable)).twice()
  expect(misuse(() => arg.implementing('Closeable'))).toContain(
    'arg.implementing takes a role or a class, but got "Closeable".',
  )
})

describe('enforce', () => {
  const Greeter = role(
    'Greeter',
    { 'get name': {}, greet: { arity: 0 }, close: {} },
    {
      provides: {
        greet() {
          return `Hello, ${this.name}`
        },
        get loud() {
          return this.greet().toUpperCase()
        },
      },
    },
  )

  test('adds what the role provides, skips a property that may be a field, and returns the class', () => {
    class Host {
      name = 'ann'
      close() {}
    }
    expect(failure(() => expect(new Host()).toImplement(Greeter))).toContain(
      'The method greet is missing. The role provides it to a class that is given to enforce or @implementing.',
    )
    expect(enforce(Host, Greeter)).toBe(Host)
    expect([new Host().greet(), new Host().loud, Object.keys(Host.prototype)]).toEqual([
      'Hello, ann',
      'HELLO, ANN',
      [],
    ])
  })

  test("keeps the class's own member, and an inherited one", () => {
    class Base {
      greet() {
        return 'Hi'
      }
    }
    const Host = enforce(
      class extends Base {
        close() {}
      },
      Greeter,
    )
    expect(new Host().loud).toBe('HI')
  })

  test('throws every fault, and leaves the class as it was', () => {
    class Host {}
    expect(failure(() => enforce(Host, Greeter, Closeable))).toContain(
      'Expected Host to implement Greeter and Closeable, but found 2 faults:',
    )
    expect(Reflect.ownKeys(Host.prototype)).toEqual(['constructor'])
  })

  test('refuses an instance, no role, and two roles that provide one name', () => {
    expect(misuse(() => enforce(new Email(), Closeable))).toBe(
      'enforce takes a class, but got an object. To check an instance, use toImplement in a test.',
    )
    expect(misuse(() => enforce(Email))).toBe('enforce takes one role or more, but got none.')
    expect(
      misuse(() => enforce(class Host {}, Greeter, role('Other', {}, { provides: { greet() {} } }))),
    ).toBe("Greeter and Other both provide 'greet'. Define 'greet' in Host itself.")
  })

  test('as a legacy decorator, implementing does the same', () => {
    expect(failure(() => implementing(Closeable)(Broken))).toContain('The method close is missing.')
  })
})

describe('restrict', () => {
  const Deposits = role('Deposits', { deposit: {}, sync: {}, 'get balance': {}, 'set label': {} })

  test("runs the role's members on the object, over #private state", async () => {
    const account = new Account('ann')
    const view = restrict(account, Deposits)
    const { deposit } = view
    view.label = 'bob'
    expect([view.deposit(2), deposit(3), view.balance, await view.sync(), account.owner]).toEqual([
      2,
      5,
      5,
      'synced',
      'bob',
    ])
    expect(view.deposit).toBe(deposit)
    expect(view).toImplement(Deposits)
    expect(view).not.toImplement(Closeable)
  })

  test('throws on any other member', () => {
    const view = restrict(new Account('ann'), Deposits)
    const remedy = 'Add it to the role, or use the object itself.'
    expect(misuse(() => view.owner)).toBe(
      `This object is restricted to Deposits, which has no member 'owner'. ${remedy}`,
    )
    expect(misuse(() => view.deposits)).toBe(
      `This object is restricted to Deposits, which has no member 'deposits'. Did you mean 'deposit'? ${remedy}`,
    )
    expect(misuse(() => view.label)).toContain("no member 'get label'.")
    expect(misuse(() => (view.balance = 1))).toContain("no member 'set balance'.")
    expect(['owner' in view, 'deposit' in view, view instanceof Account]).toEqual([false, true, false])
  })

  test('is safe to await, print, compare and pass to a fake', async () => {
    const view = restrict(new Account('ann'), Deposits)
    const hub = fake('Hub')
    hub.add(view)
    expect(await view).toBe(view)
    expect([inspect(view), `${view}`, JSON.stringify(view)]).toEqual([
      '[Restricted Deposits]',
      '[Restricted Deposits]',
      '{"balance":0}',
    ])
    expect(() => expect(view).toEqual(1)).toThrow(/deposit|Deposits/)
    expect(() => expect(view).toEqual(1)).not.toThrow(/restricted to/)
    expect(hub).toHaveReceived('add', view)
  })

  test('a method that returns this gives the view, and a class serves as the role', () => {
    const view = restrict(new Map(), role('Writable', { set: {} }))
    expect(view.set('a', 1)).toBe(view)
    expect(misuse(() => restrict(new Savings(), Account).accrue)).toContain("no member 'accrue'.")
    expect(failure(() => restrict({}, Deposits))).toBe(
      "Can't restrict the object to Deposits: it has no method 'deposit', 'sync'.",
    )
    expect(misuse(() => restrict(null, Account))).toBe('restrict takes an object, but got null.')
  })
})
