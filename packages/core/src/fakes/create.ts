// Makes fakes, and says what they do where no stub answers. Deep fakes and class stand-ins make further fakes.
import { UsageError } from '../base/errors.js'
import { apply, execution, inMode } from '../base/mode.js'
import { enter, type Site } from '../base/site.js'
import { resolved } from '../calls/answers.js'
import type { Call } from '../calls/call.js'
import { stateFor, type Assignment } from '../calls/double-state.js'
import { receive, type Receiver } from '../calls/receive.js'
import { isStubbed } from '../calls/stub-lookup.js'
import { currentScope, currentTest } from '../lifecycle/current.js'
import { areHooksMissing } from '../lifecycle/test-file.js'
import { timeline } from '../lifecycle/timeline.js'
import { isAsync } from '../values/class-members.js'
import { markAsFake } from '../values/fake-mark.js'
import { chainOf, isClass, isObjectLike, type AnyClass, type AnyFunction } from '../values/kinds.js'
import { CALL, NEW, parseMember, type MemberName } from '../values/member-names.js'
import { print } from '../values/print.js'
import { isPrintersQuestion } from '../values/protocols.js'
import { printMember } from '../values/words.js'
import { fakeOf, type Fake } from './fake-record.js'
import { declaredMember, fakedClassOf, type FakedClass } from './faked-class.js'
import { FUNCTION_TARGET, OBJECT_TARGET } from './inherent.js'
import { assignmentOf } from './member-kinds.js'
import { asMethodOf } from './method.js'
import { roleRuleOf } from './role-checks.js'
import { Traps, type FakeBehaviour } from './traps.js'
import { checkAssignable, chooseOrRefuse, refuseUnstubbed } from './violations.js'

type Option = 'callable' | 'strict' | 'deep' | 'fakedClass' | 'given' | 'parent' | 'site'

/** Fill one in rather than spread it: V8 gives each such copy a shape of its own, and reads of it are slow. */
export type FakeOptions = Pick<Fake, 'name'> & { -readonly [Key in Option]?: Fake[Key] }

/** The fake is lazy: a proxy and a record. Methods, states and even its prototype are made on first use. */
export function createFake(options: FakeOptions, maker?: Fake): object {
  const createdInTest = maker ? maker.createdInTest : currentTest()
  const fake: Fake = {
    kind: 'fake',
    name: options.name,
    callable: options.callable ?? false,
    strict: options.strict ?? false,
    deep: options.deep ?? false,
    fakedClass: options.fakedClass,
    given: options.given,
    parent: options.parent,
    site: maker ? maker.site : options.site,
    createdInTest,
    createdInScope: maker ? maker.createdInScope : currentScope(createdInTest),
    createdInTask: maker
      ? maker.createdInTask
      : areHooksMissing()
        ? timeline.runner?.currentTask()
        : undefined,
    firstState: undefined,
    base: undefined,
    methods: undefined,
    results: undefined,
    hasProperties: false,
  }
  // A bound function can be called and constructed, and has no fixed `prototype` that the traps must report.
  const target = (
    fake.callable
      ? Object.setPrototypeOf(function () {}.bind(null), FUNCTION_TARGET)
      : Object.create(OBJECT_TARGET)
  ) as object
  const proxy = new Proxy(target, new Traps(fake, behaviour))
  markAsFake(proxy)
  return proxy
}

/** The one deep fake that the unstubbed calls, or the reads, of this member give. */
export function resultOf(fake: Fake, member: MemberName): object {
  let result = fake.results?.get(member)
  if (result) return result
  const { access, key } = parseMember(member)
  const name =
    access === 'new'
      ? `new ${fake.name}()`
      : `${fake.name}.${printMember(key)}${access === 'get' ? '' : '()'}`
  result = createFake({ name, deep: true }, fake)
  ;(fake.results ??= new Map()).set(member, result)
  return result
}

/** A subclass of a stand-in keeps its own members, and gets fakes of those it inherits. */
function instanceFor({ class: Class }: FakedClass, newTarget: AnyClass, site: Site | undefined): object {
  const chain = chainOf(newTarget.prototype)
  const added = chain.slice(0, Math.max(0, chain.indexOf(Class.prototype))).reverse()
  const given = new Map<MemberName, PropertyDescriptor>()
  for (const link of added) {
    for (const key of Reflect.ownKeys(link))
      given.set(key, Object.getOwnPropertyDescriptor(link, key) as PropertyDescriptor)
  }
  given.delete('constructor')
  const made = added.length > 0 ? newTarget : Class
  return createFake({ name: made.name, fakedClass: fakedClassOf(made, 'instance'), given, site })
}

function receiverFor(
  fake: Fake,
  member: MemberName,
  entry: Function,
  unanswered: Receiver['unanswered'],
): Receiver {
  const choose: Receiver['choose'] =
    fake.fakedClass || fake.strict ? (call) => chooseOrRefuse(fake, call, entry) : undefined
  return { double: fake, member, entry, original: undefined, choose, unanswered }
}

/** What a call gives that has neither a stub nor a body. */
function byDefault(fake: Fake, call: Call, entry: Function): unknown {
  if (fake.strict && execution.mode === 'live') refuseUnstubbed(call, entry)
  const answer =
    fake.fakedClass?.role && inMode('internal', () => roleRuleOf(fake.fakedClass, call.member)?.default)
  if (answer !== undefined) return answer
  return fake.deep ? inMode('internal', () => resultOf(fake, call.member)) : undefined
}

