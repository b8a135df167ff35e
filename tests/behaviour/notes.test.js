// The text of the notes. tests/process/notes.test.js shows that they reach each runner's output, with the right lines.
import { inspect } from 'node:util'
import {
  afterEach,
  arg,
  beginTest,
  clearCalls,
  configure,
  describe,
  endTest,
  expect,
  fake,
  fakeClass,
  fakeFunction,
  reset,
  stub,
  stubChain,
  stubNext,
  test,
} from './runner.js'
import { Account, lines, swallow } from './support.js'

/** Runs `work` as a test of its own, which fails with what `work` throws, or else with `otherwise`. */
function notesOn(work, otherwise = 'wrong total') {
  const handle = beginTest()
  let error = new Error(otherwise)
  try {
    work()
  } catch (thrown) {
    error = thrown
  }
  swallow(() => endTest(handle, error))
  return /\n\n(truefake: [^]*)$/.exec(error.message)?.[1].replaceAll(/notes\.test\.js:\d+/g, 'LINE')
}

function repoWith(...args) {
  const repo = fake('Repo')
  stub(repo, 'find')
    .with(...args)
    .andReturn({ id: 1 })
  return repo
}

afterEach(() => configure({ notes: true }))

describe('a call that missed its stubs', () => {
  const MISS = lines(
    'truefake: Repo.find("A") matched no stub, so it gave undefined.',
    '  The nearest is find("a"), at LINE: argument 1 is "A", expected "a".',
  )

  test('is shown with the nearest, once, whatever the error', () => {
    expect(notesOn(() => repoWith('a').find('A').id)).toBe(MISS)
    expect(notesOn(() => repoWith('a').find('A'))).toBe(MISS)
  })

  test('is found among many calls and stubs, and after a reset', () => {
    expect(
      notesOn(() => {
        const repo = repoWith('a')
        for (let key = 0; key < 500; key++) stub(repo, 'find').with(key, key).andReturn(key)
        repo.find('A')
        for (let key = 0; key < 500; key++) repo.save(repo.find(key, key))
        reset(repo)
      }),
    ).toBe(MISS)
  })

  test('comes first if its stub answered nothing', () => {
    expect(
      notesOn(() => {
        const cache = fake('Cache')
        stub(cache, 'get').with(1).andReturn(1)
        repoWith('a').find('A')
        cache.get(cache.get(1) + 1)
      }),
    ).toBe(
      lines(
        MISS,
        'truefake: Cache.get(2) matched no stub, so it gave undefined.',
        '  The nearest is get(1), at LINE: argument 1 is 2, expected 1.',
      ),
    )
  })

  test.each([
    ['Account.sync(2) matched no stub, so it gave a promise of undefined.', () => fake(Account), 'sync'],
    ['Account.deposit(2) matched no stub, so the real one ran.', () => new Account(), 'deposit'],
    ['read(2) matched no stub, so the real one ran.', () => ({ read() {} }), 'read'],
    [
      'fs.read(2) matched no stub, so the function that the fake was given ran.',
      () => fake('fs', { read() {} }),
      'read',
    ],
    ['db.read(2) matched no stub, so it gave [Fake db.read()].', () => fake.deep('db'), 'read'],
  ])('says what happened instead: %s', (finding, make, member) => {
    const notes = notesOn(() => {
      const target = make()
      stub(target, member).with(1).andReturn(1)
      target[member](2)
    })
    expect(notes).toBe(
      lines(`truefake: ${finding}`, `  The nearest is ${member}(1), at LINE: argument 1 is 2, expected 1.`),
    )
  })

  test('of a function, a class or a chain is written as the code has it', () => {
    const findings = notesOn(() => {
      const [load, Accounts, api] = [fakeFunction('load'), fakeClass(Account), fake('api')]
      stub(load).with(1).andReturn(1)
      stub(Accounts).with(1).andReturn({})
      stubChain(api, 'site.user').with(1).andReturn(1)
      load(2)
      api.site().user(2)
      new Accounts(2)
    })
    expect(findings.split('\n').filter((line) => line.startsWith('truefake'))).toEqual([
      'truefake: api.site().user(2) matched no stub, so it gave undefined.',
      'truefake: load(2) matched no stub, so it gave undefined.',
      'truefake: new Account(2) matched no stub, so it gave [Fake Account].',
    ])
  })

  test('has the line of the eval, for a stub that is written in one', () => {
    const repo = fake('Repo')
    const arrange = new Function('stub', 'repo', "stub(repo, 'find').with('a').andReturn(1)")
    expect(notesOn(() => [arrange(stub, repo), repo.find('A')])).toBe(MISS)
  })

  test('may have come after the last one-shot answer', () => {
    expect(
      notesOn(() => {
        const repo = fake('Repo')
        stubNext(repo, 'find').andReturn(1, 2)
        for (const id of ['a', 'b', 'c']) repo.find(id)
      }),
    ).toBe(
      lines(
        'truefake: Repo.find("c") found no answer left, so it gave undefined.',
        '  The last stubNext for it, at LINE, had 2 answers. Add another, or a lasting stub.',
      ),
    )
  })

  test('may have come before its stub', () => {
    expect(
      notesOn(() => {
        const config = fake('Config')
        config.get('port')
        stub(config, 'get').andReturn(80)
      }),
    ).toBe(
      lines(
        'truefake: Config.get("port") came before its stub, so it gave undefined.',
        '  The stub, at LINE, was written after the call. Write it before the code runs.',
      ),
    )
  })

  test.each([
    ['names the call', (repo) => [...repo.findAll()]],
    ['is about undefined', (repo) => repo.findAll().length],
  ])('that came before its stub follows the cause, if the error %s', (_, crash) => {
    const notes = notesOn(() => {
      const config = fake('Config')
      config.get('port')
      stub(config, 'get').andReturn(80)
      crash(fake('Repo'))
    })
    expect(notes.split('\n').filter((line) => line.startsWith('truefake'))).toEqual([
      'truefake: Repo.findAll() had no stub, so it gave undefined.',
      'truefake: Config.get("port") came before its stub, so it gave undefined.',
    ])
  })
})

