// When evidence backs a claim, and what the report says when it doesn't. Signatures are written as files hold them.
import { checkContracts } from '@truefake/core/node'
import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { check, Tally, UNSEEN } from './support.js'

/** A text stands for an entry whose place is its position in the list. */
function fileOf(sections) {
  const entries = (section) =>
    (sections[section] ?? []).map((entry, index) => ({
      at: `${section}.js:${index + 1}`,
      samples: [],
      ...(typeof entry === 'string' ? { text: entry } : entry),
    }))
  const names = ['assumptions', 'evidence', 'declared', 'stipulated']
  const ledger = Object.fromEntries(names.map((section) => [section, entries(section)]))
  return { project: 'shop', runner: 'vitest', partial: [], failedTests: 0, ...ledger }
}

const reportOf = (sections, options) => checkContracts([fileOf(sections)], options)
const findingsOf = (sections, options) => reportOf(sections, options).findings
const ofMember = (calls) => calls.map((text) => `S#m${text}`)
const findingFor = (claim, evidence) =>
  findingsOf({ assumptions: ofMember([claim]), evidence: ofMember(evidence) })[0]

/** More than are simply all tried, and too long to fit any claim here. */
const CROWD = Array.from({ length: 17 }, (_, index) => `(symbol, symbol, symbol, symbol, Other${index})`)

const differs = (place, stub, real) => `${place} is ${stub} in the stub, but ${real} in the real call`

const FITTING = [
  ['(string)', '(string)=>number'],
  ['(string)', '(string) throws Error'],
  ['(unknown)=>null', '(string)=>null'],
  ['(string, { a: number })=>null', '(string, unknown)=>null'],
  ['({ a: number })=>null', '({ a: unknown })=>null'],
  ['({ a: number, b: undefined })=>null', '({ a: number, c: undefined })=>null'],
  ['(string[])=>null', '([])=>null'],
  ['(Item & { a: number })=>null', '(Item & { b: string })=>null'],
  ['(Account)=>null', '(Savings & Account)=>null'],
  ['(Savings & Account)=>null', '(Account)=>null'],
  ['(object)=>null', '(Item)=>null'],
  ['(object)=>null', '(object & Mailer)=>null'],
  ['(object & Mailer)=>null', '(object)=>null'],
  ['(object & Mailer)=>null', '(Smtp)=>null'],
  ['(object & Mailer & { send: function })=>null', '(Smtp & { send: unknown })=>null'],
  ['(object & Mailer & { a: function })=>null', '(object & Mailer & { b: function })=>null'],
  ['(object & Mailer & { send: function })=>null', '(object & Sender & { send: function })=>null'],
  ['({ send: function, port: number })=>null', '(object & Mailer & { send: function })=>null'],
  ['(Smtp)=>null', '(object & Mailer)=>null'],
  ['()=>unknown', '()=>string'],
  ['()=>{ a: number }', '()=>{ a: number, b: string }'],
  ['()=>{ a: undefined }', '()=>{}'],
  ['()=>{ a: number }', '()=>Item & { a: number, b: string }'],
  ['()=>{ a: number }', '()=>object & { a: number }'],
  ['()=>Account & { a: number, b: function, c: unknown }', '()=>Savings & Account & { a: number }'],
  ['()=>{ a: number }', '()=>Item & { a: unknown }'],
  ['()=>{ a: unknown }', '()=>{ a: null }'],
  ['()=>object & { a: number }', '()=>Item & { a: number }'],
  ['()=>object & Mailer & { a: number }', '()=>object & Mailer'],
  ['()=>[]', '()=>string[]'],
  ['()=>string[]', '()=>[]'],
  ['()=>string[]', '()=>(number | string)[]'],
  ['()=>(null | string)[]', '()=>(null | number | string)[]'],
  ['()=>{ a: number }[]', '()=>({ a: number, b: null } | { a: string })[]'],
  ['()=>Map<string, { a: number }>', '()=>Map<string, { a: number, b: null }>'],
  ['()=>Promise<{ a: number }>', '()=>Promise<{ a: number, b: null }>'],
  ['()=>Promise<unknown>', '() rejects Error'],
  ['() throws Error', '() throws RangeError & Error'],
  ['() rejects Error', '() rejects RangeError & Error'],
]

