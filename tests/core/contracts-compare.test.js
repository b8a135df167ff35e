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

/** Other calls, too long to fit any claim here. */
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
  ['({ a: number })=>null', '(Item & { a: unknown, save: function })=>null'],
  ['(Item & { a: unknown, b: unknown, save: function })=>null', '({ a: number })=>null'],
  ['({ db: { _isMockObject: boolean, query: function } })', '({ db: Pg })'],
  ['()=>{ db: Pg }', '()=>{ db: { _isMockObject: boolean } }'],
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

const passes = (place, passed, real) =>
  `${place} is ${passed} in the fake's call, but ${real} in the real call`

const CONTRADICTED = [
  ['()=>{ error: string }', '()=>{ reason: string }', differs('error of the answer', 'string', 'missing')],
  [
    '()=>{ data: string }',
    '()=>{ errors: [], result: string }',
    differs('data of the answer', 'string', 'missing'),
  ],
  ['(object)=>null', '(string)=>null', differs('argument 1', 'object', 'string')],
  ['({ a: number })', '({ a: string })', passes('a of argument 1', 'number', 'string')],
  ['({ userId: string })', '({ user_id: string })', passes('userId of argument 1', 'string', 'missing')],
  ['(number[])', '(string)', passes('argument 1', 'number[]', 'string')],
  ['()=>string', '()=>{}', differs('the answer', 'string', '{}')],
  ['()=>null', '()=>undefined', differs('the answer', 'null', 'undefined')],
  ['()=>undefined', '()=>null', differs('the answer', 'undefined', 'null')],
  ['()=>boolean', '()=>undefined', differs('the answer', 'boolean', 'undefined')],
  ['()=>{ a: null }', '()=>{ a: undefined }', differs('a of the answer', 'null', 'undefined')],
  ['()=>string', '()=>Promise<string>', differs('the answer', 'string', 'Promise<string>')],
  ['()=>undefined', '()=>Promise<unknown>', differs('the answer', 'undefined', 'Promise<unknown>')],
  ['()=>unknown', '()=>Promise<string>', differs('the answer', 'unknown', 'Promise<string>')],
  ['()=>Promise<string>', '()=>string', differs('the answer', 'Promise<string>', 'string')],
  ['()=>Item & { a: number }', '()=>Item & { a: string }', differs('a of the answer', 'number', 'string')],
  ['()=>Item & { save: function }', '()=>Order & { pay: function }', differs('the answer', 'Item', 'Order')],
  [
    '()=>{ a: null, json: function }',
    '()=>Reply & { a: null }',
    differs('json of the answer', 'function', 'missing'),
  ],
  ['()=>object', '()=>null[]', differs('the answer', 'object', 'null[]')],
  ['()=>object & { a: number }', '()=>{ a: string }', differs('a of the answer', 'number', 'string')],
  ['()=>Set<string>', '()=>string[]', differs('the answer', 'Set<string>', 'string[]')],
  ['()=>Set<string>', '()=>Set<number>', differs('[] of the answer', 'string', 'number')],
  ['()=>Map<string, null>', '()=>Map<number, null>', differs('[key] of the answer', 'string', 'number')],
  ['()=>Map<string, string>', '()=>Map<string, Item>', differs('[value] of the answer', 'string', 'Item')],
  ['()=>{ "a-1": string }', '()=>{ "b-2": number }', differs('"a-1" of the answer', 'string', 'number')],
  ['()=>(null | string)[]', '()=>(null | number)[]', differs('[] of the answer', 'string', 'null | number')],
  ['()=>{ a: string }[]', '()=>(null | { a: number })[]', differs('[].a of the answer', 'string', 'number')],
  ['() throws Error', '() rejects Error', 'the stub throws Error, but the real call rejects Error'],
  ['() rejects Error', '() throws Error', 'the stub rejects Error, but the real call throws Error'],
  ['() rejects Error', '()=>string', 'the stub rejects Error, but the real call returns string'],
  ['()=>unknown[]', '() rejects Error', 'the stub returns unknown[], but the real call rejects Error'],
]

