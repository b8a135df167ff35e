import { inspect } from 'node:util'
import {
  arg,
  callsTo,
  configure,
  describe,
  expect,
  fake,
  fakeFunction,
  mocker,
  reset,
  role,
  stub,
  test,
} from './runner.js'
import { Account, asTest, failure, lines, misuse, swallow } from './support.js'

describe('a partial fake', () => {
  test('is read as the object literal that it replaces', () => {
    const members = () => ({ id: 1, tags: ['a'], at: { x: 1 }, none: undefined, send: mocker.fn() })
    const observe = (user) => ({
      json: JSON.stringify(user),
      keys: Object.keys({ ...user }),
      entries: Object.entries(user).filter(([key]) => key !== 'send'),
      has: ['id', 'none', 'send', 'grantId', 'toJSON'].map((key) => [key in user, Object.hasOwn(user, key)]),
      reads: [user.grantId, user.pipe, user.length, user.toJSON, user[Symbol('own')]],
      called: [user.send(1), user.close?.()],
      assigned: [(user.role = 'admin'), delete user.id, JSON.stringify(user)],
    })
    expect(observe(fake.partial('User', members()))).toEqual(observe(members()))
  })

  test('gains a member from a stub, until a reset', () => {
    const user = fake.partial('User', { id: 1 })
    stub(user, 'save').with('now').andReturn(true)
    stub(user, 'get role').andReturn('admin')
    expect([user.save('now'), user.save('later'), JSON.stringify(user)]).toEqual([
      true,
      undefined,
      '{"id":1,"role":"admin"}',
    ])
    expect(user).toHaveReceived('save').twice()
    reset(user)
    expect([user.save, user.role]).toEqual([undefined, undefined])
  })

  test('refuses an assertion on a member that it lacks, under .not too', () => {
    const user = fake.partial('User', { send: fakeFunction() })
    const message =
      "User is a partial fake that lacks 'sned', so no call of it is recorded. Did you mean 'send'? " +
      "Give it in members, or stub it first: stub(fake, 'sned').andReturn(…)."
    expect(misuse(() => expect(user).not.toHaveReceived('sned'))).toBe(message)
    expect(misuse(() => expect(user).toHaveReceived('sned'))).toBe(message)
    expect(misuse(() => expect(user).not.toHaveReceived('get id'))).toContain('Reads of id on User')
    expect(user).not.toHaveReceived('send')
  })

  test('equals only itself, and prints by its name', () => {
    const [a, b] = [fake.partial('User', { id: 1 }), fake.partial('User', { id: 1 })]
    expect({ a }).toEqual({ a })
    expect(a).not.toEqual(b)
    expect(a).toMatchObject({ id: 1 })
    expect([String(a), inspect(a)]).toEqual(['[Fake User]', '[Fake User]'])
  })

  test("of a class is an instance with only the members that it gets, which must be the class's", () => {
    const account = fake.partial(Account, { owner: 'ann' })
    expect([account instanceof Account, account.deposit, account.balance, 'sync' in account]).toEqual([
      true,
      undefined,
      undefined,
      false,
    ])
    stub(account, 'get balance').andReturn(5)
    stub(account, 'deposit').andReturn(6)
    expect([account.deposit(1), JSON.stringify(account)]).toEqual([6, '{"owner":"ann","balance":5}'])
    expect(misuse(() => stub(account, 'depositt'))).toContain("Account has no member 'depositt'.")
    expect(misuse(() => expect(account).not.toHaveReceived('sync'))).toContain('partial fake that lacks')
    expect(misuse(() => stub(fake.partial(Account), 'balance'))).toContain('balance is a property of Account')
  })

  test("of a class does not run the class's toJSON", () => {
    expect(JSON.stringify(fake.partial(Date, { zone: 'UTC' }))).toBe('{"zone":"UTC"}')
  })

  test('of a role is held to the role', () => {
    const Store = role('Store', { save: { arity: 1 }, close: {} })
    const store = fake.partial(Store, { save() {} })
    expect([store.close, store.save(1)]).toEqual([undefined, undefined])
    expect(failure(() => asTest(() => swallow(() => store.save())))).toBe(
      "Store's save takes 1 argument, but save() has none.",
    )
  })
})

describe('a strict partial fake', () => {
  test('fails the test at a read of a name that it lacks, though the error was swallowed', () => {
    const read = () => swallow(() => fake.strict.partial('Request', { user: 1 }).users)
    expect(failure(() => asTest(read))).toBe(
      lines(
        "The strict fake Request was asked for users, which it lacks. Did you mean 'user'?",
        '',
        'Give it in members, or stub it. If it is meant to be missing, say so: { users: undefined }.',
      ),
    )
  })

  test('fails the test at a swallowed call of a member that its role lacks', () => {
    const store = () => fake.strict.partial(role('Store', { save: {} }))
    expect(failure(() => asTest(() => swallow(() => store().flush())))).toContain('was asked for flush')
  })

  test('fails the test at a call that no stub answers', () => {
    const message = failure(() =>
      asTest(() => {
        const mailer = fake.strict.partial('Mailer')
        stub(mailer, 'send').with('ann').andReturn(true)
        swallow(() => mailer.send('bob'))
      }),
    )
    expect(message).toContain('The strict fake Mailer received send("bob"), which no stub answers.')
  })

  test('allows in, a name given as undefined, a deleted one and one that is configured as absent', () => {
    const request = fake.strict.partial({ user: undefined, token: 1 })
    delete request.token
    configure({ absent: ['marker'] })
    try {
      expect([request.user, request.token, request.marker, 'body' in request]).toEqual([
        undefined,
        undefined,
        undefined,
        false,
      ])
    } finally {
      configure({ absent: [] })
    }
  })

  test.each([
    ['an interface', () => fake.strict.partial('Account', { id: 1 })],
    ['a class', () => fake.strict.partial(Account, { id: 1 })],
  ])('of %s can be awaited, copied, compared and printed', async (_, make) => {
    const [account, other, target] = [make(), make(), fake()]
    expect(await account).toBe(account)
    await expect(Promise.resolve(account)).resolves.toBe(account)
    expect([JSON.stringify([account]), { ...account }, `${account}`]).toEqual([
      '[{"id":1}]',
      { id: 1 },
      '[Fake Account]',
    ])
    expect({ account }).toStrictEqual({ account })
    expect([account]).toContainEqual(account)
    expect(account).toMatchObject({ id: 1 })
    expect(() => expect({ account }).toEqual({ account: other })).toThrow(/account/)
    expect(() => expect(account).toEqual({ id: 2 })).toThrow(/id/)
    expect(() => expect(account).toBe(1)).toThrow(/Object.is equality/)
    target.take(account)
    expect(target).not.toHaveReceived('take', arg.including({ missing: 1 }))
    expect(target.take).toHaveBeenCalledWith(account)
    expect(callsTo(account).every(({ member }) => member === 'get id')).toBe(true)
  })
})
