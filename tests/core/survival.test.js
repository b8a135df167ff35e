// Whatever a value is, a call with it is recorded, a verdict on it is given or clearly refused, and a report is short.
import { arg, call, callsTo, explain, fake, stub, verify, verifyOrder } from '@truefake/core'
import fc from 'fast-check'
import { expect, test } from 'vitest'
import { AWKWARD } from './awkward.js'
import { check, errorOf, having } from './support.js'

const MAX_MESSAGE = 15_000

function expectShort(text) {
  expect(text.length).toBeLessThan(MAX_MESSAGE)
}

function expectFailure(work) {
  const error = errorOf(work)
  if (error.name !== 'VerificationError') throw error
  expectShort(error.message)
  return error
}

function expectVerdictOrRefusal(actual, expected) {
  try {
    verify(having(actual)).received('take', expected)
  } catch (error) {
    const isRefusal = error.name === 'UsageError' && error.message.startsWith("Can't compare ")
    if (error.name !== 'VerificationError' && !isRefusal) throw error
    expectShort(error.message)
  }
}

function expectReports(value) {
  const target = fake('Target')
  stub(target, 'take').with(1, 2).andReturn(value)
  target.take(value, 1)
  target.take(value, 1)
  expect(callsTo(target)).toHaveLength(2)
  expectShort(explain(target))
  expect(expectFailure(() => verify(target).received('take', arg.any(), 2)).message).toContain(
    'closest: argument 2 is 1, expected 2',
  )
  expectFailure(() => verify(target).received('take', 1, 2))
  expectFailure(() => verify(target).received('other', value))
  expectFailure(() => verify(target).receivedNothingElse())
  expectFailure(() => verifyOrder(call(target, 'other'), call(target, 'take')))
  verify(target).received('take', arg.same(value), arg.captor()).twice()
}

test.each(Object.keys(AWKWARD))('%s is recorded and reported', (name) => {
  expectReports(AWKWARD[name]())
  expectVerdictOrRefusal(AWKWARD[name](), AWKWARD[name]())
})

const WRAPPERS = [
  (value) => value,
  (value) => [value, value],
  (value) => ({ value }),
  (value) => new Set([value]),
  (value) => new Map([[value, value]]),
  (cause) => new Error('wrapped', { cause }),
]

const awkward = fc.tuple(
  fc.constantFrom(...Object.keys(AWKWARD)),
  fc.array(fc.constantFrom(...WRAPPERS), { maxLength: 2 }),
)
const make = ([name, wrappers]) => wrappers.reduce((value, wrap) => wrap(value), AWKWARD[name]())

test('any awkward value within another is recorded and reported', () => {
  check(
    fc.property(awkward, (drawn) => expectReports(make(drawn))),
    100,
  )
})

test('any two awkward values get a verdict or a refusal', () => {
  check(
    fc.property(awkward, awkward, (actual, expected) => expectVerdictOrRefusal(make(actual), make(expected))),
    200,
  )
})
