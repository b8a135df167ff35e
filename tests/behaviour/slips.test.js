// Assertions that would check nothing, or less than they seem to.
import { exec } from 'node:child_process'
import { setTimeout as nodeTimeout } from 'node:timers'
import { promisify } from 'node:util'
import {
  anyInstance,
  arg,
  callsTo,
  describe,
  expect,
  fake,
  fakeClass,
  mocker,
  neverReceived,
  spy,
  stub,
  stubChain,
  test,
  times,
  UsageError,
  verify,
} from './runner.js'
import { Account, asTest, failure, firstFrame, having, lines, misuse, Savings } from './support.js'

const atEnd = (work) => misuse(() => asTest(work))

describe('a word that is not called', () => {
  test.each(['once', 'twice', 'thrice', 'atLeastOnce', 'atLeastTwice', 'atMostOnce', 'atMostTwice'])(
    '.%s fails the test',
    (word) => {
      const message = `.${word} was never called, so it checked nothing. Write .${word}().`
      expect(atEnd(() => expect(having()).toHaveReceived('take')[word])).toBe(message)
      expect(atEnd(() => expect(having()).not.toHaveReceived('give')[word])).toBe(message)
      expect(atEnd(() => verify(having()).received('take')[word])).toBe(message)
    },
  )

  test.each(['exactly', 'atLeast', 'atMost', 'between', 'occurs'])('.%s fails the test', (word) => {
    expect(atEnd(() => verify(having()).received('take')[word])).toBe(
      `.${word} was never called, so it checked nothing. Write .${word}(…).`,
    )
  })

  test('verify alone, and each of its words, fail the test', () => {
    expect(atEnd(() => verify(having()))).toBe(
      "verify(subject) alone checks nothing. Go on with what should hold, such as .received('send') or .receivedNothingElse().",
    )
    for (const word of ['received', 'neverReceived', 'receivedTimes', 'implements', 'fulfills']) {
      expect(atEnd(() => verify(having())[word])).toBe(
        `.${word} was never called, so it checked nothing. Write .${word}(…).`,
      )
    }
    const reused = () => {
      const check = verify(having())
      check.received('take')
      return check.receivedNothingElse
    }
    expect(atEnd(reused)).toBe(
      '.receivedNothingElse was never called, so it checked nothing. Write .receivedNothingElse().',
    )
  })

  if ('waitFor' in mocker) {
    test('a matcher fails the test', () => {
      expect(atEnd(() => expect(having()).toHaveReceivedNothingElse)).toBe(
        '.toHaveReceivedNothingElse was never called, so it checked nothing. Write .toHaveReceivedNothingElse().',
      )
    })
  }

  test('is reported from its own place', () => {
    function forgetful() {
      void expect(having()).toHaveReceived('take').once
    }
    let error
    try {
      asTest(forgetful)
    } catch (thrown) {
      error = thrown
    }
    expect(error).toBeInstanceOf(UsageError)
    expect(firstFrame(error.stack)).toMatch(/forgetful.*slips\.test\.js/)
  })

  test('may be called after an await, or after other assertions', async () => {
    const target = having(1)
    verify(target)
      .received('take', await 1)
      .exactly(await (verify(target).received('take').once(), 1))
  })

  test('may be retried until its arguments can be made', () => {
    const [target, rows] = [having(1), []]
    for (const attempt of [
      () => verify(target).received('take', rows[0].id),
      () => expect(target).toHaveReceived('take', rows[0].id),
      () => expect(target).toHaveReceived('take').exactly(rows[0].id),
    ]) {
      rows.length = 0
      expect(attempt).toThrow(TypeError)
      rows.push({ id: 1 })
      attempt()
    }
  })

  test('is no slip where the test expects an argument to be refused', () => {
    asTest(() => {
      expect(() => verify(having()).received('take', arg.captor().value)).toThrow(UsageError)
      expect(() => expect(having()).toHaveReceivedTimes(times.atLeast(-1), 'take')).toThrow(UsageError)
    })
  })

  test("another library's count is refused at once", () => {
    const chain = expect(having()).toHaveReceived('take')
    const remedy =
      'Use once(), twice(), exactly(n), atLeast(n), atMost(n) or between(a, b), or toHaveReceivedTimes(0, …) for none.'
    expect([() => chain.never, () => chain.onec].map(misuse)).toEqual([
      `There is no count .never. ${remedy}`,
      `There is no count .onec. Did you mean 'once'? ${remedy}`,
    ])
  })
})

