import {
  arg,
  callsTo,
  clearCalls,
  describe,
  expect,
  explain,
  fake,
  fakeClass,
  fakeFunction,
  mocker,
  reset,
  spy,
  stub,
  stubChain,
  stubNext,
  test,
  times,
} from './runner.js'
import { Account, asTest, failure, lines, misuse } from './support.js'

const repeat = (count, work) => Array.from({ length: count }, work)
const membersCalled = (target) => callsTo(target).map(({ member }) => member)

describe('stubNext', () => {
  test('uses each answer once, ahead of a more specific and a newer lasting stub', () => {
    const repo = fake()
    stubNext(repo, 'find').andReturn(1, 2)
    stub(repo, 'find').with('a').andReturn('lasting')
    expect(repeat(4, () => repo.find('a'))).toEqual([1, 2, 'lasting', 'lasting'])
  })

  test('several queue in the order written, however specific each is', () => {
    const repo = fake()
    stubNext(repo, 'find').andReturn(1)
    stubNext(repo, 'find').with('a').andReturn(2)
    stubNext(repo, 'find').with(arg.any()).andReturn(3)
    expect(repeat(4, () => repo.find('a'))).toEqual([1, 2, 3, undefined])
  })

  test('one that .with narrows waits for its call, and holds up no other', () => {
    const repo = fake()
    stubNext(repo, 'find').with('a').andReturn('for a')
    stubNext(repo, 'find').andReturn('for any')
    expect(['b', 'b', 'a', 'a'].map((id) => repo.find(id))).toEqual([
      'for any',
      undefined,
      'for a',
      undefined,
    ])
  })

  test('the original, or a given method, answers again afterwards', async () => {
    const [account, given] = [new Account(), fake({ sync: async () => 'given' })]
    for (const target of [account, given]) stubNext(target, 'sync').andReject(Error, 'busy')
    await expect(account.sync()).rejects.toThrow('busy')
    await expect(given.sync()).rejects.toThrow('busy')
    expect([await account.sync(), await given.sync()]).toEqual(['synced', 'given'])
  })

  test('serves a property, and construction', () => {
    const [account, Accounts, made] = [fake(Account, { label: 'given' }), fakeClass(Account), {}]
    stubNext(account, 'get label').andReturn('once')
    stubNext(Accounts, 'new()').andReturn(made)
    expect([account.label, account.label]).toEqual(['once', 'given'])
    expect([new Accounts() === made, new Accounts() === made]).toEqual([true, false])
  })

  test('an answer is used up before its body runs, so a call from inside gets the next', () => {
    const repo = fake()
    stubNext(repo, 'find').andCall(() => ['outer', repo.find()])
    stubNext(repo, 'find').andReturn('inner')
    expect(repo.find()).toEqual(['outer', 'inner'])
  })

  test('an answer that is added to a spent one is used', () => {
    const repo = fake()
    const next = stubNext(repo, 'find').andReturn(1)
    const first = repo.find()
    next.andReturn(2)
    expect([first, repo.find(), repo.find()]).toEqual([1, 2, undefined])
  })

  test('a long queue keeps its order, among many lasting stubs', () => {
    const repo = fake()
    for (let key = 0; key < 50; key++) {
      stub(repo, 'find').with(key).andReturn('lasting')
      stubNext(repo, 'find')
        .with(key % 2)
        .andReturn(key)
    }
    expect(repeat(26, () => repo.find(1))).toEqual([...repeat(25, (_, at) => 2 * at + 1), 'lasting'])
  })

  test('a predicate that reads the member uses no answer up', () => {
    const [repo, sink] = [fake(), fake()]
    stubNext(repo, 'find').andReturn(1)
    sink.take(repo)
    expect(sink).toHaveReceived(
      'take',
      arg.where((given) => given.find() === 1),
    )
    expect([repo.find(), repo.find()]).toEqual([1, undefined])
  })

  test('answers that are left end with their test', () => {
    const repo = fake()
    asTest(() => stubNext(repo, 'find').andReturn(1))
    expect(repo.find()).toBeUndefined()
  })

  test('a chain does not build on it', () => {
    const [api, once] = [fake(), fake()]
    stubNext(api, 'site').andReturn(once)
    stubChain(api, 'site.open').andReturn(true)
    expect([api.site().open(), api.site().open()]).toEqual([undefined, true])
  })

  test('explain lists it, also when it is spent', () => {
    const repo = fake()
    stubNext(repo, 'find').andReturn(1)
    stubNext(repo, 'find').with('a').andReturn(2, 3)
    repo.find()
    expect(explain(repo).split('\n').slice(3, 5)).toEqual([
      '  1. find returns 1 (once)     used once',
      '  2. find("a") returns 2, then returns 3 (once each)     never used',
    ])
  })

  describe('.expected', () => {
    const afterCalls = (count, ...often) =>
      asTest(() => {
        const repo = fake('Repo')
        stubNext(repo, 'find')
          .andReturn(1)
          .expected(...often)
          .andReturn(2)
        repeat(count, () => repo.find())
      })

    test('demands all its answers, also those that follow it', () => {
      expect(() => [afterCalls(2), afterCalls(3)]).not.toThrow()
      expect(failure(() => afterCalls(1))).toBe(
        lines(
          "Expected Repo's stub find to be used twice, but it was used once.",
          'It received find once:',
          '',
          '  1. find()',
        ),
      )
    })

    test('takes a count instead', () => {
      expect(() => afterCalls(1, times.atMost(1))).not.toThrow()
      expect(failure(() => afterCalls(2, 1))).toMatch(
        /^Expected Repo's stub find to be used once, but it was used twice\./,
      )
    })
  })
})

