// How many arguments a role passes to a member, and how many a function declares.
import { Math, Object, String } from '../base/built-ins.js'
import { hasNativeCode, ownValue, sourceTextOf } from '../reflection/reflection.js'
import type { Arity, MemberRule } from './definition.js'
import { findIssues } from './schemas.js'

/** Whether an argument with this check must be passed, because the check refuses `undefined`. */
function isRequired(check: object): boolean {
  try {
    return findIssues(check, undefined, 'an argument').length > 0
  } catch {
    return true
  }
}

/**
 * The arity of a member. Where `args` implies it, the last arguments are optional if their checks accept `undefined`.
 */
export function arityOf({ arity, args = [], isArityImplied }: MemberRule): Arity | undefined {
  return arity && isArityImplied ? { min: args.findLastIndex(isRequired) + 1, max: arity.max } : arity
}

/** Matches comments, strings, and regular expressions that are default values. The brackets in them don't count. */
const LITERALS = /\/\*[^]*?\*\/|\/\/.*|(["'`])(?:\\[^]|(?!\1)[^\\])*\1|(?<=[=(,]\s*)\/(?:\\.|[^/\\\n])+\//g

/**
 * Matches a use of `arguments`. It passes over a longer name, and over a member of that name: `call.arguments`,
 * `this.#arguments`, `{ arguments: args }`, the method `arguments() {}` and the field `arguments = []`.
 */
const USES_ARGUMENTS = /(?<![#\w$]|(?<!\.\.)\.)(?!(?<=[{,]\s*)arguments\s*:)arguments(?![\w$]|\s*\(|\s*=[^=])/

/** The source from the function's parameter list on, or `undefined` for a class with no constructor of its own. */
function sourceFromParameters(code: string): string | undefined {
  if (/^(?:async\s+)?[\w$]+\s*=>/.test(code) && !/^async\s*\(/.test(code)) return '(one)'
  const start = /^class\b(?!\s*\()/.test(code) ? /(?<![.#\w$])constructor\s*\(/ : /^(?:[^([]|\[.*?\])*\(/
  const found = start.exec(code)
  return found ? code.slice(found.index + found[0].length - 1) : undefined
}

/** Whether a function with native code is a proxy, such as a function fake. A bound function has the same source. */
function isProxy(fn: Function, code: string): boolean {
  return /^function\s*\(/.test(code) && !String(ownValue(fn, 'name')).startsWith('bound ')
}

/**
 * How many parameters a function declares, or Infinity if it takes any number. This reads the source, because
 * `Function.length` stops at the first default value.
 */
export function declaredParameters(fn: Function): number {
  const code = sourceTextOf(fn).replace(LITERALS, (literal) =>
    literal.startsWith('/*') || literal.startsWith('//') ? '' : '0',
  )
  if (hasNativeCode(fn)) return fn.length === 0 && isProxy(fn, code) ? Infinity : fn.length
  if (USES_ARGUMENTS.test(code)) return Infinity
  const list = sourceFromParameters(code)
  if (list === undefined) {
    const parent = Object.getPrototypeOf(fn) as Function
    return parent.prototype ? declaredParameters(parent) : 0
  }
  let depth = 0
  let outermost = ''
  for (const character of list) {
    if (')]}'.includes(character) && --depth === 0) break
    if (depth === 1) outermost += character
    if ('([{'.includes(character)) depth++
  }
  if (outermost.includes('...')) return Infinity
  return Math.max(fn.length, outermost.split(',').filter((parameter) => parameter.trim() !== '').length)
}
