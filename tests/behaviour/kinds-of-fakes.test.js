import { EventEmitter } from 'node:events'
import {
  arg,
  callsTo,
  clearCalls,
  configure,
  describe,
  expect,
  fake,
  fakeClass,
  fakeFunction,
  isFake,
  reset,
  stub,
  test,
} from './runner.js'
import { Account, asTest, failure, lines, misuse, Savings, swallow } from './support.js'

describe('a strict fake', () => {
  test('answers stubbed calls and given members, and takes assignments', () => {
    const mailer = fake.strict('Mailer', { port: 25, close: () => 'closed' })
    stub(mailer, 'send').with('ann').andReturn(true)
    mailer.host = 'here'
    expect([mailer.send('ann'), mailer.port, mailer.close(), mailer.host]).toEqual([
      true,
      25,
      'closed',
      'here',
    ])
  })

  test('throws at any other call, and the test owes that error though it was swallowed', () => {
    const message = lines(
      'The strict fake Mailer received send("bob"), which no stub answers.',
      'Its stubs for send:',
      '',
      '  1. send("ann") returns true     closest: argument 1 is "bob", expected "ann"',
      '',
      "If the call is right, stub it: stub(fake, 'send').andReturn(…).",
    )
    let thrown
    const owed = failure(() =>
      asTest(() => {
        const mailer = fake.strict('Mailer')
        stub(mailer, 'send').with('ann').andReturn(true)
        thrown = failure(() => mailer.send('bob'))
        reset(mailer)
      }),
    )
    expect([thrown, owed]).toEqual([message, message])
  })

  test('owes a call on which the predicate of a stub threw', () => {
    const owed = misuse(() =>
      asTest(() => {
        const mailer = fake.strict()
        stub(mailer, 'send')
          .with(arg.where(({ to }) => to))
          .andReturn(true)
        swallow(() => mailer.send(null))
      }),
    )
    expect(owed).toMatch(/^arg\.where\(predicate\) threw on null/)
  })

  test('suggests a stub of a near name', () => {
    const owed = failure(() =>
      asTest(() => {
        const mailer = fake.strict()
        stub(mailer, 'sned').andReturn(true)
        swallow(() => mailer.send())
      }),
    )
    expect(owed).toContain(
      "A strict fake received send(), which no stub answers.\nIt has no stub for send. Did you mean 'sned'?",
    )
  })

  test('owes a repeated violation once, and different ones together', () => {
    const owed = failure(() =>
      asTest(() => {
        const account = fake.strict(Account)
        for (let round = 0; round < 3; round++) swallow(() => account.deposit(1))
        swallow(() => account.balance)
      }),
    )
    expect(owed.match(/received .*, which/g)).toEqual([
      'received deposit(1), which',
      'received get balance, which',
    ])
  })
})

