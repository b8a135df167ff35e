import { loadMockExtended } from './mock-extended.js'
import {
  callsTo,
  clearCalls,
  describe,
  expect,
  fake,
  fakeFunction,
  isFake,
  reset,
  role,
  stub,
  stubChain,
  test,
  verify,
} from './runner.js'
import { Account, asTest, failure, lines, misuse, swallow } from './support.js'

describe('a nested fake', () => {
  test('answers as mockDeep does', async () => {
    const { mockDeep } = await loadMockExtended()
    const members = () => ({ url: 'here', user: { count: () => 3, meta: { table: 'users' } } })
    const observe = async (db) => [
      await db.post.findUnique({ id: 1 }),
      db.a.b.c.d(),
      db.post.findUnique === db.post.findUnique,
      [typeof db.post, typeof db.user, typeof db.user.meta.other, db.then, db.post.then],
      [db.url, db.user.count(), db.user.meta.table, db.user.create(), db.user.profile.load()],
      ((db.post.limit = 5), db.post.limit),
    ]
    expect(await observe(fake.nested('db', members()))).toEqual(await observe(mockDeep(members())))
  })

  test('is stubbed and asserted on at any depth, and NothingElse and reset cover it all', () => {
    const db = fake.nested('db', { user: { count: () => 3 } })
    stub(db.post.tags, 'find').with(1).andReturn('found')
    stub(db.user, 'count').andReturn(4)
    expect([db.post.tags.find(1), db.post.tags.find(2), db.user.count()]).toEqual(['found', undefined, 4])
    expect(db.post.tags).toHaveReceived('find', 1).once()
    expect(db.post.tags.find).toHaveBeenCalledTimes(2)
    expect(failure(() => expect(db).toHaveReceivedNothingElse())).toBe(
      lines(
        'Expected db to have received nothing else.',
        'It received 2 calls that no assertion or .expected stub accounts for:',
        '',
        '  1. db.post.tags.find(2)',
        '  2. db.user.count()',
      ),
    )
    reset(db)
    expect(db).toHaveReceivedNothingElse()
    expect([db.post.tags.find(1), db.user.count()]).toEqual([undefined, 3])
  })

  test('refuses a path in the place of a member', () => {
    expect(misuse(() => expect(fake.nested('db')).not.toHaveReceived('user.remove'))).toBe(
      "'user.remove' is a path, not a member. Assert on db.user, with the member 'remove'.",
    )
  })

  test('gives a nested fake from new, and in a stubbed chain', () => {
    const sdk = fake.nested('sdk')
    stubChain(sdk.db, 'from.select').andReturn('rows')
    expect([new sdk.Client('key').files.list(), sdk.db.from().select(), sdk.db.from().a.b()]).toEqual([
      undefined,
      'rows',
      undefined,
    ])
  })

  test("of a class has the class's members at the top, and its getters lead further down", async () => {
    const account = fake.nested(Account, { owner: {} })
    stub(account.balance, 'format').andReturn('5 EUR')
    stub(account.owner, 'greet').andReturn('hello')
    expect([account.withdraw, account.deposit(1), account.balance.format(), account.owner.greet()]).toEqual([
      undefined,
      undefined,
      '5 EUR',
      'hello',
    ])
    await expect(account.sync()).resolves.toBeUndefined()
  })

  test("of a role gives the role's defaults", () => {
    const store = fake.nested(role('Store', { size: { default: 0 }, 'get users': {} }))
    expect([store.size(), store.users.find(), store.other]).toEqual([0, undefined, undefined])
  })
})