describe('an assertion on the wrong link of a chain', () => {
  test('shows the calls further down, and how to assert on them', () => {
    const res = fake('res')
    stubChain(res, 'status.json').andReturn()
    res.status(500).json({ ok: false })
    expect(failure(() => expect(res).toHaveReceived('json'))).toBe(
      lines(
        'Expected res to have received json.',
        'It never received json. It received:',
        '',
        '  1. status(500)',
        '',
        'Further down, there were these calls:',
        '',
        '  1. res.status().json({ ok: false })',
        '',
        "To assert on json there, write expect(res.status(500)).toHaveReceived('json'). For a chain that returns the object itself, use fake.fluent.",
      ),
    )
    expect(res.status(500)).toHaveReceived('json')
  })

  test('says how on a deep fake, which lists them anyway', () => {
    const db = fake.deep('db')
    db.user.find(1)
    expect(failure(() => expect(db).toHaveReceived('find'))).toBe(
      lines(
        'Expected db to have received find.',
        'It never received find. It received:',
        '',
        '  1. db.user.find(1)',
        '',
        "To assert on find there, write expect(db.user).toHaveReceived('find').",
      ),
    )
  })
})

describe('a negation that could not fail', () => {
  class Command {
    constructor(input) {
      this.input = input
      this.serialize = () => input
    }
  }

  test('because each instance has closures of its own is misuse', () => {
    const client = having(new Command({ key: 'a' }))
    for (const deny of [
      (command) => expect(client).not.toHaveReceived('take', command),
      (command) => expect(client).toHaveReceivedTimes(times.atMost(0), 'take', command),
      (command) => neverReceived(client, 'take', command),
    ]) {
      expect(misuse(() => deny(new Command({ key: 'a' })))).toBe(
        "This negation can't fail. Each Command holds functions of its own, so no two are equal. Match its data with arg.ofType(Command, { … }), or that very one with arg.same.",
      )
      deny(new Command({ key: 'b' }))
    }
  })

  test('because the fake lacks the member is misuse', () => {
    expect(misuse(() => expect(fake('Panel')).not.toHaveReceived('ngOnDestroy'))).toBe(
      "Panel lacks ngOnDestroy, because libraries or the runtime check whether an object has that name. So this assertion could never fail. Stub it before the code runs: stub(fake, 'ngOnDestroy').andReturn(…).",
    )
  })
})

describe('a watched member that was overwritten after its first call', () => {
  function overwritten(cover) {
    const tool = spy({ run() {} })
    tool.run(1)
    cover(tool)
    tool.run(2)
    return tool
  }

  test.each([
    ['a function', (tool) => (tool.run = () => {})],
    ['a mock that answers', (tool) => mocker.spyOn(tool, 'run').mockReturnValue(1)],
  ])('by %s proves its calls, but not that there were no more', (_, cover) => {
    const tool = overwritten(cover)
    expect(tool).toHaveReceived('run', 1).atLeastOnce()
    for (const bound of [
      () => expect(tool).toHaveReceived('run').once(),
      () => expect(tool).not.toHaveReceived('run', 2),
      () => expect(tool).toHaveReceivedNothingElse(),
    ]) {
      expect(misuse(bound)).toBe(
        "'run' of the object was overwritten after it was watched, so its later calls may not have been recorded. Watch it after whatever replaces it, such as replace() or fake timers.",
      )
    }
  })

  test.each([
    ['a function', (tool) => (tool.run = tool.run.bind(tool))],
    ['a mock', (tool) => mocker.spyOn(tool, 'run')],
  ])('by %s that passes its calls on is counted', (_, cover) => {
    expect(overwritten(cover)).toHaveReceived('run').twice()
  })
})

