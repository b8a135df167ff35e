import type { Debt, Double, Host, Matching, Observer, Patch, Real, Span } from './model.js'

/**
 * - `live`: the test or the code under test is running.
 * - `looking`: a predicate or an asymmetric matcher is. Stubs answer it, and nothing is recorded.
 * - `internal`: we are. Watched built-ins such as `Array.prototype.push` go straight to their originals.
 */
type Mode = 'live' | 'looking' | 'internal'

interface World {
  /**
   * A fake is only marked here, and gives its record to a read of `RECORD`. As the value of a `WeakMap`, a record
   * that leads back to its fake would outlive every quick garbage collection, and all its calls with it.
   */
  readonly doubles: WeakMap<object, Real | 'fake'>
  mode: Mode
  /** Orders calls, stubs, and the starts and ends of tests. */
  clock: number
  fakesNumbered: number
  matching: Matching | undefined
  /** The spans that are not retired, outermost first. */
  spans: Span[]
  spansOpened: number
  /** The patches in place, oldest first. */
  patches: Patch[]
  host: Host | undefined
  observer: Observer | undefined
  /** The test file that an adapter has hooks in. */
  file: { readonly key: unknown; debts: Debt[]; open: boolean } | undefined
  readonly settings: { snapshotArguments: boolean; checkArity: boolean; absent: ReadonlySet<string | symbol> }
}

// The number goes up whenever a change to model.ts would confuse an older copy in the same process.
const WORLD: unique symbol = Symbol.for('truefake.world.2')

const EARLIER_WORLD: unique symbol = Symbol.for('truefake.world.1')

export const RECORD: unique symbol = Symbol.for('truefake.record')

function findWorld(): World {
  const holder = globalThis as { [WORLD]?: () => World }
  if (holder[WORLD]) return holder[WORLD]()
  const made: World = {
    doubles: new WeakMap(),
    mode: 'live',
    clock: 0,
    fakesNumbered: 0,
    matching: undefined,
    spans: [],
    spansOpened: 0,
    patches: [],
    host: undefined,
    observer: undefined,
    file: undefined,
    settings: { snapshotArguments: true, checkArity: false, absent: new Set() },
  }
  // Behind a function, because Jest 30 takes apart the objects on its global while fakes may still be touched.
  Object.defineProperty(holder, WORLD, { value: () => made, configurable: true })
  return made
}

/** All state, shared by every copy of core in this realm: ESM, CommonJS, or loaded again. */
export const world: World = findWorld()

export function inMode<R>(mode: Mode, work: () => R): R {
  const before = world.mode
  world.mode = mode
  try {
    return work()
  } finally {
    world.mode = before
  }
}

/** Reads a property as the code under test would, through any stub, but unrecorded. */
export function look(owner: object, key: PropertyKey): unknown {
  return inMode('looking', (): unknown => Reflect.get(owner, key))
}

export function doubleOf(value: unknown): Double | undefined {
  const known = world.doubles.get(value as object)
  return known === 'fake' ? (value as { [RECORD]: Double })[RECORD] : known
}

export function isFakeValue(value: unknown): boolean {
  return world.doubles.get(value as object) === 'fake'
}

/** `Reflect.apply` as it was before any test could watch it. */
export const apply: typeof Reflect.apply = Reflect.apply
export const construct: typeof Reflect.construct = Reflect.construct

/** A copy of an earlier release is loaded too. Neither sees the other's fakes, patches or debts. */
export function hasRivalWorld(): boolean {
  return EARLIER_WORLD in globalThis
}