function methodReceiver(fake: Fake, key: MemberName, entry: Function): Receiver {
  const body = fake.given?.get(key)?.value as AnyFunction | undefined
  const promises = fake.fakedClass && isAsync(declaredMember(fake.fakedClass, key)?.value)
  return receiverFor(fake, key, entry, (call, args) => {
    if (body) return apply(body, call.self, args)
    const value = byDefault(fake, call, entry)
    return promises ? resolved(value) : value
  })
}

function makeMethod(fake: Fake, key: MemberName): object {
  const name = printMember(key)
  if (fake.deep)
    return createFake(
      { name: `${fake.name}.${name}`, callable: true, deep: true, parent: { fake, member: key } },
      fake,
    )
  const method = {
    [name](this: unknown, ...args: unknown[]): unknown {
      return isOnlyPrinting(fake, key, args) ? undefined : receive(receiver, this, args)
    },
  }[name] as AnyFunction
  const receiver = methodReceiver(fake, key, method)
  return asMethodOf(method, fake, key)
}

function isOnlyPrinting(fake: Fake, key: MemberName, args: readonly unknown[]): boolean {
  return (
    isPrintersQuestion(key, args) && !inMode('internal', () => isStubbed(fake, key) || fake.given?.has(key))
  )
}

/** Where a property's value comes from, if from anywhere. The getters of a faked class never run. */
function sourceOf(fake: Fake, key: MemberName): PropertyDescriptor | undefined {
  const assignment = assignmentOf(fake, key)
  if (assignment) return assignment === 'deleted' ? undefined : assignment
  const declared = fake.fakedClass && declaredMember(fake.fakedClass, key)
  return fake.given?.get(key) ?? (declared && 'value' in declared ? declared : undefined)
}

function valueFrom(source: PropertyDescriptor | undefined, self: unknown): unknown {
  return source?.get ? apply(source.get, self, []) : source?.value
}

function assign(fake: Fake, key: MemberName, assignment: Assignment): void {
  fake.hasProperties = true
  const state = stateFor(fake, currentScope(currentTest(fake)))
  ;(state.assigned ??= new Map()).set(key, assignment)
}

const behaviour: FakeBehaviour = {
  method(fake, key) {
    let method = fake.methods?.get(key)
    if (!method) {
      method = { value: makeMethod(fake, key), settledUnder: undefined }
      ;(fake.methods ??= new Map()).set(key, method)
    }
    return method
  },

  read(fake, key, self, entry) {
    const source = inMode('internal', () => sourceOf(fake, key))
    if (typeof key === 'symbol') return valueFrom(source, self)
    const unanswered = (call: Call): unknown =>
      source ? valueFrom(source, self) : byDefault(fake, call, entry)
    return receive(receiverFor(fake, `get ${key}`, entry, unanswered), self, [])
  },

  peek: (fake, key, self) => inMode('looking', () => behaviour.read(fake, key, self, behaviour.peek)),

  write(fake, key, value, self, entry) {
    inMode('internal', () => checkAssignable(fake, key, entry))
    const given = inMode('internal', () => fake.given?.get(key))
    const declared = inMode('internal', () => fake.fakedClass && declaredMember(fake.fakedClass, key))
    if (!given && declared?.get && !declared.set) return false
    const store = (): void => inMode('internal', () => assign(fake, key, { value }))
    const unanswered = (): unknown => (given?.set ? apply(given.set, self, [value]) : store())
    if (typeof key === 'symbol') {
      unanswered()
      return true
    }
    let isAnswered = true
    const receiver = receiverFor(fake, `set ${key}`, entry, () => ((isAnswered = false), unanswered()))
    receive(receiver, self, [value])
    // A stubbed setter takes the place of a given one, but the value still reads back.
    if (isAnswered && !given?.set) store()
    return true
  },

  assign,

  caller(fake, entry) {
    const { parent, fakedClass } = fake
    if (parent) {
      const receiver = inMode('internal', () => methodReceiver(parent.fake, parent.member, entry))
      return (self, args) =>
        isOnlyPrinting(parent.fake, parent.member, args) ? undefined : receive(receiver, self, args)
    }
    const unanswered = (call: Call): unknown => {
      if (fakedClass?.side === 'instance') return byDefault(fake, call, entry)
      if (!fakedClass || !inMode('internal', () => isClass(fakedClass.class))) return undefined
      throw new TypeError(
        `Class constructor ${fake.name} cannot be invoked without 'new'. To allow it, stub '()'.`,
      )
    }
    const receiver = receiverFor(fake, CALL, entry, unanswered)
    return (self, args) => receive(receiver, self, args)
  },

  construct(fake, args, newTarget, entry) {
    const unanswered = (): object =>
      inMode('internal', () => {
        if (fake.deep) return resultOf(fake, NEW)
        if (!fake.fakedClass) return createFake({ name: `new ${fake.name}()` })
        return instanceFor(
          fake.fakedClass,
          fakeOf(newTarget) === fake ? fake.fakedClass.class : newTarget,
          fake.site,
        )
      })
    const made = receive(receiverFor(fake, NEW, entry, unanswered), undefined, args)
    if (isObjectLike(made)) return made
    return enter(entry, () => {
      throw new UsageError(
        `The 'new()' stub of ${fake.name} gave ${print(made)}. Construction must give an object, such as a fake.`,
      )
    })
  },
}