const DIFFERING = [
  ['(string)', '()', "the fake's call has 1 argument, but the real call had 0"],
  ['(string)=>null', '(string, number)=>null', 'the stub has 1 argument, but the real call had 2'],
  ['(string, null)=>null', '(string, undefined, null)=>null', differs('argument 2', 'null', 'undefined')],
  ['({ a: number })=>null', '({ a: number, b: null })=>null', differs('b of argument 1', 'missing', 'null')],
  [
    '({ "a b": { c: null } })=>null',
    '({ "a b": {} })=>null',
    differs('"a b".c of argument 1', 'null', 'missing'),
  ],
  ['({ a: number })=>null', '(Item & { a: number })=>null', differs('argument 1', '{ a: number }', 'Item')],
  ['(Item)=>null', '({})=>null', differs('argument 1', 'Item', '{}')],
  ['(Item)=>null', '(Order)=>null', differs('argument 1', 'Item', 'Order')],
  ['(object & Mailer)=>null', '(object & Db)=>null', differs('argument 1', 'Mailer', 'Db')],
  ['(object & { send: function })=>null', '(Db)=>null', differs('send of argument 1', 'function', 'missing')],
  ['(Db)=>null', '(object & { send: function })=>null', differs('send of argument 1', 'missing', 'function')],
  ['(object)=>null', '(string)=>null', differs('argument 1', 'object', 'string')],
  ['()=>string', '()=>{}', differs('the answer', 'string', '{}')],
  ['()=>null', '()=>undefined', differs('the answer', 'null', 'undefined')],
  ['()=>string', '()=>unknown', differs('the answer', 'string', UNSEEN)],
  ['()=>string', '()=>Promise<string>', differs('the answer', 'string', 'Promise<string>')],
  ['()=>Promise<string>', '()=>Promise<never>', differs('the answer', 'string', 'never')],
  ['()=>Promise<{ a: null }>', '()=>Promise<{ a: number }>', differs('a of the answer', 'null', 'number')],
  ['()=>{ a: null, b: null }', '()=>{ b: number }', differs('a of the answer', 'null', 'missing')],
  ['()=>{ a: number }', '()=>object', differs('a of the answer', 'number', 'missing')],
  ['()=>Savings & Account', '()=>Account', differs('the answer', 'Savings', 'Account')],
  ['()=>Item & { a: number }', '()=>Item & { a: string }', differs('a of the answer', 'number', 'string')],
  ['()=>{ a: unknown }', '()=>{}', differs('a of the answer', UNSEEN, 'missing')],
  ['()=>object', '()=>null[]', differs('the answer', 'object', 'null[]')],
  ['()=>Item', '()=>object', differs('the answer', 'Item', 'object')],
  ['()=>object & { a: number }', '()=>{ a: string }', differs('a of the answer', 'number', 'string')],
  ['()=>Set<string>', '()=>string[]', differs('the answer', 'Set<string>', 'string[]')],
  ['()=>Set<string>', '()=>Set<number>', differs('[] of the answer', 'string', 'number')],
  ['()=>Map<string, null>', '()=>Map<number, null>', differs('[key] of the answer', 'string', 'number')],
  ['()=>Map<string, null>', '()=>Map<string, Item>', differs('[value] of the answer', 'null', 'Item')],
  ['()=>(null | string)[]', '()=>(null | number)[]', differs('[] of the answer', 'string', 'null | number')],
  ['()=>(null | string)[]', '()=>null[]', differs('[] of the answer', 'string', 'null')],
  ['()=>{ a: string }[]', '()=>(null | { a: number })[]', differs('[].a of the answer', 'string', 'number')],
  [
    '({ a: null }[])=>null',
    '((null | { a: null, b: null })[])=>null',
    differs('[].b of argument 1', 'missing', 'null'),
  ],
  ['() throws RangeError & Error', '() throws Error', differs('the error', 'RangeError', 'Error')],
  ['() throws Error', '() rejects Error', 'the stub throws Error, but the real call rejects Error'],
  ['()=>null', '()', 'the stub returns null, but the real call gives no answer'],
  [
    '()=>Promise<null>',
    '() rejects Error',
    'the stub returns Promise<null>, but the real call rejects Error',
  ],
  [
    '()=>Promise<unknown>',
    '() throws Error',
    `the stub returns Promise<unknown>, but the real call throws Error`,
  ],
  ['()=>unknown[]', '() rejects Error', 'the stub returns unknown[], but the real call rejects Error'],
  [
    '() throws Promise<unknown>',
    '() rejects Error',
    'the stub throws Promise<unknown>, but the real call rejects Error',
  ],
]

