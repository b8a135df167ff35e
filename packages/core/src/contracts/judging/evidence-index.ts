// Finds the few pieces of evidence that a claim could fit, so that joining takes time in step with its input.
import { append } from '../signatures/lists.js'
import { isAtom, type Shape } from '../signatures/shape.js'
import type { Signature } from '../signatures/signature.js'

/** Up to this many are simply all tried. */
const FEW = 16

/**
 * Each primitive in a signature, with its path. What fits a claim has all of the claim's marks, unless it is
 * `isLoose`: it has a part that fits more than itself.
 */
function marksOf(
  { args, ending }: Signature,
  side: 'claim' | 'real',
): { marks: Set<string>; isLoose: boolean } {
  const marks = new Set<string>()
  let isLoose = false
  const visit = (shape: Shape, path: string, isArgument: boolean): void => {
    if (shape.kind === 'atom') {
      if (shape.name === 'unknown') isLoose ||= isArgument
      else if (shape.name !== 'undefined') marks.add(`${path}:${shape.name}`)
    } else if (shape.kind === 'union') {
      isLoose ||= shape.options.length === 0
      for (const option of shape.options) visit(option, path, isArgument)
    } else if (shape.kind === 'container') {
      shape.of.forEach((part, index) => visit(part, `${path}<${index}`, isArgument))
    } else {
      isLoose ||= shape.isOpen && isArgument
      const isPlain = !shape.isOpen && shape.names.length === 0
      if (!isPlain && (isArgument || side === 'claim')) return
      for (const [key, field] of shape.fields) {
        isLoose ||= isAtom(field, 'unknown')
        visit(field, `${path}.${key}`, isArgument)
      }
    }
  }
  args.forEach((shape, index) => visit(shape, String(index), true))
  if (ending) visit(ending.shape, ending.kind, false)
  return { marks, isLoose }
}

/** The evidence for one member. */
export class Shelf<Item extends { readonly signature: Signature }> {
  readonly all: readonly Item[]
  #index: { readonly marked: Map<string, Item[]>; readonly loose: Item[] } | undefined

  constructor(all: readonly Item[]) {
    this.all = all
  }

  #listsFor(claim: Signature): Item[][] {
    if (!this.#index) {
      const { marked, loose } = (this.#index = { marked: new Map<string, Item[]>(), loose: [] as Item[] })
      for (const item of this.all) {
        const { marks, isLoose } = marksOf(item.signature, 'real')
        if (isLoose) loose.push(item)
        else for (const mark of marks) append(marked, mark, item)
      }
    }
    const { marked } = this.#index
    return [...marksOf(claim, 'claim').marks]
      .map((mark) => marked.get(mark) ?? [])
      .sort((a, b) => a.length - b.length)
  }

  /** All that may fit the claim. */
  candidatesFor(claim: Signature): readonly Item[] {
    const rarest = this.all.length > FEW ? this.#listsFor(claim)[0] : undefined
    return rarest ? [...rarest, ...(this.#index?.loose ?? [])] : this.all
  }

  /** A few to look for the nearest among: those that share the claim's rarest marks. */
  neighboursOf(claim: Signature): readonly Item[] {
    if (this.all.length <= FEW) return this.all
    const lists = this.#listsFor(claim).filter((list) => list.length > 0)
    return [...lists.slice(0, 2), this.all].flatMap((list) => list.slice(0, FEW))
  }
}
