// All that real calls had at one place, such as an argument or a field of the answer. A claim is held against the
// pool and not against each call, so judging takes time in step with its input. Inner pools are made on first use.
import { append } from '../../contracts/signatures/lists.js'
import type { Evidence } from '../../contracts/signatures/records.js'
import {
  isAtom,
  optionsOf,
  type Container,
  type ObjectShape,
  type Shape,
} from '../../contracts/signatures/shape.js'
import type { Signature } from '../../contracts/signatures/signature.js'

/** One signature, and all the evidence that has it. */
export interface SeenCall {
  readonly signature: Signature
  readonly entries: readonly Evidence[]
}

export interface Observed<S extends Shape = Shape> {
  readonly shape: S
  readonly call: SeenCall
}

/** `string`, `Array` and so on. Objects of all classes are `object`. */
export function typeOf(shape: Shape): string {
  return shape.kind === 'atom' || shape.kind === 'container' ? shape.name : shape.kind
}

export function isNullish(type: string): boolean {
  return type === 'null' || type === 'undefined'
}

export function isEmptyCollection(shape: Shape): boolean {
  return shape.kind === 'container' && optionsOf(shape.of[0] as Shape).length === 0
}

export function cached<K, V>(cache: Map<K, V>, key: K, make: () => V): V {
  if (!cache.has(key)) cache.set(key, make())
  return cache.get(key) as V
}

export class ShapePool {
  /** With each option of a union on its own. */
  readonly observed: Observed[] = []
  readonly #byType = new Map<string, Observed[]>()
  #contents: Map<string, ShapePool> | undefined
  #objects: ObjectPool | undefined

  constructor(observed: readonly Observed[]) {
    for (const { shape, call } of observed) {
      for (const option of optionsOf(shape)) {
        const one = { shape: option, call }
        this.observed.push(one)
        append(this.#byType, typeOf(option), one)
      }
    }
  }

  get isEmpty(): boolean {
    return this.observed.length === 0
  }

  /** Without `null` and `undefined`. */
  get valueTypes(): string[] {
    return [...this.#byType.keys()].filter((type) => !isNullish(type))
  }

  has(type: string): boolean {
    return this.#byType.has(type)
  }

  ofType(type: string): readonly Observed[] {
    return this.#byType.get(type) ?? []
  }

  /** The items of its arrays or sets, the keys (0) or values (1) of its maps, or what its promises gave. */
  contents(name: Container['name'], index = 0): ShapePool {
    return cached((this.#contents ??= new Map<string, ShapePool>()), name + index, () => {
      const containers = this.ofType(name) as readonly Observed<Container>[]
      return new ShapePool(containers.map(({ shape, call }) => ({ shape: shape.of[index] as Shape, call })))
    })
  }

  get objects(): ObjectPool {
    return (this.#objects ??= new ObjectPool(this.ofType('object') as readonly Observed<ObjectShape>[]))
  }
}

/** `open` is the fake of a role or an interface, which stands for any object that has its fields. */
type ObjectKind = 'plain' | 'instance' | 'open'

export function kindOfObject({ isOpen, names }: ObjectShape): ObjectKind {
  return isOpen ? 'open' : names.length > 0 ? 'instance' : 'plain'
}

export class ObjectPool {
  readonly observed: readonly Observed<ObjectShape>[]
  readonly #subsets = new Map<string, ObjectPool>()
  readonly #fieldPools = new Map<string, ShapePool>()
  #groups: Map<string, Observed<ObjectShape>[]> | undefined
  #fields: Map<string, Observed[]> | undefined
  #required: string[] | undefined

  constructor(observed: readonly Observed<ObjectShape>[]) {
    this.observed = observed
  }

  get size(): number {
    return this.observed.length
  }

  #subset(label: string): ObjectPool {
    if (!this.#groups) {
      this.#groups = new Map()
      for (const one of this.observed) {
        const { names } = one.shape
        append(this.#groups, kindOfObject(one.shape), one)
        if (names.length > 0) append(this.#groups, `class ${names[0]}`, one)
        for (const name of names) append(this.#groups, `extends ${name}`, one)
      }
    }
    return cached(this.#subsets, label, () => new ObjectPool(this.#groups?.get(label) ?? []))
  }

  ofKind(kind: ObjectKind): ObjectPool {
    return this.#subset(kind)
  }

  /** Of this very class or role. */
  named(name: string): ObjectPool {
    return this.#subset(`class ${name}`)
  }

  /** Of this class or role, or of one that extends it. */
  extending(name: string): ObjectPool {
    return this.#subset(`extends ${name}`)
  }

  get #byKey(): Map<string, Observed[]> {
    if (!this.#fields) {
      this.#fields = new Map()
      for (const { shape, call } of this.observed)
        for (const [key, field] of shape.fields) append(this.#fields, key, { shape: field, call })
    }
    return this.#fields
  }

  hasField(key: string): boolean {
    return this.#byKey.has(key)
  }

  field(key: string): ShapePool {
    return cached(this.#fieldPools, key, () => new ShapePool(this.#byKey.get(key) ?? []))
  }

  /** Whether some object lacked it. */
  isOptional(key: string): boolean {
    return (this.#byKey.get(key)?.length ?? 0) < this.size
  }

  /** The fields that every object had, and never as `undefined`. */
  get required(): readonly string[] {
    return (this.#required ??= [...this.#byKey]
      .filter(([key, all]) => !this.isOptional(key) && !all.some(({ shape }) => isAtom(shape, 'undefined')))
      .map(([key]) => key))
  }
}