describe('a name that was invented and never called', () => {
  const invented = (name) =>
    `truefake: ${name} was read but never called. If it is a property, give it a value when you make the fake, or use fake.partial.`

  test('is named once, also on a fake that outlives the test', () => {
    const req = fake('req')
    const twice = () => req.user && req.user && req.get('host')
    expect([notesOn(twice), notesOn(twice)]).toEqual([invented('req.user'), invented('req.user')])
  })

  test('on a nested fake is the last of its path', () => {
    expect(notesOn(() => fake.nested('config').db.port)).toBe(invented('config.db.port'))
  })
})

describe('when the error is about undefined', () => {
  test('the last unstubbed call is named, with the members before it', () => {
    expect(
      notesOn(() => {
        const [repo, log] = [fake('Repo'), fake('Log')]
        repo.open()
        try {
          const user = repo.find('a')
          log.info('found')
          return user.id
        } finally {
          repo.close()
        }
      }),
    ).toBe(
      lines(
        'truefake: Repo.find("a") had no stub, so it gave undefined.',
        '  Before that, undefined also came from Repo.open.',
      ),
    )
  })

  test('one that the error quotes is named instead', () => {
    const repo = fake('Repo')
    expect(notesOn(() => [repo.all(), repo.count()], 'repo.all(...) is not iterable')).toBe(
      'truefake: Repo.all() had no stub, so it gave undefined.',
    )
  })

  test("a failed expect counts, and so does a class's getter", () => {
    expect(notesOn(() => expect({ total: fake(Account).balance }).toEqual({ total: 5 }))).toBe(
      'truefake: Account.balance had no stub, so it gave undefined.',
    )
  })

  test('a name that a partial fake lacks is named', () => {
    const res = fake.partial('res', { statusCode: 200 })
    const note =
      'truefake: res.json was undefined, because the partial fake was not given it. Add it to the members of fake.partial, or stub it.'
    expect([notesOn(() => res.json()), notesOn(() => res.json.length)]).toEqual([note, note])
  })
})

describe('a stub that an older, more specific one outranked', () => {
  const OUTRANKED = lines(
    'truefake: The stub Repo.find, at LINE, did not answer Repo.find("a").',
    '  The older stub Repo.find("a"), at LINE, is more specific, so it answered. To override it, use the same .with(…), or stubNext.',
  )

  test('is shown with the winner, also after the calls were cleared', () => {
    expect(
      notesOn(() => {
        const repo = repoWith('a')
        stub(repo, 'find').andThrow(Error, 'down')
        repo.find('a')
        clearCalls(repo)
      }),
    ).toBe(OUTRANKED)
  })

  test("is shown though it answered other calls, if the winner is not the test's own", () => {
    const repo = repoWith('a')
    expect(notesOn(() => [stub(repo, 'find').andReturn(null), repo.find('a'), repo.find('b')])).toBe(
      OUTRANKED,
    )
  })

  test('is told that .expected gives it no rank', () => {
    const repo = repoWith('a')
    expect(notesOn(() => [stub(repo, 'find').andReturn(null).expected(), repo.find('a')])).toBe(
      lines(OUTRANKED, '  .expected does not put a stub ahead of others.'),
    )
  })
})

