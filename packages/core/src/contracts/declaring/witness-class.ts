// Witnesses a class. Its statics and its prototype are watched in place. `new` can't be watched in place, so the caller
// gets the class behind a proxy.
import { apply, construct, Object, Proxy, Reflect, WeakMap } from '../../base/built-ins.js'
import type { Site } from '../../base/stacks.js'
import { NEW } from '../../reflection/member-names.js'
import { declaredKeys, isClass, type AnyFunction } from '../../reflection/reflection.js'
import { inMode } from '../../state/mode.js'
import { runState } from '../../state/run-state.js'
import { isPlatformClass, subjectsFrom } from './subjects.js'
import { callAsEvidence } from './witness-function.js'
import { witnessObject } from './witness-object.js'

/**
 * A proxy of the class that records `new`. Static methods get the class itself as `this`, since their `#private` state
 * is out of a proxy's reach.
 */
function createClassProxy(Class: Function, subject: unknown, site: Site | undefined): Function {
  const subjects = subjectsFrom(Class, subject)(NEW)
  const methods = new WeakMap<Function, Function>()
  const unwrap = (value: unknown): unknown => (value === proxy ? Class : value)
  const proxy: Function = new Proxy(Class, {
    get(_, key) {
      const value: unknown = Reflect.get(Class, key)
      if (typeof value !== 'function' || isClass(value) || !declaredKeys(Class).includes(key)) return value
      if (Object.getOwnPropertyDescriptor(Class, key)?.configurable === false) return value
      if (!methods.has(value)) {
        methods.set(
          value,
          new Proxy(value, {
            apply: (_, self, args: unknown[]) => apply(value as AnyFunction, unwrap(self), args),
          }),
        )
      }
      return methods.get(value)
    },
    set: (_, key, value, self) => Reflect.set(Class, key, value, unwrap(self)),
    construct(_, args: unknown[], newTarget) {
      // This is a subclass's `super(…)`. Its instance is unfinished, so it is no evidence.
      if (newTarget !== proxy) return construct(Class, args, newTarget) as object
      const made = callAsEvidence(
        () => ({ subjects, member: NEW, args, site }),
        () => construct(Class, args) as object,
      )
      // Arrow methods are fields of the instance, so the watch on the prototype misses them.
      inMode('internal', () => witnessObject(made, subject ?? Class, site))
      return made
    },
  })
  runState.witnessedClasses.set(proxy, Class)
  return proxy
}

export function witnessClass(given: Function, subject: unknown, site: Site | undefined): Function {
  const Class = runState.witnessedClasses.get(given) ?? given
  const prototype = Class.prototype as object
  witnessObject(Class, subject, site)
  if (!isPlatformClass(Class) && Object.isExtensible(prototype))
    witnessObject(prototype, subject ?? Class, site)
  return createClassProxy(Class, subject, site)
}
