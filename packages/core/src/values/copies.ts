// These are classes, not literals. V8 moves a literal whose objects last to the old heap, and from there a dead one
// keeps its arguments alive until a full garbage collection.

/** From each object that was passed to the copy that stands for it. */
export interface Copies {
  get(original: object): object | undefined
}

export interface Snapshot {
  readonly args: readonly unknown[]
  readonly copies: Copies | undefined
  /** Some values were too many to copy. */
  readonly partial: boolean
}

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
