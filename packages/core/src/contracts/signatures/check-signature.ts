// Checks whether one real call fits a signature that someone wrote for `toFulfill`. The signature is read as a type, so
// a union lists what is allowed.
import { Math } from '../../base/built-ins.js'
import { plural } from '../../text/words.js'
import {
  container,
  isAtom,
  optionsOf,
  printShape,
  UNDEFINED,
  UNKNOWN,
  type Container,
  type ObjectShape,
  type Shape,
} from './shape.js'
import {
  describePlace,
  isAnyPromise,
  pathTo,
  stepInto,
  UNSEEN,
  type Ending,
  type Signature,
} from './signature.js'
import { truncateText } from './text.js'

const MAX_SHAPE = 200

/** The place where two shapes differ. `wanted` or `real` is undefined for a field which that side lacks. */
interface Misfit {
  readonly path: string
  readonly wanted: Shape | undefined
  readonly real: Shape | undefined
}

class ShapeCheck {
  /** Counts the parts that fitted. Of a union's options, the misfit of the most similar is shown. */
  #likeness = 0
  readonly #isArgument: boolean

  constructor(isArgument: boolean) {
    this.#isArgument = isArgument
  }

  /** Gives the first misfit of two shapes. A missing shape counts as `undefined`. */
  shapes(wanted: Shape | undefined, real: Shape | undefined, path: string): Misfit | undefined {
    const [type, found] = [wanted ?? UNDEFINED, real ?? UNDEFINED]
    if (isAtom(type, 'unknown')) return undefined
    if (found.kind === 'container' && isAnyObject(type) && found.name !== 'Promise') return undefined
    if (type.kind === 'union' || found.kind === 'union') return this.#unions(type, found, path)
    if (type.kind === 'object' && found.kind === 'object') return this.#objects(type, found, path)
    if (type.kind === 'object' || found.kind === 'object' || type.name !== found.name)
      return { path, wanted, real }
    this.#likeness++
    return type.kind === 'container' ? this.#contents(type, found as Container, path) : undefined
  }

  #contents(wanted: Container, real: Container, path: string): Misfit | undefined {
    for (const [index, part] of wanted.of.entries()) {
      const misfit = this.shapes(part, real.of[index], path + stepInto(wanted, index))
      if (misfit) return misfit
    }
    return undefined
  }

  #unions(wanted: Shape, real: Shape, path: string): Misfit | undefined {
    for (const found of optionsOf(real)) {
      const tries = optionsOf(wanted).map((option) => {
        const check = new ShapeCheck(this.#isArgument)
        return { misfit: check.shapes(option, found, path), likeness: check.#likeness }
      })
      const best = tries.find(({ misfit }) => !misfit) ?? tries.sort((a, b) => b.likeness - a.likeness)[0]
      this.#likeness += best?.likeness ?? 0
      if (!best || best.misfit) return best?.likeness ? best.misfit : { path, wanted, real: found }
    }
    return undefined
  }

  #objects(wanted: ObjectShape, real: ObjectShape, path: string): Misfit | undefined {
    const [name] = wanted.names
    const isKin = name !== undefined && real.names.includes(name)
    const whole = { path, wanted, real }
    if (wanted.isOpen) {
      if (real.isOpen && isKin) return undefined
      if (real.isOpen && name && real.names[0] && wanted.fields.size === 0) return whole
      const lacking = [...wanted.fields].find(([key]) => !real.fields.has(key))
      if (lacking) return { path: pathTo(path, lacking[0]), wanted: lacking[1], real: undefined }
      return this.#isArgument ? undefined : this.#fields(wanted, real, path)
    }
    if (name === undefined ? this.#isArgument && real.names.length > 0 : !isKin) return whole
    const misfit = this.#fields(wanted, real, path)
    if (misfit || !this.#isArgument || name !== undefined) return misfit
    // An answer may have more fields than the signature. An argument may not.
    const extra = [...real.fields].find(
      ([key, field]) => !wanted.fields.has(key) && !isAtom(field, 'undefined'),
    )
    return extra && this.shapes(undefined, extra[1], pathTo(path, extra[0]))
  }

  #fields(wanted: ObjectShape, real: ObjectShape, path: string): Misfit | undefined {
    this.#likeness++
    // All fields are compared, so that the likeness does not depend on their order.
    return [...wanted.fields]
      .map(([key, field]) => this.shapes(field, real.fields.get(key), pathTo(path, key)))
      .find(Boolean)
  }
}

function isAnyObject(shape: Shape): boolean {
  return shape.kind === 'object' && shape.isOpen && shape.names.length + shape.fields.size === 0
}

function describeShape(shape: Shape | undefined): string {
  if (!shape) return 'missing'
  return isAtom(shape, 'unknown') ? UNSEEN : truncateText(printShape(shape), MAX_SHAPE)
}

function describeCallEnding(ending: Ending | undefined): string {
  return ending ? `${ending.kind} ${describeShape(ending.shape)}` : 'gives no answer'
}

/** Describes the first difference, or gives `undefined` if the call fits. */
export function checkSignature(wanted: Signature, real: Signature): string | undefined {
  const describe = (misfit: Misfit, argument?: number): string =>
    `${describePlace(argument, misfit.path, wanted)} is ${describeShape(misfit.wanted)} in the signature, but ${describeShape(misfit.real)} in the real call`
  for (let index = 0; index < Math.max(wanted.args.length, real.args.length); index++) {
    const misfit = new ShapeCheck(true).shapes(wanted.args[index], real.args[index], '')
    if (!misfit) continue
    return wanted.args[index] && real.args[index]
      ? describe(misfit, index + 1)
      : `the signature has ${plural(wanted.args.length, 'argument')}, but the real call had ${real.args.length}`
  }
  if (!wanted.ending) return undefined
  // `Promise<unknown>` allows a promise that ends either way.
  const ending: Ending | undefined =
    real.ending?.kind === 'rejects' && isAnyPromise(wanted.ending)
      ? { kind: 'returns', shape: container('Promise', UNKNOWN) }
      : real.ending
  if (wanted.ending.kind !== ending?.kind)
    return `the signature ${describeCallEnding(wanted.ending)}, but the real call ${describeCallEnding(real.ending)}`
  const misfit = new ShapeCheck(false).shapes(wanted.ending.shape, ending.shape, '')
  return misfit && describe(misfit)
}
