// Checks the member names in stubs and assertions against the fake, and says what to write instead.
import { String } from '../base/built-ins.js'
import { UsageError } from '../base/errors.js'
import { statesOf } from '../calls/double-state.js'
import { isBuiltInMember, isMockApi, isPrintersQuestion, isPrintingMember } from '../quirks/protocols.js'
import { CALL, parseMember, type MemberName } from '../reflection/member-names.js'
import { declaredKeys } from '../reflection/reflection.js'
import { print } from '../text/print.js'
import { didYouMean, escapeControls, joinSentences, printMember, quoteMember } from '../text/words.js'
import type { Fake, Original } from './fake-record.js'
import { declaredMember, describeRole, prototypeOrClassOf, type FakedClass } from './faked-class.js'
import { givenMember } from './given.js'
import { assignmentOf, inventsMembers, isMethodDescriptor, knownKeys, memberKindOf } from './member-kinds.js'
import { realMemberOf } from './original.js'

const MAX_LISTED = 10

/** Where a member's calls and stubs are kept. For a nested fake, `'()'` of `db.user` is `'user'` of `db`. */
export function ownerOfMember(fake: Fake, member: MemberName): { double: Fake; member: MemberName } {
  return member === CALL && fake.parent
    ? { double: fake.parent.fake, member: fake.parent.member }
    : { double: fake, member }
}

function unknownMemberError(fake: Fake, fakedClass: FakedClass, key: MemberName): UsageError {
  const name = escapeControls(fakedClass.class.name)
  const isStatic = fakedClass.side === 'static'
  const declared = declaredKeys(prototypeOrClassOf(fakedClass)).filter((name) =>
    declaredMember(fakedClass, name),
  )
  const near = didYouMean(key, [...declared, ...knownKeys(fake)])
  if (declaredMember({ ...fakedClass, side: isStatic ? 'instance' : 'static' }, key)) {
    return new UsageError(
      isStatic
        ? `${quoteMember(key)} belongs to instances of ${name}, not to the class. Use fake(${name}).`
        : `${quoteMember(key)} is a static member of ${name}, and this is a fake of an instance. Use fakeClass(${name}).`,
    )
  }
  if (fakedClass.role) {
    const all = [...fakedClass.role[isStatic ? 'statics' : 'members'].keys()].map(printMember)
    const listed = all.length > MAX_LISTED ? [...all.slice(0, MAX_LISTED), '…'] : all
    return new UsageError(
      `${describeRole(fakedClass.role)} has no ${isStatic ? 'static ' : ''}member ${quoteMember(key)}. ${near || `It has ${listed.join(', ') || 'none'}.`}`,
    )
  }
  return new UsageError(
    joinSentences(
      `${name} has no ${isStatic ? 'static ' : ''}member ${quoteMember(key)}.`,
      near,
      !isStatic &&
        `Instance fields, arrow methods and abstract members can't be seen on a class, so give them in members: fake(${name}, { ${printMember(key)}: … }).`,
      !isStatic && !near && `For an abstract class, fake its type instead: fake<${name}>('${name}').`,
    ),
  )
}

function notAMethodError(fake: Fake, key: MemberName): UsageError {
  const name = printMember(key)
  return new UsageError(
    `${name} is a property of ${fake.name}, not a method. Name it 'get ${name}' or 'set ${name}'. ` +
      'To record the calls of a function that it holds, make that a fakeFunction().',
  )
}

function checkAgainstClass(fake: Fake, fakedClass: FakedClass, access: string, key: MemberName): void {
  if (!fakedClass.role && (assignmentOf(fake, key) || givenMember(fake, key))) return
  const declared = declaredMember(fakedClass, key)
  if (!declared) {
    if (isPrintingMember(key) && key !== 'toJSON') return
    throw unknownMemberError(fake, fakedClass, key)
  }
  const name = printMember(key)
  if (access !== 'method' && isMethodDescriptor(declared)) {
    throw new UsageError(`${name} is a method of ${fake.name}, not a property. Name it ${quoteMember(key)}.`)
  }
  if (access === 'method' && fake.partial && !isMethodDescriptor(declared)) throw notAMethodError(fake, key)
  if (access === 'set' && declared.get && !declared.set) {
    throw new UsageError(`${fake.name} has a getter for ${name}, but no setter. Use 'get ${name}'.`)
  }
  if (access === 'get' && declared.set && !declared.get) {
    throw new UsageError(`${fake.name} has a setter for ${name}, but no getter. Use 'set ${name}'.`)
  }
}

/** Refuses a name that the real export lacks. A function of the plain `fakeModule` takes any, as a function fake does. */
function checkAgainstOriginal(fake: Fake, { real, faker }: Original, key: MemberName): void {
  if (faker.form === 'plain' || inventsMembers(fake) || realMemberOf(fake, key)) return
  if (assignmentOf(fake, key) || givenMember(fake, key) || isPrintingMember(key)) return
  if (fake.fakedClass?.side === 'static') throw unknownMemberError(fake, fake.fakedClass, key)
  throw new UsageError(
    `There is no member ${quoteMember(key)} on ${fake.name}. ${didYouMean(key, declaredKeys(real)) || 'Check the name: the fake has only the members of the real export.'}`,
  )
}

