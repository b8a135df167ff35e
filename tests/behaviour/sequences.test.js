import {
  arg,
  call,
  describe,
  expect,
  fake,
  received,
  spy,
  stub,
  test,
  verify,
  verifyOrder,
} from './runner.js'
import { Account, failure, failureOf, lines, misuse } from './support.js'

describe('order', () => {
  function isInOrder(made, wanted) {
    const target = fake()
    for (const name of made) target[name]()
    const patterns = [...wanted].map((name) => call(target, name))
    try {
      expect(patterns).toHaveHappenedInOrder()
    } catch {
      expect(patterns).not.toHaveHappenedInOrder()
      return false
    }
    verifyOrder(...patterns)
    expect(failure(() => expect(patterns).not.toHaveHappenedInOrder())).toMatch(
      /^Expected these calls not to have happened in this order/,
    )
    return true
  }

  test.each([
    ['ab', 'ab', true],
    ['aabb', 'ab', true],
    ['xaxbx', 'ab', true],
    ['aba', 'aba', true],
    ['aaa', 'aa', true],
    ['ba', 'ab', false],
    ['aba', 'ab', false],
    ['bab', 'ab', false],
    ['a', 'ab', false],
    ['a', 'aa', false],
    ['', 'a', false],
  ])('calls "%s" against patterns "%s": %s', (made, wanted, verdict) => {
    expect(isInOrder(made, wanted)).toBe(verdict)
  })

  test('spans fakes and real objects, and patterns may overlap', () => {
    const [log, account, amount] = [fake(), spy(new Account()), arg.captor()]
    log.write('start')
    log.write('end')
    account.deposit(5)
    expect([
      call(log, 'write'),
      call(log, 'write', 'end'),
      call(account, 'deposit', amount),
    ]).toHaveHappenedInOrder()
    expect(amount.values).toEqual([5])
  })

  test('a failure prints the wanted and the real sequence', () => {
    const [db, mailer] = [fake('Db'), fake('Mailer')]
    mailer.send('ann')
    db.commit()
    db.commit()
    expect(failure(() => verifyOrder(call(db, 'commit'), call(mailer, 'send')))).toBe(
      lines(
        'Expected these calls to have happened in this order:',
        '',
        '  1. Db.commit',
        '  2. Mailer.send',
        '',
        'They happened in this order:',
        '',
        '  1. Mailer.send("ann")     out of order: expected number 1 next',
        '  2. Db.commit()  (2 times)',
      ),
    )
  })

  test('a failure explains a pattern that nothing matched', () => {
    const [db, mailer] = [fake('Db'), fake('Mailer')]
    db.commit()
    mailer.send('bob')
    expect(failure(() => verifyOrder(call(db, 'commit'), call(mailer, 'send', 'ann')))).toBe(
      lines(
        'Expected these calls to have happened in this order:',
        '',
        '  1. Db.commit',
        '  2. Mailer.send("ann")     never happened',
        '',
        'They happened in this order:',
        '',
        '  1. Db.commit()',
        '',
        'Number 2 is a call to Mailer. It received send once, never with those arguments:',
        '',
        '  1. send("bob")     closest: argument 1 is "bob", expected "ann"',
      ),
    )
  })

  test('a long sequence is cut around the call that is astray', () => {
    const log = fake('Log')
    for (let line = 0; line < 50; line++) log[line === 30 ? 'close' : 'write'](line)
    const message = failure(() => verifyOrder(call(log, 'write'), call(log, 'close')))
    expect(message).toContain('  … 26 earlier calls\n  27. Log.write(26)')
    expect(message).toContain('32. Log.write(31)     out of order: expected nothing more')
    expect(message).toMatch(/36\. Log\.write\(35\)\n {2}… and 14 more calls$/)
  })

  test('a failure marks the pattern that did not follow', () => {
    const db = fake('Db')
    db.begin()
    db.commit()
    const error = failureOf(() => verifyOrder(call(db, 'begin'), call(db, 'commit'), call(db, 'begin')))
    expect(error.message).toBe(
      lines(
        'Expected these calls to have happened in this order:',
        '',
        '  1. Db.begin',
        '  2. Db.commit',
        '  3. Db.begin     did not follow',
        '',
        'They happened in this order:',
        '',
        '  1. Db.begin()',
        '  2. Db.commit()',
      ),
    )
    expect([error.actual, error.expected]).toEqual([
      ['Db.begin()', 'Db.commit()'],
      ['Db.begin', 'Db.commit', 'Db.begin'],
    ])
  })

  test('anything but a list of patterns is misuse, under .not too', () => {
    const pattern = call(fake(), 'a')
    const refusal = (got) =>
      `An order is a list of call(fake, member, …) patterns, but got ${got}. ` +
      "Write expect([call(a, 'open'), call(b, 'send')]).toHaveHappenedInOrder(), or verifyOrder(call(…), call(…))."
    expect(
      [[], [pattern, undefined], fake(), pattern, { 0: pattern, length: 1 }].map((subject) =>
        misuse(() => expect(subject).not.toHaveHappenedInOrder()),
      ),
    ).toEqual(
      [
        '[]',
        '[CallPattern {}, undefined]',
        '[Fake]',
        'CallPattern {}',
        '{ 0: CallPattern {}, length: 1 }',
      ].map(refusal),
    )
    expect(misuse(() => expect([pattern]).toHaveHappenedInOrder('b'))).toBe(refusal('["b"]'))
    expect(String(pattern)).toBe('[object CallPattern]')
    expect(misuse(() => call(fake(Account), 'withdraw'))).toMatch(/^Account has no member 'withdraw'/)
  })
})

describe('NothingElse', () => {
  test('passes once assertions and .expected stubs account for every method call', () => {
    const mailer = fake({ port: 25 })
    stub(mailer, 'open').andReturn(true).expected()
    mailer.open(mailer.port)
    mailer.port = 26
    mailer.send('ann')
    mailer.flush()
    mailer.close()
    expect(mailer).not.toHaveReceivedNothingElse()
    expect(mailer).toHaveReceived('send', 'ann')
    expect(mailer).toHaveReceivedTimes(1, 'flush')
    verifyOrder(call(mailer, 'close'))
    expect(mailer).toHaveReceivedNothingElse()
    expect(failure(() => expect(mailer).not.toHaveReceivedNothingElse())).toMatch(
      /^Expected fake to have received something else\./,
    )
  })

  test('a plain stub, a query, a negation and a failed assertion account for nothing', () => {
    const mailer = fake('Mailer')
    stub(mailer, 'send').andReturn(true)
    mailer.send('ann')
    mailer.send('bob')
    expect(mailer).toHaveReceived('send', 'ann')
    received(mailer, 'send')
    expect(mailer).not.toHaveReceived('send').once()
    expect([call(mailer, 'send', 'bob'), call(mailer, 'send', 'ann')]).not.toHaveHappenedInOrder()
    failure(() => expect(mailer).toHaveReceived('send').once())
    expect(failure(() => verify(mailer).receivedNothingElse())).toBe(
      lines(
        'Expected Mailer to have received nothing else.',
        'It received 1 call that no assertion or .expected stub accounts for:',
        '',
        '  1. send("bob")',
      ),
    )
  })

  test('needs a fake or a watched object, and no arguments', () => {
    expect(misuse(() => expect(new Account()).toHaveReceivedNothingElse())).toMatch(
      /^Expected a fake or a watched object/,
    )
    expect(misuse(() => expect(fake()).toHaveReceivedNothingElse('send'))).toBe(
      'toHaveReceivedNothingElse takes no arguments. Assert on each wanted call before it.',
    )
  })
})