describe('a claim', () => {
  test.each(FITTING)('%s is verified by %s, alone and in a crowd', (claim, real) => {
    expect([findingFor(claim, [real]).verdict, findingFor(claim, [...CROWD, real]).verdict]).toEqual([
      'verified',
      'verified',
    ])
  })

  test.each(DIFFERING)('%s is mismatched by %s', (claim, real, difference) => {
    const { verdict, nearest } = findingFor(claim, [real])
    expect([verdict, nearest.difference]).toEqual(['mismatched', difference])
  })
})

describe('an empty collection', () => {
  test.each([
    ['()=>string[]', ['()=>[]', '()=>number[]'], differs('[] of the answer', 'string', 'number')],
    [
      '()=>string[][]',
      ['()=>(null | [])[]', '()=>number[][]'],
      differs('[][] of the answer', 'string', 'number'),
    ],
    [
      '()=>Map<string, null>',
      ['()=>Map<never, never>', '()=>Map<string, Item>'],
      differs('[value] of the answer', 'null', 'Item'),
    ],
    [
      '()=>{ cursor: null, items: string[], total: null }',
      [
        '()=>{ cursor: null, items: [], total: null }',
        '()=>{ cursor: string, items: number[], total: number }',
      ],
      differs('items[] of the answer', 'string', 'number'),
    ],
  ])('does not verify %s against items that were seen', (claim, evidence, difference) => {
    expect(findingFor(claim, evidence).nearest).toMatchObject({ at: 'evidence.js:2', difference })
  })

  test.each([
    [
      'the items were seen too',
      '()=>{ a: string }[]',
      ['()=>[]', '()=>number[]', '()=>{ a: string, b: null }[]'],
    ],
    ['the other evidence differs outside the items', '()=>string[]', ['()=>[]', '()=>null']],
    [
      'the other evidence is of other arguments',
      '(null[])=>string[]',
      ['(null[])=>[]', '(number[])=>number[]'],
    ],
    [
      'the claim is empty there too',
      '()=>{ a: [], b: null[] }',
      ['()=>{ a: [], b: null[], c: null }', '()=>{ a: [], b: number[] }'],
    ],
    ['the claim was seen as it is', '()=>string[]', ['()=>number[]', '()=>string[]']],
  ])('leaves a claim verified where %s', (_, claim, evidence) => {
    expect(findingFor(claim, evidence).verdict).toBe('verified')
  })
})