describe('a stub with no answer', () => {
  test('is shown with what its call gave, and no second note', () => {
    const repo = fake('Repo')
    expect(notesOn(() => [stub(repo, 'find').with('a'), repo.find('a').id])).toBe(
      lines(
        'truefake: The stub Repo.find("a"), at LINE, was given no answer. Add one, such as .andReturn().',
        '  Nothing answered Repo.find("a"), so it gave undefined.',
      ),
    )
  })

  test('on a real object is shown to have let the call through', () => {
    const account = new Account()
    expect(notesOn(() => [stub(account, 'deposit'), account.deposit(1)])).toBe(
      lines(
        'truefake: The stub Account.deposit, at LINE, was given no answer. Add one, such as .andReturn().',
        '  Nothing answered Account.deposit(1), so the real one ran.',
      ),
    )
  })
})

test('of a great many doubles, only the latest are remembered', () => {
  const notes = notesOn(() => {
    for (let id = 0; id < 1000; id++) void fake(`row${id}`).total
  })
  expect(notes.match(/row\d+/g)).toEqual(['row900', 'row901', 'row902', 'row903', 'row904'])
})

test('there are five notes at most, the likeliest first', () => {
  const notes = notesOn(() => {
    const [req, repo] = [fake('req'), repoWith('a')]
    stub(req, 'first')
    stub(req, 'second')
    stub(repo, 'find').with(arg.including('a')).andReturn(null)
    repo.find('a')
    repo.find(1)
    return req.user && req.header('host').length
  })
  expect(notes.match(/(?<=^truefake: ).*?(?= matched| was| had|, at)/gm)).toEqual([
    'Repo.find(1)',
    'req.user',
    'req.header("host")',
    'The stub Repo.find(arg.including("a"))',
    'The stub req.first',
  ])
})

describe('a stub on an object that holds a function fake', () => {
  test('gets one note, which does not call that function real', () => {
    expect(
      notesOn(() => {
        const hooks = { upsert: fakeFunction() }
        stub(hooks, 'upsert').with('a').andReturn({ failed: false })
        return hooks.upsert('b').failed
      }),
    ).toBe(
      lines(
        'truefake: upsert("b") matched no stub, so it went to the fake or mock that the object already had.',
        '  The nearest is upsert("a"), at LINE: argument 1 is "b", expected "a".',
      ),
    )
  })
})

describe("a stub on a module's namespace", () => {
  test('is named by the export alone', () => {
    expect(
      notesOn(() => {
        const db = Object.assign(Object.create(null), { [Symbol.toStringTag]: 'Module', load() {} })
        stub(db, 'load').with(1).andReturn()
        db.load(2)
      }),
    ).toBe(
      lines(
        'truefake: load(2) matched no stub, so the real one ran.',
        '  The nearest is load(1), at LINE: argument 1 is 2, expected 1.',
      ),
    )
  })
})

describe('an unused stub beside a call much like it', () => {
  const afterStubbing = (work) =>
    notesOn(() => {
      const [db, tx] = [fake.nested('db'), fake.nested('tx')]
      stub(tx.user, 'findFirst').with(1).andReturn({ id: 1 })
      work(db, tx)
    }, 'not found')
  const IDLE = 'truefake: The stub tx.user.findFirst(1), at LINE, answered no call.'

  test('names the other fake', () => {
    expect(afterStubbing((db) => db.user.findFirst(1))).toBe(
      lines(
        IDLE,
        '  The code called the same method of another fake, which had no stub: db.user.findFirst(1).',
      ),
    )
  })

  test('names the other method', () => {
    expect(afterStubbing((db, tx) => tx.user.findUnique(1))).toBe(
      lines(IDLE, '  The code called a method of a similar name, which had no stub: tx.user.findUnique(1).'),
    )
  })

  test.each([
    ['nothing was called', () => {}],
    ['the name is unlike it', (db, tx) => tx.user.update(1)],
    ['both the fake and the name differ', (db) => db.user.findUnique(1)],
    ['the stub would not have matched', (db) => db.user.findFirst(2)],
    ['the stub was used too', (db, tx) => [db.user.findFirst(1), tx.user.findFirst(1)]],
    ['the other call had a stub', (db) => [stub(db.user, 'findFirst').andReturn(), db.user.findFirst(1)]],
  ])('gets no note if %s', (_, work) => {
    expect(afterStubbing(work)).toBeUndefined()
  })
})

