import {
  arg,
  callsTo,
  describe,
  expect,
  explain,
  fake,
  reset,
  stub,
  stubChain,
  test,
  times,
} from './runner.js'
import { asTest, failure, lines, misuse, swallow } from './support.js'

describe('answers', () => {
  test('values come in turn, and the last repeats', () => {
    const dice = fake()
    stub(dice, 'roll').andReturn(1, 2).andReturn(3)
    expect([dice.roll(), dice.roll(), dice.roll(), dice.roll()]).toEqual([1, 2, 3, 3])
  })

  test('different answers chain into a sequence', async () => {
    const api = fake()
    stub(api, 'load').andReject('busy').andResolve(1, 2)
    await expect(api.load()).rejects.toBe('busy')
    expect(await Promise.all([api.load(), api.load(), api.load()])).toEqual([1, 2, 2])
  })

  test('without a value, andReturn and andResolve answer with undefined, in their turn', async () => {
    const api = fake({ load: () => 'given' })
    stub(api, 'load').andReturn().andResolve().andReturn(1)
    const [returned, resolved, last] = [api.load(), api.load(), api.load()]
    expect([returned, typeof resolved.then, await resolved, last]).toEqual([
      undefined,
      'function',
      undefined,
      1,
    ])
  })

  test('andThrow takes any value, and the call is still recorded', () => {
    const api = fake()
    stub(api, 'load').andThrow(undefined)
    swallow(() => api.load(1))
    expect(callsTo(api)[0].outcome).toEqual({ kind: 'threw', error: undefined })
    expect(api).toHaveReceived('load', 1).once()
  })

  test('an error class is constructed anew at each call', async () => {
    const api = fake()
    stub(api, 'load').andReject(RangeError, 'too far')
    const [a, b] = await Promise.all([api.load().catch((error) => error), api.load().catch((error) => error)])
    expect([a instanceof RangeError, a.message, a === b]).toEqual([true, 'too far', false])
  })

  test('andCall gets the real arguments and this', () => {
    const [api, list] = [fake(), []]
    stub(api, 'fill').andCall(function (target) {
      target.push(1)
      return this
    })
    expect(api.fill(list)).toBe(api)
    expect(list).toEqual([1])
  })

  test('andYield calls the last function argument, and returns its result', () => {
    const files = fake()
    stub(files, 'read').andYield(null, 'text')
    expect(
      files.read(
        () => 'first',
        (error, text) => [error, text],
        'after',
      ),
    ).toEqual([null, 'text'])
  })

  test('bad answers are misuse', () => {
    const files = fake('Files')
    const read = stub(files, 'read')
    expect(misuse(() => read.andCall(1))).toBe(
      'andCall takes a function, but got 1. To answer with a value, use andReturn.',
    )
    expect(misuse(() => read.andReject('a', 'b'))).toBe(
      "andReject takes one value, or an error class with its constructor's arguments. For a sequence, chain them: .andReject(first).andReject(second).",
    )
    expect(misuse(() => read.andCallOriginal())).toBe(
      'andCallOriginal needs a real object, but Files is a fake: there is no original read to call. Stub the real object, or give the behaviour with andCall.',
    )
    expect(misuse(() => read.andWrapOriginal(() => 1))).toMatch(/^andWrapOriginal needs a real object/)
    expect(misuse(() => stub({ read() {} }, 'read').andWrapOriginal(1))).toBe(
      'andWrapOriginal takes a function, but got 1. To answer with a value, use andReturn.',
    )
    expect(misuse(() => read.with(1).with(2))).toBe(
      '.with comes once, before the answer. For other arguments, start another stub(…).',
    )
    expect(files.read()).toBeUndefined()
    expect(misuse(() => read.andYield(1).with(1))).toBe(
      '.with comes once, before the answer. For other arguments, start another stub(…).',
    )
    expect(misuse(() => files.read('a'))).toBe(
      'andYield calls the last function argument, but Files received read("a"), which has none. Narrow the stub with .with(…), or use andCall to reach a callback inside an object.',
    )
  })

  test('a bad target or member is misuse', () => {
    expect(misuse(() => stub(undefined, 'send'))).toBe(
      'stub takes a fake or a real object, but got undefined.',
    )
    expect(misuse(() => stub(fake()))).toMatch(/^Expected a member name, but got undefined\. Name a method/)
  })
})

