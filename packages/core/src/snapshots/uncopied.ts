// An argument that is too large to copy is kept by reference, with a checksum. While it stays the same, it is as good as
// a copy. Once it has changed, nobody knows what it was, so whatever looks into it gets a `UsageError`.
import { Map, Math, Object, Proxy, String } from '../base/built-ins.js'
import { UsageError } from '../base/errors.js'
import { isObjectLike } from '../reflection/reflection.js'
import type { Snapshot } from '../state/call-types.js'
import { runState } from '../state/run-state.js'
import { registerCopy } from './copies.js'
import { readParts } from './parts.js'

/** A comparison stops at this many objects too. */
const MAX_OBJECTS = 2_000_000

/** Numbers the objects that are kept by reference, so that a checksum notices when one is replaced. */
function identityOf(value: object): number {
  const { remembered } = runState
  const identity = remembered.identities.get(value) ?? ++remembered.identitiesGiven
  remembered.identities.set(value, identity)
  return identity
}

/** A 32-bit hash of all that a copy of `root` would hold, or `undefined` if that is too much to read. */
function checksumOf(root: object): number | undefined {
  let hash = 0
  const mix = (number: number): void => {
    hash = Math.imul(hash ^ number, 0x5bd1e995)
    hash ^= hash >>> 15
  }
  const mixText = (text: string): void => {
    mix(text.length)
    for (let index = 0; index < text.length; index++) mix(text.charCodeAt(index))
  }
  const positions = new Map<object, number>([[root, 0]])
  for (const value of positions.keys()) {
    const parts = readParts(value, 'instances too')
    if (positions.size > MAX_OBJECTS || parts?.size === Infinity) return undefined
    // An instance has an identity. Plain data that was replaced by an equal value has not changed.
    if (!parts || parts.isInstance) mix(identityOf(value))
    if (!parts) continue
    const { kind, keys, values, children, bytes } = parts
    mixText(kind)
    for (const key of keys) mixText(String(key))
    for (const child of children) if (!positions.has(child)) positions.set(child, positions.size)
    for (const each of values) {
      // The first letter of its type tells `1` from `'1'`.
      mix((typeof each).charCodeAt(0))
      if (isObjectLike(each)) mix(positions.get(each) ?? -identityOf(each))
      else if (typeof each === 'number' && Object.is(each, each | 0)) mix(each)
      else mixText(String(each))
    }
    mix(values.length + (bytes?.length ?? 0))
    if (bytes) for (let index = 0; index < bytes.length; index++) mix(bytes[index] as number)
  }
  return hash
}

export interface UncopiedArgument {
  readonly position: number
  readonly reason: string
  readonly checksum: number | undefined
}

export function leaveUncopied(value: object, position: number, reason: string): UncopiedArgument {
  return { position, reason, checksum: checksumOf(value) }
}

/** Stands for an argument whose contents are lost. It can still be matched by its identity. */
function lostArgument(original: object, { position, reason, checksum }: UncopiedArgument): object {
  const state = checksum === undefined ? 'It is too large even to check for changes' : 'It has changed since'
  const refuse = (): never => {
    throw new UsageError(
      `Argument ${position + 1} of a call was not copied, because ${reason}. ${state}, so what it held is unknown. ` +
        'Match it with arg.same or arg.any(), or check it during the call, in andCall.',
    )
  }
  const lost = new Proxy({}, new Proxy({}, { get: () => refuse }))
  const isInstance = checksum !== undefined && readParts(original, 'instances too')?.isInstance
  registerCopy(lost, original, isInstance ? { original, fields: lost, hasChanged: () => true } : undefined)
  return lost
}

/** The snapshot of a call that has uncopied arguments. Each read of `args` checks them for changes. */
export class PartlyCopied implements Snapshot {
  readonly isCopied = true
  readonly uncopied: readonly UncopiedArgument[]
  readonly #args: readonly unknown[]

  constructor(args: readonly unknown[], uncopied: readonly UncopiedArgument[]) {
    this.#args = args
    this.uncopied = uncopied
  }

  get args(): readonly unknown[] {
    const args = [...this.#args]
    for (const argument of this.uncopied) {
      const { position, checksum } = argument
      const original = args[position] as object
      if (checksum === undefined || checksum !== checksumOf(original))
        args[position] = lostArgument(original, argument)
    }
    return args
  }
}

/** A paragraph for the failure of an assertion on these calls, if some of their arguments were not copied. */
export function uncopiedNote(snapshots: readonly Snapshot[]): string | undefined {
  const [first] = snapshots.find(({ uncopied }) => uncopied)?.uncopied ?? []
  if (!first) return undefined
  const count = snapshots.filter(({ uncopied }) =>
    uncopied?.some(({ position, reason }) => position === first.position && reason === first.reason),
  ).length
  return (
    `Argument ${first.position + 1} of ${count === 1 ? 'a call' : `${count} calls`} was not copied, because ${first.reason}. ` +
    'Where it has changed since, it shows as [unprintable].'
  )
}