describe('with the member left out', () => {
  test("the stub is of a function fake's calls", () => {
    const nextId = fakeFunction()
    stub(nextId).andReturn(0)
    stub(nextId).with('a').andReturn(1)
    stubNext(nextId).andReturn(2)
    expect([nextId('a'), nextId('a'), nextId()]).toEqual([2, 1, 0])
  })

  test('a member of a deep fake is one', () => {
    const db = fake.deep()
    stub(db.user.find).andReturn('ann')
    expect(db.user.find()).toBe('ann')
  })

  test('for a class stand-in, it is of construction', () => {
    const [Accounts, made] = [fakeClass(Account), {}]
    stub(Accounts).andReturn(made)
    expect(new Accounts()).toBe(made)
  })

  test('anything else is misuse', () => {
    expect(misuse(() => stub(function load() {}))).toBe(
      "With no member, stub takes a function fake, but got [Function load]. Make one with fakeFunction(), or name the function on the object that holds it: stub(owner, 'load').",
    )
    expect(misuse(() => stub(mocker.fn()))).toBe(
      "With no member, stub takes a function fake, but got the runner's mock. Make one with fakeFunction(), or give the mock its answer with mockReturnValue.",
    )
    expect(misuse(() => stub(fake()))).toMatch(/^Expected a member name, but got undefined\./)
    expect(misuse(() => stub(fakeFunction(), undefined))).toMatch(
      /^Expected a member name, but got undefined\./,
    )
  })
})

describe('andYieldEach', () => {
  test('calls the callback once for each list within one call, and returns its last result', () => {
    const [rows, seen] = [fake(), []]
    stub(rows, 'each').andYieldEach(['a', 0], [], ['b', 1])
    expect(rows.each('sql', (...args) => seen.push(args))).toBe(3)
    expect(seen).toEqual([['a', 0], [], ['b', 1]])
  })

  test('waits for every run of an async callback, and loses no error of an earlier one', async () => {
    const [rows, saved] = [fake(), []]
    stub(rows, 'each').andYieldEach([5], [0])
    const save = async (delay) =>
      saved.push(await (delay && new Promise((done) => setTimeout(done, delay, delay))))
    expect([await rows.each(save), saved]).toEqual([1, [0, 5]])
    const refuse = async (row) => row > 0 && Promise.reject(new Error('the first'))
    await expect(rows.each(refuse)).rejects.toThrow('the first')
  })

  test('with no lists, never calls it', () => {
    const [rows, onRow] = [fake(), fakeFunction()]
    stub(rows, 'each').andYieldEach()
    expect([rows.each(onRow), callsTo(onRow)]).toEqual([undefined, []])
  })

  test('is one answer of a sequence', () => {
    const [rows, seen] = [fake('Rows'), []]
    stub(rows, 'each').andYieldEach([1], [2]).andYield(3)
    repeat(2, () => rows.each((row) => seen.push(row)))
    expect(seen).toEqual([1, 2, 3])
    expect(explain(rows).split('\n')[3]).toBe('  1. each yields (1) and (2), then yields (3)     used twice')
  })

  test('takes only lists, and needs a callback', () => {
    const rows = fake('Rows')
    expect(misuse(() => stub(rows, 'each').andYieldEach(['a'], 'b'))).toBe(
      `andYieldEach takes a list of arguments for each call of the callback, but got "b". Write andYieldEach(['a'], ['b']) for callback('a') and then callback('b').`,
    )
    stub(rows, 'each').andYieldEach([1], [2])
    expect(misuse(() => rows.each())).toBe(
      'andYieldEach calls the last function argument, but Rows received each(), which has none. Narrow the stub with .with(…), or use andCall to reach a callback inside an object.',
    )
  })
})

