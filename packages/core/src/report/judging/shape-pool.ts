// A pool holds all the shapes that real calls had at one place, such as an argument or a field of the answer. A claim
// is compared with the pool and not with each call, so the time to judge grows in step with the number of records.
import { append } from '../../contracts/signatures/lists.js'
import type { Evidence } from '../../contracts/signatures/records.js'
import {
  isAtom,
  optionsOf,
  type Container,
  type Emissions,
  type ObjectShape,
  type Shape,
} from '../../contracts/signatures/shape.js'
import type { Signature } from '../../contracts/signatures/signature.js'

/** The signature of a real call, with each entry of evidence that has this signature. */
export interface SeenCall {
  readonly signature: Signature
  readonly entries: readonly Evidence[]
}

export interface Observed<S extends Shape = Shape> {
  readonly shape: S
  readonly call: SeenCall
}

/** The name of a shape's type, such as `string` or `Array`. Objects of all classes are `object`. */
export function typeNameOf(shape: Shape): string {
  return shape.kind === 'atom' || shape.kind === 'container' ? shape.name : shape.kind
}

export function isNullishType(type: string): boolean {
  return type === 'null' || type === 'undefined'
}

export function isEmptyCollection(shape: Shape): boolean {
  return shape.kind === 'container' && optionsOf(shape.of[0] as Shape).length === 0
}

export function getOrCreate<K, V>(cache: Map<K, V>, key: K, make: () => V): V {
  if (!cache.has(key)) cache.set(key, make())
  return cache.get(key) as V
}

export class ShapePool {
  /** Each option of a union is an item of its own. */
  readonly observed: Observed[] = []
  readonly #byType = new Map<string, Observed[]>()
  readonly #contents = new Map<string, ShapePool>()
  #objects: ObjectPool | undefined

  constructor(observed: readonly Observed[]) {
    for (const { shape, call } of observed) {
      for (const option of optionsOf(shape)) {
        const one = { shape: option, call }
        this.observed.push(one)
        append(this.#byType, typeNameOf(option), one)
      }
    }
  }

  get isEmpty(): boolean {
    return this.observed.length === 0
  }

  /** The names of the types in the pool, without `null` and `undefined`. */
  get valueTypes(): string[] {
    return [...this.#byType.keys()].filter((type) => !isNullishType(type))
  }

  has(type: string): boolean {
    return this.#byType.has(type)
  }

  ofType(type: string): readonly Observed[] {
    return this.#byType.get(type) ?? []
  }

  /** A pool of what the containers hold: items, a map's keys (index 0) or values (1), or a promise's value. */
  contents(name: Container['name'], index = 0): ShapePool {
    return getOrCreate(this.#contents, name + index, () => {
      const containers = this.ofType(name) as readonly Observed<Container>[]
      return new ShapePool(containers.map(({ shape, call }) => ({ shape: shape.of[index] as Shape, call })))
    })
  }

  get objects(): ObjectPool {
    return (this.#objects ??= new ObjectPool(this.ofType('object') as readonly Observed<ObjectShape>[]))
  }
}

/** An `open` object is the fake of a role or an interface. It stands for any object that has its fields. */
type ObjectKind = 'plain' | 'instance' | 'open'

export function kindOfObject({ isOpen, names }: ObjectShape): ObjectKind {
  return isOpen ? 'open' : names.length > 0 ? 'instance' : 'plain'
}

/** The objects of a pool, which can be looked up by class and by field. */
export class ObjectPool {
  readonly observed: readonly Observed<ObjectShape>[]
  readonly #byLabel = new Map<string, Observed<ObjectShape>[]>()
  readonly #byKey = new Map<string, Observed[]>()
  readonly #subsets = new Map<string, ObjectPool>()
  readonly #fieldPools = new Map<string, ShapePool>()
  readonly #emissionPools = new Map<keyof Emissions, ShapePool>()
  /** The fields that every object had, and never as `undefined`. */
  readonly required: readonly string[]

  constructor(observed: readonly Observed<ObjectShape>[]) {
    this.observed = observed
    for (const one of observed) {
      const { shape, call } = one
      append(this.#byLabel, kindOfObject(shape), one)
      if (shape.names.length > 0) append(this.#byLabel, `class ${shape.names[0]}`, one)
      for (const name of shape.names) append(this.#byLabel, `extends ${name}`, one)
      for (const [key, field] of shape.fields) append(this.#byKey, key, { shape: field, call })
    }
    this.required = [...this.#byKey]
      .filter(([key, all]) => !this.isOptional(key) && !all.some(({ shape }) => isAtom(shape, 'undefined')))
      .map(([key]) => key)
  }

  get size(): number {
    return this.observed.length
  }

  #subset(label: string): ObjectPool {
    return getOrCreate(this.#subsets, label, () => new ObjectPool(this.#byLabel.get(label) ?? []))
  }

  ofKind(kind: ObjectKind): ObjectPool {
    return this.#subset(kind)
  }

  /** The objects of exactly this class or role. */
  named(name: string): ObjectPool {
    return this.#subset(`class ${name}`)
  }

  /** The objects of this class or role, or of one that extends it. */
  extending(name: string): ObjectPool {
    return this.#subset(`extends ${name}`)
  }

  hasField(key: string): boolean {
    return this.#byKey.has(key)
  }

  field(key: string): ShapePool {
    return getOrCreate(this.#fieldPools, key, () => new ShapePool(this.#byKey.get(key) ?? []))
  }

  /** A pool of the values, or of the errors, that subscriptions got from the Observables among the objects. */
  emitted(part: keyof Emissions): ShapePool {
    const observed = ({ shape: { emissions }, call }: Observed<ObjectShape>): Observed[] =>
      emissions ? [{ shape: emissions[part], call }] : []
    return getOrCreate(this.#emissionPools, part, () => new ShapePool(this.observed.flatMap(observed)))
  }

  /** Whether some object lacked this field. */
  isOptional(key: string): boolean {
    return (this.#byKey.get(key)?.length ?? 0) < this.size
  }
}