describe('precedence', () => {
  const STUBS = {
    literal: (api) => stub(api, 'find').with({ ids: [1] }),
    matcher: (api) => stub(api, 'find').with({ ids: [arg.any()] }),
    catchAll: (api) => stub(api, 'find'),
  }

  test.each([
    ['literal', 'matcher', 'catchAll'],
    ['catchAll', 'matcher', 'literal'],
    ['matcher', 'literal', 'catchAll'],
  ])('the most specific wins: %s, %s, %s', (...order) => {
    const api = fake()
    for (const name of order) STUBS[name](api).andReturn(name)
    expect([api.find({ ids: [1] }), api.find({ ids: [2] }), api.find()]).toEqual([
      'literal',
      'matcher',
      'catchAll',
    ])
  })

  test("a runner's matcher, or one inside a Map, is less specific than a literal", () => {
    const api = fake()
    stub(api, 'find')
      .with(new Map([['a', 1]]))
      .andReturn('literal')
    stub(api, 'find')
      .with(new Map([['a', expect.any(Number)]]))
      .andReturn('matcher')
    expect([api.find(new Map([['a', 1]])), api.find(new Map([['a', 2]]))]).toEqual(['literal', 'matcher'])
  })

  test('of equally specific stubs, the newest wins', () => {
    const api = fake()
    const find = stub(api, 'find')
    find.with(1).andReturn('old')
    find.with(2).andReturn('other')
    find.with(1).andReturn('new')
    expect([api.find(1), api.find(2)]).toEqual(['new', 'other'])
  })

  test('.with() means no arguments', () => {
    const api = fake()
    stub(api, 'find').with().andReturn('none')
    expect([api.find(), api.find(undefined), api.find(1)]).toEqual(['none', 'none', undefined])
  })

  test('a stub without an answer hides no other', () => {
    const api = fake()
    stub(api, 'find').andReturn(1)
    stub(api, 'find').with('a')
    expect(api.find('a')).toBe(1)
  })

  test('stubbing is not receiving, and counts ignore which stub answered', () => {
    const api = fake()
    api.find(1)
    stub(api, 'find').with(1).andReturn('later')
    stub(api, 'save').andReturn(true)
    expect(api.find(1)).toBe('later')
    api.find(2)
    expect(api).toHaveReceived('find', 1).twice()
    expect(api).not.toHaveReceived('save')
  })
})

describe('stubChain', () => {
  test('stubs the last method, and two chains share their beginning', () => {
    const api = fake('api')
    stubChain(api, 'site.users.create').with('ann').andReturn(1)
    stubChain(api, 'site.users.remove').andReturn(2)
    stubChain(api, 'site.get name').andReturn('here')
    expect([api.site('a').users().create('ann'), api.site().users().remove(), api.site().name]).toEqual([
      1,
      2,
      'here',
    ])
    expect(api.site().users()).toHaveReceived('create', 'ann').once()
  })

  test('follows a stubbed fake, a deep fake and a real object', () => {
    const [api, site, deep, real] = [fake(), fake({ id: 7 }), fake.deep(), { site: () => 'real' }]
    const deepSite = deep.site()
    stub(api, 'site').andReturn(site)
    for (const target of [api, deep, real]) stubChain(target, 'site.open').andReturn(true)
    expect([site.open(), deepSite.open(), real.site().open()]).toEqual([true, true, true])
  })

  test('the links of a strict fake are strict', () => {
    const owed = failure(() =>
      asTest(() => {
        const api = fake.strict('api')
        stubChain(api, 'site.open').andReturn(true)
        swallow(() => api.site().close())
      }),
    )
    expect(owed).toMatch(/^The strict fake api\.site\(\) received close\(\)/)
  })

  test('replaces an answer that is not always one fake, and leaves a stub with arguments alone', () => {
    const site = fake()
    const answers = [
      (stubbing) => stubbing.andReturn(1),
      (stubbing) => stubbing.andReturn(site, site),
      (stubbing) => stubbing.andResolve(site),
      (stubbing) => stubbing.with('eu').andReturn(site),
    ]
    const opened = answers.map((answer) => {
      const api = fake()
      answer(stub(api, 'site'))
      stubChain(api, 'site.open').andReturn(true)
      return api.site().open()
    })
    expect([...opened, site.open()]).toEqual([true, true, true, true, undefined])
  })

  test('the links of a real object and of a lenient fake are lenient', () => {
    const targets = [{ site() {} }, fake()]
    for (const target of targets) stubChain(target, 'site.open').andReturn(true)
    expect(targets.map((target) => target.site().close())).toEqual([undefined, undefined])
  })

  test('refuses a path that is not names and dots, and a target that is no object', () => {
    const paths = [1, 'site().open', 'site.open now', 'site.forget name', 'site.get ']
    expect(paths.map((path) => misuse(() => stubChain(fake(), path)))).toEqual(
      paths.map(
        (path) =>
          `stubChain takes method names joined by dots, such as 'site.users.create', but got ${JSON.stringify(path)}.`,
      ),
    )
    expect(['open', 'site.open'].map((path) => misuse(() => stubChain(1, path)))).toEqual(
      new Array(2).fill('stubChain takes a fake or a real object, but got 1.'),
    )
  })

  test('a bad path patches nothing', () => {
    const site = () => 'real'
    const real = { site }
    expect(misuse(() => stubChain(real, 'site..open'))).toBe(
      `stubChain takes method names joined by dots, such as 'site.users.create', but got "site..open".`,
    )
    expect(real.site).toBe(site)
  })
})