describe('a plain object among the members', () => {
  test.each(['nested', 'deep'])('of a %s fake can be stubbed further', (kind) => {
    const db = fake[kind]('db', { user: { count: () => 3 }, config: { port: 1, tls: { on: true } } })
    stub(db.user, 'find').andReturn('ann')
    stub(db.user.posts, 'count').andReturn(2)
    stub(db.config, 'reload').andReturn('again')
    stub(db.config.tls, 'verify').andReturn(true)
    expect([db.user.count(), db.user.find(), db.user.posts.count()]).toEqual([3, 'ann', 2])
    expect([db.config.port, db.config.reload(), db.config.tls.verify()]).toEqual([1, 'again', true])
    expect(db.user).toHaveReceived('count').once()
    expect(db.config).toHaveReceived('reload').once()
  })

  test('of a nested fake still compares and prints as its data', () => {
    const body = { name: 'ann', address: { city: 'Oslo' }, extra: {} }
    const [request, service] = [fake.nested('request', { body }), fake('Service')]
    service.create(request.body)
    expect(request.body).toStrictEqual(body)
    expect(request.body).not.toEqual({ ...body, name: 'bob' })
    expect(JSON.stringify(request.body)).toBe(JSON.stringify(body))
    expect(service).toHaveReceived('create', body)
    expect(service).toHaveReceived('create', request.body)
    expect(service.create).toHaveBeenCalledWith(body)
    expect(failure(() => verify(service).neverReceived('create', body))).toContain(
      'create({ name: "ann", address: { city: "Oslo" }, extra: {} })',
    )
  })

  test('of a deep fake comes back as it is, unless it holds a function', () => {
    const config = { port: 1, tls: {} }
    const app = fake.deep('app', { config, services: { mail: { send() {} } } })
    expect(app.config).toBe(config)
    expect([app.config.debug, isFake(app.services), isFake(app.services.mail.other())]).toEqual([
      undefined,
      true,
      true,
    ])
  })

  test('is left alone if it is frozen, as are arrays and instances', () => {
    const members = { frozen: Object.freeze({ run() {} }), list: [{ a: 1 }], at: new Date(0), other: fake() }
    const given = fake.nested(members)
    for (const [name, value] of Object.entries(members)) expect(given[name]).toBe(value)
  })

  test('may lead back to itself', () => {
    const node = { visit: () => 1 }
    node.self = node
    const tree = fake.nested('tree', { node })
    expect([tree.node.self === tree.node, tree.node.self.visit()]).toEqual([true, 1])
    clearCalls(tree)
    expect(callsTo(tree.node)).toEqual([])
  })

  test('may be the members of a given function', () => {
    const api = fake.nested('api', { http: Object.assign(() => 'called', { get: () => 'got', limit: 2 }) })
    expect([api.http(), api.http.get(), api.http.limit, api.http.post()]).toEqual([
      'called',
      'got',
      2,
      undefined,
    ])
    expect(api.http).toHaveReceived('get').once()
  })
})

describe('a strict nested fake', () => {
  test.each([
    ['db.user.posts', 'find(1)', (db) => db.user.posts.find(1)],
    ['db.given', 'other()', (db) => db.given.other()],
    ['db.Client', 'new("key")', (db) => new db.Client('key')],
    ['db', 'close()', (db) => db.close()],
  ])('fails the test when %s gets a swallowed %s', (name, _, use) => {
    const message = failure(() =>
      asTest(() => {
        const db = fake.strict.nested('db', { given: { count: () => 1 } })
        stub(db.user, 'find').andReturn('ann')
        expect([db.user.find(), db.given.count()]).toEqual(['ann', 1])
        swallow(() => use(db))
      }),
    )
    expect(message).toMatch(new RegExp(`^The strict fake ${name} received .*, which no stub answers\\.`))
  })

  test('of a class lets a getter be read on the way to a stub, and is strict below it', () => {
    const message = failure(() =>
      asTest(() => {
        const account = fake.strict.nested(Account)
        stub(account.balance, 'format').andReturn('5 EUR')
        expect(account.balance.format()).toBe('5 EUR')
        swallow(() => account.balance.round())
      }),
    )
    expect(message).toBe(
      lines(
        'The strict fake Account.balance received round(), which no stub answers.',
        'It has no stub for round.',
        '',
        "If the call is right, stub it: stub(fake, 'round').andReturn(…).",
      ),
    )
  })
})

describe('a nested function fake', () => {
  test('is called, and has members, as axios is', async () => {
    const axios = fakeFunction.nested('axios')
    stub(axios, '()').with('/a').andResolve('direct')
    stub(axios, 'get').andResolve('got')
    axios.interceptors.request.use(1)
    expect([await axios('/a'), axios('/b'), await axios.get('/c'), axios.post('/d')]).toEqual([
      'direct',
      undefined,
      'got',
      undefined,
    ])
    expect(axios).toHaveReceived('()').twice()
    expect(axios).toHaveReceived('post', '/d')
    expect(axios.interceptors.request).toHaveReceived('use', 1)
  })

  test('takes a body or members, and keeps its own members when it is given as one', () => {
    const axios = fakeFunction.nested('axios', { defaults: { timeout: 5 } })
    expect([axios.defaults.timeout, fakeFunction.nested('one', () => 1)()]).toEqual([5, 1])
    expect(fake({ axios }).axios).toBe(axios)
  })
})