describe('a deep fake', () => {
  test('has nested members, the same each time', () => {
    const db = fake.deep('db')
    stub(db.user, 'findMany').with({ active: true }).andReturn(['ann'])
    expect(db.user).toBe(db.user)
    expect(db.user.findMany({ active: true })).toEqual(['ann'])
    expect(db.user).toHaveReceived('findMany', { active: true }).once()
  })

  test("a nested member is a function fake too, whose '()' is its parent's method", () => {
    const db = fake.deep('db')
    stub(db.user.count, '()').andReturn(3)
    expect([db.user.count(1), db.user.count.call(null, 2), db.user.count.bind(null)(3)]).toEqual([3, 3, 3])
    expect(db.user.count).toHaveReceived('()').thrice()
    expect(db.user).toHaveReceived('count').thrice()
    expect(callsTo(db.user.count).map(({ member }) => member)).toEqual(['()', '()', '()'])
  })

  test('unstubbed calls of a member all return one deep fake', async () => {
    const db = fake.deep('db')
    const query = db.select('a')
    expect(await db.select('b')).toBe(query)
    expect(db.insert()).not.toBe(query)
    expect(String(query.where().limit)).toBe('[Fake db.select().where().limit]')
  })

  test('NothingElse, clearCalls and reset cover descendants', () => {
    const db = fake.deep('db')
    stub(db.user, 'count').andReturn(3)
    db.user.count()
    db.select().limit(1)
    expect(db).toHaveReceived('select')
    expect(failure(() => expect(db).toHaveReceivedNothingElse())).toBe(
      lines(
        'Expected db to have received nothing else.',
        'It received 2 calls that no assertion or .expected stub accounts for:',
        '',
        '  1. db.user.count()',
        '  2. db.select().limit(1)',
      ),
    )
    clearCalls(db)
    expect(db).toHaveReceivedNothingElse()
    expect(db.user.count()).toBe(3)
    reset(db)
    expect(isFake(db.user.count())).toBe(true)
  })

  test('reset of a nested member forgets its own stubs and calls, and no sibling’s', () => {
    const db = fake.deep()
    stub(db, 'a').andReturn(1)
    stub(db, 'b').andReturn(2)
    db.a()
    reset(db.a)
    expect(db).not.toHaveReceived('a')
    expect([isFake(db.a()), db.b()]).toEqual([true, 2])
  })

  test("a nested member named like a function's own must be stubbed before it is asserted on", () => {
    const cluster = fake.deep('cluster')
    expect(misuse(() => expect(cluster.manifests).not.toHaveReceived('apply'))).toContain(
      "no recorded method 'apply' until that is stubbed",
    )
    stub(cluster.manifests, 'apply').andReturn(true)
    cluster.manifests.apply('a')
    expect(cluster.manifests).toHaveReceived('apply', 'a').once()
  })

  test('is not taken for a Jasmine spy, which would never have been called', () => {
    const { calls } = fake.deep().user.count
    expect([typeof calls.all, typeof calls.first]).toEqual(['undefined', 'function'])
  })

  test('points an assertion at the wrong level to the right one', () => {
    const db = fake.deep('db')
    db.user.remove(1)
    expect(failure(() => expect(db).toHaveReceived('remove'))).toContain(
      'It received:\n\n  1. db.user.remove(1)',
    )
    expect(misuse(() => expect(db).not.toHaveReceived('user.remove'))).toBe(
      "'user.remove' is a path, not a member. Assert on db.user, with the member 'remove'.",
    )
    expect(misuse(() => expect(db.user).not.toHaveReceived('remove()'))).toBe(
      "Name the method without brackets, and give its arguments after it: 'remove', not 'remove()'.",
    )
  })

  test('of a class is verified at the top, and deep below', async () => {
    const account = fake.deep(Account)
    expect([account.withdraw, isFake(account.balance.cents), isFake(await account.sync())]).toEqual([
      undefined,
      true,
      true,
    ])
  })
})

describe('a function fake', () => {
  test("is stubbed and asserted on as '()'", () => {
    const double = fakeFunction('double')
    stub(double, '()').with(2).andReturn(4)
    const self = {}
    expect([typeof double, double.name, double(1), double.call(self, 2)]).toEqual([
      'function',
      'double',
      undefined,
      4,
    ])
    expect(callsTo(double)[1].this).toBe(self)
    expect(failure(() => expect(double).toHaveReceived('()', 3))).toBe(
      lines(
        'Expected double to have received (3).',
        'It was called twice, never with those arguments:',
        '',
        '  1. (1)     closest: argument 1 is 1, expected 3',
        '  2. (2)',
      ),
    )
  })

  test('refuses its argument in the place of the member', () => {
    expect(misuse(() => expect(fakeFunction('notify')).not.toHaveReceived('ann'))).toBe(
      "notify is a function, and has no recorded method 'ann' until that is stubbed. Its own calls are the member '()': toHaveReceived('()', …).",
    )
  })

  test('takes a name and a body, and nothing else', () => {
    expect(misuse(() => fakeFunction(1))).toBe('fakeFunction takes a name and then a body, but got 1 first.')
    expect(misuse(() => fakeFunction('count', 1))).toBe(
      'fakeFunction takes a function as its body, but got 1. To answer with a value: stub(fn).andReturn(value).',
    )
  })

  test("an object has no '()'", () => {
    expect(misuse(() => stub(fake('Mailer'), '()'))).toBe(
      "Mailer is an object, so it can't receive '()'. Use fakeFunction().",
    )
  })
})