const UNTESTED = [
  [
    '()=>{ error: string, ok: boolean }',
    '()=>{ ok: boolean, value: string }',
    differs('error of the answer', 'string', 'missing'),
  ],
  ['()=>{ data: number[] }', '()=>{ error: Error }', differs('data of the answer', 'number[]', 'missing')],
  [
    '()=>{ hall: { on: null }, loft: { on: null } }',
    '()=>{ hall: { on: null }, yard: { on: null } }',
    differs('loft of the answer', '{ on: null }', 'missing'),
  ],
  ['(CustomEvent & Event)', '()', "the fake's call has 1 argument, but the real call had 0"],
  ['(string)=>null', '(string, number)=>null', 'the stub has 1 argument, but the real call had 2'],
  ['(string, null)=>null', '(string, undefined, null)=>null', differs('argument 2', 'null', 'undefined')],
  [
    '({ icon: string, text: string })',
    '({ text: string })',
    passes('icon of argument 1', 'string', 'missing'),
  ],
  ['({ a: number })=>null', '({ a: number, b: null })=>null', differs('b of argument 1', 'missing', 'null')],
  ['({ base: null })', '({ base: string })', passes('base of argument 1', 'null', 'string')],
  ['({ page: string })', '({ foo: string })', passes('page of argument 1', 'string', 'missing')],
  ['({ key1: string })', '({ key2: string })', passes('key1 of argument 1', 'string', 'missing')],
  ['({ "a b": { c: null } })', '({ "a b": {} })', passes('"a b".c of argument 1', 'null', 'missing')],
  ['(Set<string>)', '(string)', passes('argument 1', 'Set<string>', 'string')],
  ['(string)', '(string[])', passes('argument 1', 'string', 'string[]')],
  ['(function)', '(Db)', passes('argument 1', 'function', 'Db')],
  ['(string)', '(number) throws TypeError', passes('argument 1', 'string', 'number')],
  ['(Item)=>null', '({})=>null', differs('argument 1', 'Item', '{}')],
  ['(Item & { a: unknown })', '({ a: null, b: null })', passes('argument 1', 'Item', '{ a: null, b: null }')],
  ['({ a: null })', '(Item & { a: unknown, b: unknown })', passes('argument 1', '{ a: null }', 'Item')],
  ['(Item)=>null', '(Order)=>null', differs('argument 1', 'Item', 'Order')],
  ['(object & Mailer)=>null', '(object & Db)=>null', differs('argument 1', 'Mailer', 'Db')],
  ['(object & { send: function })=>null', '(Db)=>null', differs('send of argument 1', 'function', 'missing')],
  [
    '(Db)=>null',
    '(object & { send: function })=>null',
    differs('argument 1', 'Db', 'object & { send: function }'),
  ],
  ['({ a: null }[])', '((null | { a: null, b: null })[])', passes('[].b of argument 1', 'missing', 'null')],
  ['()=>null', '()=>Date', differs('the answer', 'null', 'Date')],
  ['()=>Date', '()=>null', differs('the answer', 'Date', 'null')],
  ['()=>string', '()=>unknown', differs('the answer', 'string', UNSEEN)],
  ['()=>Promise<string>', '()=>Promise<unknown>', differs('the answer', 'string', UNSEEN)],
  [
    '() rejects Error',
    '()=>Promise<unknown>',
    'the stub rejects Error, but the real call returns Promise<unknown>',
  ],
  ['()=>Promise<{ a: null }>', '()=>Promise<{ a: number }>', differs('a of the answer', 'null', 'number')],
  ['()=>{ a: number }', '()=>{ a: null }', differs('a of the answer', 'number', 'null')],
  [
    '()=>{ id: string, note: string }',
    '()=>{ id: string }',
    differs('note of the answer', 'string', 'missing'),
  ],
  ['()=>{ a: number }', '()=>object', differs('a of the answer', 'number', 'missing')],
  ['()=>{ a: unknown }', '()=>{}', differs('a of the answer', 'unknown', 'missing')],
  ['()=>{ EUR: number }', '()=>{ USD: number }', differs('EUR of the answer', 'number', 'missing')],
  [
    '()=>{ ann: number }',
    '()=>{ bob: number, cy: number }',
    differs('ann of the answer', 'number', 'missing'),
  ],
  [
    '()=>{ ann: { age: number } }',
    '()=>{ bob: { age: number } }',
    differs('ann of the answer', '{ age: number }', 'missing'),
  ],
  ['()=>{ "a-1": string }', '()=>{ "b-2": string }', differs('"a-1" of the answer', 'string', 'missing')],
  ['()=>Savings & Account', '()=>Account', differs('the answer', 'Savings', 'Account')],
  ['()=>TestDb & { query: function }', '()=>Pg & { query: function }', differs('the answer', 'TestDb', 'Pg')],
  ['()=>Item', '()=>object', differs('the answer', 'Item', 'object')],
  ['()=>(null | string)[]', '()=>null[]', differs('[] of the answer', 'string', 'null')],
  ['() throws RangeError & Error', '() throws Error', differs('the error', 'RangeError', 'Error')],
  ['() throws Error', '()=>Promise<null>', 'the stub throws Error, but the real call returns Promise<null>'],
  [
    '() rejects Error',
    '()=>Promise<null>',
    'the stub rejects Error, but the real call returns Promise<null>',
  ],
  ['()=>null', '()', 'the stub returns null, but the real call gives no answer'],
  [
    '()=>Promise<null>',
    '() rejects Error',
    'the stub returns Promise<null>, but the real call rejects Error',
  ],
  [
    '()=>Promise<unknown>',
    '() throws Error',
    'the stub returns Promise<unknown>, but the real call throws Error',
  ],
]

