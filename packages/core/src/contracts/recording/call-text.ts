// A call as the text of its signature, in full detail.
import { parseMember, type MemberName } from '../../reflection/member-names.js'
import { declaredKeys } from '../../reflection/reflection.js'
import { definitionOf } from '../../roles/definition.js'
import { printMember } from '../../text/words.js'
import type { Subject } from '../declaring/subjects.js'
import { endingOf, type Result } from '../signatures/results.js'
import { quickKeyOf, shapeOf } from '../signatures/shape-of.js'
import { printShape, type Shape } from '../signatures/shape.js'
import { printArguments, printEnding, printTarget, withoutOmitted } from '../signatures/signature.js'
import { digestOf } from './digests.js'

const MAX_KNOWN_TEXTS = 1000

/** By subject, then by member: those of instances, and the statics. */
const targetTexts = [0, 1].map(() => new Map<string, Map<MemberName, string>>())

export function targetText({ name, isStatic }: Subject, member: MemberName): string {
  const bySubject = targetTexts[Number(isStatic)] as Map<string, Map<MemberName, string>>
  const known = bySubject.get(name)?.get(member)
  if (known) return known
  const { access, key } = parseMember(member)
  const isUnnamed = access === 'call' || access === 'new'
  const text = printTarget({ subject: name, isStatic, access, key: isUnnamed ? '' : printMember(key) })
  bySubject.set(name, (bySubject.get(name) ?? new Map<MemberName, string>()).set(member, text))
  return text
}

function inFull(shape: Shape): string {
  return printShape(shape, 'full')
}

/** The tests of one file make much the same calls, so their texts are kept, by the quick keys of the values. */
const knownTexts = new Map<string, string>()

/** `use` is all else that the text depends on. */
function textOf(use: string, values: readonly unknown[], print: () => string): string {
  let key = use
  for (let index = 0; index < values.length; index++) {
    const part = quickKeyOf(values[index])
    if (part === undefined) return print()
    key += ` ${part}`
  }
  const known = knownTexts.get(key)
  if (known !== undefined) return known
  const text = print()
  if (knownTexts.size < MAX_KNOWN_TEXTS) knownTexts.set(key, text)
  return text
}

export function argumentsText(member: MemberName, args: readonly unknown[]): string {
  const { access } = parseMember(member)
  return textOf(access, args, () => printArguments(access, withoutOmitted(args.map(shapeOf)).map(inFull)))
}

/** An assignment has no answer, unless it throws. */
export function answerOf(member: MemberName, result: Result | undefined): Result | undefined {
  return result?.kind === 'returned' && parseMember(member).access === 'set' ? undefined : result
}

export function endingText(result: Result | undefined, shapeOfValue: (value: unknown) => Shape): string {
  if (!result) return ''
  return textOf(result.kind, [result.value], () => {
    const { kind, shape } = endingOf(result, shapeOfValue)
    return printEnding(kind, inFull(shape))
  })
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
