// Which copy stands for which argument.
import type { Copies, Memory, Snapshot } from '../state/call-types.js'
import { runState } from '../state/run-state.js'

export function memoryOf(value: unknown): Memory | undefined {
  return runState.remembered.memories.get(value as object)
}

/** The instance that a copy stands for. Any other value is its own original. */
export function originalOf<T>(value: T): T {
  return (memoryOf(value)?.original as T | undefined) ?? value
}

/** An instance matches the copy of itself, however it has changed since. */
export function isSameInstance(a: unknown, b: unknown): boolean {
  return originalOf(a) === b || a === originalOf(b)
}

// These are classes, not literals. V8 moves a literal whose objects last to the old heap, and from there a dead one
// keeps its arguments alive until a full garbage collection.
class Link {
  readonly original: object
  readonly copy: object
  readonly earlier: Link | undefined

  constructor(original: object, copy: object, earlier: Link | undefined) {
    this.original = original
    this.copy = copy
    this.earlier = earlier
  }
}

const MAX_LINKS = 8

/** Most calls pass an object or two, and a short chain of their copies costs far less than a `Map`. */
export class CopiedArguments implements Snapshot, Copies {
  readonly args: unknown[]
  partial = false
  declare largeInstance?: string | undefined
  declare hasInstances?: boolean
  #latest: Link | undefined
  #links = 0
  #overflow: Map<object, object> | undefined

  constructor(originals: readonly unknown[]) {
    this.args = originals.slice()
  }

  get copies(): Copies {
    return this
  }

  get(original: object): object | undefined {
    for (let link = this.#latest; link; link = link.earlier) {
      if (link.original === original) return link.copy
    }
    return this.#overflow?.get(original)
  }

  add(original: object, copy: object): void {
    if (this.#links++ < MAX_LINKS) this.#latest = new Link(original, copy, this.#latest)
    else (this.#overflow ??= new Map()).set(original, copy)
  }
}
