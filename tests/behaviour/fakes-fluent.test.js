import {
  beginTest,
  callsTo,
  describe,
  endTest,
  expect,
  fake,
  mocker,
  role,
  stub,
  stubChain,
  stubNext,
  test,
} from './runner.js'
import { Account, asTest, failure, misuse, swallow } from './support.js'

describe('a fluent fake', () => {
  test('answers as methods with mockReturnThis do', () => {
    const method = () => mocker.fn().mockReturnThis()
    for (const response of [fake.fluent('response'), { status: method(), json: method() }]) {
      expect(response.status(500).json({ error: 'down' })).toBe(response)
      expect(response.status).toHaveBeenCalledWith(500)
      expect(response.json).toHaveBeenCalledWith({ error: 'down' })
    }
  })

  test('yields to stubs and given members, and can be awaited', async () => {
    const query = fake.fluent('query', { table: 'users', count: () => 3 })
    stub(query, 'first').with(1).andReturn('ann')
    expect([query.where().first(1), query.where().count(), query.limit().table]).toEqual(['ann', 3, 'users'])
    expect(await query.first(2)).toBe(query)
    expect(query).toHaveReceived('where').twice()
  })

  test('is its own link in a stubbed chain', () => {
    const response = fake.fluent('response')
    stubChain(response, 'status.end').andReturn('ended')
    expect(response.status(204).end()).toBe('ended')
    expect(response).toHaveReceived('end')
  })

  test('of a class promises itself from an async method, and its getters give undefined', async () => {
    const account = fake.fluent(Account)
    expect(account.deposit(1)).toBe(account)
    await expect(account.sync()).resolves.toBe(account)
    expect([account.balance, account.withdraw]).toEqual([undefined, undefined])
  })

  test("of a role gives the role's default where there is one", () => {
    const query = fake.fluent(role('Query', { where: {}, count: { default: 0 } }))
    expect(query.where().where().count()).toBe(0)
  })
})

class Query {
  where() {}
  then() {}
  catch() {}
  finally() {}
}

describe.each([
  ['a plain fake', () => fake()],
  ['a fluent fake', () => fake.fluent().where()],
  ['a strict fake', () => fake.strict()],
  ['a member of a nested fake', () => fake.nested().users],
  ['the result of a deep fake', () => fake.deep().select()],
  ['a fake of a class', () => fake(Query)],
  ['a fake of a role', () => fake(role(Query))],
])('a stubbed then on %s', (_, make) => {
  test('settles an await', async () => {
    const builder = make()
    stub(builder, 'then').andResolve(['row']).andReject(new Error('down'))
    expect(await builder).toEqual(['row'])
    await expect((async () => await builder)()).rejects.toThrow('down')
    expect(builder).toHaveReceived('then').twice()
  })

  test('reaches the handlers of then, catch and finally', async () => {
    const [builder, seen] = [make(), []]
    stub(builder, 'then').andResolve(1, 2).andReject(new Error('down'))
    expect(await builder.then((value) => value + 10)).toBe(11)
    expect(await builder.finally(() => seen.push('finally'))).toBe(2)
    expect(await builder.catch((error) => error.message)).toBe('down')
    expect(seen).toEqual(['finally'])
  })
})

test('an await that no stub of then is left for gives undefined', async () => {
  const builder = fake.fluent()
  stubNext(builder, 'then').andResolve('once')
  expect([await builder.where(), await builder.where()]).toEqual(['once', undefined])
})

test('catch reaches a then that is stubbed for the next call', async () => {
  const builder = fake.fluent()
  stubNext(builder, 'then').andReject(new Error('down'))
  expect(await builder.where().catch((error) => error.message)).toBe('down')
})

test('catch is an ordinary method until then is stubbed to settle', () => {
  expect(fake().catch(() => 1)).toBeUndefined()
  expect(failure(() => asTest(() => swallow(() => fake.strict().catch())))).toContain('no stub answers')
})

test('awaiting a then that is stubbed with andReturn is misuse, and does not hang', async () => {
  const inner = beginTest()
  const query = fake.fluent('query')
  stub(query, 'then').andReturn(['row'])
  expect(
    query.then(
      () => {},
      () => {},
    ),
  ).toEqual(['row'])
  await (async () => await query)().catch(() => {})
  expect(misuse(() => endTest(inner))).toBe(
    "query was awaited, but 'then' is stubbed with andReturn, so the await would never end. Use stub(fake, 'then').andResolve(value).",
  )
})

test('a test can still settle an await by hand, through the arguments of then', async () => {
  const query = fake()
  stub(query, 'then').andReturn()
  const waiting = (async () => await query)()
  await Promise.resolve()
  callsTo(query)[0].args[0]('late')
  expect(await waiting).toBe('late')
})