/** Refuses a member that the fake can't have, or that is named as a method but is a property, or the reverse. */
export function checkStubbable(fake: Fake, member: MemberName): void {
  const { access, key } = parseMember(member)
  if (access === 'call' || access === 'new') {
    if (fake.callable) return
    const maker = access === 'call' ? 'fakeFunction()' : 'fakeClass(Class)'
    throw new UsageError(
      `${fake.name} is an object, so it can't receive ${quoteMember(member)}. Use ${maker}.`,
    )
  }
  if (fake.original) checkAgainstOriginal(fake, fake.original, key)
  else if (fake.fakedClass) checkAgainstClass(fake, fake.fakedClass, access, key)
  if (access === 'method' && memberKindOf(fake, key) === 'property') throw notAMethodError(fake, key)
}

/** The message for a name that was written as code, such as `'send()'` or `'user.find'`. */
function objectionToName(fake: Fake, member: MemberName): string | undefined {
  const key = printMember(member)
  if (typeof member !== 'string') return undefined
  if (key.includes('(')) {
    return `Name the method without brackets, and give its arguments after it: '${key.split('(')[0]}', not '${key}'.`
  }
  if (!fake.nested || !key.includes('.')) return undefined
  const path = key.split('.')
  const last = path.pop()
  return `'${key}' is a path, not a member. Assert on ${fake.name}.${path.join('.')}, with the member '${last}'.`
}

/** The reason why the fake, as it is now, does not record this member. Undefined if it does. */
function whyNotRecorded(fake: Fake, member: MemberName): string | undefined {
  const { access, key } = parseMember(member)
  const name = printMember(key)
  if (access === 'get' && memberKindOf(fake, key) !== 'property') {
    return (
      `Reads of ${name} on ${fake.name} are not recorded, because it is not known to be a property. ` +
      `Give it a value in members, or stub it first: stub(fake, 'get ${name}').andReturn(…).`
    )
  }
  if (access !== 'method') return undefined
  const kind = memberKindOf(fake, key)
  if (kind === 'method') return objectionToName(fake, key)
  const stubIt = `stub(fake, ${quoteMember(key)}).andReturn(…).`
  if (kind === 'inherited' && (!fake.callable || isPrintingMember(key))) {
    const reason =
      isBuiltInMember(key, false) && !isPrintingMember(key)
        ? `Every object has ${name}`
        : `Code that prints values calls ${name}`
    return `${reason}, so ${fake.name} records it only once it is stubbed or given: ${stubIt}`
  }
  const misnamed = objectionToName(fake, key)
  if (misnamed) return misnamed
  if (fake.partial) {
    return joinSentences(
      `${fake.name} is a partial fake that lacks ${quoteMember(key)}, so no call of it is recorded.`,
      didYouMean(key, knownKeys(fake)),
      `Give it in members, or stub it first: ${stubIt}`,
    )
  }
  if (!fake.callable || fake.fakedClass || (fake.nested && kind === 'absent' && !isMockApi(key)))
    return undefined
  return (
    `${fake.name} is a function, and has no recorded method ${quoteMember(key)} until that is stubbed. ` +
    `Its own calls are the member '()': toHaveReceived('()', …).`
  )
}

/** Refuses a member whose calls are not recorded, since "never received" would then prove nothing. */
export function checkAssertable(fake: Fake, member: MemberName): void {
  checkStubbable(fake, member)
  const objection = whyNotRecorded(fake, member)
  if (objection && !wasRecorded(fake, member)) throw new UsageError(objection)
}

/** Refuses an assertion on `hasAttribute('is')`. Printers make that call, so a fake does not record it by default. */
export function checkCallRecordable(fake: Fake, member: MemberName, args: readonly unknown[]): void {
  if (!isPrintersQuestion(member, args) || givenMember(fake, member) || wasStubbed(fake, member)) return
  throw new UsageError(
    `Code that prints values calls hasAttribute("is"), so ${fake.name} records it only once hasAttribute is stubbed or given: stub(fake, 'hasAttribute').andReturn(…).`,
  )
}

/** Refuses to prove that a fake never received a method that it lacks, such as `then`: no call could have been made. */
export function checkAbsenceProvable(fake: Fake, member: MemberName): void {
  if (parseMember(member).access !== 'method' || memberKindOf(fake, member) === 'method') return
  if (wasRecorded(fake, member)) return
  throw new UsageError(
    `${fake.name} lacks ${printMember(member)}, because libraries or the runtime check whether an object has that name. So this assertion could never fail. ` +
      `Stub it before the code runs: stub(fake, ${quoteMember(member)}).andReturn(…).`,
  )
}

/** Unlike `isStubbed`, this counts the stubs of a test that has ended, whose calls can still be asserted on. */
function wasStubbed(fake: Fake, member: MemberName): boolean {
  return statesOf(fake).some((state) => state.stubs?.has(member))
}

function wasRecorded(fake: Fake, member: MemberName): boolean {
  return (
    wasStubbed(fake, member) ||
    statesOf(fake).some(({ calls }) => calls.some((call) => call.member === member))
  )
}

export function checkMemberName(member: unknown): MemberName {
  if (typeof member === 'symbol' || (typeof member === 'string' && member !== '')) return member
  if (typeof member === 'number') return String(member)
  throw new UsageError(
    `Expected a member name, but got ${print(member)}. ` +
      "Name a method ('send'), a property ('get status', 'set status'), construction ('new()') or a function fake's call ('()').",
  )
}