describe('a claim', () => {
  test.each(FITTING)('%s is verified by %s, alone and in a crowd', (claim, real) => {
    expect([findingFor(claim, [real]).verdict, findingFor(claim, [...CROWD, real]).verdict]).toEqual([
      'verified',
      'verified',
    ])
  })

  test.each(CONTRADICTED)('%s is mismatched by %s', (claim, real, difference) => {
    const { verdict, nearest } = findingFor(claim, [real])
    expect([verdict, nearest.difference]).toEqual(['mismatched', difference])
  })

  test.each(UNTESTED)('%s is a case that %s leaves unverified', (claim, real, difference) => {
    const { verdict, reason, nearest } = findingFor(claim, [real])
    expect([verdict, reason, nearest.difference]).toEqual(['unverified', 'case', difference])
  })

  test('that passes another field than all real calls names that one', () => {
    expect(findingFor('({ key: string })', ['({ subject: string })']).hint).toBe(
      'The real calls all had subject of argument 1.',
    )
  })

  test('about a member that was never seen says so', () => {
    expect(findingFor('()', [])).toMatchObject({ verdict: 'unverified', reason: 'member' })
  })
})

test.each([
  ['verified', '()=>Promise<number>', '()=>number'],
  ['verified', '() rejects Error', '()=>number'],
  ['verified', '() rejects Error', '() throws Error'],
  ['mismatched', '()=>Promise<number>', '()=>string'],
  ['mismatched', '()=>Promise<number>', '() throws Error'],
  ['mismatched', '()=>number', '()=>Promise<number>'],
])('a role is %s for %s, which one implementation backs while another has %s', (verdict, claim, other) => {
  const evidence = [
    { text: `S#m${claim}`, by: 'Disk' },
    { text: `S#m${other}`, by: 'Memory' },
  ]
  expect(findingsOf({ assumptions: ofMember([claim]), evidence })[0].verdict).toBe(verdict)
})

test('a generic role is verified where each of its implementations has a stub of its own', () => {
  const evidence = [
    { text: 'S#m()=>{ id: number }', by: 'Users' },
    { text: 'S#m()=>{ id: string }', by: 'Orders' },
  ]
  const verdicts = (...claims) =>
    findingsOf({ assumptions: ofMember(claims), evidence }).map(({ verdict }) => verdict)
  expect([
    verdicts('()=>{ id: number }', '()=>{ id: string }'),
    verdicts('()=>{ id: number }', '()=>{}'),
  ]).toEqual([
    ['verified', 'verified'],
    ['mismatched', 'verified'],
  ])
})

