// Checks the arguments of `toFulfill` for misuse, and makes the call that its signature describes.
import { apply, construct, Reflect } from '../../base/built-ins.js'
import { UsageError } from '../../base/errors.js'
import type { Site } from '../../base/stacks.js'
import { CALL, NEW, textOfMember, type MemberName } from '../../reflection/member-names.js'
import {
  declaredKeys,
  isClass,
  isObjectLike,
  prototypeChainOf,
  type AnyFunction,
} from '../../reflection/reflection.js'
import { isFakeValue } from '../../state/fake-mark.js'
import { print } from '../../text/print.js'
import { didYouMean, escapeControls, joinSentences, printMember } from '../../text/words.js'
import { checkSignature } from '../signatures/check-signature.js'
import { parseSignature } from '../signatures/parse.js'
import { shapeToFulfill } from '../signatures/shape-of.js'
import { hasEmissions } from '../signatures/shape.js'
import { withoutOmitted, type Signature } from '../signatures/signature.js'
import { contractListener, type OpenCall } from './contract-listener.js'
import { isDoubled } from './doubled.js'
import { classBehind } from './subjects.js'

export interface DescribedCall {
  readonly real: object
  readonly wanted: Signature
  readonly args: unknown[]
  readonly key: MemberName
  /** The signature with the shapes of the arguments that were given, and no ending yet. */
  readonly made: Signature
  /** The record of this call as evidence, if a contract reporter is on. */
  readonly evidence: OpenCall | undefined
}

function checkReal(real: unknown, { isStatic, subject }: Signature, caller: string): asserts real is object {
  if (!isObjectLike(real) || isFakeValue(real)) {
    throw new UsageError(
      `${caller} calls the real collaborator, but got ${print(real)}. Pass a real instance or class.`,
    )
  }
  if (isStatic ? typeof real === 'function' : !isClass(real)) return
  throw new UsageError(
    isStatic
      ? `${escapeControls(subject)}.member is a static member, but ${caller} got an instance. Pass the class, or write ${escapeControls(subject)}#member.`
      : `${escapeControls(subject)}#member is a member of instances, but ${caller} got a class. Pass an instance, or write ${escapeControls(subject)}.member.`,
  )
}

export function prepareCall(
  real: unknown,
  [text, ...args]: unknown[],
  entry: Function,
  site: Site,
): DescribedCall {
  if (typeof text !== 'string') {
    throw new UsageError(
      `${entry.name} takes a signature, such as 'Item#load(number)=>Promise<Item>', but got ${print(text)}.`,
    )
  }
  const wanted = parseSignature(text)
  const { access, subject: name, isStatic } = wanted
  checkReal(real, wanted, entry.name)
  if ([...wanted.args, ...(wanted.ending ? [wanted.ending.shape] : [])].some(hasEmissions)) {
    throw new UsageError(
      `${entry.name} never subscribes, so it can't check what an Observable emits. ` +
        'Write Observable without <…>, or call the real one under witness and subscribe in the test.',
    )
  }
  const key = declaredKeys(real).find((known) => textOfMember(known) === wanted.key) ?? wanted.key
  const member = { method: key, get: `get ${wanted.key}`, set: `set ${wanted.key}`, call: CALL, new: NEW }[
    access
  ]
  if (isDoubled(real, member)) {
    throw new UsageError(
      `${printMember(member)} is stubbed or mocked here, so calling it would show nothing about the real ${escapeControls(name)}. Remove the stub or mock, or check the signature in another test.`,
    )
  }
  const made: Signature = { ...wanted, args: withoutOmitted(args.map(shapeToFulfill)), ending: undefined }
  const difference = checkSignature({ ...wanted, ending: undefined }, made)
  if (difference) {
    throw new UsageError(
      `The arguments after the signature don't fit it: ${escapeControls(difference)}. ` +
        `Give one value for each of its types: ${entry.name}(signature, …values).`,
    )
  }
  // If none of the object's classes has the subject's name, the name is taken for a role's. Should it be the name of
  // another class, the report warns.
  const Class =
    prototypeChainOf(real)
      .map(classBehind)
      .find((found) => found?.name === name) ??
    classBehind(real) ??
    globalThis.Object
  const subjects = [{ name, isStatic, class: Class, implementation: classBehind(real)?.name }]
  const evidence = contractListener()?.realCall({ subjects, member, args, site })
  return { real, wanted, args, key, made, evidence }
}

/** Says that the object lacks the member, or gives `undefined` if it has it. */
export function describeMissingMember({ real, wanted: { access }, key }: DescribedCall): string | undefined {
  if (access === 'call' || access === 'new')
    return typeof real === 'function' ? undefined : "It can't be called."
  if (access === 'method' ? typeof Reflect.get(real, key) === 'function' : key in real) return undefined
  return joinSentences(
    `It has no ${access === 'method' ? 'method' : 'property'} ${printMember(key)}.`,
    didYouMean(key, declaredKeys(real)),
  )
}

export function makeCall({ real, wanted: { access }, key, args }: DescribedCall): unknown {
  const members = real as Record<MemberName, unknown>
  if (access === 'get') return members[key]
  if (access === 'set') return void (members[key] = args[0])
  if (access === 'new') return construct(real as Function, args)
  return access === 'call'
    ? apply(real as AnyFunction, undefined, args)
    : apply(members[key] as AnyFunction, real, args)
}
