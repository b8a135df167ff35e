// Writes the parts of a call's signature, in full detail.
import { WeakMap } from '../../base/built-ins.js'
import { parseMember, textOfMember, type MemberName } from '../../reflection/member-names.js'
import { declaredKeys } from '../../reflection/reflection.js'
import { definitionOf } from '../../roles/definition.js'
import type { Subject } from '../declaring/subjects.js'
import { endingOf, shapeOf, type Result } from '../signatures/shape-of.js'
import { container, NEVER, printShape, type Emissions, type Shape } from '../signatures/shape.js'
import { printArguments, printEnding, printTarget, withoutOmitted } from '../signatures/signature.js'
import { digestOf } from './digests.js'
import type { Emission } from './subscriptions.js'

export function targetText({ name, isStatic }: Subject, member: MemberName): string {
  const { access, key } = parseMember(member)
  const isUnnamed = access === 'call' || access === 'new'
  return printTarget({ subject: name, isStatic, access, key: isUnnamed ? '' : textOfMember(key) })
}

export function argumentsText(member: MemberName, args: readonly unknown[]): string {
  const shapes = withoutOmitted(args.map(shapeOf)).map((shape) => printShape(shape, 'full'))
  return printArguments(parseMember(member).access, shapes)
}

/** The result to record for the member. An assignment has none, unless it throws. */
export function resultToRecord(member: MemberName, result: Result | undefined): Result | undefined {
  return result?.kind === 'returned' && parseMember(member).access === 'set' ? undefined : result
}

/** Adds the emissions to the shape of an Observable, or of a promise of one. */
function withEmissions(shape: Shape, emissions: Emissions): Shape {
  if (shape.kind === 'container') return container(shape.name, withEmissions(shape.of[0] as Shape, emissions))
  return shape.kind === 'object' ? { ...shape, emissions } : shape
}

/**
 * Reads the result's shape now, and gives a function that writes the ending. For an Observable, that function takes
 * what a subscription got from it.
 */
export function endingWriter(
  result: Result | undefined,
  shapeOfValue: (value: unknown) => Shape,
): (emission?: Emission, shapeOfEmitted?: (value: unknown) => Shape) => string {
  if (!result) return () => ''
  const { kind, shape } = endingOf(result, shapeOfValue)
  return (emission, shapeOfEmitted = shapeOfValue) => {
    if (!emission) return printEnding(kind, printShape(shape, 'full'))
    const emitted = shapeOfEmitted(emission.value)
    const emissions =
      emission.kind === 'value' ? { values: emitted, error: NEVER } : { values: NEVER, error: emitted }
    return printEnding(kind, printShape(withEmissions(shape, emissions), 'full'))
  }
}

const classDigests = new WeakMap<object, string>()

/** A digest of the names of the class's members, which tells two classes of one name apart. */
export function classDigestOf({ class: Class }: Subject): string | undefined {
  if (!Class || definitionOf(Class)) return undefined
  if (!classDigests.has(Class)) {
    const names = declaredKeys(Class.prototype ?? {}).map(textOfMember)
    classDigests.set(Class, digestOf(names.sort().join()))
  }
  return classDigests.get(Class)
}
