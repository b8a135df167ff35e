// The objects behind `stub(…).with(…).andReturn(…).expected()`.
import { countFrom, times } from '../assertions/counts.js'
import { UsageError } from '../base/errors.js'
import { enter, placeAt, siteOf, type Site } from '../base/site.js'
import type { Answer } from '../calls/answers.js'
import type { Stub } from '../calls/stub-list.js'
import { addStub, Specificity } from '../calls/stub-lookup.js'
import { checkArgumentsFit } from '../fakes/arity.js'
import type { Fake } from '../fakes/fake-record.js'
import { checkedAnswer } from '../fakes/role-answers.js'
import { currentTest } from '../lifecycle/current.js'
import { defer } from '../lifecycle/deferred.js'
import { requireHooks } from '../lifecycle/test-file.js'
import { timeline } from '../lifecycle/timeline.js'
import { checkExpectedArguments } from '../matchers/expected.js'
import type { Real } from '../real/real-record.js'
import { isErrorClass, type AnyFunction } from '../values/kinds.js'
import type { MemberName } from '../values/member-names.js'
import { describeMessage } from '../values/print-call.js'
import { print } from '../values/print.js'
import { unmetExpectation } from './unmet-expectation.js'

function inTurn(kind: 'return' | 'resolve', values: readonly unknown[]): Answer[] {
  return values.length === 0 ? [{ kind, value: undefined }] : values.map((value) => ({ kind, value }))
}

function failing(kind: 'throw' | 'reject', method: string, given: readonly unknown[]): Answer[] {
  const [error, ...args] = given
  if (given.length === 0) throw new UsageError(`${method} needs what to ${kind}: ${method}(new Error('…')).`)
  if (args.length > 0 && !isErrorClass(error)) {
    throw new UsageError(
      `${method} takes one value, or an error class with its constructor's arguments. ` +
        `For a sequence, chain them: .${method}(first).${method}(second).`,
    )
  }
  return [{ kind, error, args }]
}

function computed(kind: 'call' | 'wrap', method: string, body: unknown): Answer[] {
  if (typeof body === 'function') return [{ kind, body: body as AnyFunction }]
  throw new UsageError(
    `${method} takes a function, but got ${print(body)}. To answer with a value, use andReturn.`,
  )
}

/**
 * One step of the sentence. The stub comes into being with its first answer; until then each step is a new
 * object, so that one `stub(…)` can be the start of several.
 */
export class Stubbing {
  readonly #double: Fake | Real
  readonly #member: MemberName
  readonly #site: Site | undefined
  readonly #args: readonly unknown[] | undefined
  readonly #specificity: number
  readonly #stub: Stub | undefined

  constructor(
    double: Fake | Real,
    member: MemberName,
    site: Site | undefined,
    args?: readonly unknown[],
    specificity: number = Specificity.catchAll,
    stub?: Stub,
  ) {
    this.#double = double
    this.#member = member
    this.#site = site
    this.#args = args
    this.#specificity = specificity
    this.#stub = stub
  }

  with(...args: unknown[]): Stubbing {
    return enter(this.with, () => {
      if (this.#args || this.#stub) {
        throw new UsageError(
          '.with comes once, before the answer. For other arguments, start another stub(…).',
        )
      }
      const { hasMatcher } = checkExpectedArguments(args)
      checkArgumentsFit(this.#double, this.#member, args)
      return new Stubbing(
        this.#double,
        this.#member,
        this.#site,
        args,
        hasMatcher ? Specificity.matchers : Specificity.literals,
      )
    })
  }

  andReturn(...values: unknown[]): Stubbing {
    return this.#answer(this.andReturn, () => inTurn('return', values))
  }

  andResolve(...values: unknown[]): Stubbing {
    return this.#answer(this.andResolve, () => inTurn('resolve', values))
  }

  andThrow(...given: unknown[]): Stubbing {
    return this.#answer(this.andThrow, () => failing('throw', 'andThrow', given))
  }

  andReject(...given: unknown[]): Stubbing {
    return this.#answer(this.andReject, () => failing('reject', 'andReject', given))
  }

  andCall(body: unknown): Stubbing {
    return this.#answer(this.andCall, () => computed('call', 'andCall', body))
  }

  andYield(...values: unknown[]): Stubbing {
    return this.#answer(this.andYield, () => [{ kind: 'yield', values }])
  }

  andCallOriginal(): Stubbing {
    return this.#answer(this.andCallOriginal, () => {
      this.#requireOriginal('andCallOriginal')
      return [{ kind: 'original' }]
    })
  }

  andWrapOriginal(body: unknown): Stubbing {
    return this.#answer(this.andWrapOriginal, () => {
      this.#requireOriginal('andWrapOriginal')
      return computed('wrap', 'andWrapOriginal', body)
    })
  }

  expected(often: unknown = times.atLeast(1)): Stubbing {
    const site = siteOf(this.expected)
    return enter(this.expected, () => {
      const stub = this.#stub
      const double = this.#double
      if (!stub) throw new UsageError('.expected comes after an answer: stub(…).andReturn(…).expected().')
      const count = countFrom(often, '.expected')
      requireHooks('.expected')
      // Uses of a longer-lived stub by earlier tests don't count.
      const usedBefore = stub.test === currentTest(double) ? 0 : stub.used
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
    return enter(this.exact, () => {
      if (!this.#stub) throw new UsageError('.exact comes after an answer: stub(…).andReturn(…).exact().')
      this.#stub.exact = true
      return this
    })
  }

  #requireOriginal(method: string): void {
    if (this.#double.kind === 'real') return
    throw new UsageError(
      `${method} needs a real object, but ${this.#double.name} is a fake: there is no original ${describeMessage(this.#member, undefined)} to call. ` +
        'Stub the real object, or give the behaviour with andCall.',
    )
  }

  #answer(entry: Function, make: () => Answer[]): Stubbing {
    return enter(entry, () => {
      const double = this.#double
      const answers =
        double.kind === 'fake' && double.fakedClass?.role
          ? make().map((answer) => checkedAnswer(double, this.#member, answer, entry))
          : make()
      if (this.#stub) {
        for (const answer of answers) this.#stub.answers.push(answer)
        return this
      }
      const stub: Stub = {
        member: this.#member,
        args: this.#args,
        specificity: this.#specificity,
        order: ++timeline.clock,
        test: currentTest(this.#double),
        answers,
        used: 0,
        expected: false,
        exact: false,
        site: this.#site,
      }
      addStub(this.#double, stub)
      return new Stubbing(this.#double, this.#member, this.#site, this.#args, this.#specificity, stub)
    })
  }
}
