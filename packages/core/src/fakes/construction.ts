// `new` on a class stand-in, a function fake or a member of a nested fake.
import { construct } from '../base/built-ins.js'
import { UsageError } from '../base/errors.js'
import { siteOf } from '../base/stacks.js'
import { runBody, thrownInCall } from '../calls/bodies.js'
import { callsOf } from '../calls/log.js'
import { receive } from '../calls/receive.js'
import { allStubsOf, isStubbed } from '../calls/stub-lookup.js'
import { CALL, NEW, type MemberName } from '../reflection/member-names.js'
import { chainOf, isObjectLike, type AnyClass, type AnyFunction } from '../reflection/reflection.js'
import type { Call } from '../state/call-types.js'
import { placeAt } from '../state/entry.js'
import { inMode } from '../state/mode.js'
import { runState } from '../state/run-state.js'
import { print } from '../text/print.js'
import { quoteMember } from '../text/words.js'
import { resultOf } from './default-answers.js'
import type { Fake } from './fake-record.js'
import { fakedClassOf } from './faked-class.js'
import { bodyOfFunction } from './given.js'
import { ownerOfMember } from './member-checks.js'
import { receiverFor } from './receiver.js'
import { refuse, refuseUnstubbed } from './violations.js'

/** A subclass of a stand-in keeps its own members, and gets fakes of those it inherits. */
function instanceOf(standIn: Fake, Class: AnyClass, newTarget: AnyClass): object {
  const chain = chainOf(newTarget.prototype)
  const added = chain.slice(0, Math.max(0, chain.indexOf(Class.prototype))).reverse()
  const given = new Map<MemberName, PropertyDescriptor>()
  for (const link of added) {
    for (const key of Reflect.ownKeys(link))
      given.set(key, Object.getOwnPropertyDescriptor(link, key) as PropertyDescriptor)
  }
  given.delete('constructor')
  const made = added.length > 0 ? newTarget : Class
  const fakedClass = fakedClassOf(made, 'instance')
  return standIn.create({ name: made.name, fakedClass, given, site: standIn.site })
}

function newInstance(fake: Fake, newTarget: AnyClass): object {
  if (fake.nested) return resultOf(fake, NEW)
  const Class = fake.fakedClass?.class
  if (!Class) return fake.create({ name: `new ${fake.name}()` })
  return instanceOf(fake, Class, newTarget === fake.proxy ? Class : newTarget)
}

/** A stub of the function's calls was probably meant for `new`, unless the code also calls it without. */
function checkNoStubIgnored(fake: Fake, call: Call, entry: Function): void {
  const { double, member } = ownerOfMember(fake, CALL)
  if (allStubsOf(double, member, call.test).length === 0 || isStubbed(fake, NEW)) return
  if (callsOf(double, member).length > 0) return
  const operand = fake.fakedClass || fake.parent ? fake.name : 'fn'
  const error = new UsageError(
    `${fake.name} was called with new, which its stub for ${quoteMember(member)} doesn't answer. ` +
      `Stub its construction: stub(${operand}, 'new()').andReturn(instance).`,
  )
  refuse(fake, placeAt(error, siteOf(entry)))
}

function isConstructor(body: AnyFunction): boolean {
  try {
    // Only a constructor can be the `new.target`, and this runs none of its code.
    construct(Object, [], body)
    return true
  } catch {
    return false
  }
}

export function constructThrough(fake: Fake, args: unknown[], newTarget: AnyClass, entry: Function): object {
  const unanswered = (call: Call): unknown => {
    const isLive = runState.mode === 'live'
    // A stand-in's calls are rightly another matter than its construction, as with `Date`.
    if (isLive && fake.fakedClass?.side !== 'static')
      inMode('internal', () => checkNoStubIgnored(fake, call, entry))
    const body = inMode('internal', () => bodyOfFunction(fake))
    const target = newTarget === fake.proxy ? body : newTarget
    const run = body && isConstructor(body) ? (): unknown => construct(body, args, target) : body
    const fromBody = run && runBody(call, run, args)
    if (isObjectLike(fromBody)) return fromBody
    if (fake.strict && isLive && !body) refuseUnstubbed(call, entry)
    return inMode('internal', () => newInstance(fake, newTarget))
  }
  const made = receive(receiverFor(fake, NEW, entry, unanswered), undefined, args)
  if (isObjectLike(made)) return made
  throw inMode('internal', () => {
    const message = `The 'new()' stub of ${fake.name} gave ${print(made)}. Construction must give an object, such as a fake.`
    return thrownInCall(placeAt(new UsageError(message), siteOf(entry)), { double: fake, member: NEW })
  })
}