describe('pooled evidence', () => {
  test.each([
    ['verified', '(string)=>null', ['(string)=>Item', '(number)=>null']],
    ['verified', '({ a: null, b: null })', ['({ a: null })', '({ b: null })']],
    ['verified', '(string)', ['(string, number)', '(number)']],
    ['verified', '()=>{ a: string, b: null }', ['()=>{ a: string, b: Date }', '()=>{ a: null, b: null }']],
    ['verified', '(number) throws TypeError', ['(number) throws TypeError', '(string)=>null']],
    ['unverified', '({ a: null })', ['({ a: null, b: null })=>null', '({}) throws TypeError']],
    ['unverified', '(boolean)', ['(string)', '(number)']],
    ['unverified', '()=>{ ann: number }', ['()=>{ bob: number }', '()=>{ cy: number }']],
    ['unverified', '()=>Cash', ['()=>Card', '()=>Voucher']],
    ['mismatched', '(number)=>null', ['(number) throws TypeError', '(string)=>null']],
    ['mismatched', '()=>null', ['()=>Date', '()=>undefined']],
    ['mismatched', '()=>Promise<string>', ['()=>Promise<unknown>', '()=>Promise<number>']],
  ])('has %s for %s from %j', (verdict, claim, evidence) => {
    expect(findingFor(claim, evidence).verdict).toBe(verdict)
  })

  test('contradicts no type at an argument that tests pass all sorts of things', () => {
    const verdicts = (...claims) =>
      findingsOf({ assumptions: ofMember(claims), evidence: ['S#m(string)'] }).map(({ verdict }) => verdict)
    expect([verdicts('(function)', '(Item)'), verdicts('(Item)', '(string)')]).toEqual([
      ['unverified', 'unverified'],
      ['mismatched', 'verified'],
    ])
  })

  test("names the outcome's difference before an argument's, with all the ways in which the real one ended", () => {
    expect(
      findingFor('(number)=>null', ['(string)=>Date', '(string)=>undefined', '() throws Error']),
    ).toMatchObject({
      nearest: {
        signature: 'S#m(string)=>undefined',
        at: 'evidence.js:2',
        difference: differs('the answer', 'null', 'Date | undefined'),
      },
      endings: ['returns Date', 'returns undefined', 'throws Error'],
    })
  })
})

describe('a field that the real answers lack', () => {
  test.each([
    ['{ id: string }', '{ ref: string }', 'ref'],
    ['{ id: string, total: number }', '{ ref: string, total: number }', 'ref'],
    ['{ a: null, name: string }', '{ a: null, city: string, fullName: string }', 'fullName'],
    ['{ height: number, width: number }', '{ info: { height: number, width: number } }', 'info.height'],
    ['{ id: string }', '{ ref: string, state: string }', undefined],
    ['{ data: { id: string } }', '{ id: string }', undefined],
  ])('is contradicted in %s against %s', (claim, real, name) => {
    const { verdict, hint } = findingFor(`()=>${claim}`, [`()=>${real}`])
    expect([verdict, hint]).toEqual(['mismatched', name && `It looks renamed to ${name}.`])
  })

  test.each([
    ['{ a: null, note: string }', ['{ a: null, total: number }']],
    ['{ a: null, note: string }', ['{ a: null, city: string, street: string }']],
    ['{ a: null, note: string }', ['{ a: null, city: string }', '{ a: null }']],
  ])('may be optional in %s against %j', (claim, reals) => {
    expect(
      findingFor(
        `()=>${claim}`,
        reals.map((real) => `()=>${real}`),
      ).verdict,
    ).toBe('unverified')
  })
})

