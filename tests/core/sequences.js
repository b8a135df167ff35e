// Random sequences of steps, each taken by truefake and by the naive model, which must agree at every step.
import {
  arg,
  beginTest,
  call,
  callsTo,
  clearCalls,
  endTest,
  fake,
  fakeFunction,
  neverReceived,
  received,
  reset,
  restoreAll,
  spy,
  stub,
  stubNext,
  times,
  VerificationError,
} from '@truefake/core'
import fc from 'fast-check'
import assert from 'node:assert/strict'
import { Model } from './model.js'
import { check, Tally } from './support.js'

/** Values with one `id` are equal, and no others are. */
const value = (id, make) => ({ id, make, toString: () => id })
const constant = (id, fixed) => value(id, () => fixed)
const number = (n) => constant(`number ${n}`, n)
const text = (string) => constant(`text ${string}`, string)
const UNDEFINED = constant('undefined', undefined)

/** Each family holds values that a shortcut could take for one another. */
const FAMILIES = [
  [number(0), constant('number -0', -0), text('0'), constant('0n', 0n), constant('false', false)],
  [number(NaN), text('NaN'), UNDEFINED, constant('null', null), text('undefined'), text('')],
  [number(1), number(2), text('1'), text('1,2'), constant('true', true), UNDEFINED],
  [
    text('__proto__'),
    text('constructor'),
    constant('one symbol', Symbol('s')),
    constant('another', Symbol('s')),
  ],
  [
    constant('one function', () => {}),
    constant('another function', () => {}),
    constant('one fake', fake('Same')),
    constant('another fake', fake('Same')),
    value('{}', () => ({})),
  ],
  [
    value('{ a: 0 }', () => ({ a: 0 })),
    value('{ a: 0 }', () => ({ b: undefined, a: 0 })),
    value('{ a: -0 }', () => ({ a: -0 })),
    value('{ a: NaN }', () => ({ a: NaN })),
    value('{ a: 0, b: [1] }', () => ({ a: 0, b: [1] })),
    value('{ a: 0, b: [1] }', () => ({ b: [1], a: 0 })),
    value('{ a: 0, b: [2] }', () => ({ a: 0, b: [2] })),
    value('{}', () => ({ a: undefined })),
  ],
  [
    value('[1]', () => [1]),
    value('[1, ]', () => [1, undefined]),
    value('{ 0: 1 }', () => ({ 0: 1 })),
    number(1),
  ],
]

