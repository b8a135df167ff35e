// Copies of one release share their state within a realm: ESM, CommonJS, or loaded again. One copy works on what
// another made, so nothing in that state is told by its class.
import { version } from '../../package.json'

const STATE = Symbol.for(`truefake.state.${version}`)
const RELEASES: unique symbol = Symbol.for('truefake.releases')

/** Where the releases before 0.1.0 keep their state. */
const UNVERSIONED = [Symbol.for('truefake.world.1'), Symbol.for('truefake.world.2')]

/** Behind a function, because Jest 30 takes apart the objects on its global while fakes may still be touched. */
function onGlobal<T>(key: symbol, make: () => T): T {
  const existing = (globalThis as Record<symbol, (() => T) | undefined>)[key]
  if (existing) return existing()
  const made = make()
  Object.defineProperty(globalThis, key, { value: () => made, configurable: true })
  return made
}

const parts = onGlobal(STATE, () => new Map<string, unknown>())
const releases = onGlobal(RELEASES, () => new Set<string>()).add(version)

/** The one object of this name in the realm. */
export function shared<T extends object>(name: string, make: () => T): T {
  if (!parts.has(name)) parts.set(name, make())
  return parts.get(name) as T
}

/** A copy of another release is loaded too. Neither sees the other's fakes, patches or deferred failures. */
export function hasOtherRelease(): boolean {
  return releases.size > 1 || UNVERSIONED.some((key) => key in globalThis)
}