describe('the nearest evidence', () => {
  test.each([
    ['has the arguments', '(string)=>null', '(string) throws Error', '(number)=>null'],
    ['has as many arguments', '(string)', '(number)', '(number, null)'],
    ['has more of the arguments', '(string, null)', '(string, number)', '(number, null)'],
    ['ends in the same way', '()=>null', '()=>string', '() throws Error'],
    ['has the same container', '()=>string[]', '()=>number[]', '()=>Set<string>'],
    ['is an object too', '()=>{ a: null }', '()=>{}', '()=>string'],
    [
      'has more of the fields',
      '()=>{ a: null, b: null, c: null }',
      '()=>{ b: null, c: null }',
      '()=>{ a: null }',
    ],
    [
      'has more of the kinds of items',
      '()=>(null | string)[]',
      '()=>(null | number)[]',
      '()=>(boolean | number)[]',
    ],
  ])('%s', (_, claim, nearer, further) => {
    const placeAmong = (evidence) => findingFor(claim, evidence).nearest.at
    expect([placeAmong([nearer, further]), placeAmong([further, nearer])]).toEqual([
      'evidence.js:1',
      'evidence.js:2',
    ])
  })

  test('is the first among equals, shown briefly, at the first place that saw it', () => {
    expect(
      findingFor('()=>null', ['()=>Item & { a: null }', '()=>string', '()=>Item & { a: null }']),
    ).toEqual({
      subject: 'S',
      signature: 'S#m()=>null',
      verdict: 'mismatched',
      places: ['assumptions.js:1'],
      nearest: {
        signature: 'S#m()=>Item',
        at: 'evidence.js:1',
        difference: differs('the answer', 'null', 'Item'),
      },
    })
  })

  test('is found in a crowd by the rarest of what it shares with the claim', () => {
    const common = Array.from({ length: 40 }, (_, index) => `({ a: null, b: null, x${index}: null })`)
    const claim = '({ a: null, b: null, rare: string, unseen: null })'
    expect(findingFor(claim, [...common, '({ a: null, b: null, rare: string })']).nearest.at).toBe(
      'evidence.js:41',
    )
  })

  test('is found in a crowd that shares nothing with the claim', () => {
    expect(findingFor('(string)', CROWD).nearest.at).toBe('evidence.js:1')
  })
})

test('a crowd of other evidence never changes a verdict', () => {
  const { shape } = fc.letrec((tie) => ({
    shape: fc.oneof(
      { maxDepth: 2 },
      fc.constantFrom('string', 'null', 'undefined', 'unknown', '[]', '{}', 'object', 'Item'),
      fc
        .tuple(fc.constantFrom('', '', 'object & ', 'Item & '), tie('shape'))
        .map(([kind, a]) => `${kind}{ a: ${a} }`),
      fc.tuple(tie('shape'), tie('shape')).map(([a, b]) => `(${a} | ${b})[]`),
      tie('shape').map((value) => `Promise<${value}>`),
    ),
  }))
  const tally = new Tally()
  const call = fc.oneof(
    shape.map((argument) => `(${argument})=>null`),
    shape.map((answer) => `()=>${answer}`),
  )
  const calls = fc.array(call, { minLength: 12, maxLength: 12 })
  check(
    fc.property(calls, calls, (claims, evidence) => {
      const verdicts = (seen) =>
        findingsOf({ assumptions: ofMember(claims), evidence: ofMember(seen) }).map(({ verdict }) => verdict)
      const alone = verdicts(evidence)
      for (const verdict of alone) tally.add(verdict)
      expect(verdicts([...CROWD, ...evidence])).toEqual(alone)
    }),
    200,
  )
  expect(tally.rare(['verified', 'mismatched'], 400)).toEqual([])
})

