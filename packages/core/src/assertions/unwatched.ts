// Says what to do about an assertion on a value whose calls nobody has recorded.
import { isWebStorage } from '../quirks/platform.js'
import { isEsModule } from '../real/patchable.js'
import { doubleOf, watchedMembers } from '../real/real-record.js'
import { memberRecordedBy } from '../real/recorded-member.js'
import type { MemberName } from '../reflection/member-names.js'
import {
  isObjectLike,
  isThenable,
  nameOfPrototype,
  ownValue,
  prototypeChainOf,
} from '../reflection/reflection.js'
import { escapeControls, printMember } from '../text/words.js'

/** For an object that holds another double's method. A store such as Zustand makes one each time that it copies its state. */
export function remedyForCopy(object: object, member: MemberName): string | undefined {
  const value = ownValue(object, member)
  if (typeof value !== 'function' || !memberRecordedBy(value)) return undefined
  const name = printMember(member)
  return (
    `The method ${name} was copied here from a fake or a watched object, and its calls are recorded there. ` +
    `Assert on the method itself: expect(object.${name}).toHaveReceivedCall(…).`
  )
}

function remedyForWatchedClass(subject: object): string | undefined {
  const watchedPrototype = prototypeChainOf(subject).find((link) => {
    const double = doubleOf(link)
    return link !== subject && double?.kind === 'real' && watchedMembers(double).length > 0
  })
  const className = watchedPrototype && nameOfPrototype(watchedPrototype)
  if (!className) return undefined
  const otherwise = isWebStorage(subject) ? '' : ', or spy on this instance too'
  return `Its class is watched as a whole: assert on anyInstance(${escapeControls(className)})${otherwise}.`
}

export function remedyForUnwatched(subject: unknown, member: MemberName | undefined): string {
  if (!isObjectLike(subject)) return 'Make one with fake().'
  if (isThenable(subject)) return 'Await the promise first.'
  const remedy = (member !== undefined && remedyForCopy(subject, member)) || remedyForWatchedClass(subject)
  if (remedy) return remedy
  if (isWebStorage(subject))
    return 'Call spy(anyInstance(Storage)) before the code runs, and assert on anyInstance(Storage).'
  if (isEsModule(subject)) return "An ES module can't be watched in place, so mock it with fakeModule."
  return typeof subject === 'function'
    ? "Pass the fake itself and name the method, as in expect(mailer).toHaveReceived('send'), or use fakeFunction()."
    : 'Make one with fake(), or call spy(object) before the code runs.'
}