describe('the implementations of a role', () => {
  const by = (name, ...calls) => calls.map((call) => ({ text: `S#m${call}`, by: name }))
  const MEMORY = by('Memory', '(string)=>null', '(string)=>string')
  const judged = (claims, ...evidence) =>
    reportOf({ assumptions: ofMember(claims), evidence: evidence.flat() })

  test.each([
    [['(string)=>string', '(string) throws Missing'], 'the stub returns null, but Redis throws Missing'],
    [['(string)=>undefined'], 'the answer is null in the stub, but undefined in Redis'],
    [['(string)=>Promise<null>'], 'the answer is null in the stub, but Promise<null> in Redis'],
  ])('name the one that does %j where another backs the stub', (calls, difference) => {
    const { findings, divergences } = judged(['(string)=>null'], MEMORY, by('Redis', ...calls))
    expect([findings, divergences]).toMatchObject([
      [{ verdict: 'mismatched', nearest: { by: 'Redis', difference }, hint: 'The stub fits Memory.' }],
      [],
    ])
  })

  test.each([
    ['it only lacks the case', [], by('Redis', '(string)=>string')],
    [
      'it shows only a case that the others have too',
      [],
      [...by('Redis', '(string)=>undefined'), ...by('Memory', '(string)=>undefined')],
    ],
    ['it throws for other arguments', [], by('Redis', '(string)=>string', '(number) throws TypeError')],
    ['a stub covers its error', ['(string) throws Error'], by('Redis', '(string) throws Missing & Error')],
    [
      'all have that error',
      [],
      [...by('Redis', '(string) throws Down'), ...by('Memory', '(string) throws Down')],
    ],
  ])('do not differ where %s', (_, more, evidence) => {
    const { findings, divergences } = judged(['(string)=>null', ...more], MEMORY, evidence)
    expect([findings.filter(({ verdict }) => verdict !== 'verified'), divergences]).toEqual([[], []])
  })

  test('are told apart also where each backs the stub', () => {
    const redis = by('Redis', '(string)=>string', '(string) throws Missing')
    expect(judged(['(string)=>string'], MEMORY, redis)).toMatchObject({
      findings: [{ verdict: 'verified' }],
      divergences: [
        {
          member: 'S#m',
          implementation: 'Redis',
          ending: 'throws Missing',
          others: ['Memory'],
          at: 'evidence.js:4',
        },
      ],
    })
  })
})

test('a function fake claims only once something witnesses or declares its name', () => {
  const assumptions = ['load', 'save', 'send'].map((name) => ({
    text: `${name}#()=>null`,
    ifWitnessed: true,
  }))
  const { findings, unwitnessed } = reportOf({
    assumptions,
    evidence: ['load#()=>undefined'],
    declared: ['save#()=>null'],
  })
  expect([findings.map(({ subject, verdict }) => `${subject} ${verdict}`), unwitnessed]).toEqual([
    ['load mismatched', 'save declared'],
    ['send'],
  ])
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
      'the claim is empty there too',
      '()=>{ a: [], b: null[] }',
      ['()=>{ a: [], b: null[], c: null }', '()=>{ a: [], b: number[] }'],
    ],
    ['the claim was seen as it is', '()=>string[]', ['()=>number[]', '()=>string[]']],
  ])('leaves a claim verified where %s', (_, claim, evidence) => {
    expect(findingFor(claim, evidence).verdict).toBe('verified')
  })
})

test('a finding shows the real call briefly, at the first place that saw it', () => {
  const seen = { text: 'S#m()=>Item & { a: null }', test: 'item.test.js:4' }
  const assumptions = [{ text: 'S#m()=>string', test: 'shop.test.js:9' }]
  expect(findingsOf({ assumptions, evidence: [seen, seen] })).toEqual([
    {
      kind: 'claim',
      subject: 'S',
      member: 'S#m',
      signature: 'S#m()=>string',
      outline: 'S#m()=>string',
      hasOutcome: true,
      verdict: 'mismatched',
      contradicted: true,
      drift: true,
      change: 'new mismatch',
      accepted: false,
      places: ['assumptions.js:1'],
      tests: ['shop.test.js:9'],
      nearest: {
        signature: 'S#m()=>Item',
        at: 'evidence.js:1',
        test: 'item.test.js:4',
        difference: differs('the answer', 'string', 'Item'),
      },
      endings: ['returns Item'],
    },
  ])
})

