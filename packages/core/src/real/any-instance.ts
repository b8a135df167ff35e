// `anyInstance`, and the classes whose instances it can't reach.
import { Object } from '../base/built-ins.js'
import { UsageError } from '../base/errors.js'
import { callsOf } from '../calls/log.js'
import { fakeOf } from '../fakes/fake-record.js'
import { realClassFrom } from '../fakes/maker-arguments.js'
import { isRunnersMock } from '../quirks/foreign-mock.js'
import { NEW, type MemberName } from '../reflection/member-names.js'
import { ownValue, type ClassOf } from '../reflection/reflection.js'
import type { Real } from '../state/call-types.js'
import { enter } from '../state/entry.js'
import { isFakeValue } from '../state/fake-mark.js'
import { runState } from '../state/run-state.js'
import { escapeControls } from '../text/words.js'
import { realFor } from './real-record.js'

/** The instances of a stand-in are fakes, and their calls never pass through the class's prototype. */
function refuseFakeInstances(Class: unknown): void {
  const standIn = fakeOf(Class)
  if (!standIn) return
  const madeFakes = callsOf(standIn, NEW).some(
    ({ outcome }) => outcome.kind === 'returned' && isFakeValue(outcome.value),
  )
  if (!madeFakes && !standIn.export) return
  const { name } = standIn
  throw new UsageError(
    `${name} is a stand-in whose instances are fakes, which anyInstance can't reach. Give it one to stub and assert on: ` +
      `const instance = fake(${name}); stub(${name}, 'new()').andReturn(instance).`,
  )
}

/** Checks the class again at an assertion: a stand-in may have made its first fake after `anyInstance` was called. */
export function checkAnyInstanceHandle(handle: object): void {
  refuseFakeInstances(ownValue(handle, 'anyInstanceOf'))
}

/**
 * Refuses a stub on the prototype of a class that Vitest 4 or later has automocked, since each instance gets mocks that
 * never call the prototype's. Such a method is known by two marks: its `name` is its key, unlike that of a `vi.fn()`
 * assigned by hand, and its mock name is the default, unlike in Vitest 3's automock.
 */
export function checkStubsReachInstances({ object }: Real, member: MemberName): void {
  const Class = ownValue(object, 'constructor')
  if (!isRunnersMock(Class) || Class.prototype !== object) return
  const method = ownValue(object, member)
  if (!isRunnersMock(method) || method.name !== member || method.getMockName() !== 'vi.fn()') return
  throw new UsageError(
    `${escapeControls(Class.name)} is mocked by Vitest, which gives each instance mocks of its own, so a stub on anyInstance would never answer. ` +
      `Use vi.mocked(${escapeControls(Class.name)}.prototype.${escapeControls(method.name)}) to program it, or mock the module with fakeModule.`,
  )
}

/**
 * A target for `stub`, `spy` and assertions that covers every instance of the class, through its prototype.
 *
 * @example
 * stub(anyInstance(Mailer), 'send').andReturn(true)
 * expect(anyInstance(Mailer)).toHaveReceived('send', 'ann')
 */
export function anyInstance<T>(Class: ClassOf<T>): T {
  return enter(anyInstance, () => {
    refuseFakeInstances(Class)
    const real = realFor(realClassFrom(Class, 'anyInstance').prototype, 'anyInstance')
    const handle = Object.freeze({ anyInstanceOf: Class })
    runState.reals.set(handle, real)
    return handle as T
  })
}
