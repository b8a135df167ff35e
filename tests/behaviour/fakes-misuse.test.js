import {
  arg,
  beginTest,
  configure,
  describe,
  endTest,
  expect,
  fake,
  fakeClass,
  role,
  spy,
  stub,
  test,
} from './runner.js'
import { Account, asTest, failure, misuse, swallow } from './support.js'

describe('a negated assertion on a method that is not recorded is misuse', () => {
  test.each(['toString', 'toJSON', 'valueOf'])('%s, which printers call', (name) => {
    for (const made of [fake('Money'), fake.deep('Money'), fake.fluent('Money')]) {
      made[name]()
      expect(misuse(() => expect(made).not.toHaveReceived(name))).toBe(
        `Code that prints values calls ${name}, so Money records it only once it is stubbed or given: stub(fake, '${name}').andReturn(…).`,
      )
      stub(made, name).andReturn('5')
      expect(made).not.toHaveReceived(name)
    }
  })

  test('what every object has', () => {
    expect(misuse(() => expect(fake('Bag')).not.toHaveReceived('hasOwnProperty'))).toBe(
      "Every object has hasOwnProperty, so Bag records it only once it is stubbed or given: stub(fake, 'hasOwnProperty').andReturn(…).",
    )
  })

  test("hasAttribute('is'), which printers call", () => {
    const element = fake('Element')
    element.hasAttribute('is')
    expect(misuse(() => expect(element).not.toHaveReceived('hasAttribute', 'is'))).toBe(
      `Code that prints values calls hasAttribute("is"), so Element records it only once hasAttribute is stubbed or given: stub(fake, 'hasAttribute').andReturn(…).`,
    )
    expect(element).not.toHaveReceived('hasAttribute', 'id')
  })

  test('a name that other code probes for', () => {
    expect(misuse(() => expect(fake('Service')).not.toHaveReceived('ngOnDestroy'))).toBe(
      'Service lacks ngOnDestroy, because libraries or the runtime check whether an object has that name. So this assertion could never fail. ' +
        "Stub it before the code runs: stub(fake, 'ngOnDestroy').andReturn(…).",
    )
  })
})

describe('the error for a member that a fake lacks', () => {
  test('offers the type of an abstract class', () => {
    class Port {}
    expect(misuse(() => stub(fake(Port), 'send'))).toBe(
      "Port has no member 'send'. Instance fields, arrow methods and abstract members can't be seen on a class, " +
        "so give them in members: fake(Port, { send: … }). For an abstract class, fake its type instead: fake<Port>('Port').",
    )
  })

  test('suggests nothing that every function has', () => {
    expect(misuse(() => stub(fakeClass(Account), 'make'))).toBe("Account has no static member 'make'.")
  })

  test('outlines a role that has no name', () => {
    const unnamed = role({ ping() {} })
    expect(misuse(() => stub(fake(unnamed), 'send'))).toBe(
      "The role { ping } has no member 'send'. It has ping.",
    )
    expect(failure(() => asTest(() => (fake(unnamed).port = 1)))).toMatch(
      /^The role \{ ping \} has no 'set port', so/,
    )
    expect(failure(() => asTest(() => fake.strict(unnamed).ping()))).toMatch(
      /^The strict fake of the role received/,
    )
  })
})

describe('under checkArity, a real object', () => {
  const message =
    "Account's deposit takes at least 1 argument, but deposit() has 0. If the parameter is optional, give it a default value, or turn checkArity off."
  const checking = (work) => () => {
    configure({ checkArity: true })
    try {
      work(new Account())
    } finally {
      configure({ checkArity: false })
    }
  }

  test(
    'refuses a stub, a stubbed call and an assertion with too few arguments',
    checking((account) => {
      expect(misuse(() => stub(account, 'deposit').with())).toBe(message)
      stub(account, 'deposit').andReturn(1)
      expect(failure(() => asTest(() => swallow(() => account.deposit())))).toBe(message)
      expect(misuse(() => expect(account).not.toHaveReceived('deposit', arg.none()))).toBe(message)
      expect(account.deposit(5)).toBe(1)
    }),
  )

  test(
    'leaves a call that reaches the original to the original',
    checking((account) => {
      spy(account, 'deposit').deposit()
      expect(account).toHaveReceived('deposit', arg.none())
    }),
  )
})

describe('what andYield returns on a fake of a role', () => {
  const Feed = role('Feed', {
    map: { returns: arg.ofType(Number) },
    subscribe: { returns: arg.ofType(String), default: 'id' },
    each: { returns: arg.where((value) => value === undefined) },
  })
  const yielding = (member, result) => {
    const feed = fake(Feed)
    stub(feed, member).andYield()
    return feed[member](() => result)
  }

  test("is the callback's result where the role accepts that, and else what an unstubbed call gives", () => {
    expect([yielding('map', 1), yielding('subscribe', 1), yielding('each', 1)]).toEqual([1, 'id', undefined])
  })

  test('fails the test where the role accepts neither, though the error was swallowed', () => {
    expect(misuse(() => asTest(() => swallow(() => yielding('map', 'one'))))).toMatch(
      /^Feed's map can't answer "one": .*\nandYield gives back what the callback returns\. For another answer, use andCall\.$/,
    )
  })

  test('is checked when it comes, if it is a promise', async () => {
    expect([await yielding('map', Promise.resolve(1)), await yielding('each', Promise.resolve(1))]).toEqual([
      1,
      undefined,
    ])
  })
})

test("a role's default that is a promise is checked when it resolves", async () => {
  const promised = Promise.resolve('one')
  const Counter = role('Counter', { count: { returns: arg.ofType(Number), default: promised } })
  const inner = beginTest()
  const answer = fake(Counter).count()
  await answer
  expect(misuse(() => endTest(inner))).toMatch(/^Counter's count can't answer "one"/)
  expect(answer).toBe(promised)
})
