// Where a stub's answer is written.
import ts from 'typescript'
import type { FileRecord, Place, StubRecord } from '../records.js'
import { callAt } from './calls.js'
import { placeOf, type Sources } from './sources.js'
import { isWrittenTo, unwrap } from './syntax.js'
import { declarationOf, mentionsOf } from './variables.js'

/** The stub's own line. If several stubs give one variable, as they may a fixture, the line that sets that variable. */
export function placeOfAnswer(stub: StubRecord, { stubs }: FileRecord, sources: Sources): Place {
  const variable = variableGivenBy(stub, sources)
  const declaration = variable && declarationOf(variable)
  if (!variable || !declaration || !ts.isVariableDeclaration(declaration)) return stub.at
  const isShared = stubs.some((other) => {
    const given = variableGivenBy(other, sources)
    return given !== undefined && given !== variable && declarationOf(given) === declaration
  })
  const [setting, another] = [
    ...(declaration.initializer ? [declaration] : []),
    ...mentionsOf(variable).filter(isWrittenTo),
  ]
  return isShared && setting && !another ? placeOf(setting) : stub.at
}

/** True of `mockReturnValue(undefined)`, and not of an implementation that just returns nothing. */
export function givesUndefined(stub: StubRecord, sources: Sources): boolean {
  return variableGivenBy(stub, sources)?.text === 'undefined'
}

/** The `user` of `mockResolvedValue(user)`. */
function variableGivenBy({ at }: StubRecord, sources: Sources): ts.Identifier | undefined {
  const call = callAt(sources.nodeAt(at))
  const [argument] = call && ts.isCallExpression(call) ? call.arguments : []
  const given = argument && unwrap(argument)
  return given && ts.isIdentifier(given) ? given : undefined
}
