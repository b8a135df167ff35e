// The printer and the parser are no part of the API, so these properties take them from the source.
import fc from 'fast-check'
import { expect, test } from 'vitest'
import { CallPool } from '../../packages/core/src/report/judging/call-pool.ts'
import { isMeantAsSignature, parseSignature } from '../../packages/core/src/contracts/signatures/parse.ts'
import {
  atom,
  ATOMS,
  container,
  objectShape,
  unionOf,
} from '../../packages/core/src/contracts/signatures/shape.ts'
import { shapeOf, shapeOfRealAnswer } from '../../packages/core/src/contracts/signatures/shape-of.ts'
import { printSignature, withoutOmitted } from '../../packages/core/src/contracts/signatures/signature.ts'
import { escapeControls } from '../../packages/core/src/text/words.ts'
import { baselineOf } from '../../packages/core/src/report/judging/baseline.ts'
import { judgeRecords } from '../../packages/core/src/report/judging/join.ts'
import { parseBaseline, printBaseline } from '../../packages/core/src/report/files/baseline-format.ts'
import { parseContractFile } from '../../packages/core/src/report/files/contract-format.ts'
import { BASELINE, SAMPLE } from './support.js'

const OPTIONS = { seed: 1, numRuns: 1000 }

const TRICKY = [
  'new',
  'get',
  'set',
  'class',
  'string',
  'Promise',
  'throws',
  'object',
  '__proto__',
  'a.b',
  'new.x',
  '0',
  '',
  'größe',
]
const name = fc.oneof(
  fc.constantFrom('Item', 'id', ...TRICKY),
  fc.string({ unit: 'binary', maxLength: 4 }),
  fc.string({ maxLength: 4 }),
)

const { shape } = fc.letrec((tie) => ({
  shape: fc.oneof(
    { maxDepth: 4 },
    fc.constantFrom(...ATOMS).map(atom),
    fc
      .tuple(
        fc.array(name, { maxLength: 2 }),
        fc.array(fc.tuple(name, tie('shape')), { maxLength: 3 }),
        fc.boolean(),
      )
      .map((parts) => objectShape(...parts)),
    fc.tuple(fc.constantFrom('Array', 'Set', 'Promise'), tie('shape')).map((parts) => container(...parts)),
    fc.tuple(tie('shape'), tie('shape')).map((parts) => container('Map', ...parts)),
    fc.array(tie('shape'), { maxLength: 3 }).map(unionOf),
  ),
}))

const signature = fc
  .record({
    subject: name,
    isStatic: fc.boolean(),
    access: fc.constantFrom('method', 'get', 'set', 'call', 'new'),
    key: name,
    args: fc.array(shape, { maxLength: 3 }),
    ending: fc.option(fc.record({ kind: fc.constantFrom('returns', 'throws', 'rejects'), shape }), {
      nil: undefined,
    }),
  })
  .map((made) => ({
    ...made,
    isStatic: made.isStatic || made.access === 'new',
    key: made.access === 'call' || made.access === 'new' ? '' : made.key,
    args: made.access === 'get' ? [] : withoutOmitted(made.args),
  }))

test('a signature parses back from its text, also as a terminal shows it', () => {
  fc.assert(
    fc.property(signature, (made) => {
      const text = printSignature(made, 'full')
      expect(parseSignature(text)).toEqual(made)
      expect(parseSignature(escapeControls(text))).toEqual(made)
      expect(isMeantAsSignature(text)).toBe(true)
    }),
    OPTIONS,
  )
})

test('what the report prints parses back to the same text', () => {
  fc.assert(
    fc.property(signature, (made) => {
      const brief = printSignature(made)
      expect(printSignature(parseSignature(brief))).toBe(brief)
    }),
    OPTIONS,
  )
})

test('any value has a shape that can be written, and that the same value backs', () => {
  const anything = fc.anything({
    withBigInt: true,
    withBoxedValues: true,
    withDate: true,
    withMap: true,
    withSet: true,
    withNullPrototype: true,
    withSparseArray: true,
    withTypedArray: true,
  })
  fc.assert(
    fc.property(anything, (value) => {
      const [claim, real] = [shapeOf, shapeOfRealAnswer].map((read) => {
        const made = {
          subject: 'A',
          isStatic: false,
          access: 'method',
          key: 'm',
          args: [shapeOf(value)],
          ending: { kind: 'returns', shape: read(value) },
        }
        return parseSignature(printSignature(made, 'full'))
      })
      const pool = new CallPool([{ signature: real, entries: [] }])
      expect([...pool.compareArguments(claim), ...pool.compareOutcome(claim.ending)]).toEqual([])
    }),
    OPTIONS,
  )
})

