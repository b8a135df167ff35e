// Recognises MobX's observable objects, by the record that MobX keeps on each under a symbol.
import { Object } from '../base/built-ins.js'
import type { MemberName } from '../reflection/member-names.js'
import { ownValue } from '../reflection/reflection.js'

/** The fields have these names in MobX's development build, which is the one that tests load. */
interface Administration {
  readonly target_?: object
  readonly values_?: { has?(key: MemberName): boolean }
}

function administrationOf(object: object): Administration | undefined {
  const key = Object.getOwnPropertySymbols(object).find(
    ({ description }) => description === 'mobx administration',
  )
  return key && (ownValue(object, key) as Administration | undefined)
}

export function isMobxStore(object: object): boolean {
  return administrationOf(object) !== undefined
}

/**
 * The object behind the proxy that `observable({ … })` gives, if the key is one of its observables. Redefining that key
 * through the proxy would destroy the observable for good.
 */
export function observableTargetOf(object: object, key: MemberName): object | undefined {
  const { target_: target, values_: observables } = administrationOf(object) ?? {}
  return target !== object && observables?.has?.(key) ? target : undefined
}
