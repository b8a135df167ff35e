// The objects behind `stub(…).with(…).andReturn(…).expected()`.
import { countFrom, times } from '../assertions/counts.js'
import { markFinished, markUnfinished, watchMethodReads } from '../assertions/unfinished.js'
import { Array } from '../base/built-ins.js'
import { UsageError } from '../base/errors.js'
import { siteOf } from '../base/stacks.js'
import { addAnswers } from '../calls/stub-list.js'
import { Specificity, stubListFor } from '../calls/stub-lookup.js'
import { checkArgumentsFit } from '../fakes/argument-checks.js'
import type { Fake } from '../fakes/fake-record.js'
import { checkedAnswer } from '../fakes/role-answers.js'
import { currentTest } from '../lifecycle/current.js'
import { defer } from '../lifecycle/deferred.js'
import { requireHooks } from '../lifecycle/test-file.js'
import { checkExpectedArguments } from '../matchers/expected.js'
import { isErrorClass, type AnyFunction } from '../reflection/reflection.js'
import type { Answer, Real, Stub, StubStart } from '../state/call-types.js'
import { enter, placeAt } from '../state/entry.js'
import { notify } from '../state/observers.js'
import { runState } from '../state/run-state.js'
import type { Unfinished } from '../state/test-types.js'
import { describeMessage, print } from '../text/print.js'
import { unmetExpectation } from './unmet-expectation.js'
import { requireAnswer, requireUse, type Authorship } from './unused.js'

function valueAnswers(kind: 'return' | 'resolve', values: readonly unknown[]): Answer[] {
  return values.length === 0 ? [{ kind, value: undefined }] : values.map((value) => ({ kind, value }))
}

function errorAnswers(kind: 'throw' | 'reject', method: string, given: readonly unknown[]): Answer[] {
  const [error, ...args] = given
  if (given.length === 0) return [{ kind, error: Error, args: [`Thrown by a stub, with ${method}().`] }]
  if (args.length > 0 && !isErrorClass(error)) {
    throw new UsageError(
      `${method} takes one value, or an error class with its constructor's arguments. ` +
        `For a sequence, chain them: .${method}(first).${method}(second).`,
    )
  }
  return [{ kind, error, args }]
}

function functionAnswers(kind: 'call' | 'wrap', method: string, body: unknown): Answer[] {
  if (typeof body === 'function') return [{ kind, body: body as AnyFunction }]
  throw new UsageError(
    `${method} takes a function, but got ${print(body)}. To answer with a value, use andReturn.`,
  )
}

function yieldAnswers(lists: readonly unknown[]): Answer[] {
  const nonList = lists.findIndex((list) => !Array.isArray(list))
  if (nonList < 0) return [{ kind: 'yield', lists: lists as unknown[][] }]
  throw new UsageError(
    `andYieldEach takes a list of arguments for each call of the callback, but got ${print(lists[nonList])}. ` +
      "Write andYieldEach(['a'], ['b']) for callback('a') and then callback('b').",
  )
}

/** What `stub(…)` and `.with(…)` have said of a stub that has no answer yet. */
export interface Start extends StubStart {
  readonly double: Fake | Real
  readonly specificity: number
  readonly isNext: boolean
  /** Who wrote the stub. It is known only under `failUnusedStubs`. */
  readonly authorship: Authorship | undefined
}

/**
 * One step of `stub(…).with(…).andReturn(…)`. The stub is created with its first answer. Until then each step is a new
 * object, so that a test can keep one `stub(…)` in a variable and start several stubs from it.
 */
export class Stubbing {
  readonly #start: Start
  readonly #stub: Stub | undefined
  #unfinished: Unfinished | undefined

