// A stub gives an answer that the type of the call rules out, and production code uses that answer.
import ts from 'typescript'
import type { MockCall } from '../evidence.js'
import { testsOf, type Check } from '../finding.js'
import type { Shape } from '../records.js'
import { describeCall, isReturned } from '../source/calls.js'
import {
  describeShape,
  describeTypes,
  isPromiseType,
  isRuledOut,
  membersOf,
  partsAlong,
  type Part,
} from '../source/conformance.js'
import { placeOf } from '../source/sources.js'
import { givesUndefined, placeOfAnswer } from '../source/stubs.js'
import { functionAround, isAsync } from '../source/syntax.js'
import type { TypedCall } from '../source/types.js'
import { AWAITED, describePath, usesOf, type Use } from '../source/uses.js'

interface Fault {
  readonly message: string
  readonly remedy: string
  readonly path: string
}

export const wrongAnswer: Check = {
  name: 'wrong-answer',
  description: "A mock gives an answer that the real function's type rules out",
  needsTypes: true,
  *find(evidence) {
    for (const [call, typed] of evidence.typedCalls()) {
      if (!call.stub || ts.isNewExpression(call.node)) continue
      const isUndefinedGiven = givesUndefined(call.stub, evidence.sources)
      const faults = call.answers.flatMap((answer) =>
        usesOf(call.node).all.flatMap((use) => faultOf(call, answer, use, typed, isUndefinedGiven) ?? []),
      )
      const [fault] = faults
      if (!fault) continue
      yield {
        at: fault.path ? placeOfAnswer(call.stub, call.record, evidence.sources) : call.stub.at,
        message: fault.message,
        remedy: fault.remedy,
        shownAt: placeOf(call.node),
        tests: testsOf(call.record, call.inTest),
        subject: `${describeCall(call.node)} ${fault.path}`.trim(),
      }
    }
  },
}

function faultOf(
  call: MockCall,
  answer: Shape,
  use: Use,
  typed: TypedCall,
  isUndefinedGiven: boolean,
): Fault | undefined {
  if (use.kind === 'written') return undefined
  const name = describeCall(call.node)
  const typeName = typed.checker.typeToString(typed.type)
  const members = membersOf(typed.type)
  const isPromised = members.every(isPromiseType)
  let { path } = use

  if (path[0] !== AWAITED && answer.kind === 'promise' && !members.some(isPromiseType)) {
    const [whole] = partsAlong(answer, [], typed)
    // An async function awaits what it returns.
    const isAwaitedOnReturn = isReturned(use.node, 'perhaps awaited') && isAsync(functionAround(use.node))
    if (!isRuledOut(whole as Part, typed) || isAwaitedOnReturn) return undefined
    return {
      message: `The mock answers ${name} with a promise, but the real function is synchronous: it returns ${typeName}.`,
      remedy: 'Make the mock give the value itself, not a promise of it.',
      path: '',
    }
  }

  if (path[0] !== AWAITED && members.some(isPromiseType)) {
    if (use.kind === 'passed' && path.length === 0) path = [AWAITED]
    else if (!isPromised || ['promise', 'unknown', 'undefined'].includes(answer.kind)) return undefined
    else {
      return {
        message: `The mock answers ${name} with ${describeShape(answer)}, but the real function returns ${typeName}, which the caller uses without awaiting it.`,
        remedy: 'Make the mock give a promise. If the test then fails, the caller lacks an await.',
        path: '',
      }
    }
  }

  const wrong = partsAlong(answer, path, typed)
    .slice(path[0] === AWAITED ? 1 : 0)
    .find(
      (part) =>
        isRuledOut(part, typed) &&
        (part.shape.kind === 'undefined'
          ? isUndefinedGiven && wantsNull(part)
          : matters(part, { ...use, path }, typed)),
    )
  if (!wrong) return undefined
  const field = describePath(wrong.path)
  const [given, real] = [describeShape(wrong.shape), describeTypes(wrong, typed)]
  return {
    message: field
      ? `In the mock's answer to ${name}, ${field} is ${given}, but in the real function's it is ${real}.`
      : `The mock answers ${name} with ${given}, but the real function gives ${real}.`,
    remedy: 'Give an answer that the real function can give. If it can give this one, correct its type.',
    path: field,
  }
}

/**
 * `undefined` is wrong only in the place of `null`. Without `noUncheckedIndexedAccess`, a function that reads from an
 * array can give `undefined` whatever its type says.
 */
function wantsNull({ path, types }: Part): boolean {
  return describePath(path) === '' && types.some((type) => type.flags & ts.TypeFlags.Null)
}

/** Leaves out the wrong answers that are common and do no harm. */
function matters({ shape, types, path }: Part, use: Use, { isInferred }: TypedCall): boolean {
  const isWhole = describePath(path) === ''
  const isOnlyPassedOn = (use.kind === 'passed' || use.kind === 'tested') && use.path.length === path.length
  if (shape.kind === 'null') return !isInferred && (isWhole || ['compared', 'computed'].includes(use.kind))
  // A placeholder such as `'client'` for an object does as well as the object, while the code only tests it or hands it on.
  const isPlaceholder =
    'value' in shape &&
    Boolean(shape.value) &&
    types.some((type) => type.flags & (ts.TypeFlags.Object | ts.TypeFlags.Intersection))
  return !(isPlaceholder && isOnlyPassedOn)
}
