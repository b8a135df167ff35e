// Names that other code reads to find out what an object is. A fake that invented them would pass for a
// promise, an iterator, a matcher, a DOM node and so on.
import { Object, Set } from '../base/built-ins.js'
import type { MemberName } from '../reflection/member-names.js'

export const INSPECT: unique symbol = Symbol.for('nodejs.util.inspect.custom')

/** `await`, spreading, coercion and the runners' equality act on these, so a fake lacks them even if its class has them. */
const IMPLICIT = new Set<MemberName>([
  'then',
  'asymmetricMatch',
  Symbol.iterator,
  Symbol.asyncIterator,
  Symbol.toPrimitive,
  Symbol.species,
])

/** Libraries read these names of any value, and treat the value differently if it has one. */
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

/** Matches React's `$$typeof`, `@@observable` and Immutable's marks, `__esModule`, and the marks of Vue and MobX. */
const PROBED_PREFIX = /^(?:\$\$|@@|__|isMobX)/

/** Matches the descriptions of the language's symbols, and of those of RxJS, Angular's signals, MobX and truefake. */
const PROBED_SYMBOL = /^Symbol\.|^observable$|^SIGNAL$|^mobx[ -]|^truefake\./

/** Printers call these members. Until a test stubs or gives one, it describes the fake, and its calls aren't recorded. */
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

/** The runners' printers read these of any object that they print as data. */
const ASKED_OF_DATA = new Set<MemberName>(['toJSON', 'hasAttribute', 'inspect'])

/** The members that program or clear a mock of Vitest, Jest, or their mock-extended libraries. */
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

/** The fields of `vi.fn().mock` and `jest.fn().mock`. */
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

/** The methods by which a runner's mock forgets its calls. */
export const CLEARING_METHODS: readonly MemberName[] = ['mockClear', 'mockReset', 'mockRestore']

export function isMockApi(key: MemberName): boolean {
  return MOCK_API.includes(key)
}

export function isReadByPrinters(key: MemberName): boolean {
  return ASKED_OF_DATA.has(key)
}

export function isLanguageProtocol(key: MemberName): boolean {
  return IMPLICIT.has(key)
}

export function isLibraryProbe(key: MemberName): boolean {
  if (typeof key === 'string') return PROBED.has(key) || PROBED_PREFIX.test(key)
  // Protocols between libraries mostly use `Symbol.for`. Any other symbol is the user's own.
  return Symbol.keyFor(key) !== undefined || PROBED_SYMBOL.test(key.description ?? '')
}

export function isPrintingMember(key: MemberName): boolean {
  return PRINTING.has(key)
}

/** Whether every object has this member, as with `hasOwnProperty`, or for a `callable` every function, as with `bind`. */
export function isBuiltInMember(key: MemberName, callable: boolean): boolean {
  return OF_OBJECTS.has(key) || (callable && OF_FUNCTIONS.has(key))
}

/** The runners' printer asks every object `hasAttribute('is')`, to find custom elements. */
export function isPrintersQuestion(member: MemberName, args: readonly unknown[]): boolean {
  return member === 'hasAttribute' && args.length === 1 && args[0] === 'is'
}

/** RxJS asks `'closed' in value`, and takes a value that also has `next` and `unsubscribe` for its own subscriber. */
export function isProbedWithIn(key: MemberName): boolean {
  return key === 'closed'
}

/** Jest takes a value with `calls.all` for a Jasmine spy, on which `.not.toHaveBeenCalled()` would always pass. */
export function isJasmineProbe(parentMember: MemberName | undefined, key: MemberName): boolean {
  return parentMember === 'calls' && key === 'all'
}