const matcher = (make, accepts) => ({ make, accepts })
const MATCHERS = [
  () => matcher(arg.any, () => true),
  () =>
    matcher(
      () => arg.ofType('string'),
      (id) => id.startsWith('text'),
    ),
  () => matcher(arg.nullish, (id) => id === 'undefined' || id === 'null'),
  (other) =>
    matcher(
      () => arg.not(other.make()),
      (id) => id !== other.id,
    ),
  () =>
    matcher(
      () => ({ a: arg.ofType('number') }),
      (id) => /^\{ a: [^,]+$/.test(id),
    ),
]

/** Each count as the chain says it, as `times` does, and as plain arithmetic. */
const COUNTS = {
  once: () => [[], 1, (n) => n === 1],
  twice: () => [[], 2, (n) => n === 2],
  thrice: () => [[], 3, (n) => n === 3],
  atLeastOnce: () => [[], times.atLeast(1), (n) => n >= 1],
  atLeastTwice: () => [[], times.atLeast(2), (n) => n >= 2],
  atMostOnce: () => [[], times.atMost(1), (n) => n <= 1],
  atMostTwice: () => [[], times.atMost(2), (n) => n <= 2],
  exactly: (a) => [[a], times.exactly(a), (n) => n === a],
  atLeast: (a) => [[a], times.atLeast(a), (n) => n >= a],
  atMost: (a) => [[a], times.atMost(a), (n) => n <= a],
  between: (a) => [[a - 1, a + 1], times.between(a - 1, a + 1), (n) => Math.abs(n - a) <= 1],
  occurs(a) {
    const divides = (n) => n % a === 0
    return [[divides], times.where(divides), divides]
  },
}

class Service {
  a() {
    return 'original'
  }

  b() {
    return 'original'
  }
}

const TARGETS = {
  interface: () => ({ object: fake() }),
  class: () => ({ object: fake(Service) }),
  function: () => ({ object: fakeFunction(), member: '()' }),
  real: () => ({ object: spy(new Service()), unanswered: 'original' }),
  'made in the test': () => ({ object: fake(), madeInTest: true }),
  strict: () => ({ object: fake.strict(), madeInTest: true, strict: true }),
}

const pick = fc.nat(3)
const often = (arbitrary, weight) => ({ arbitrary, weight })
const wanted = fc.oneof(
  often(fc.record({ pick }), 4),
  often(fc.record({ pick, matcher: fc.nat(MATCHERS.length - 1) }), 1),
)
const place = { target: fc.constantFrom(0, 0, 0, 1), member: fc.constantFrom('a', 'a', 'a', 'b') }
const pattern = fc.record({
  ...place,
  args: fc.option(
    fc.record({
      listed: fc.oneof(fc.tuple(wanted), fc.array(wanted, { maxLength: 3 })),
      rest: fc.constantFrom(false, false, false, false, true),
    }),
    { freq: 4, nil: undefined },
  ),
})
const count = fc.record({
  name: fc.constantFrom(...Object.keys(COUNTS)),
  bound: fc.integer({ min: 1, max: 3 }),
})
const forgetting = { ...place, members: fc.subarray(['a', 'b']) }
const negated = fc.boolean()
const step = (name, weight, fields = {}) => often(fc.record({ name: fc.constant(name), ...fields }), weight)

const scenario = fc.record({
  targets: fc.tuple(fc.constantFrom(...Object.keys(TARGETS)), fc.constantFrom(...Object.keys(TARGETS))),
  palette: fc
    .constantFrom(...FAMILIES)
    .chain((family) => fc.array(fc.constantFrom(...family), { minLength: 2, maxLength: 4 })),
  steps: fc.array(
    fc.oneof(
      step('call', 24, { ...place, args: fc.oneof(fc.tuple(pick), fc.array(pick, { maxLength: 3 })) }),
      step('stub', 14, {
        pattern,
        isNext: fc.constantFrom(false, false, true),
        throws: fc.array(fc.constantFrom(false, false, true), { minLength: 1, maxLength: 3 }),
        expected: fc.option(count, { freq: 2, nil: undefined }),
      }),
      step('stubMany', 1, { ...place, width: fc.integer({ min: 1, max: 2 }) }),
      step('received', 6, { pattern, negated, count: fc.option(count, { freq: 3, nil: undefined }) }),
      step('receivedTimes', 3, { pattern, negated, count }),
      step('inOrder', 3, { patterns: fc.array(pattern, { minLength: 1, maxLength: 3 }), negated }),
      step('nothingElse', 3, { ...place, negated }),
      step('query', 3, { pattern }),
      step('reset', 1, forgetting),
      step('clearCalls', 1, forgetting),
      step('beginOrEnd', 5),
    ),
    { maxLength: 60, size: 'max' },
  ),
})

function passes(assertion) {
  try {
    assertion()
    return true
  } catch (error) {
    if (error instanceof VerificationError) return false
    throw error
  }
}

/** What the code under test may do to an argument after the call. */
function spoil(argument) {
  if (Array.isArray(argument)) argument.push('spoilt')
  else if (argument && Object.getPrototypeOf(argument) === Object.prototype) {
    Object.values(argument).forEach(spoil)
    argument.a = 'spoilt'
  }
}

class Run {
  #model = new Model()
  #answers = 0
  #test
  #kinds
  #targets
  #palette
  #assertions
  #tally

  constructor({ targets, palette }, assertions, tally) {
    this.#kinds = targets
    this.#targets = targets.map((kind) => ({ ...TARGETS[kind](), madeInTest: false }))
    this.#palette = palette
    this.#assertions = assertions
    this.#tally = tally
  }

  #value(index) {
    return this.#palette[index % this.#palette.length]
  }

  #place({ target, member }) {
    return { target: this.#targets[target], member: this.#targets[target].member ?? member }
  }

  /** The pattern for the model, with the same as truefake's arguments: `sentence` starts at the member. */
  #pattern(drawn) {
    const { target, member } = this.#place(drawn)
    const listed = drawn.args?.listed.map(({ pick, matcher }) =>
      matcher === undefined ? this.#value(pick) : MATCHERS[matcher](this.#value(pick)),
    )
    const args = listed && { listed, rest: drawn.args.rest }
    const given = args && [...listed.map(({ make }) => make()), ...(args.rest ? [arg.rest()] : [])]
    const sentence = [member, ...(given?.length === 0 ? [arg.none()] : (given ?? []))]
    return { target, member, args, given, sentence }
  }

  #agree(name, negated, isTrue, assertion) {
    assert.equal(passes(assertion), isTrue !== negated, `${negated ? 'not ' : ''}${name}`)
    this.#tally.add(`${name} is ${isTrue}`)
  }

  call(drawn) {
    const { target, member } = this.#place(drawn)
    const values = drawn.args.map((index) => this.#value(index))
    // Outside a test, nothing would collect a violation.
    if (target.strict && !this.#test) return
    const args = values.map(({ make }) => make())
    let outcome
    try {
      outcome = { returned: member === '()' ? target.object(...args) : target.object[member](...args) }
    } catch (error) {
      outcome = { threw: error instanceof VerificationError ? 'a violation' : error }
    }
    args.forEach(spoil)
    const answer = this.#model.call(target, member, values)
    const unanswered = target.strict ? { threw: 'a violation' } : { returned: target.unanswered }
    assert.deepEqual(outcome, answer ?? unanswered)
    this.#tally.add(`answered is ${answer !== undefined}`)
    this.#tally.add(`contested is ${this.#model.wasContested}`)
  }

  stub({ pattern: drawn, throws, expected, isNext }) {
    const pattern = this.#pattern(drawn)
    const answers = throws.map((isThrown) => ({ [isThrown ? 'threw' : 'returned']: ++this.#answers }))
    const { object, member } = pattern.target
    let stubbing = (isNext ? stubNext : stub)(object, ...(member ? [] : [pattern.member]))
    if (pattern.given) stubbing = stubbing.with(...pattern.given)
    for (const { threw, returned } of answers)
      stubbing = threw ? stubbing.andThrow(threw) : stubbing.andReturn(returned)
    const wantsAll = isNext && expected?.bound === 1 && [[], undefined, (n) => n === answers.length]
    const counted = expected?.bound > 1 && COUNTS[expected.name](expected.bound)
    const [, count, allows] = (this.#test && (wantsAll || counted)) || []
    if (allows) stubbing.expected(count)
    this.#model.stub(pattern, answers, allows, isNext)
  }

  /** A table of literal stubs: one for each of a family's values, among many that no call asks for. */
  stubMany({ width, ...drawn }) {
    const { target, member } = this.#place(drawn)
    const family = FAMILIES.find((values) => values.includes(this.#palette[0]))
    for (const last of [...family, ...Array.from({ length: 30 }, (_, index) => number(100 + index))]) {
      const listed = [this.#palette[1], last].slice(-width)
      stub(target.object, member)
        .with(...listed.map(({ make }) => make()))
        .andReturn(++this.#answers)
      this.#model.stub({ target, member, args: { listed } }, [{ returned: this.#answers }])
    }
  }

  received({ pattern: drawn, negated, count }) {
    const pattern = this.#pattern(drawn)
    const { object } = pattern.target
    const found = this.#model.matching(pattern).length
    if (negated && !(this.#test && this.#assertions.negates)) {
      this.#agree('received', true, found > 0, () => this.#assertions.neverReceived(object, pattern.sentence))
      return
    }
    const start = () => this.#assertions.received(object, pattern.sentence, negated)
    if (negated && !count) {
      // The failure is held until the test ends.
      start()
      if (found > 0) this.#model.failLater()
      return
    }
    const [bounds, , allows] = count ? COUNTS[count.name](count.bound) : [[], 0, () => true]
    const isTrue = found > 0 && allows(found)
    this.#agree('received', negated, isTrue, () => (count ? start()[count.name](...bounds) : start()))
    if (isTrue && !negated) this.#model.account(pattern)
  }

  receivedTimes({ pattern: drawn, negated: wantsNot, count: { name, bound } }) {
    const [pattern, negated] = [this.#pattern(drawn), wantsNot && this.#assertions.negates]
    const [, count, allows] = name === 'thrice' ? [[], 0, (n) => n === 0] : COUNTS[name](bound)
    const isTrue = allows(this.#model.matching(pattern).length)
    this.#agree('receivedTimes', negated, isTrue, () =>
      this.#assertions.receivedTimes(pattern.target.object, [count, ...pattern.sentence], negated),
    )
    if (isTrue && !negated) this.#model.account(pattern)
  }

  inOrder({ patterns: drawn, negated: wantsNot }) {
    const [patterns, negated] = [drawn.map((one) => this.#pattern(one)), wantsNot && this.#assertions.negates]
    const isTrue = this.#model.isInOrder(patterns)
    const calls = patterns.map(({ target, sentence }) => call(target.object, ...sentence))
    this.#agree('inOrder', negated, isTrue, () => this.#assertions.inOrder(calls, negated))
    if (isTrue && !negated) this.#model.account(...patterns)
  }

  nothingElse({ negated: wantsNot, ...drawn }) {
    const [{ target }, negated] = [this.#place(drawn), wantsNot && this.#assertions.negates]
    this.#agree('nothingElse', negated, this.#model.hasNothingElse(target), () =>
      this.#assertions.nothingElse(target.object, negated),
    )
  }

  query({ pattern: drawn }) {
    const pattern = this.#pattern(drawn)
    const { target, sentence } = pattern
    const found = this.#model.matching(pattern).length
    assert.equal(received(target.object, ...sentence)?.count, found || undefined)
    assert.equal(neverReceived(target.object, ...sentence), found === 0)
    assert.deepEqual(
      callsTo(target.object).map(({ member, args }) => [member, args]),
      this.#model.calls
        .filter((made) => made.target === target)
        .map(({ member, args }) => [member, args.map(({ make }) => make())]),
    )
  }

  #forget(name, forget, drawn) {
    const { target } = this.#place(drawn)
    const members = drawn.members.map((member) => target.member ?? member)
    forget(target.object, ...members)
    this.#model[name](target, members)
  }

  reset(drawn) {
    this.#forget('reset', reset, drawn)
  }

  clearCalls(drawn) {
    this.#forget('clearCalls', clearCalls, drawn)
  }

  beginOrEnd() {
    if (this.#test) return this.end()
    this.#test = beginTest()
    this.#model.begin()
    this.#targets = this.#kinds.map((kind, index) =>
      kind === 'made in the test' || kind === 'strict' ? TARGETS[kind]() : this.#targets[index],
    )
  }

  end() {
    const test = this.#test
    this.#test = undefined
    if (test) this.#agree('endsWell', false, !this.#model.end(), () => endTest(test))
  }
}

/** Gives the verdicts that came up too seldom to count as tried. */
export function checkSequences(assertions) {
  const tally = new Tally()
  check(
    fc.property(scenario, (drawn) => {
      const run = new Run(drawn, assertions, tally)
      try {
        for (const { name, ...fields } of drawn.steps) run[name](fields)
      } finally {
        run.end()
        restoreAll()
      }
    }),
    600,
  )
  const verdicts = [
    'answered',
    'contested',
    'received',
    'receivedTimes',
    'inOrder',
    'nothingElse',
    'endsWell',
  ]
  return tally.rare(
    verdicts.flatMap((name) => [`${name} is true`, `${name} is false`]),
    50,
  )
}
