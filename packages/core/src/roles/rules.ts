// Reads the members of a role as the user wrote them, and refuses what is malformed.
import { Array, Map, Number, Object, Reflect, String } from '../base/built-ins.js'
import { UsageError } from '../base/errors.js'
import { kindOf } from '../reflection/kinds.js'
import { parseMember, type MemberName } from '../reflection/member-names.js'
import { isObject, isThenable, ownValue } from '../reflection/reflection.js'
import { didYouMean, escapeControls, joinSentences, plural, quoteMember } from '../text/words.js'
import { describeArity, printBriefly, type Arity, type MemberRule } from './definition.js'
import { describeIssue, findIssues, isCheck } from './schemas.js'

const OPTIONS = {
  method: ['arity', 'args', 'returns', 'default'],
  call: ['arity', 'args', 'returns', 'default'],
  new: ['arity', 'args'],
  get: ['returns', 'default'],
  set: ['args'],
}

const CHECK = 'a Standard Schema (Zod, Valibot, ArkType) or an arg matcher'

export function isOptionsObject(value: unknown): value is Record<MemberName, unknown> {
  return isObject(value) && kindOf(value) === 'plain' && !isCheck(value)
}

/**
 * Whether the value looks like the members of a role, as in `role({ send: {} })`, and not like an object that plays
 * one.
 */
export function looksLikeMembers(value: unknown): boolean {
  if (!isOptionsObject(value)) return false
  const rules = Reflect.ownKeys(value).map((key) => ownValue(value, key))
  const isRule = (rule: Record<MemberName, unknown>): boolean =>
    Object.keys(rule).length === 0 ||
    Object.keys(rule).some(
      (name) =>
        OPTIONS.method.includes(name) ||
        (typeof ownValue(rule, name) !== 'function' && didYouMean(name, ['arity', 'returns']) !== ''),
    )
  return rules.length > 0 && rules.every((rule) => isOptionsObject(rule) && isRule(rule))
}

export function checkOptions(given: object, known: readonly string[], owner: string): void {
  const unknown = Object.keys(given).find((name) => !known.includes(name))
  if (unknown === undefined) return
  throw new UsageError(
    joinSentences(
      `${owner} has no option '${escapeControls(unknown)}'.`,
      didYouMean(unknown, known),
      `It takes ${known.join(', ')}.`,
    ),
  )
}

function arityFrom(given: unknown, owner: string): Arity {
  const [min, max, ...extra] = (Array.isArray(given) ? given : [given, given]) as [number, number]
  const isWhole = Number.isInteger(min) && min >= 0 && (Number.isInteger(max) || max === Infinity)
  if (isWhole && min <= max && extra.length === 0) return { min, max }
  throw new UsageError(
    `${owner} has the arity ${printBriefly(given)}. An arity is a whole number, zero or more, or a range with the lower number first, such as [1, 2] or [1, Infinity].`,
  )
}

/** Gives `'rest'` for `arg.rest()` and `'none'` for `arg.none()`, without loading the matchers. */
function spanOf(check: unknown): string | undefined {
  return (check as Record<symbol, { spans?: string } | undefined> | undefined)?.[
    Symbol.for('truefake.matcher')
  ]?.spans
}

function argumentsFrom(given: unknown, stated: Arity | undefined, owner: string): MemberRule {
  if (!Array.isArray(given)) {
    throw new UsageError(
      `${owner} takes args as an array, one entry for each argument, but got ${printBriefly(given)}.`,
    )
  }
  const tail = spanOf(given.at(-1))
  const args = Array.from<unknown>(tail ? given.slice(0, -1) : given)
  const wrong = args.findIndex((check) => !isCheck(check) || spanOf(check))
  if (wrong >= 0) {
    throw new UsageError(
      `${owner} has ${printBriefly(args[wrong])} in args, at position ${wrong + 1}. Each entry is ${CHECK}, and only the last may be arg.rest().`,
    )
  }
  if (stated && args.length > stated.max) {
    throw new UsageError(
      `${owner} lists ${plural(args.length, 'argument')} in args, but its arity is ${describeArity(stated)}. Leave the arity out: args implies it.`,
    )
  }
  const arity = stated ?? { min: args.length, max: tail === 'rest' ? Infinity : args.length }
  return { args: args as object[], arity, isArityImplied: !stated }
}

function ruleFrom(member: MemberName, given: unknown, owner: string): MemberRule {
  const { access, key } = parseMember(member)
  if (key === '' || key === 'constructor' || (access === 'method' && String(key).includes('('))) {
    throw new UsageError(
      `${owner} is no member name. Name a method ('send'), a property ('get status', 'set status'), construction ('new()') or a function's call ('()').`,
    )
  }
  if (!isOptionsObject(given)) {
    throw new UsageError(
      `${owner} takes an object of options, such as { arity: 1 } or {}, but got ${printBriefly(given)}.`,
    )
  }
  checkOptions(given, OPTIONS[access], owner)
  const { returns, default: answer } = given
  const stated = given.arity === undefined ? undefined : arityFrom(given.arity, owner)
  // An import that is still undefined must not pass for a check that was left out.
  const rule = 'args' in given ? argumentsFrom(given.args, stated, owner) : { arity: stated }
  if (access === 'set' && rule.args && rule.args.length !== 1) {
    throw new UsageError(`${owner} takes one entry in args, for the assigned value.`)
  }
  if (!('returns' in given)) return { ...rule, default: answer }
  if (!isCheck(returns) || spanOf(returns)) {
    throw new UsageError(`${owner} has ${printBriefly(returns)} for returns. It takes ${CHECK}.`)
  }
  const [issue] = answer === undefined || isThenable(answer) ? [] : findIssues(returns, answer, owner)
  if (issue) {
    throw new UsageError(
      `${owner} has the default ${printBriefly(answer)}, which fails the check in its returns option: ${describeIssue(issue)}`,
    )
  }
  return { ...rule, returns, default: answer }
}

export function rulesFrom(
  given: unknown,
  role: string,
  what: 'members' | 'statics',
): Map<MemberName, MemberRule> {
  if (!isOptionsObject(given)) {
    throw new UsageError(
      `The role ${escapeControls(role)} takes its ${what} as a plain object, such as { send: { arity: 1 } }, but got ${printBriefly(given)}.`,
    )
  }
  return new Map(
    Reflect.ownKeys(given).map((member) => [
      member,
      ruleFrom(member, given[member], `${quoteMember(member)} of the role ${escapeControls(role)}`),
    ]),
  )
}
