// How many arguments a role passes to a member, and how many a function declares.
import { ownValue, sourceOf } from '../reflection/reflection.js'
import type { Arity, MemberRule } from './definition.js'
import { issuesOf } from './schemas.js'

function isNeeded(check: object): boolean {
  try {
    return issuesOf(check, undefined, 'an argument').length > 0
  } catch {
    return true
  }
}

/** Where `args` implies the arity, the last arguments may be left out if their checks accept `undefined`. */
export function arityOf({ arity, args = [], isArityImplied }: MemberRule): Arity | undefined {
  return arity && isArityImplied ? { min: args.findLastIndex(isNeeded) + 1, max: arity.max } : arity
}

/** Comments, strings, and regular expressions where a default value starts. Brackets in them don't count. */
const LITERALS = /\/\*[^]*?\*\/|\/\/.*|(["'`])(?:\\[^]|(?!\1)[^\\])*\1|(?<=[=(,]\s*)\/(?:\\.|[^/\\\n])+\//g

/** Not a property of that name, as in `call.arguments` or `{ name, arguments: args }`. */
const USES_ARGUMENTS = /(?<![.\w$])(?!(?<=[{,]\s*)arguments\s*:)arguments\b/

/** The text from the function's own parameter list on. Undefined if it has none to read. */
function fromParameters(code: string): string | undefined {
  if (/^(?:async\s+)?[\w$]+\s*=>/.test(code) && !/^async\s*\(/.test(code)) return '(one)'
  const start = /^class\b(?!\s*\()/.test(code) ? /\bconstructor\s*\(/ : /^(?:[^([]|\[.*?\])*\(/
  const found = start.exec(code)
  return found ? code.slice(found.index + found[0].length - 1) : undefined
}

/** Such as a function fake. Like a bound function, it shows native code without a name. */
function isProxy(fn: Function, code: string): boolean {
  return /^function\s*\(/.test(code) && !String(ownValue(fn, 'name')).startsWith('bound ')
}

/**
 * `Function.length` stops at the first default value, so this reads the source. Infinity for a function that takes
 * any number.
 */
export function declaredParameters(fn: Function): number {
  const code = sourceOf(fn).replace(LITERALS, (literal) =>
    literal.startsWith('/*') || literal.startsWith('//') ? '' : '0',
  )
  if (/\{\s*\[native code\]\s*\}$/.test(code))
    return fn.length === 0 && isProxy(fn, code) ? Infinity : fn.length
  if (USES_ARGUMENTS.test(code)) return Infinity
  const list = fromParameters(code)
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
