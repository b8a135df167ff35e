// A read-only view of a member's calls, in the form that the runners' own mock matchers read:
// `expect(mailer.send).toHaveBeenCalledWith('ann')`.
//
// The adapters hand those matchers the view in place of the function. The function itself never claims to be a mock:
// `spyOn` would then leave it unwrapped, snapshots would list its calls, and Testing Library would take a watched
// `setTimeout` for fake timers.
import { byOrder, callsOf } from '../calls/log.js'
import { CALL, NEW } from '../calls/names.js'
import { UsageError } from '../errors/errors.js'
import { enter } from '../errors/site.js'
import { requireHooksIfShared } from '../lifecycle/files.js'
import type { Call, Double, Fake, MemberName } from '../state/model.js'
import { doubleOf, world } from '../state/world.js'
import { isThenable } from '../values/kinds.js'
import { handOut } from '../values/snapshot.js'
import { printMember, quoteMember } from '../values/words.js'
import { ownerOfMember } from './members.js'
import { declaredMember } from './shape.js'
import { knownKeys } from './slots.js'

interface Viewed {
  readonly double: Double
  readonly member: MemberName
}

interface Result {
  readonly type: string
  readonly value: unknown
}

/** A fake's method answers this key with what it is the method of, to any copy of core. */
const VIEWED: unique symbol = Symbol.for('truefake.method')

const INCOMPLETE: Result = { type: 'incomplete', value: undefined }

function nameOf({ double, member }: Viewed): string {
  return member === CALL ? double.name : `${double.name}.${printMember(member)}`
}

function resultOf({ outcome }: Call): Result {
  if (outcome.kind === 'running') return INCOMPLETE
  return outcome.kind === 'returned'
    ? { type: 'return', value: outcome.value }
    : { type: 'throw', value: outcome.error }
}

/** Following a promise would mark its rejection as handled, so only what a stub settled it with is known. */
function settledResultOf(call: Call): Result {
  const { type, value } = resultOf(call)
  if (type === 'incomplete') return INCOMPLETE
  if (type === 'throw') return { type: 'rejected', value }
  if (!isThenable(value)) return { type: 'fulfilled', value }
  const { answer } = call
  if (answer?.kind === 'resolve' && !isThenable(answer.value))
    return { type: 'fulfilled', value: answer.value }
  if (answer?.kind === 'reject') return { type: 'rejected', value: answer.error }
  throw new UsageError(
    `${nameOf(call)} returned a promise that did not come from andResolve or andReject, and truefake doesn't follow those. ` +
      "Assert on the promise itself, with await expect(promise).resolves. callsTo(…) has it as the call's outcome.",
  )
}

/** Each part is read from the log when it is asked for, as a mock's own state is always up to date. */
function stateOf({ double, member }: Viewed): object {
  const argumentsOf = ({ snapshot }: Call): unknown[] => handOut(snapshot, snapshot.args)
  const parts: Record<string, (calls: Call[]) => unknown> = {
    calls: (calls) => calls.map(argumentsOf),
    lastCall: (calls) => calls.slice(-1).map(argumentsOf)[0],
    results: (calls) => calls.map(resultOf),
    settledResults: (calls) => calls.map(settledResultOf),
    contexts: (calls) => calls.map(({ self }) => self),
    instances: (calls) =>
      calls.map((call) =>
        call.member === NEW && call.outcome.kind === 'returned' ? call.outcome.value : call.self,
      ),
    invocationCallOrder: (calls) => calls.map(({ order }) => order),
  }
  const state = {}
  for (const [name, part] of Object.entries(parts)) {
    const get = (): unknown =>
      enter(get, () => {
        requireHooksIfShared(double)
        return part(callsAs(double, member))
      })
    Object.defineProperty(state, name, { get, enumerable: name !== 'settledResults' })
  }
  return state
}

/** A mock function counts `new` among its calls. */
function callsAs(double: Double, member: MemberName): Call[] {
  const calls = callsOf(double, member)
  if (double.kind !== 'fake') return calls
  const constructed = member === CALL ? double : doubleOf(double.methods?.get(member)?.value)
  return constructed ? [...calls, ...callsOf(constructed, NEW)].sort(byOrder) : calls
}

