// `stub`, `stubNext` and `stubChain`, which start a stub. stubbing.ts has the steps that follow.
import { UsageError } from '../base/errors.js'
import { limitedSiteOf, type Site } from '../base/stacks.js'
import { Specificity, stubsOf } from '../calls/stub-lookup.js'
import { createFake } from '../fakes/create.js'
import { chainLinkOf } from '../fakes/default-answers.js'
import { currentTest } from '../lifecycle/current.js'
import type { Member } from '../signature-types/member-types.js'
import { enter } from '../state/entry.js'
import { isFakeValue } from '../state/fake-mark.js'
import { observedSiteOf, usedAsMethod } from '../state/observers.js'
import { runState } from '../state/run-state.js'
import { print } from '../text/print.js'
import { printMember } from '../text/words.js'
import type { Callable, ChainPath, ChainStubbing, StubbingOf } from './stubbing-types.js'
import { Stubbing } from './stubbing.js'
import { prepareFunctionTarget, prepareTarget, type StubTarget } from './target.js'
import { authorshipOf, type Authorship } from './unused.js'

/** The place where the stub is written, if anything may ask for it. Taking a stack costs time. */
function stubSiteOf(entry: Function): Site | undefined {
  const { notes, failUnusedStubs } = runState.settings
  return observedSiteOf(entry) ?? (notes || failUnusedStubs ? limitedSiteOf(entry, 1) : undefined)
}

function startStub({ double, member }: StubTarget, entry: Function, authorship?: Authorship): Stubbing {
  usedAsMethod(double, member)
  return new Stubbing({
    double,
    member,
    args: undefined,
    specificity: Specificity.catchAll,
    isNext: entry === stubNext,
    site: stubSiteOf(entry),
    authorship,
    isContinued: false,
  })
}

/** Starts a stub that `failUnusedStubs` judges. The stubs that `stubChain` adds for the earlier calls are not judged. */
function startJudgedStub(target: StubTarget, entry: Function): Stubbing {
  return startStub(
    target,
    entry,
    runState.settings.failUnusedStubs ? authorshipOf(target.double, entry) : undefined,
  )
}

function targetFrom(given: readonly unknown[], caller: string): StubTarget {
  const target = given[0]
  return given.length === 1 && typeof target === 'function'
    ? prepareFunctionTarget(target, caller)
    : prepareTarget(target, given[1], caller)
}

/**
 * Starts a stub of a function fake, or of a method of a fake or a watched object: optionally `.with(...args)`, then an answer.
 *
 * @example
 * const nextId = fakeFunction<() => number>('nextId')
 * stub(nextId).andReturn(7)
 */
export function stub<F extends Callable>(fn: F): StubbingOf<F, '()'>
/**
 * Starts a stub: optionally `.with(...args)`, then an answer. On a real object it replaces the member in place
 * until the test ends, and calls that no stub answers reach the original.
 *
 * @example
 * stub(gateway, 'charge').with(500, 'EUR').andResolve({ id: 'r1' })
 * stub(Date, 'now').andReturn(0)
 */
export function stub<T, K extends Member<T>>(target: T, member: K): StubbingOf<T, K>
export function stub(...given: unknown[]): unknown {
  return enter(stub, () => startJudgedStub(targetFrom(given, 'stub'), stub))
}

/**
 * `stub` for the next calls of a function fake or a method. Each answer is used once, ahead of every lasting stub.
 *
 * @example
 * const nextId = fakeFunction<() => number>('nextId')
 * stubNext(nextId).andReturn(1, 2)
 */
export function stubNext<F extends Callable>(fn: F): StubbingOf<F, '()'>
/**
 * `stub` for the next calls only. Each answer is used once, ahead of every lasting stub, and then those or the
 * original answer again. Several queue in the order written.
 *
 * @example
 * stub(gateway, 'charge').andResolve({ id: 'r1' })
 * stubNext(gateway, 'charge').andReject(Error, 'busy')
 */
export function stubNext<T, K extends Member<T>>(target: T, member: K): StubbingOf<T, K>
export function stubNext(...given: unknown[]): unknown {
  return enter(stubNext, () => startJudgedStub(targetFrom(given, 'stubNext'), stubNext))
}

/** Makes every call of the member return one fake, and gives that fake. Chains that start alike share it. */
function stubChainLink(target: unknown, name: string): unknown {
  const { double, member } = prepareTarget(target, name, 'stubChain')
  const answers = stubsOf(double, member, currentTest(double)).find(
    ({ args, isNext }) => !args && !isNext,
  )?.answers
  const existing = answers?.length === 1 && answers[0]?.kind === 'return' ? answers[0].value : undefined
  if (isFakeValue(existing)) return existing
  const link =
    double.kind === 'fake'
      ? chainLinkOf(double, member)
      : createFake({ name: `${double.name}.${printMember(member)}()` })
  startStub({ double, member }, stubChain).andReturn(link)
  return link
}

/**
 * Stubs the last method of a chain of calls. The calls before it take any arguments and return fakes.
 *
 * @example
 * stubChain(api, 'site.users.create').andReturn(user) // api.site().users().create()
 */
export function stubChain<T, Path extends string>(target: T, path: ChainPath<T, Path>): ChainStubbing<T, Path>
export function stubChain(target: unknown, path: unknown): unknown {
  return enter(stubChain, () => {
    const names = typeof path === 'string' ? path.split('.') : ['']
    if (!names.every((name) => /^(?:[gs]et )?[^\s()]+$/.test(name))) {
      throw new UsageError(
        `stubChain takes method names joined by dots, such as 'site.users.create', but got ${print(path)}.`,
      )
    }
    const last = names.pop()
    return startJudgedStub(prepareTarget(names.reduce(stubChainLink, target), last, 'stubChain'), stubChain)
  })
}
