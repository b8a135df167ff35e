// A call as the text of its signature, in full detail.
import { definitionOf } from '../../roles/definition.js'
import { declaredKeys } from '../../values/class-members.js'
import { parseMember, type MemberName } from '../../values/member-names.js'
import { printMember } from '../../values/words.js'
import type { Subject } from '../declaring/subjects.js'
import { endingOf, type Result } from '../signatures/results.js'
import { shapeOf } from '../signatures/shape-of.js'
import { printShape, type Shape } from '../signatures/shape.js'
import { printArguments, printEnding, printTarget, withoutOmitted } from '../signatures/signature.js'
import { digestOf } from './digests.js'

export function targetText({ name, isStatic }: Subject, member: MemberName): string {
  const { access, key } = parseMember(member)
  return printTarget({
    subject: name,
    isStatic,
    access,
    key: access === 'call' || access === 'new' ? '' : printMember(key),
  })
}

export function argumentsText(member: MemberName, args: readonly unknown[]): string {
  const shapes = withoutOmitted(args.map((value) => shapeOf(value)))
  return printArguments(
    parseMember(member).access,
    shapes.map((shape) => printShape(shape, 'full')),
  )
}

/** An assignment has no answer, unless it throws. */
export function answerOf(member: MemberName, result: Result | undefined): Result | undefined {
  return result?.kind === 'returned' && parseMember(member).access === 'set' ? undefined : result
}

export function endingText(result: Result | undefined, shapeOfValue: (value: unknown) => Shape): string {
  if (!result) return ''
  const { kind, shape } = endingOf(result, shapeOfValue)
  return printEnding(kind, printShape(shape, 'full'))
}

const classDigests = new WeakMap<object, string>()

/** Tells two classes of one name apart, where their methods differ. */
export function classDigestOf({ class: Class }: Subject): string | undefined {
  if (!Class || definitionOf(Class)) return undefined
  if (!classDigests.has(Class))
    classDigests.set(
      Class,
      digestOf(
        declaredKeys(Class.prototype ?? {})
          .map(printMember)
          .sort()
          .join(),
      ),
    )
  return classDigests.get(Class)
}
