// With --assertions, `toHaveBeenCalledWith(x)` becomes `toHaveReceivedCall(x)`. Both read fakes and the runner's mocks.
import ts from 'typescript'
import { scopeOf } from '../analysis/scopes.js'
import { assertionOn, type Assertion, type Use } from '../analysis/sites.js'
import { GUIDE } from '../reason.js'
import { api } from '../text/editor.js'
import type { Writing } from './writing.js'

const COUNTS: Record<string, string> = { 1: 'once()', 2: 'twice()', 3: 'thrice()' }

/** The matchers with no counterpart of the same strength stay, and so does a count that is not written out. */
export function writeAssertion({ subject }: Use, writing: Writing): void {
  const { editor } = writing
  const { matcher, modifiers, call } = assertionOn(subject) as Assertion
  const form = /^to(?:HaveBeen|Be)Called(|With|Times|Once)$/.exec(matcher.name.text)?.[1]
  const [first] = call.arguments
  const count =
    form === 'Once' ? '1' : form === 'Times' && first && ts.isNumericLiteral(first) ? first.text : undefined
  const isNegated = modifiers.includes('not')
  if (form === undefined || modifiers.some((word) => word !== 'not')) return
  if ((form === 'Times' || form === 'Once') && (count === undefined || isNegated)) return
  // A negation fails when its test ends, which a callback of `waitFor` or a `try` would not see.
  const isInTry = ts.findAncestor(call, ts.isTryStatement) !== undefined
  if ((isNegated || count === '0') && (scopeOf(call).kind !== 'test' || isInTry)) return

  writing.claim(call, GUIDE.assertion)
  editor.usesMatchers = true
  const rewrite = (text: string): void => editor.replace(call, text, matcher.name.getStart(), call.end)
  if (count === '0') rewrite('not.toHaveReceivedCall()')
  else if (count) rewrite(`toHaveReceivedCall().${COUNTS[count] ?? `exactly(${count})`}`)
  else if (form === 'With' && !first) rewrite(`toHaveReceivedCall(${api('arg')}.none())`)
  else editor.replace(call, 'toHaveReceivedCall', matcher.name.getStart(), call.arguments.pos - 1)
}