  // `.expected` and `.exact` without parentheses would check nothing, so a read that no call follows fails the test.
  static {
    watchMethodReads(
      this.prototype,
      (stubbing, word, entry) => (stubbing.#unfinished ??= markUnfinished(entry, word)),
      ['expected', 'exact'],
    )
  }

  constructor(start: Start, stub?: Stub) {
    this.#start = start
    this.#stub = stub
    if (stub) return
    notify((observer) => observer.stubStarted?.(start))
    if (start.authorship) requireAnswer(start, start.authorship)
  }

  with(...args: unknown[]): Stubbing {
    return enter(STEPS.with, () => {
      const start = this.#start
      start.isContinued = true
      if (start.args || this.#stub) {
        throw new UsageError(
          '.with comes once, before the answer. For other arguments, start another stub(…).',
        )
      }
      const { hasMatcher } = checkExpectedArguments(args)
      checkArgumentsFit(start.double, start.member, args)
      const specificity = hasMatcher ? Specificity.matchers : Specificity.literals
      return new Stubbing({ ...start, args, specificity, isContinued: false })
    })
  }

  andReturn(...values: unknown[]): Stubbing {
    return this.#answer(STEPS.andReturn, () => valueAnswers('return', values))
  }

  andResolve(...values: unknown[]): Stubbing {
    return this.#answer(STEPS.andResolve, () => valueAnswers('resolve', values))
  }

  andThrow(...given: unknown[]): Stubbing {
    return this.#answer(STEPS.andThrow, () => errorAnswers('throw', 'andThrow', given))
  }

  andReject(...given: unknown[]): Stubbing {
    return this.#answer(STEPS.andReject, () => errorAnswers('reject', 'andReject', given))
  }

  andCall(body: unknown): Stubbing {
    return this.#answer(STEPS.andCall, () => functionAnswers('call', 'andCall', body))
  }

  andYield(...values: unknown[]): Stubbing {
    return this.#answer(STEPS.andYield, () => [{ kind: 'yield', lists: [values] }])
  }

  andYieldEach(...lists: unknown[]): Stubbing {
    return this.#answer(STEPS.andYieldEach, () => yieldAnswers(lists))
  }

  andCallOriginal(): Stubbing {
    return this.#answer(STEPS.andCallOriginal, () => {
      this.#requireOriginal('andCallOriginal')
      return [{ kind: 'original' }]
    })
  }

  andWrapOriginal(body: unknown): Stubbing {
    return this.#answer(STEPS.andWrapOriginal, () => {
      this.#requireOriginal('andWrapOriginal')
      return functionAnswers('wrap', 'andWrapOriginal', body)
    })
  }

  expected(often?: unknown): Stubbing {
    this.#finish()
    const site = siteOf(STEPS.expected)
    return enter(STEPS.expected, () => {
      const stub = this.#stub
      const { double } = this.#start
      if (!stub) throw new UsageError('.expected comes after an answer: stub(…).andReturn(…).expected().')
      const count =
        often === undefined && stub.isNext
          ? 'all'
          : countFrom(often === undefined ? times.atLeast(1) : often, '.expected')
      requireHooks('.expected')
      // A stub from `beforeAll` may have answered in earlier tests, and those uses don't count.
      const usedBefore = count === 'all' || stub.test === currentTest(double) ? 0 : stub.used
      const collect = (): Error | undefined => {
        const failure = unmetExpectation(double, stub, stub.used - usedBefore, count)
        return failure && placeAt(failure, site)
      }
      if (!defer({ kind: 'expectation', collect }, double)) {
        throw new UsageError(
          '.expected is checked when the test ends, but no test has begun. ' +
            'Import from the Vitest or Jest adapter, or call beginTest() before each test and endTest(test) after it.',
        )
      }
      stub.expected = true
      return this
    })
  }

  exact(): Stubbing {
    this.#finish()
    return enter(STEPS.exact, () => {
      if (!this.#stub) throw new UsageError('.exact comes after an answer: stub(…).andReturn(…).exact().')
      this.#stub.exact = true
      return this
    })
  }

  #finish(): void {
    markFinished(this.#unfinished)
    this.#unfinished = undefined
  }

  #requireOriginal(method: string): void {
    const { double, member } = this.#start
    if (double.kind === 'real') return
    throw new UsageError(
      `${method} needs a real object, but ${double.name} is a fake: there is no original ${describeMessage(member, undefined)} to call. ` +
        'Stub the real object, or give the behaviour with andCall.',
    )
  }

  #answer(entry: Function, make: () => Answer[]): Stubbing {
    return enter(entry, () => {
      const start = this.#start
      const { double, member } = start
      start.isContinued = true
      const answers =
        double.kind === 'fake' && double.fakedClass?.role
          ? make().map((answer) => checkedAnswer(double, member, answer, entry))
          : make()
      const stub = this.#stub ?? newStub(start)
      addAnswers(stub, answers)
      return this.#stub ? this : new Stubbing(start, stub)
    })
  }
}

/** Each method passes itself to `enter`, so that the stack of an error starts at the method's caller. */
const STEPS = Stubbing.prototype

function newStub({ double, member, args, specificity, isNext, site, authorship }: Start): Stub {
  const test = currentTest(double)
  const stub: Stub = {
    member,
    args,
    specificity,
    isNext,
    order: ++runState.clock,
    test,
    list: stubListFor(double, member, test),
    answers: [],
    used: 0,
    expected: false,
    exact: false,
    site,
  }
  notify((observer) => observer.stubAdded?.(double, stub))
  if (authorship) requireUse(double, stub, authorship)
  return stub
}