describe('.expected', () => {
  test('passes when the stub was used that often', () => {
    const mailer = fake()
    stub(mailer, 'send').andReturn(true).expected()
    stub(mailer, 'open').andReturn(true).expected(2)
    stub(mailer, 'close').andReturn(true).expected(times.atMost(1))
    expect([mailer.send(), mailer.open(), mailer.open()]).toEqual([true, true, true])
  })

  test('fails at the end of the test, with the nearest call', () => {
    const owed = failure(() =>
      asTest(() => {
        const mailer = fake('Mailer')
        stub(mailer, 'send').with('ann').andReturn(true).expected()
        mailer.send('bob')
      }),
    )
    expect(owed).toBe(
      lines(
        `Expected Mailer's stub send("ann") to be used at least once, but it was never used.`,
        'It received send once, never with those arguments:',
        '',
        '  1. send("bob")     closest: argument 1 is "bob", expected "ann"',
      ),
    )
  })

  test('says so when another stub took the calls', () => {
    const owed = failure(() =>
      asTest(() => {
        const mailer = fake('Mailer')
        stub(mailer, 'send').andReturn(true).expected(1)
        stub(mailer, 'send').with('ann').andReturn(false)
        mailer.send('ann')
      }),
    )
    expect(owed).toContain(
      'It did not answer 1 of the matching calls: they came before it, or a newer or more specific stub answered.',
    )
  })

  test('fails for too many uses, and a reset does not forgive it', () => {
    const owed = failure(() =>
      asTest(() => {
        const mailer = fake('Mailer')
        stub(mailer, 'send').andReturn(true).expected(0)
        mailer.send()
        reset(mailer)
      }),
    )
    expect(owed).toMatch(/^Expected Mailer's stub send to be used 0 times, but it was used once\./)
  })

  test('counts the uses of its own test: those before it too, but none from outside', () => {
    const mailer = fake('Mailer')
    const outer = stub(mailer, 'open').andReturn(true)
    mailer.open()
    asTest(() => {
      const own = stub(mailer, 'send').andReturn(true)
      mailer.send()
      own.expected(1)
      outer.expected(2)
      expect([mailer.open(), mailer.open()]).toEqual([true, true])
    })
  })

  test('needs an answer and a proper count', () => {
    expect(misuse(() => stub(fake(), 'send').expected())).toBe(
      '.expected comes after an answer: stub(…).andReturn(…).expected().',
    )
    expect(misuse(() => stub(fake(), 'send').andReturn().expected(-1))).toBe(
      '.expected takes a whole number of calls, zero or more, but got -1.',
    )
  })
})

test('explain prints stubs, calls, and the nearest stub of an unanswered call', () => {
  const mailer = fake('Mailer')
  stub(mailer, 'send').with('ann', { urgent: true }).andReturn(true).andThrow(RangeError, 'full')
  stub(mailer, 'send').with('zed').andResolve(false)
  stub(mailer, 'close')
  mailer.send('ann', { urgent: true })
  mailer.send('ann', { urgent: false })
  mailer.flush()
  expect(explain(mailer)).toBe(
    lines(
      'Mailer has 3 stubs and received 3 calls.',
      '',
      'Stubs:',
      '  1. send("ann", { urgent: true }) returns true, then throws RangeError("full")     used once',
      '  2. send("zed") resolves false     never used',
      '  3. close     was given no answer',
      '',
      'Calls:',
      '  1. send("ann", { urgent: true }) returned true',
      '  2. send("ann", { urgent: false }) returned undefined     no stub answered; nearest is send("ann", { urgent: true }) returns true, then throws RangeError("full"): argument 2, urgent is false, expected true',
      '  3. flush() returned undefined     no stub answered',
    ),
  )
})

test('explain puts each kind of answer into words, four to a stub at most', () => {
  const files = { read() {}, write() {}, close() {} }
  stub(files, 'read').andCall(Math.max).andYield(null, 'text').andCallOriginal().andWrapOriginal(Math.min)
  stub(files, 'write').andThrow('full').andReject(RangeError).andReturn(1, 2, 3, 4)
  expect(explain(files).split('\n').slice(3)).toEqual([
    '  1. read calls [Function max], then yields (null, "text"), then calls the original, then wraps the original     never used',
    '  2. write throws "full", then rejects RangeError(), then returns 1, then returns 2, then 2 more     never used',
  ])
})

test('a stub throws a revoked proxy as it is', () => {
  const { proxy, revoke } = Proxy.revocable(() => {}, {})
  const target = fake()
  revoke()
  stub(target, 'take').andThrow(proxy)
  try {
    target.take()
  } catch {
    // The outcome shows what it was.
  }
  expect(callsTo(target)[0].outcome.error === proxy).toBe(true)
})

test('a bare andThrow or andReject gives a new Error at each call', async () => {
  const files = fake('Files')
  stub(files, 'read').andThrow()
  stub(files, 'load').andReject()
  expect(files.read).toThrow(new Error('Thrown by a stub, with andThrow().'))
  const [first, second] = await Promise.all([1, 2].map(() => files.load().catch((error) => error)))
  expect(first).toBeInstanceOf(Error)
  expect(first.message).toBe('Thrown by a stub, with andReject().')
  expect(second).not.toBe(first)
})