describe('an exact claim', () => {
  const exact = (call, ...paths) => ({
    text: 'S#m()=>null',
    exact: { call, digests: Object.fromEntries(paths.map((path) => [path, path.toUpperCase()])) },
  })
  const judged = (claim, ...evidence) => findingsOf({ assumptions: [claim], evidence })[0]
  const seen = (...samples) => ({ text: 'S#m()=>null', samples })

  test('is verified by one call that had all of its values', () => {
    expect(judged(exact('m(1)', 'a', 'b'), seen('A X'), seen('X', 'B X A'))).toMatchObject({
      verdict: 'verified',
      exact: 'm(1)',
    })
  })

  test.each([
    [['A', 'B'], 'b, c, d and 1 more'],
    [['A B', 'C D'], 'c, d, e'],
    [['A B C D', 'E'], 'e'],
    [[], 'a, b, c and 2 more'],
  ])('names the values that the most similar of the calls %j lacked', (samples, paths) => {
    expect(judged(exact('m(1)', ...'abcde'), seen(...samples)).nearest).toEqual({
      signature: 'S#m()=>null',
      at: 'evidence.js:1',
      difference: `the shapes fit, but the values differ at ${paths}`,
    })
  })

  test('is not verified by the values of a call of another shape', () => {
    expect(judged(exact('m(1)', 'a'), seen('B'), { text: 'S#m()=>string', samples: ['A'] }).verdict).toBe(
      'mismatched',
    )
  })

  test('is judged apart from other claims of its shape', () => {
    const findings = findingsOf({
      assumptions: [
        exact('m(2)', 'b'),
        exact('m(3)', 'a'),
        'S#m()=>null',
        exact('m(1)', 'a'),
        exact('m(1)', 'b'),
      ],
      evidence: [seen('A')],
    })
    expect(findings.map(({ exact, verdict, places }) => [exact, verdict, places.join()])).toEqual([
      [undefined, 'verified', 'assumptions.js:3'],
      ['m(1)', 'mismatched', 'assumptions.js:5'],
      ['m(1)', 'verified', 'assumptions.js:4'],
      ['m(2)', 'mismatched', 'assumptions.js:1'],
      ['m(3)', 'verified', 'assumptions.js:2'],
    ])
  })
})

describe('a declaration', () => {
  const verdictOn = (claim, declared, evidence = []) =>
    findingsOf({ assumptions: [claim], declared, evidence })[0].verdict

  test('covers what it would verify, and what the report printed', () => {
    expect([
      verdictOn('S#m()=>{ a: null }', ['S#m()=>string', 'S#m() => { b: null, a: null }']),
      verdictOn('S#m()=>object & Mailer & { a: null }', ['S#m()=>Mailer']),
      verdictOn('S#m()=>null', ['S#m()=>string', 'S#other()=>null', 'free text']),
    ]).toEqual(['declared', 'declared', 'unverified'])
  })

  test('with unknown covers any answer that ends in that way', () => {
    expect([
      verdictOn('S#m()=>null', ['S#m()=>unknown']),
      verdictOn('S#m() throws Error', ['S#m()=>unknown']),
      verdictOn('S#m(null)=>null', ['S#m()=>unknown']),
      verdictOn('S#m()', ['S#m()=>unknown']),
      verdictOn('S#m()=>null', ['S#m()']),
    ]).toEqual(['declared', 'unverified', 'unverified', 'declared', 'unverified'])
  })

  test('outranks a mismatch, but not evidence', () => {
    expect([
      verdictOn('S#m()=>null', ['S#m()=>null'], ['S#m()=>string']),
      verdictOn('S#m()=>null', ['S#m()=>null'], ['S#m()=>null']),
    ]).toEqual(['declared', 'verified'])
  })

  test('is all that covers a free text, which comes last, while a stipulated signature is a claim', () => {
    expect(
      findingsOf({
        stipulated: ['GET /order', 'GET /orders', 'S#m()', 'DELETE /all', 'GET /orders'],
        declared: ['GET /orders', 'GET /orders/', 'S#m()=>null'],
      }),
    ).toEqual([
      { subject: 'S', signature: 'S#m()', verdict: 'declared', places: ['stipulated.js:3'] },
      { subject: '', signature: 'DELETE /all', verdict: 'unverified', places: ['stipulated.js:4'] },
      {
        subject: '',
        signature: 'GET /order',
        verdict: 'unverified',
        places: ['stipulated.js:1'],
        hint: "Did you mean 'GET /orders'?",
      },
      {
        subject: '',
        signature: 'GET /orders',
        verdict: 'declared',
        places: ['stipulated.js:2', 'stipulated.js:5'],
      },
    ])
  })
})