describe('a fake of a class', () => {
  test('is an instance with its members, inherited ones too, and no others', async () => {
    const savings = fake(Savings)
    expect([savings instanceof Account, savings.constructor, savings.owner, savings.withdraw]).toEqual([
      true,
      Savings,
      undefined,
      undefined,
    ])
    expect([savings.accrue(), savings.deposit(5), savings.balance]).toEqual([undefined, undefined, undefined])
    await expect(savings.sync()).resolves.toBeUndefined()
    expect(savings).toHaveReceived('deposit').once()
    expect(savings).toHaveReceived('get balance').once()
  })

  test('takes instance fields in members', () => {
    const account = fake(Account, { owner: 'ann', onChange: () => 1 })
    stub(account, 'onChange').andReturn(2)
    expect([account.owner, account.onChange()]).toEqual(['ann', 2])
  })

  test('works for subclasses of EventEmitter and Map', () => {
    const [emitter, map] = [fake(class extends EventEmitter {}), fake(class extends Map {})]
    stub(map, 'get size').andReturn(3)
    stub(map, 'get').with('a').andReturn(1)
    emitter.emit('ready', map)
    expect([map.size, map.get('a')]).toEqual([3, 1])
    expect(emitter).toHaveReceived('emit', 'ready', map).once()
  })

  test('refuses members that the class lacks, or has in another form', () => {
    const account = fake(Account)
    expect(misuse(() => expect(account).not.toHaveReceived('depositt'))).toBe(
      "Account has no member 'depositt'. Did you mean 'deposit'? Instance fields, arrow methods and abstract members can't be seen on a class, so give them in members: fake(Account, { depositt: … }).",
    )
    expect(misuse(() => stub(account, 'open'))).toBe(
      "'open' is a static member of Account, and this is a fake of an instance. Use fakeClass(Account).",
    )
    expect(misuse(() => stub(account, 'get deposit'))).toBe(
      "deposit is a method of Account, not a property. Name it 'deposit'.",
    )
    expect(misuse(() => stub(account, 'set balance'))).toBe(
      "Account has a getter for balance, but no setter. Use 'get balance'.",
    )
    expect(misuse(() => stub(account, 'balance'))).toMatch(/^balance is a property of Account, not a method/)
    expect(Reflect.set(account, 'balance', 1)).toBe(false)
  })

  test("refuses an assertion on the class's own toString until that is stubbed", () => {
    const date = fake(Date)
    expect(misuse(() => expect(date).not.toHaveReceived('toString'))).toBe(
      "Code that prints values calls toString, so Date records it only once it is stubbed or given: stub(fake, 'toString').andReturn(…).",
    )
  })

  test('of Map itself can be diffed', () => {
    const map = fake(Map)
    expect(() => expect({ map, n: 1 }).toEqual({ map, n: 2 })).toThrow(/Fake Map/)
  })

  test('refuses too few arguments only under checkArity', () => {
    const account = fake(Account)
    account.deposit()
    const message =
      "Account's deposit takes at least 1 argument, but deposit() has 0. If the parameter is optional, give it a default value, or turn checkArity off."
    configure({ checkArity: true })
    try {
      expect(failure(() => asTest(() => swallow(() => account.deposit())))).toBe(message)
      expect(misuse(() => stub(account, 'deposit').with())).toBe(message)
      expect(misuse(() => expect(account).toHaveReceived('deposit', arg.none()))).toBe(message)
      account.deposit(1, 2)
    } finally {
      configure({ checkArity: false })
    }
  })
})

describe('a class stand-in', () => {
  test('records construction, which gives a new fake of the class each time', () => {
    const StandIn = fakeClass(Account)
    const [a, b] = [new StandIn('ann'), new StandIn('bob')]
    expect([
      isFake(a),
      a instanceof Account,
      a instanceof StandIn,
      new Account() instanceof StandIn,
      a === b,
    ]).toEqual([true, true, true, true, false])
    expect(StandIn).toHaveReceived('new()', 'ann').once()
    expect(callsTo(StandIn)[1].outcome.value).toBe(b)
  })

  test("gives what a 'new()' stub answers, if that is an object", () => {
    const [StandIn, account] = [fakeClass(Account), fake(Account)]
    stub(StandIn, 'new()').with('ann').andReturn(account)
    stub(StandIn, 'new()').with('bob').andReturn(1)
    expect(new StandIn('ann')).toBe(account)
    expect(misuse(() => new StandIn('bob'))).toBe(
      "The 'new()' stub of Account gave 1. Construction must give an object, such as a fake.",
    )
    expect(() => StandIn()).toThrow("cannot be invoked without 'new'")
  })

  test('has verified statics, inherited ones too', () => {
    const StandIn = fakeClass(Savings, { RATE: 2 })
    stub(StandIn, 'open').with('ann').andReturn('opened')
    expect([StandIn.name, StandIn.open('ann'), StandIn.open('bob'), StandIn.LIMIT, StandIn.RATE]).toEqual([
      'Savings',
      'opened',
      undefined,
      100,
      2,
    ])
    expect(misuse(() => stub(StandIn, 'opn'))).toBe(
      "Savings has no static member 'opn'. Did you mean 'open'?",
    )
    expect(misuse(() => stub(StandIn, 'deposit'))).toBe(
      "'deposit' belongs to instances of Savings, not to the class. Use fake(Savings).",
    )
  })

  test('can be extended: the subclass keeps its own members', () => {
    class Wallet extends fakeClass(Account) {
      #tip = 1
      kind = 'wallet'
      pay(amount) {
        return this.deposit(amount + this.#tip)
      }
    }
    const wallet = new Wallet('ann')
    wallet.pay(2)
    expect([wallet instanceof Wallet, wallet.kind]).toEqual([true, 'wallet'])
    expect(wallet).toHaveReceived('deposit', 3).once()
  })
})