describe('reset and clearCalls with members', () => {
  function used(target = fake()) {
    for (const member of ['deposit', 'sync']) {
      stub(target, member).andReturn(member)
      target[member]()
    }
    return target
  }

  test('clearCalls forgets only their calls', () => {
    const account = used()
    account.close()
    clearCalls(account, 'deposit', 'close')
    expect(membersCalled(account)).toEqual(['sync'])
    expect(account.deposit()).toBe('deposit')
  })

  test('reset also forgets their stubs, the queued ones too', () => {
    const account = used(new Account())
    stubNext(account, 'deposit').andReturn('next')
    reset(account, 'deposit')
    expect(membersCalled(account)).toEqual(['sync'])
    expect([account.deposit(5), account.sync()]).toEqual([5, 'sync'])
  })

  test("a property's name means its reads, its writes and its assigned value", () => {
    const box = fake({ a: 1, b: 1 })
    box.a += 1
    box.b += 1
    reset(box, 'a')
    expect(membersCalled(box)).toEqual(['get b', 'set b'])
    expect([box.a, box.b]).toEqual([1, 2])
  })

  test('resetting the reads of a property leaves its writes and its value', () => {
    const box = fake({ a: 1 })
    box.a = 2
    stub(box, 'get a').andReturn(3)
    reset(box, 'get a')
    expect([membersCalled(box), box.a]).toEqual([['set a'], 2])
  })

  test('on a deep fake, they cover what was reached through the member', () => {
    const db = fake.deep()
    for (const table of [db.user, db.post]) stub(table, 'count').andReturn(1)
    reset(db, 'user')
    expect([db.user.count() === 1, db.post.count() === 1]).toEqual([false, true])
    clearCalls(db.post.count, '()')
    expect([membersCalled(db.user), membersCalled(db.post)]).toEqual([['count'], []])
  })

  test('what was set up outside the test is back after it', () => {
    const account = used()
    asTest(() => {
      reset(account, 'deposit')
      expect(account.deposit()).toBeUndefined()
    })
    expect(account.deposit()).toBe('deposit')
  })

  test('a name that is wrong is refused, and nothing is forgotten', () => {
    const [account, real] = [used(fake(Account)), spy(new Account(), 'deposit')]
    expect(misuse(() => clearCalls(account, 'sync', 'depsit'))).toMatch(
      /^Account has no member 'depsit'\. Did you mean 'deposit'\?/,
    )
    expect(misuse(() => reset(real, 'sync'))).toMatch(/^'sync' of Account is not watched/)
    expect(misuse(() => reset(account, fake('Other')))).toMatch(/^Expected a member name, but got /)
    expect(misuse(() => reset(account, fake('Other'), fake('Third')))).toMatch(
      /^Expected a member name, but got /,
    )
    expect(misuse(() => reset(account, 'sync', ['deposit']))).toMatch(/^Expected a member name, but got /)
    expect(membersCalled(account)).toEqual(['deposit', 'sync'])
  })

  test('both can still be handed to forEach', () => {
    const accounts = [used(), used(), used()]
    accounts.slice(0, 1).forEach(clearCalls)
    new Set([accounts[1]]).forEach(reset)
    new Map([['deposit', accounts[2]]]).forEach(reset)
    expect(accounts.map(membersCalled)).toEqual([[], [], []])
  })
})

test.each(['expected', 'exact'])('.%s without its parentheses fails the test', (word) => {
  expect(misuse(() => asTest(() => stub(fake(), 'send').andReturn(1)[word]))).toMatch(
    new RegExp(`^\\.${word} was never called, so it checked nothing\\. Write \\.${word}\\(`),
  )
})
