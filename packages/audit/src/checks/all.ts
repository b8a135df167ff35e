import type { Check } from '../finding.js'
import { deadAssertion } from './dead-assertion.js'
import { leakedStub } from './leaked-stub.js'
import { missingField } from './missing-field.js'
import { staleMock } from './stale-mock.js'
import { swallowedCrash } from './swallowed-crash.js'
import { unreachedStub } from './unreached-stub.js'
import { unstubbedExpectation } from './unstubbed-expectation.js'
import { wrongAnswer } from './wrong-answer.js'

/** If several checks find fault with one line, that is one cause, and the first of them reports it. */
export const CHECKS: readonly Check[] = [
  staleMock,
  swallowedCrash,
  wrongAnswer,
  missingField,
  leakedStub,
  unreachedStub,
  deadAssertion,
  unstubbedExpectation,
]