describe('there is no note on', () => {
  test.each([
    ['stubs that answered, and calls that need none', () => fake().save(repoWith('a').find('a'))],
    ['a stub that no call reached', () => repoWith('a')],
    ['an undefined that was expected', () => expect(fake().save() ?? 1).toBe(undefined)],
    ['a logger, whatever the error', () => [fake('Log').info('x'), undefined.id]],
    ['a given method that returns nothing', () => fake({ find() {} }).find().id],
    [
      'a stub that returns nothing',
      () => ((repo) => [stub(repo, 'find').andReturn(), repo.find().id])(fake()),
    ],
    [
      'a strict fake, which says it all itself',
      () => ((repo) => [stub(repo, 'find').with(1).andReturn(), repo.find(2)])(fake.strict()),
    ],
    ['a method that was asserted on', () => expect(fake().save).toHaveBeenCalled()],
    [
      'a method that was called before the calls were cleared',
      () => ((repo) => [repo.save(), clearCalls(repo), repo.save])(fake()),
    ],
    ["a class's method that was read", () => fake(Account).deposit],
    [
      'the way to a nested member',
      () => ((db) => [db.user.find(), stub(db.post, 'find').andReturn()])(fake.nested()),
    ],
    [
      'what printers and the language read',
      () => ((repo) => [inspect(repo), JSON.stringify(repo), `${repo}`, Promise.resolve(repo)])(fake()),
    ],
    ["what the runner's diff reads", () => expect([fake(), fake.deep()]).toEqual([{ id: 1 }, fake()])],
    [
      'the calls that a real object takes beside a stub that was used',
      () =>
        ((account) => [
          stub(account, 'deposit').with(1).andReturn(0),
          account.deposit(1),
          account.deposit(2),
        ])(new Account()),
    ],
    [
      'a call that succeeds after a one-shot failure',
      () =>
        ((mailer) => [
          stubNext(mailer, 'send').andThrow('busy'),
          swallow(() => mailer.send()),
          mailer.send(),
        ])(fake()),
    ],
    [
      "a catch-all after the test's own special case",
      () => ((repo) => [stub(repo, 'find').andReturn(null), repo.find('a'), repo.find('b')])(repoWith('a')),
    ],
    [
      'one stub(…) that began several',
      () => ((find) => [find.with(1).andReturn(1), find.with(2).andReturn(2)])(stub(fake(), 'find')),
    ],
  ])('%s', (_, work) => expect(notesOn(work)).toBeUndefined())

  test("another test's doings", () => {
    const repo = repoWith('a')
    notesOn(() => [repo.find('A'), repo.user, stub(repo, 'save')])
    expect(notesOn(() => undefined.id)).toBeUndefined()
  })

  test('anything, once they are turned off', () => {
    configure({ notes: false })
    expect(notesOn(() => repoWith('a').find('A').id)).toBeUndefined()
  })
})

describe('an error about undefined that the code caught', () => {
  function handling(handle) {
    return notesOn(() => {
      try {
        return fake('Repo').find('a').id
      } catch (error) {
        handle(error)
      }
    })
  }
  const source = 'truefake: Repo.find("a") had no stub, so it gave undefined.'
  const error = `TypeError("Cannot read properties of undefined (reading 'id')")`

  test.each([
    ['next', (caught) => fakeFunction('next')(caught), `next(${error})`],
    ['a logger', (err) => fake('log').error({ err }), `log.error({ err: ${error} })`],
  ])('is traced to its source if it went to %s', (_, handle, call) => {
    const notes = handling((caught) => {
      handle(caught)
      fake('res').status(500)
    })
    expect(notes).toBe(lines(source, `  After that, the code caught an error, and passed it on: ${call}.`))
  })

  test('and if it is the cause of another', () => {
    const notes = handling((cause) => {
      throw new Error('Internal', { cause })
    })
    expect(notes).toBe(source)
  })
})

describe('there is no note', () => {
  test('on an undefined that was only expected', () => {
    const notes = notesOn(() => {
      fake('Mailer').send('ann')
      expect({ a: 1 }).toStrictEqual({ a: 1, b: undefined })
    })
    expect(notes).toBeUndefined()
  })

  test('on a name that the test itself read, in a misuse that says what to write', () => {
    expect(notesOn(() => stub(fake('Repo').find).andCall(1))).toBeUndefined()
    expect(notesOn(() => fake('Repo').find.mockClear())).toBeUndefined()
  })
})
