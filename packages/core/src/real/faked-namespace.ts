// Recognises what an importer holds of a module from `fakeModule`. Only the exports tell, since a runner hands importers
// a proxy or a copy.
import { Object, Set } from '../base/built-ins.js'
import { fakeOf } from '../fakes/fake-record.js'
import { isObjectLike, ownValue } from '../reflection/reflection.js'
import { runState } from '../state/run-state.js'

function nameByExports(object: object): string | undefined {
  const names = Object.keys(object).flatMap((key) => {
    const origin = fakeOf(ownValue(object, key))?.export
    return origin?.key === key ? [origin.module ?? 'the module'] : []
  })
  return new Set(names).size === 1 ? names[0] : undefined
}

/**
 * The name of the faked CommonJS module that this is TypeScript's `import * as lib` of. Under ts-jest, such an import
 * gives an unmarked object that has the module as its `default`, and a getter for each export.
 */
export function nameOfStarImport(object: object): string | undefined {
  const module = runState.hasFakedModules && ownValue(object, 'default')
  if (!isObjectLike(module)) return undefined
  const isGetter = (key: string): unknown => Object.getOwnPropertyDescriptor(object, key)?.get
  if (!Object.keys(object).every((key) => key === 'default' || isGetter(key))) return undefined
  const fake = fakeOf(module)
  return fake ? fake.export && (fake.export.module ?? 'the module') : nameByExports(module)
}

/** The name of the module from `fakeModule` whose exports the object holds. */
export function fakedModuleName(object: object): string | undefined {
  if (!runState.hasFakedModules || typeof object === 'function') return undefined
  return nameByExports(object) ?? nameOfStarImport(object)
}
