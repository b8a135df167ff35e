// Answers `new` on a class stand-in, a function fake or a member of a nested fake.
import { construct, Map, Math, Object } from '../base/built-ins.js'
import { UsageError } from '../base/errors.js'
import { siteOf } from '../base/stacks.js'
import { runBody, thrownInCall } from '../calls/bodies.js'
import { callsOf } from '../calls/log.js'
import { receive } from '../calls/receive.js'
import { allStubsOf, isStubbed } from '../calls/stub-lookup.js'
import { CALL, NEW } from '../reflection/member-names.js'
import { isObjectLike, prototypeChainOf, type AnyClass, type AnyFunction } from '../reflection/reflection.js'
import type { Call } from '../state/call-types.js'
import { placeAt } from '../state/entry.js'
import { inMode } from '../state/mode.js'
import { runState } from '../state/run-state.js'
import { print } from '../text/print.js'
import { quoteMember } from '../text/words.js'
import { childFakeOf } from './default-answers.js'
import type { Fake, FakeOptions } from './fake-record.js'
import { fakedClassOf } from './faked-class.js'
import { bodyOfFunction, descriptorsOf } from './given.js'
import { ownerOfMember } from './member-checks.js'
import { standingFor } from './original.js'
import { passingNewThrough } from './pass-through.js'
import { receiverFor } from './receiver.js'
import { refuse, refuseUnstubbed } from './violations.js'

/** A constructor adds fields that its class doesn't show, such as `stripe.customers`, so a nested instance has any name. */
function nestedInstanceOptions({ original }: Fake, Class: AnyClass): Partial<FakeOptions> {
  if (original?.faker.form !== 'nested') return {}
  const instance = Object.create(Class.prototype) as object
  return { ...standingFor(instance, original.faker, original.path, true), nested: true }
}

/** A fake of an instance. After `class Sub extends StandIn`, it keeps the members that `Sub` adds, and fakes the rest. */
function instanceOptions(standIn: Fake, Class: AnyClass, newTarget: AnyClass): FakeOptions {
  const chain = prototypeChainOf(newTarget.prototype)
  const added = chain.slice(0, Math.max(0, chain.indexOf(Class.prototype))).reverse()
  const given = new Map(added.flatMap((prototype) => [...descriptorsOf(prototype)]))
  given.delete('constructor')
  const made = added.length > 0 ? newTarget : Class
  const fakedClass = fakedClassOf(made, 'instance')
  const label = added.length > 0 ? undefined : standIn.label
  return {
    ...nestedInstanceOptions(standIn, Class),
    name: made.name,
    label,
    fakedClass,
    given,
    site: standIn.site,
  }
}

function defaultInstanceOf(fake: Fake, newTarget: AnyClass): object {
  const Class = fake.fakedClass?.class
  if (fake.nested && !(Class && fake.original)) return childFakeOf(fake, NEW)
  if (!Class) return fake.create({ name: `new ${fake.name}()` })
  if (newTarget !== fake.proxy) return fake.create(instanceOptions(fake, Class, newTarget))
  const options = instanceOptions(fake, Class, Class)
  return fake.nested ? childFakeOf(fake, NEW, options) : fake.create(options)
}

/**
 * Refuses `new fn()` where the test has stubbed only `fn()` and the code has never called it: the stub was meant for
 * `new`.
 */
function checkNoStubIgnored(fake: Fake, call: Call, entry: Function): void {
  // A class may rightly do one thing when it is called and another under `new`, as `Date` does.
  if (fake.fakedClass?.side === 'static') return
  const { double, member } = ownerOfMember(fake, CALL)
  if (allStubsOf(double, member, call.test).length === 0 || isStubbed(fake, NEW)) return
  if (callsOf(double, member).length > 0) return
  const operand = fake.fakedClass || fake.parent ? fake.name : 'fn'
  const error = new UsageError(
    `${fake.name} was called with new, which its stub for ${quoteMember(member)} doesn't answer. ` +
      `Stub its construction: stub(${operand}, 'new()').andReturn(instance).`,
  )
  refuse(fake, error, siteOf(entry))
}

function isConstructor(body: AnyFunction): boolean {
  try {
    // `Reflect.construct` throws unless its third argument is a constructor, and runs none of that argument's code.
    construct(Object, [], body)
    return true
  } catch {
    return false
  }
}

export function constructFake(fake: Fake, args: unknown[], newTarget: AnyClass, entry: Function): object {
  const unanswered = (call: Call): unknown => {
    const isLive = runState.mode === 'live'
    const body = inMode('internal', () => {
      if (isLive) checkNoStubIgnored(fake, call, entry)
      return bodyOfFunction(fake)
    })
    const target = newTarget === fake.proxy ? body : newTarget
    const run = body && isConstructor(body) ? (): unknown => construct(body, args, target) : body
    const fromBody = run && runBody(call, run, args)
    if (isObjectLike(fromBody)) return fromBody
    return inMode('internal', () =>
      fake.strict && isLive && !body ? refuseUnstubbed(call, entry) : defaultInstanceOf(fake, newTarget),
    )
  }
  const receiver = passingNewThrough(fake, newTarget, receiverFor(fake, NEW, entry, unanswered))
  const made = receive(receiver, undefined, args)
  if (isObjectLike(made)) return made
  throw inMode('internal', () => {
    const message = `The 'new()' stub of ${fake.name} gave ${print(made)}. Construction must give an object, such as a fake.`
    return thrownInCall(placeAt(new UsageError(message), siteOf(entry)), { double: fake, member: NEW })
  })
}
