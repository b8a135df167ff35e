import { UsageError } from '../../base/errors.js'
import { isForeignMock } from '../../quirks/foreign-mock.js'
import { isNamespace } from '../../real/patchable.js'
import { doubleOf } from '../../real/real-record.js'
import { isClass, isObjectLike, type AnyFunction } from '../../reflection/reflection.js'
import type { RoleLike } from '../../roles/role-types.js'
import { enter } from '../../state/entry.js'
import { isFakeValue } from '../../state/fake-mark.js'
import { print } from '../../text/print.js'
import { contractListener } from './contract-listener.js'
import { isMock } from './doubled.js'
import { witnessClass } from './witness-class.js'
import { witnessFunction } from './witness-function.js'
import { witnessClassesIn, witnessModule } from './witness-module.js'
import { witnessObject } from './witness-object.js'

/**
 * Records what a real collaborator does in its own tests, as evidence for the stubs of other tests. It takes an
 * object, a class, a function or a module, and gives back what the tests should call. `subject` is the class, role
 * or name that its fakes go by: by default its own. At the top of a test file, it lasts for all of the file's tests.
 *
 * @example
 * const gateway = witness(new Gateway())
 * await gateway.charge(500, 'EUR')
 * @example
 * const format = witness((cents: number) => (cents / 100).toFixed(2), 'formatPrice')
 * format(500)
 */
export function witness<T extends object>(real: T, subject?: RoleLike | string): T
export function witness(real: unknown, subject?: unknown): unknown {
  return enter(witness, () => {
    const isMocked = !isFakeValue(real) && (isMock(real) || isForeignMock(real))
    if (!isObjectLike(real) || isFakeValue(real) || isMocked) {
      throw new UsageError(
        `witness takes the real collaborator, but got ${isMocked ? 'a mock' : print(real)}. Use it in that collaborator's own tests.`,
      )
    }
    const double = doubleOf(real)
    const object = double?.kind === 'real' ? double.object : real
    const site = contractListener()?.siteOf(witness)
    if (isClass(object)) return witnessClass(object as Function, subject, site)
    if (typeof object === 'function') return witnessFunction(object as AnyFunction, subject, site)
    if (isNamespace(object)) return witnessModule(object, subject, site)
    witnessObject(object, subject, site)
    witnessClassesIn(object, site)
    return real
  })
}
