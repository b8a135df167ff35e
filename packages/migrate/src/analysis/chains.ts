// Reads the calls that program a mock, such as `.mockReturnValueOnce(1).mockReturnValue(2)`.
import type ts from 'typescript'
import { accessOn, callOf, withWrappers } from './syntax.js'

/** One call in a chain. */
export interface Link {
  readonly name: string
  readonly access: ts.PropertyAccessExpression
  readonly call: ts.CallExpression
}

const MOCK_METHOD =
  /^(mock(ReturnValue|ResolvedValue|RejectedValue|Implementation|Throw)(Once)?|mock(ReturnThis|Clear|Reset|Restore|Name)|getMock(Name|Implementation)|withImplementation)$/

const NARROWING_METHOD = /^(calledWith|whenCalledWith)$/

export function isMockMethod(name: string): boolean {
  return MOCK_METHOD.test(name)
}

export function narrowsArguments({ name }: Link): boolean {
  return NARROWING_METHOD.test(name)
}

/** The calls of a mock's methods that follow `subject`. */
export function chainOn(subject: ts.Expression): Link[] {
  const access = accessOn(withWrappers(subject))
  const call = access && callOf(access)
  if (!access || !call) return []
  const link = { name: access.name.text, access, call }
  if (!isMockMethod(link.name) && !narrowsArguments(link)) return []
  const rest = chainOn(call)
  // Sinon has a `calledWith` too, which no answer follows.
  return narrowsArguments(link) && rest.length === 0 ? [] : [link, ...rest]
}
