// Names that other code reads to find out what an object is. A fake that invented them would pass for a
// promise, an iterator, a matcher, a DOM node and so on.
import type { MemberName } from '../reflection/member-names.js'

export const INSPECT: unique symbol = Symbol.for('nodejs.util.inspect.custom')

/** The language acts on these unasked, so even the fake of a class that has them goes without. */
const IMPLICIT = new Set<MemberName>([
  'then',
  'asymmetricMatch',
  Symbol.iterator,
  Symbol.asyncIterator,
  Symbol.toPrimitive,
  Symbol.species,
])

const PROBED = new Set<MemberName>([
  // The DOM, Jest and Vitest, RxJS
  'nodeType',
  'nodeName',
  'tagName',
  '_isMockFunction',
  '_isMockObject',
  'lift',
  // Nest
  'onModuleInit',
  'onModuleDestroy',
  'onApplicationBootstrap',
  'beforeApplicationShutdown',
  'onApplicationShutdown',
  // Angular
  'ngOnChanges',
  'ngOnInit',
  'ngDoCheck',
  'ngAfterContentInit',
  'ngAfterContentChecked',
  'ngAfterViewInit',
  'ngAfterViewChecked',
  'ngOnDestroy',
])

/** `$$typeof` of React, `@@observable` and Immutable's marks, `__esModule`, and the marks of Vue and MobX. */
const PROBED_PREFIX = /^(?:\$\$|@@|__|isMobX)/

/** The language's own symbols, and the unregistered marks of observables, Angular's signals, MobX and truefake. */
const PROBED_SYMBOL = /^Symbol\.|^observable$|^SIGNAL$|^mobx[ -]|^truefake\./

/** Printers call these. They describe the fake, unrecorded, until they are stubbed or given. */
const PRINTING = new Set<MemberName>([
  'constructor',
  'toString',
  'toJSON',
  'valueOf',
  Symbol.toStringTag,
  Symbol.hasInstance,
  INSPECT,
])

const OF_OBJECTS = new Set<MemberName>(Object.getOwnPropertyNames(Object.prototype))
const OF_FUNCTIONS = new Set<MemberName>(['name', 'length', 'prototype', 'call', 'apply', 'bind'])

/** Printers ask these of an object that has no `toJSON` to print it by. */
const ASKED_OF_DATA = new Set<MemberName>(['toJSON', 'hasAttribute', 'inspect'])

/** What programs or clears a mock of Vitest, Jest, or their mock-extended libraries. */
const MOCK_MEMBERS = [
  'mock',
  'mockReturnValue',
  'mockReturnValueOnce',
  'mockResolvedValue',
  'mockResolvedValueOnce',
  'mockRejectedValue',
  'mockRejectedValueOnce',
  'mockThrow',
  'mockThrowOnce',
  'mockImplementation',
  'mockImplementationOnce',
  'withImplementation',
  'getMockImplementation',
  'mockReturnThis',
  'calledWith',
  'whenCalledWith',
  'mockClear',
  'mockReset',
  'mockRestore',
  'mockName',
  'getMockName',
] as const

/** What such a mock has under `mock`. */
export const MOCK_STATE = [
  'calls',
  'lastCall',
  'results',
  'settledResults',
  'instances',
  'contexts',
  'invocationCallOrder',
] as const

export type MockMethod = Exclude<(typeof MOCK_MEMBERS)[number], 'mock'>
export type MockState = (typeof MOCK_STATE)[number]

export const MOCK_API: readonly MemberName[] = MOCK_MEMBERS

export function isMockApi(key: MemberName): boolean {
  return MOCK_API.includes(key)
}

export function isAskedOfData(key: MemberName): boolean {
  return ASKED_OF_DATA.has(key)
}

export function isImplicit(key: MemberName): boolean {
  return IMPLICIT.has(key)
}

export function isProbed(key: MemberName): boolean {
  if (typeof key === 'string') return PROBED.has(key) || PROBED_PREFIX.test(key)
  // Protocols between libraries mostly use registered symbols. Any other is the user's own.
  return Symbol.keyFor(key) !== undefined || PROBED_SYMBOL.test(key.description ?? '')
}

export function isForPrinting(key: MemberName): boolean {
  return PRINTING.has(key)
}

export function isInherent(key: MemberName, callable: boolean): boolean {
  return OF_OBJECTS.has(key) || (callable && OF_FUNCTIONS.has(key))
}

/** The runners' printer asks every object `hasAttribute('is')`, to find custom elements. */
export function isPrintersQuestion(member: MemberName, args: readonly unknown[]): boolean {
  return member === 'hasAttribute' && args.length === 1 && args[0] === 'is'
}

/** RxJS takes anything that is `'closed' in` and has every method for a subscriber of its own. */
export function isProbedWithIn(key: MemberName): boolean {
  return key === 'closed'
}

/** Jest takes anything with a `calls.all` for a Jasmine spy, and `.not.toHaveBeenCalled()` would always pass. */
export function isJasmineProbe(parentMember: MemberName | undefined, key: MemberName): boolean {
  return parentMember === 'calls' && key === 'all'
}

/** The methods by which a runner's mock forgets its calls. */
export const CLEARING: readonly MemberName[] = ['mockClear', 'mockReset', 'mockRestore']
