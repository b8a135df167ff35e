// Runs a role's schemas on arguments and answers, and words what they refuse.
import { Math } from '../base/built-ins.js'
import { isOurError, UsageError } from '../base/errors.js'
import { checkExpectedArguments, splitTail } from '../matchers/expected.js'
import { isMatcher } from '../quirks/asymmetric-matchers.js'
import { parseMember, type MemberName } from '../reflection/member-names.js'
import { isObjectLike, ownValue } from '../reflection/reflection.js'
import { arityOf } from '../roles/arity.js'
import { describeArity, UNNAMED_ROLE, type Arity, type MemberRule } from '../roles/definition.js'
import { describeIssue, findIssues, type Issue } from '../roles/schemas.js'
import { inMode } from '../state/mode.js'
import { describeMessage, print } from '../text/print.js'
import { escapeControls, printMember } from '../text/words.js'
import { describeRole, type FakedClass } from './faked-class.js'

export function roleRuleOf(fakedClass: FakedClass | undefined, member: MemberName): MemberRule | undefined {
  return fakedClass?.role?.[fakedClass.side === 'static' ? 'statics' : 'members'].get(member)
}

function labelOfMember(fakedClass: FakedClass, member: MemberName): string {
  const { role, class: Class } = fakedClass
  return `${role?.name === UNNAMED_ROLE ? describeRole(role) : escapeControls(Class.name)}'s ${parseMember(member).access === 'call' ? 'call' : printMember(member)}`
}

/** What the schema finds wrong with the value. A schema that throws is the test's mistake. */
function issuesWith(check: object, value: unknown, label: string): Issue[] {
  try {
    return inMode('looking', () => findIssues(check, value, label))
  } catch (cause) {
    if (isOurError(cause)) throw cause
    throw new UsageError(
      `The check of ${label} threw on ${print(value)}: ${print(cause)}. Make it refuse the value instead.`,
      { cause },
    )
  }
}

/**
 * Whether the issue is about a matcher inside an expected value. The matcher may stand for a value that the schema
 * accepts.
 */
function isAboutMatcher(value: unknown, { path }: Issue): boolean {
  let at = value
  for (const step of path) {
    if (isMatcher(at)) return true
    at = isObjectLike(at) ? ownValue(at, step) : undefined
  }
  return checkExpectedArguments([at]).hasMatcher
}

function issuesWithExpected(check: object, value: unknown, label: string): Issue[] {
  if (!checkExpectedArguments([value]).hasMatcher) return issuesWith(check, value, label)
  try {
    return isMatcher(value)
      ? []
      : issuesWith(check, value, label).filter((issue) => !isAboutMatcher(value, issue))
  } catch {
    // A schema may throw on a matcher, which it was not written for.
    return []
  }
}

/** Why the role refuses these arguments: those of a call, or those that a stub or an assertion expects. */
export function objectionToArguments(
  fakedClass: FakedClass,
  member: MemberName,
  args: readonly unknown[],
  kind: 'passed' | 'expected',
): string | undefined {
  const rule = roleRuleOf(fakedClass, member)
  if (!rule?.arity) return undefined
  const label = labelOfMember(fakedClass, member)
  const { listed, tail } = kind === 'expected' ? splitTail(args) : { listed: args, tail: undefined }
  const given = listed.findLastIndex((value) => value !== undefined) + 1
  const isShort = (arity: Arity): boolean => tail !== 'rest' && listed.length < arity.min
  // `arityOf` runs the user's schemas to see which arguments are optional, so it waits for a list that may be wrong.
  const arity =
    given > rule.arity.max || isShort(rule.arity) ? inMode('looking', () => arityOf(rule)) : undefined
  if (arity && (given > arity.max || isShort(arity))) {
    return `${label} takes ${describeArity(arity)}, but ${describeMessage(member, args)} has ${listed.length || 'none'}.`
  }
  const find = kind === 'expected' ? issuesWithExpected : issuesWith
  const checkedCount = Math.min(listed.length, Math.max(given, rule.arity.min))
  for (const [index, check] of (rule.args ?? []).slice(0, checkedCount).entries()) {
    const [issue] = find(check, listed[index], label)
    if (issue)
      return `${label} refuses argument ${index + 1} of ${describeMessage(member, args)}: ${describeIssue(issue)}`
  }
  return undefined
}

/** Why the role refuses this answer. For a promise, `value` is what it resolved to. */
export function objectionToAnswer(
  fakedClass: FakedClass,
  member: MemberName,
  value: unknown,
): string | undefined {
  const returns = roleRuleOf(fakedClass, member)?.returns
  const label = labelOfMember(fakedClass, member)
  const [issue] = returns ? issuesWith(returns, value, label) : []
  return issue && `${label} can't answer ${print(value)}: ${describeIssue(issue)}`
}