/** The methods that program a runner's mock, and what does the same here. */
const INSTEAD: Readonly<Record<string, string>> = {
  mockReturnValue: 'andReturn(value)',
  mockReturnValueOnce: 'andReturn(first, later)',
  mockResolvedValue: 'andResolve(value)',
  mockResolvedValueOnce: 'andResolve(first, later)',
  mockRejectedValue: 'andReject(error)',
  mockRejectedValueOnce: 'andReject(error).andResolve(later)',
  mockImplementation: 'andCall(body)',
  mockImplementationOnce: 'andCall(first).andCall(later)',
  mockReturnThis: 'andReturn(fake)',
  mockClear: 'clearCalls(fake)',
  mockReset: 'reset(fake)',
  mockRestore: 'reset(fake)',
}

function refusal(viewed: Viewed, key: string): () => never {
  const instead = INSTEAD[key] as string
  const remedy = instead.startsWith('and') ? `stub(fake, ${quoteMember(viewed.member)}).${instead}` : instead
  const refuse = (): never =>
    enter(refuse, () => {
      throw new UsageError(`${nameOf(viewed)} is not the runner's mock, so it has no ${key}. Use ${remedy}.`)
    })
  return refuse
}

/** The names that a fake's function has for the sake of those who are used to a mock. */
export const KEYS: readonly MemberName[] = [VIEWED, 'mock', ...Object.keys(INSTEAD)]

const IS_KEY = new Set(KEYS)

export function readMockView(double: Double, member: MemberName, key: MemberName): unknown {
  const viewed: Viewed = { double, member }
  if (key === VIEWED) return viewed
  // A method whose given body is the runner's mock has that mock's members.
  const body: unknown = double.kind === 'fake' ? double.given?.get(member)?.value : undefined
  if (isRunnersMock(body)) return Reflect.get(body as object, key)
  return key === 'mock' ? stateOf(viewed) : refusal(viewed, key as string)
}

/** The same for a function fake, or a deep fake's member. Undefined where the name is none of these, or is taken. */
export function mockViewOf(fake: Fake, key: MemberName): unknown {
  if (key === VIEWED || !IS_KEY.has(key) || knownKeys(fake).includes(key)) return undefined
  if (fake.blueprint && declaredMember(fake.blueprint, key)) return undefined
  const { double, member } = ownerOfMember(fake, CALL)
  return readMockView(double, member, key)
}

function isRunnersMock(value: unknown): boolean {
  return typeof value === 'function' && (value as { _isMockFunction?: unknown })._isMockFunction === true
}

/** Whether this is what a read of a fake's method gives, in any copy of core. */
export function isMethodOfFake(value: Function): boolean {
  return (value as { [VIEWED]?: Viewed })[VIEWED] !== undefined
}

function viewedThrough(value: Function): Viewed | undefined {
  const double = doubleOf(value)
  if (double?.kind === 'fake') return ownerOfMember(double, CALL)
  const patch = world.patches.findLast(({ installed }) => installed.value === value)
  const real = patch && doubleOf(patch.owner)
  if (patch && real?.kind === 'real' && real.watched.get(patch.key)?.includes(patch))
    return { double: real, member: patch.key }
  return (value as { [VIEWED]?: Viewed })[VIEWED]
}

/** Our function may wrap a mock of the runner. That mock speaks for itself, unless a stub kept a call from it. */
function viewedFor(value: unknown): Viewed | undefined {
  const viewed = typeof value === 'function' ? viewedThrough(value) : undefined
  if (!viewed || !isRunnersMock(value)) return viewed
  return callsOf(viewed.double, viewed.member).some(({ stub }) => stub) ? viewed : undefined
}

function asMock(viewed: Viewed): Function {
  return Object.assign(() => undefined, {
    _isMockFunction: true,
    mock: stateOf(viewed),
    getMockName: () => nameOf(viewed),
  })
}

const MOCK_MATCHER =
  /^(?:toHaveBeen(?:Last|Nth)?Called|toBeCalled|toHave(?:Last|Nth)?(?:Returned|Resolved)|toReturn|(?:last|nth)(?:Called|Returned)With)/

/** Whether the runner's matcher of this name reads a mock function. */
export function isMockMatcher(name: string): boolean {
  return MOCK_MATCHER.test(name)
}

/** The subject and the arguments to give that matcher: ours become views, and all else stays. */
export function forMockMatcher(name: string, operands: readonly unknown[], entry: Function): unknown[] {
  return enter(entry, () => {
    const count = /Called(?:Before|After)$/.test(name) ? 2 : 1
    const viewed = operands.slice(0, count).map(viewedFor)
    if (viewed.includes(undefined) && viewed.some(Boolean)) {
      throw new UsageError(
        `${name} can't compare a fake's calls with those of the runner's mock, because each has its own clock. ` +
          'Make both of them fakes.',
      )
    }
    return operands.map((operand, index) => (viewed[index] ? asMock(viewed[index]) : operand))
  })
}
