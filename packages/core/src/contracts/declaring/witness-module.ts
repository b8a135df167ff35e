// Witnesses a module. Its functions give evidence under the module's name, and its classes under their own.
import { Map, Number, Object, Reflect } from '../../base/built-ins.js'
import { UsageError } from '../../base/errors.js'
import type { Site } from '../../base/stacks.js'
import { currentScope, currentTest } from '../../lifecycle/current.js'
import { applyPatch } from '../../lifecycle/patches.js'
import { requireHooks } from '../../lifecycle/test-file.js'
import { tryRead } from '../../real/patchable.js'
import { realFor } from '../../real/real-record.js'
import { watchMembers } from '../../real/watch.js'
import { kindOf } from '../../reflection/kinds.js'
import { isClass, isErrorClass, ownValue, type AnyFunction } from '../../reflection/reflection.js'
import { contractListener, type RealCall } from './contract-listener.js'
import { isDoubled, isMock } from './doubled.js'
import { isPlatformClass, memberOfExport, subjectsFrom } from './subjects.js'
import { witnessClass } from './witness-class.js'
import { createFunctionProxy } from './witness-function.js'

/** Whether an exported class gets a proxy. An error's class doesn't, because tests compare it by identity. */
function isCollaborator(Class: Function): boolean {
  return Class.name !== '' && !isMock(Class) && !isErrorClass(Class) && !isPlatformClass(Class)
}

/**
 * Witnesses the classes that a plain object holds, since it may be a CommonJS module. It may also be any other object,
 * so the classes are not replaced with their proxies.
 */
export function witnessClassesIn(object: object, site: Site | undefined): void {
  if (kindOf(object) !== 'plain') return
  for (const key of Object.keys(object)) {
    const value = ownValue(object, key) as Function
    if (isClass(value) && isCollaborator(value)) witnessClass(value, undefined, site)
  }
}

/** Gives the proxy that records an export's calls, or `undefined` for an export that stays as it is. */
function createExportProxy(value: unknown, call: Omit<RealCall, 'args'>): Function | undefined {
  if (typeof value !== 'function' || isMock(value)) return undefined
  if (isClass(value)) return isCollaborator(value) ? witnessClass(value, undefined, call.site) : undefined
  return createFunctionProxy(value as AnyFunction, call)
}

/** Replaces an export with its proxy. Gives false if the module refuses, as a native ES module does. */
function replaceExport(module: object, key: string, original: unknown, proxy: Function): boolean {
  const before = Object.getOwnPropertyDescriptor(module, key) as PropertyDescriptor
  // The module may assign to its export later.
  const get = (): unknown => {
    const now: unknown = before.get?.call(module)
    return now === original ? proxy : now
  }
  const descriptor = before.get ? { ...before, get } : { ...before, value: proxy }
  const patch = applyPatch(module, key, descriptor, currentScope(currentTest()))
  if (patch) patch.isOfWitness = true
  return patch !== undefined && tryRead(module, key) === proxy
}

/** A copy of a module whose exports can't be replaced, with the proxies in their place. */
function copyModule(module: object, proxies: ReadonlyMap<PropertyKey, Function>): object {
  const copy = Object.create(null) as object
  for (const key of Reflect.ownKeys(module)) {
    const { enumerable } = Object.getOwnPropertyDescriptor(module, key) as PropertyDescriptor
    const read = (): unknown => Reflect.get(module, key)
    // Getters keep the module's variables live. `__esModule` and `Symbol.toStringTag` must be plain values, because we
    // recognise a module without running getters.
    const isFixed = proxies.has(key) || typeof key === 'symbol' || key === '__esModule'
    const content = isFixed ? { value: proxies.get(key) ?? read(), writable: true } : { get: read }
    Object.defineProperty(copy, key, { ...content, enumerable, configurable: true })
  }
  return copy
}

/** Gives the module itself where its exports can be replaced, and otherwise a copy to call. */
export function witnessModule(module: object, subject: unknown, site: Site | undefined): object {
  if (subject === undefined) {
    throw new UsageError(
      "A module has no name of its own. Say what it is: witness(module, 'name'), with the name that fakeModule is given.",
    )
  }
  const subjectsOf = subjectsFrom(module, subject)
  // A function that has several names goes by the first, as in `fakeModule`, and stays one function.
  const keys = Object.keys(module).sort((a, b) => Number(a === 'default') - Number(b === 'default'))
  const exported = keys.map((key) => [key, tryRead(module, key)] as const)
  const functions = exported.filter(([, value]) => typeof value === 'function' && !isErrorClass(value))
  if (functions.length > 0 && functions.every(([, value]) => isMock(value))) {
    throw new UsageError(
      "witness takes the real module, but this one is mocked here. Use it in that module's own tests.",
    )
  }
  requireHooks('Restoring a real object')
  const proxies = new Map<string, Function>()
  const made = new Map<unknown, Function>()
  const locked: unknown[] = []
  for (const [key, value] of exported) {
    if (typeof value !== 'function' && key !== '__esModule' && !isDoubled(module, key))
      for (const each of subjectsOf(`get ${key}`)) contractListener()?.exported(each, key, value, site)
    const member = memberOfExport(key)
    const proxy = made.get(value) ?? createExportProxy(value, { subjects: subjectsOf(member), member, site })
    if (!proxy) continue
    made.set(value, proxy)
    proxies.set(key, proxy)
    if (!replaceExport(module, key, value, proxy)) locked.push(value)
  }
  // As on any other object, the calls of CommonJS exports can be asserted on.
  const methods = [...proxies].filter(([key, proxy]) => !isClass(proxy) && ownValue(module, key) === proxy)
  watchMembers(
    realFor(module, 'witness'),
    methods.map(([key]) => key),
  )
  // A class is watched through its prototype even where its export can't be replaced.
  if (!locked.every(isClass)) contractListener()?.returnedProxy(subjectsOf('')[0]?.name ?? '', site)
  return locked.length === 0 ? module : copyModule(module, proxies)
}