describe('the findings', () => {
  test('keep subjects, statics, properties and methods apart, in one order', () => {
    const findings = findingsOf({
      assumptions: ['B#m()', 'A.m()', 'A#set m(null)', 'A#m()', 'A#get m'],
      evidence: ['A#m()=>null', 'A#unclaimed()', 'C#m()'],
    })
    expect(findings.map(({ signature, verdict }) => `${signature} ${verdict}`)).toEqual([
      'A#get m unverified',
      'A#m() verified',
      'A#set m(null) unverified',
      'A.m() unverified',
      'B#m() unverified',
    ])
  })

  test('join claims that read alike, with each place once, by file and then by line', () => {
    const places = ['b.js:1', 'a.js:10', 'a.js:9', 'a.js:11', 'a.js:10', 'a1.js:2', 'a.js:8', 'a2.js:1']
    const assumptions = places.map((at, index) => ({ at, text: `S#m(Item & { a${index}: null })` }))
    expect(findingsOf({ assumptions }).map(({ signature, places }) => [signature, places])).toEqual([
      ['S#m(Item)', ['a.js:8', 'a.js:9', 'a.js:10', 'a.js:11', 'a1.js:2', 'a2.js:1', 'b.js:1']],
    ])
  })

  test('suggest a near member or subject that was seen, only for what is unverified', () => {
    const findings = findingsOf({
      assumptions: [
        'Mailer#sned()',
        'Mailer#sent()',
        'Mailer#close()',
        'Mailr#send()',
        'Queue#push()',
        'Queues#push()',
        'Mailer#closes()',
      ],
      evidence: ['Mailer#send()', 'Mailer#sent(null)'],
    })
    expect(
      findings.filter(({ hint }) => hint !== undefined).map(({ signature, hint }) => [signature, hint]),
    ).toEqual([
      ['Mailer#sned()', "Did you mean 'send'?"],
      ['Mailr#send()', "Did you mean 'Mailer'?"],
    ])
  })

  test('suggest nothing among more than 200 candidates', () => {
    const hintAmong = (length) =>
      findingsOf({
        assumptions: ['S#sned()'],
        evidence: Array.from({ length }, (_, index) => (index ? `S#other${index}()` : 'S#send()')),
      })[0].hint
    expect([hintAmong(200), hintAmong(201)]).toEqual(["Did you mean 'send'?", undefined])
  })

  test('leave out the subjects and texts that are ignored', () => {
    const findings = findingsOf(
      { assumptions: ['Log#m()', 'Logger#m()', 'AwsS3#m()', 'AwsSqs#m()'], stipulated: ['GET /a', 'GET /b'] },
      { ignore: ['Log', /^Aws/g, 'GET /a'] },
    )
    expect(findings.map(({ signature }) => signature)).toEqual(['Logger#m()', 'GET /b'])
  })

  test('name the subjects that two classes go by, where a claim rests on that', () => {
    const of = (text, outline) => ({ text, class: outline })
    const { ambiguous } = reportOf({
      assumptions: [
        of('A#m()', '1'),
        of('B#m()', '1'),
        of('B#m()'),
        of('C#m()', '1'),
        of('A#n()'),
        of('D#m()'),
        of('E#m()'),
        of('E#m()', '1'),
      ],
      evidence: [
        of('A#m()', '2'),
        of('B#m()', '1'),
        of('C#unclaimed()', '2'),
        of('D#m()', '1'),
        of('D#m()', '2'),
        of('E#m()', '2'),
      ],
    })
    expect(ambiguous).toEqual(['A', 'E'])
  })
})