describe('any claims and evidence', () => {
  // No empty collection: it stands for any, until items are seen.
  const { shape } = fc.letrec((tie) => ({
    shape: fc.oneof(
      { maxDepth: 2 },
      fc.constantFrom('string', 'null', 'undefined', 'unknown', '{}', 'object', 'Item'),
      fc
        .tuple(fc.constantFrom('', '', 'object & ', 'Item & '), fc.constantFrom('a', 'b'), tie('shape'))
        .map(([kind, key, field]) => `${kind}{ ${key}: ${field} }`),
      fc.tuple(tie('shape'), tie('shape')).map(([a, b]) => `(${a} | ${b})[]`),
      tie('shape').map((value) => `Promise<${value}>`),
    ),
  }))
  const call = fc.oneof(
    shape.map((argument) => `(${argument})=>null`),
    fc.tuple(fc.constantFrom('=>', '=>', ' throws ', ' rejects '), shape).map((end) => `()${end.join('')}`),
  )
  const calls = fc.array(call, { minLength: 6, maxLength: 6 })

  test('stay verified as evidence is added', () => {
    const tally = new Tally()
    check(
      fc.property(call, calls, calls, (claim, evidence, more) => {
        const { verdict } = findingFor(claim, evidence)
        tally.add(verdict)
        if (verdict === 'verified') expect(findingFor(claim, [...more, ...evidence]).verdict).toBe('verified')
      }),
      1000,
    )
    expect(tally.rare(['verified', 'mismatched', 'unverified'], 50)).toEqual([])
  })

  test('give the same findings in any order, and however they are split into files', () => {
    const entries = (texts) => ofMember(texts).map((text) => ({ text, at: 'a.js:1' }))
    check(
      fc.property(calls, calls, (claims, evidence) => {
        const [assumptions, seen] = [entries(claims), entries(evidence)]
        const split = seen.map((entry, index) =>
          fileOf({ assumptions: [assumptions[index]], evidence: [entry] }),
        )
        expect(checkContracts(split.toReversed())).toEqual(reportOf({ assumptions, evidence: seen }))
      }),
      200,
    )
  })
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

  test('is unverified where no real call had its arguments', () => {
    const claim = exact('m(1)', 'argument 1', 'answer')
    claim.exact.digests['argument 1'] = 'ONE'
    expect([judged(claim, seen('TWO X')), judged(claim, seen('TWO ANSWER', 'ONE X'))]).toMatchObject([
      { verdict: 'unverified', reason: 'case' },
      { verdict: 'mismatched', nearest: { difference: 'the shapes fit, but the values differ at answer' } },
    ])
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

  test('or a stipulation with unknown allows a promise', () => {
    const written = ['S#m()=>unknown']
    const findings = findingsOf({
      stipulated: written,
      declared: written,
      evidence: ['S#m()=>Promise<null>'],
    })
    expect(findings.map(({ verdict }) => verdict)).toEqual(['verified'])
  })

  test('outranks a mismatch, but not evidence', () => {
    expect([
      verdictOn('S#m()=>null', ['S#m()=>null'], ['S#m()=>string']),
      verdictOn('S#m()=>null', ['S#m()=>null'], ['S#m()=>null']),
    ]).toEqual(['declared', 'verified'])
  })

  test('is shown where the evidence contradicts it, also if it covers no claim', () => {
    const contradicted = (sections) =>
      findingsOf({ evidence: ['S#m()=>Smtp & { send: function }'], ...sections })
        .filter((finding) => finding.contradicted)
        .map(({ kind, verdict, places, nearest }) => [kind, verdict, ...places, nearest.difference])
    expect([
      contradicted({ assumptions: ['S#m()=>string'], declared: ['S#m()=>string'] }),
      contradicted({ declared: ['S#m()=>string'] }),
      contradicted({ declared: ['S#m()=>Mailer', 'S#m()=>unknown', 'S#m() throws Error', 'S#n()=>null'] }),
    ]).toEqual([
      [['claim', 'declared', 'assumptions.js:1', differs('the answer', 'string', 'Smtp')]],
      [
        [
          'declaration',
          'declared',
          'declared.js:1',
          'the answer is string in the declaration, but Smtp in the real call',
        ],
      ],
      [],
    ])
  })

  test('is all that covers a free text, which comes last, while a stipulated signature is a claim', () => {
    expect(
      findingsOf({
        stipulated: ['GET /order', 'GET /orders', 'S#m()', 'DELETE /all', 'GET /orders'],
        declared: ['GET /orders', 'GET /orders/', 'S#m()=>null'],
      }),
    ).toMatchObject([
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

  test('leave out single members, by name or by a pattern that has a #', () => {
    const members = ['A#get p', 'A#set p(null)', 'A#m()', 'A.m()', 'A#getLogger()', 'A#onTap()', '"a b"#m()']
    const findings = findingsOf(
      { assumptions: members },
      { ignore: ['A#p', 'A#m', /Logger$/, /#on/, 'a b#m'] },
    )
    expect(findings.map(({ signature }) => signature)).toEqual(['A#getLogger()', 'A.m()'])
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
