import { arg, describe, expect, fake, stub, test, UsageError, VerificationError, verify } from './runner.js'
import { Account, failure, failureOf, firstFrame, lines } from './support.js'

function mailerWithCalls() {
  const mailer = fake('Mailer')
  mailer.send('ann', { tags: ['a'] })
  mailer.send('bob', {})
  mailer.send('bob', {})
  return mailer
}

function closest(actual, expected) {
  const target = fake()
  target.take(...actual)
  return failure(() => expect(target).toHaveReceived('take', ...expected))
    .split('closest: ')[1]
    .split('\n')[0]
}

describe('a failure', () => {
  test('shows the calls, and where the closest differs', () => {
    const error = failureOf(() => expect(mailerWithCalls()).toHaveReceived('send', 'ann', { tags: ['b'] }))
    expect(error.message).toBe(
      lines(
        'Expected Mailer to have received send("ann", { tags: ["b"] }).',
        'It received send 3 times, never with those arguments:',
        '',
        '  1. send("ann", { tags: ["a"] })     closest: argument 2, tags[0] is "a", expected "b"',
        '  2. send("bob", {})  (2 times)',
      ),
    )
    expect([error.actual, error.expected]).toEqual([
      ['ann', { tags: ['a'] }],
      ['ann', { tags: ['b'] }],
    ])
  })

  test('leaves what matched out of the diff', () => {
    const error = failureOf(() =>
      expect(mailerWithCalls()).toHaveReceived(
        'send',
        arg.including('nn'),
        { tags: [arg.ofType('number')] },
        arg.rest(),
      ),
    )
    expect(error.expected).toEqual(['ann', { tags: ['arg.ofType("number")'] }])
  })

  test('of a count marks the calls that match', () => {
    const error = failureOf(() => expect(mailerWithCalls()).toHaveReceived('send', 'bob', {}).once())
    expect(error.message).toBe(
      lines(
        'Expected Mailer to have received send("bob", {}) once.',
        'It received send 3 times, twice with those arguments:',
        '',
        '  1. send("ann", { tags: ["a"] })',
        '  2. send("bob", {})  (2 times)     matches',
      ),
    )
    expect([error.actual, error.expected]).toEqual(['received twice', 'received once'])
  })

  test('of each negation reads as a sentence', () => {
    const mailer = mailerWithCalls()
    const firstLine = (assertion) => failure(assertion).split('\n')[0]
    expect(
      [
        () => verify(mailer).neverReceived('send'),
        () => expect(mailer).toHaveReceivedTimes(0, 'send'),
        () => expect(mailer).not.toHaveReceivedTimes(0, 'close'),
        () => expect(mailer).not.toHaveReceived('send').between(2, 3),
      ].map(firstLine),
    ).toEqual([
      'Expected Mailer not to have received send.',
      'Expected Mailer not to have received send.',
      'Expected Mailer to have received close.',
      'Expected Mailer not to have received send between 2 and 3 times.',
    ])
  })

  test('of a member never called lists what was, and suggests a near name', () => {
    expect(failure(() => expect(mailerWithCalls()).toHaveReceived('sned'))).toBe(
      lines(
        'Expected Mailer to have received sned.',
        'It never received sned. It received:',
        '',
        '  1. send("ann", { tags: ["a"] })',
        '  2. send("bob", {})  (2 times)',
        '',
        "Did you mean 'send'?",
      ),
    )
  })

  test('shows ten calls at most, the closest among them, and counts the rest', () => {
    const log = fake('Log')
    for (let line = 0; line < 500; line++) log.write(`line ${line}`, 'info')
    const shown = failure(() => expect(log).toHaveReceived('write', 'line 400', 'warn'))
      .split('\n')
      .slice(3)
    expect(shown.slice(8)).toEqual([
      '   9. write("line 8", "info")',
      '  10. write("line 400", "info")     closest: argument 2 is "info", expected "warn"',
      '  … and 490 more calls',
    ])
  })

  test('shortens huge values without hiding the difference', () => {
    const rows = (odd) =>
      Array.from({ length: 3000 }, (_, id) => ({ id, text: id === 2500 ? odd : 'x'.repeat(500) }))
    const target = fake()
    target.take(rows('here'))
    const error = failureOf(() => expect(target).toHaveReceived('take', rows('there')))
    expect(error.message).toContain('closest: argument 1, [2500].text is "here", expected "there"')
    expect(error.message.length).toBeLessThan(1500)
    expect([error.actual, error.expected]).toEqual(['"here"', '"there"'])
    const padding = 'x'.repeat(5000)
    expect(closest([`${padding}A${padding}`], [`${padding}B${padding}`])).toBe(
      `argument 1 differs at index 5000: …"${'x'.repeat(20)}A${'x'.repeat(19)}"…, expected …"${'x'.repeat(20)}B${'x'.repeat(19)}"…`,
    )
  })

  test('names each kind of difference', () => {
    const named = (name) =>
      new {
        [name]: class {
          a = 1
        },
      }[name]()
    expect([
      closest([1], [1, 2]),
      closest([1, 2], [1]),
      closest([1], [arg.none()]),
      closest([[1, 3]], [[1, 2, 3]]),
      closest([new Map([['a', { 'b c': 1 }]])], [new Map([['a', { 'b c': 2 }]])]),
      closest([new Set([1])], [new Set([2])]),
      closest([new Set([1, 2, 3])], [new Set([3, 1])]),
      closest([Symbol('a')], [Symbol('a')]),
      closest([new Account('ann')], [{ owner: 'ann', balance: 0 }]),
      closest([new Date(0)], [new Date(1)]),
      closest([new Error('a')], [new Error('b')]),
      closest([fake('Db')], [fake('Db')]),
      closest([named('A')], [named('B')]),
      closest([named('A')], [named('A')]),
    ]).toEqual([
      'argument 2 is missing, expected 2',
      'argument 2 is 2, expected no such argument',
      'argument 1 is 1, expected no such argument',
      'argument 1 has 2 items, expected 3: [1] is 3, expected 2',
      'argument 1, get("a")["b c"] is 1, expected 2',
      'argument 1 lacks 2',
      'argument 1 has 3 items, expected 2: 2 is extra',
      'argument 1 is Symbol(a), expected Symbol(a), which is another one (compared by identity)',
      'argument 1, balance is an inherited getter, and only own enumerable fields are compared: to read a getter, use arg.including',
      'argument 1 is Date(1970-01-01T00:00:00.000Z), expected Date(1970-01-01T00:00:00.001Z)',
      'argument 1, message is "a", expected "b"',
      'argument 1 is [Fake Db], expected [Fake Db], which is another one (compared by identity)',
      'argument 1 is an instance of A, expected one of B',
      'argument 1 is an instance of another class that is also named A',
    ])
  })

  test('is not built on the passing path', () => {
    let printed = 0
    const matcher = { asymmetricMatch: () => true, toAsymmetricMatcher: () => `printed ${++printed}` }
    const mailer = mailerWithCalls()
    expect(mailer).toHaveReceived('send', 'ann', matcher).once()
    expect(mailer).not.toHaveReceived('send', 'ann', matcher).twice()
    expect(mailer).not.toHaveReceived('close', matcher)
    expect(printed).toBe(0)
    expect(failure(() => expect(mailer).toHaveReceived('close', matcher))).toContain('printed 1')
  })
})

describe('errors', () => {
  test.each([
    ['the matcher', () => expect(fake()).toHaveReceived('send')],
    ['the chain', () => expect(mailerWithCalls()).toHaveReceived('send').once()],
    ['misuse of the matcher', () => expect(1).not.toHaveReceived('send')],
    ['verify', () => verify(fake()).received('send')],
    ['misuse of stub', () => stub(fake(), 'send').andCall(1)],
    ['misuse of arg', () => arg.between(2, 1)],
  ])("of %s start at the user's line", (_, work) => {
    let frame
    try {
      work()
    } catch ({ stack }) {
      frame = firstFrame(stack)
    }
    expect(frame).toContain('reports.test.js')
  })

  test('are of two unrelated classes', () => {
    const [failed, misused] = [new VerificationError('a'), new UsageError('b')]
    expect([failed.name, failed instanceof Error, failed instanceof UsageError]).toEqual([
      'VerificationError',
      true,
      false,
    ])
    expect([misused.name, misused instanceof Error, misused instanceof VerificationError]).toEqual([
      'UsageError',
      true,
      false,
    ])
    expect(misused instanceof class extends UsageError {}).toBe(false)
  })
})
