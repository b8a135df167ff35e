// All that core remembers during a run, in one object.
//
// Copies of one release share that object within a realm: the ESM and the CommonJS build, or a module that was loaded
// again. One copy works on the records that another made, so no record is recognised by its class.
import { version } from '../../package.json'
import { Object, Set, WeakMap, WeakSet } from '../base/built-ins.js'
import type { MemberName } from '../reflection/member-names.js'
import type { Call, KeptAnswers, Matching, Real, Wait } from './call-types.js'
import type { CopyOrigin } from './copy-types.js'
import type { Interop, Observer } from './observer-types.js'
import type { CoveredPatch, Patch, RestoredMember } from './patch-types.js'
import type { OpenFile, Runner, Scope, Unfinished } from './test-types.js'

/**
 * Who is running.
 * - `live`: the test or the code under test. Calls are recorded.
 * - `looking`: the user's code, on our behalf, such as a predicate. Stubs answer it, and nothing is recorded.
 * - `internal`: truefake itself. Watched built-ins such as `Array.prototype.push` go straight to their originals.
 */
export type Mode = 'live' | 'looking' | 'internal'

/** The settings in force. `Settings`, which `configure` takes, describes each. */
export interface CurrentSettings {
  snapshotArguments: boolean
  checkArity: boolean
  failUnusedStubs: boolean
  notes: boolean
  absent: ReadonlySet<string | symbol>
}

export class RunState {
  mode: Mode = 'live'
  readonly settings: CurrentSettings = {
    snapshotArguments: true,
    checkArity: false,
    failUnusedStubs: false,
    notes: true,
    absent: new Set(),
  }
  observers: readonly Observer[] = []
  interop: Interop | undefined = undefined

  // Tests.

  /** Whether a test file has imported truefake, and does not only have an adapter's setup file. */
  isImported = false
  /** Orders calls, stubs, and the starts and ends of tests. */
  clock = 0
  /** The scopes that are not retired, outermost first. */
  scopes: Scope[] = []
  scopesOpened = 0
  runner: Runner | undefined = undefined
  file: OpenFile | undefined = undefined
  /** The words of assertions that were read outside every test and file, and not yet called. */
  unfinishedOutsideTests: Set<Unfinished> | undefined = undefined
  /** The calls that tests are waiting for. */
  readonly waits = new Set<Wait>()

  // Doubles.

  /** Whether any fake has been made, or any object watched. */
  hasDoubles = false
  /** The proxies of fakes: see fake-mark.ts. */
  readonly fakes = new WeakSet<object>()
  /** The fakes that stand for a plain object given to a nested fake. They compare and print as that object's data. */
  readonly literalFakes = new WeakSet<object>()
  /** The plain data that deep fakes were given, on which a test may stub any name. */
  readonly dataOfDeepFakes = new WeakSet<object>()
  /** How many fakes have been given a number, which keeps a runner's equality from taking one for another. */
  fakesNumbered = 0
  hasFakedModules = false
  /** The watched objects, by the object or by a handle that `anyInstance` gave for it. */
  readonly reals = new WeakMap<object, Real>()
  /** The objects that nobody watches, but that were asserted on for the mocks and function fakes that they hold. */
  readonly holders = new WeakMap<object, Real>()
  /** From each proxy that `witness` made of a class, to the class. */
  readonly witnessedClasses = new WeakMap<Function, Function>()

  // Patches.

  /** The patches that are in place, oldest first. */
  patches: Patch[] = []
  /** For each object whose prototype `hide` has changed: the stand-in through which that is patched. */
  readonly prototypeSlots = new WeakMap<object, object>()

  // Other libraries' mocks and patches.

  readonly foreignPatches = {
    covered: [] as CoveredPatch[],
    /** The members that we have restored since the runner's last `restoreAllMocks()`. */
    restored: new Set<RestoredMember>(),
    restoredByOwner: new WeakMap<object, Map<MemberName, RestoredMember>>(),
    /** The wrappers that we have put around other libraries' restoring functions. */
    restoreWrappers: new WeakSet<object>(),
  }
  /** When `reset` or `clearCalls` last cleared each of the runner's mocks. */
  readonly mocksClearedAt = new WeakMap<object, number>()
  /** Our record of each call of a runner's mock, by the list of arguments that the mock keeps. */
  readonly callsOfMocks = new WeakMap<object, Call>()

  // Errors.

  /** Our errors whose stacks start in the user's code already. */
  readonly placedErrors = new WeakSet<Error>()
  /** The errors that will fail a test at its end, whoever catches them. */
  readonly deferredErrors = new WeakSet<object>()
  /** How many `UsageError`s the public functions have thrown. */
  usageErrorsThrown = 0

  // Copies of arguments, and comparisons.

  readonly remembered = {
    /** What each copy stands for. */
    origins: new WeakMap<object, CopyOrigin>(),
    /** The numbers by which checksums know instances and functions: see snapshots/uncopied.ts. */
    identities: new WeakMap<object, number>(),
    identitiesGiven: 0,
    /** How often the fields of any copied instance were read. */
    reads: 0,
  }
  /** How many comparisons are under way inside each other, as when a matcher compares its parts. */
  nestedComparisons = 0
  /** The call that is being compared. */
  matching: Matching | undefined = undefined
  /** The answers of the user's predicates and matchers in the running test: see equality/ask-once.ts. */
  keptAnswers:
    | {
        readonly scopesOpened: number
        count: number
        byExpected: WeakMap<object, WeakMap<object, KeptAnswers>>
      }
    | undefined = undefined
  /** Values of which no two are equal: see `differsOnlyByClosures`. */
  readonly incomparables = {
    /** How many comparisons have failed on such values alone. Until one has, no negation needs a second look. */
    met: 0,
    /** Set while such differences don't count. It collects their explanations. */
    overlooked: undefined as string[] | undefined,
  }
}

/** The value is kept behind a function, because Jest 30 empties the objects on its global while fakes are still used. */
function onGlobal<T>(key: symbol, make: () => T): T {
  const existing = (globalThis as Record<symbol, (() => T) | undefined>)[key]
  if (existing) return existing()
  const made = make()
  Object.defineProperty(globalThis, key, { value: () => made, configurable: true })
  return made
}

export const runState: RunState = onGlobal(Symbol.for(`truefake.state.${version}`), () => new RunState())

const releases = onGlobal(Symbol.for('truefake.releases'), () => new Set<string>()).add(version)

/** Where the releases before 0.1.0 keep their state. */
const UNVERSIONED = [Symbol.for('truefake.world.1'), Symbol.for('truefake.world.2')]

/** Whether a copy of another release is loaded too. Neither sees the other's fakes, patches or deferred failures. */
export function hasOtherRelease(): boolean {
  return releases.size > 1 || UNVERSIONED.some((key) => key in globalThis)
}