test.each([
  ['objects', (inner) => ({ inner })],
  ['mixed arrays', (inner) => [inner, 1]],
  ['shared branches', (inner) => ({ a: inner, b: inner, c: inner })],
])('a value of %s, 100,000 deep, has a shape within the limits', (_, wrap) => {
  let value = 1
  for (let depth = 0; depth < 100_000; depth++) value = wrap(value)
  const text = printSignature({ subject: 'A', access: 'method', key: 'm', args: [shapeOf(value)] }, 'full')
  expect(printSignature(parseSignature(text), 'full')).toBe(text)
  expect(text.length).toBeLessThan(500_000)
})

/** The text with a stretch cut out, and something else put there. */
const damaged = (texts, insertions) =>
  fc.tuple(texts, fc.nat(), fc.nat(6), insertions).map(([text, at, length, inserted]) => {
    const from = at % (text.length + 1)
    return text.slice(0, from) + inserted + text.slice(from + length)
  })

function expectResultOrRefusal(read, text) {
  let result
  try {
    result = read(text)
  } catch (error) {
    expect([error.name, error.message.length < 2000]).toEqual(['UsageError', true])
    return
  }
  expect(result).toBeTypeOf('object')
}

test('the parser answers any text with a signature or a clear error', () => {
  const marks = fc.constantFrom(...'(){}[]<>|&,:?#."\'\\ ', '=>', 'throws', '\\u12', '')
  const texts = fc.oneof(
    fc.string({ unit: 'binary' }),
    damaged(
      signature.map((made) => printSignature(made, 'full')),
      marks,
    ),
  )
  fc.assert(
    fc.property(texts, (text) => expectResultOrRefusal(parseSignature, text)),
    OPTIONS,
  )
})

test('the file reader answers any text with a contract file or a clear error', () => {
  const sample = JSON.parse(SAMPLE)
  const keyOf = (object) => fc.constantFrom(...Object.keys(object))
  const texts = fc.oneof(
    fc.string({ unit: 'binary' }),
    fc.json(),
    damaged(fc.constant(SAMPLE), fc.constantFrom('', '"', 'null', '{', '1', '[]')),
    fc
      .tuple(keyOf(sample), fc.jsonValue())
      .map(([key, value]) => JSON.stringify({ ...sample, [key]: value })),
    fc
      .tuple(
        fc.constantFrom('assumptions', 'evidence', 'declared'),
        fc.constantFrom('text', 'at', 'class', 'exact', 'samples', 'test', 'by', 'ifWitnessed'),
        fc.jsonValue(),
      )
      .map(([section, key, value]) =>
        JSON.stringify({ ...sample, [section]: [{ ...sample[section][0], [key]: value }] }),
      ),
  )
  fc.assert(
    fc.property(texts, (text) => expectResultOrRefusal(parseContractFile, text)),
    OPTIONS,
  )
})

test('the baseline reader answers any text with a baseline or a clear error', () => {
  const baseline = JSON.parse(BASELINE)
  const texts = fc.oneof(
    fc.json(),
    damaged(fc.constant(BASELINE), fc.constantFrom('', '"', 'null', '{', '1', '[]')),
    fc
      .tuple(fc.constantFrom('verified', 'outcomes', 'accepted', 'endings', '__proto__'), fc.jsonValue())
      .map(([key, value]) => JSON.stringify({ ...baseline, members: { 'A#m': { [key]: value } } })),
  )
  fc.assert(
    fc.property(texts, (text) => expectResultOrRefusal(parseBaseline, text)),
    OPTIONS,
  )
})

test('the baseline reader opens whatever accepting writes', () => {
  const entry = (made, exact) => ({ text: printSignature(made, 'full'), at: 'a.js:1', samples: [], exact })
  const exactValues = fc.option(fc.record({ call: name, digests: fc.constant({}) }), { nil: undefined })
  fc.assert(
    fc.property(signature, signature, exactValues, (claim, other, exact) => {
      const sameMember = { ...claim, args: claim.access === 'get' ? [] : other.args, ending: other.ending }
      const records = {
        assumptions: [entry(claim, exact), entry(sameMember), entry(other)],
        evidence: [entry(claim)],
        declared: [entry(other)],
        stipulated: [{ text: `/ ${other.key}`, at: 'a.js:2' }],
      }
      const written = printBaseline(baselineOf(judgeRecords([records], [], () => false).members))
      expect(printBaseline(parseBaseline(written))).toBe(written)
    }),
    OPTIONS,
  )
})
