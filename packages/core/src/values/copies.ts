import type { Copies } from '../state/model.js'

interface Link {
  readonly original: object
  readonly copy: object
  readonly earlier: Link | undefined
}

const MAX_LINKS = 8

/** From originals to their copies. Most calls pass an object or two, and a short chain costs far less than a `Map`. */
export class CopyTable implements Copies {
  #latest: Link | undefined
  #links = 0
  #overflow: Map<object, object> | undefined

  get(original: object): object | undefined {
    for (let link = this.#latest; link; link = link.earlier) {
      if (link.original === original) return link.copy
    }
    return this.#overflow?.get(original)
  }

  add(original: object, copy: object): void {
    if (this.#links++ < MAX_LINKS) this.#latest = { original, copy, earlier: this.#latest }
    else (this.#overflow ??= new Map()).set(original, copy)
  }
}