describe('anyInstance', () => {
  test("counts a call that an instance's or a subclass's own stub answers, once", () => {
    const [account, savings] = [new Account(), new Savings()]
    spy(anyInstance(Account), 'deposit', 'get balance')
    stub(anyInstance(Savings), 'deposit').with(3).andReturn('subclass')
    stub(account, 'deposit').with(1).andReturn('own')
    stub(account, 'get balance').andReturn(9)
    stub(savings, 'deposit').with(4).andReturn('own')
    expect([account.deposit(1), account.deposit(2), savings.deposit(3), savings.deposit(4)]).toEqual([
      'own',
      2,
      'subclass',
      'own',
    ])
    expect(account.balance).toBe(9)
    expect(callsTo(anyInstance(Account)).map(({ args }) => args)).toEqual([[1], [2], [3], [4], []])
    expect(anyInstance(Savings)).toHaveReceived('deposit').twice()
  })

  test("stubs a class that was put together from the runner's mocks", () => {
    const Mail = mocker.fn()
    Mail.prototype.send = mocker.fn()
    stub(anyInstance(Mail), 'send').andReturn('stubbed')
    expect(new Mail().send()).toBe('stubbed')
    expect(anyInstance(Mail)).toHaveReceived('send').once()
  })

  test('refuses a stand-in that has made fakes', () => {
    const StandIn = fakeClass(Account)
    const any = spy(anyInstance(StandIn), 'deposit')
    new StandIn().deposit(1)
    for (const subject of [() => any, () => anyInstance(StandIn)]) {
      expect(misuse(() => expect(subject()).not.toHaveReceived('deposit'))).toBe(
        "Account is a stand-in whose instances are fakes, which anyInstance can't reach. Give it one to stub and assert on: " +
          "const instance = fake(Account); stub(Account, 'new()').andReturn(instance).",
      )
    }
  })
})

describe("a function's own promisified version", () => {
  function processes() {
    function exec() {}
    Object.defineProperty(exec, promisify.custom, { value: async (command) => `really ran ${command}` })
    return { exec }
  }

  test('is recorded and stubbed as a call with a callback', async () => {
    const shell = processes()
    stub(shell, 'exec').with('ls', expect.any(Function)).andYield(null, 'a.txt', '')
    stub(shell, 'exec').with('rm', expect.any(Function)).andYield(new Error('denied'), '', 'no')
    const exec = promisify(shell.exec)
    expect(await exec('ls')).toEqual({ stdout: 'a.txt', stderr: '' })
    await expect(exec('rm')).rejects.toMatchObject({ message: 'denied', stderr: 'no' })
    expect(await exec('pwd')).toBe('really ran pwd')
    expect(shell).toHaveReceived('exec').thrice()
    expect(shell.exec.name).toBe('exec')
  })

  test("of the real exec settles as Node's own does", async () => {
    const shell = { exec }
    stub(shell, 'exec').with('ls', expect.any(Function)).andYield(null, 'a.txt', '')
    stub(shell, 'exec').with('false', expect.any(Function)).andYield(new Error('denied'), '', 'no')
    const run = promisify(shell.exec)
    expect(await run('ls')).toEqual({ stdout: 'a.txt', stderr: '' })
    await expect(run('false')).rejects.toMatchObject({ message: 'denied', stderr: 'no' })
    expect((await run('echo ran')).stdout.trim()).toBe('ran')
    expect(shell).toHaveReceived('exec').thrice()
    expect(shell.exec.name).toBe('exec')
  })

  test.each(['load', 'exists', 'setTimeout'])(
    "of a user's function named %s is like any other",
    async (name) => {
      const tools = { [name]() {} }
      tools[name][promisify.custom] = async (path) => `really ran ${path}`
      stub(tools, name).with('a', expect.any(Function)).andYield(null, 'stubbed')
      expect(await promisify(tools[name])('a')).toBe('stubbed')
      expect(await promisify(tools[name])('b')).toBe('really ran b')
    },
  )

  test.each(['real', 'fake'])('of a %s timer is recorded as setTimeout(callback, delay)', async (kind) => {
    if (kind === 'fake') mocker.useFakeTimers()
    const timers = { setTimeout: kind === 'fake' ? setTimeout : nodeTimeout }
    stub(timers, 'setTimeout').andYield()
    const waiting = promisify(timers.setTimeout)(5000, 'done')
    mocker.useRealTimers()
    expect(await waiting).toBe('done')
    expect(timers).toHaveReceived('setTimeout', expect.any(Function), 5000)
  })
})

test('a snapshot of the calls does not depend on the tests before it', () => {
  const store = fake('Store')
  store.put(1)
  const calls = callsTo(store)
  expect(calls).toMatchInlineSnapshot(`
    [
      {
        "args": [
          1,
        ],
        "member": "put",
        "outcome": {
          "kind": "returned",
          "value": undefined,
        },
        "this": "[Fake Store]",
      },
    ]
  `)
  expect([{ ...calls[0] }.order, JSON.parse(JSON.stringify(calls))[0].order]).toEqual([
    calls[0].order,
    calls[0].order,
  ])
  expect(calls[0].order).toBeGreaterThan(0)
})
