// The tree of fakes that a nested or deep fake is the root of: how given objects become its branches, and its calls.
import { Array, Map, Object, Set } from '../base/built-ins.js'
import { byOrder, callsOf } from '../calls/log.js'
import { isForeignMock } from '../quirks/foreign-mock.js'
import { kindOf } from '../reflection/kinds.js'
import { isObject } from '../reflection/reflection.js'
import { definitionOf } from '../roles/definition.js'
import type { Call, Double } from '../state/call-types.js'
import { runState } from '../state/run-state.js'
import { printMember } from '../text/words.js'
import { asFake, fakeOf, type Fake } from './fake-record.js'
import { descriptorsOf } from './given.js'

/** The double, and every fake that was made as one of its members or their results, at any depth. */
export function fakeTreeOf(double: Double): Double[] {
  const family = new Set([double])
  for (const each of family) {
    const member = asFake(each)
    if (!member) continue
    const methods = Array.from(member.methods?.values() ?? [], ({ value }) => value)
    for (const value of [...methods, ...(member.results?.values() ?? [])]) {
      const child = fakeOf(value)
      if (child) family.add(child)
    }
  }
  return [...family]
}

/**
 * The calls of the double itself. Those of `db.user()` are in the log of `db`, so a nested fake's member has them
 * added.
 */
export function ownCallsOf(double: Double): Call[] {
  const parent = asFake(double)?.parent
  return parent ? [...callsOf(parent.fake, parent.member), ...callsOf(double)].sort(byOrder) : callsOf(double)
}

export function callsOfFakeTree(double: Double): Call[] {
  return fakeTreeOf(double)
    .flatMap((member) => (member === double ? ownCallsOf(member) : callsOf(member)))
    .sort(byOrder)
}

/** Whether the object is plain data that a deep fake was given. A test may stub any name on it. */
export function acceptsNewMembers(object: object): boolean {
  return runState.dataOfDeepFakes.has(object)
}

/** Whether a given value is a plain object that can become a fake. */
function isObjectOfMembers(value: unknown): value is object {
  return (
    isObject(value) &&
    !fakeOf(value) &&
    kindOf(value) === 'plain' &&
    Object.isExtensible(value) &&
    !isForeignMock(value) &&
    !definitionOf(value)
  )
}

/** The object and the plain objects inside it, if they are only data. Undefined if any of them holds a function. */
function dataIn(object: object): Set<object> | undefined {
  const found = new Set([object])
  for (const each of found) {
    for (const { value } of descriptorsOf(each).values()) {
      if (typeof value === 'function') return undefined
      if (isObjectOfMembers(value)) found.add(value)
    }
  }
  return found
}

/**
 * Replaces each plain object among the given members, at every depth, with a fake. An object that comes twice gives one
 * fake. A deep fake leaves objects of pure data as they are.
 */
export function nestMembers(root: Fake): void {
  const { strict, deep } = root
  const made = new Map<object, object>()
  const waiting = [root]
  for (const fake of waiting) {
    const given = new Map(fake.given)
    for (const [key, descriptor] of given) {
      const members: unknown = descriptor.value
      if (!isObjectOfMembers(members)) continue
      const data = deep ? dataIn(members) : undefined
      data?.forEach((each) => runState.dataOfDeepFakes.add(each))
      if (data) continue
      const name = `${fake.name}.${printMember(key)}`
      let value = made.get(members)
      if (!value) {
        value = root.create(
          { name, nested: true, deep, strict, literal: members, given: descriptorsOf(members) },
          root,
        )
        made.set(members, value)
        waiting.push(fakeOf(value) as Fake)
      }
      given.set(key, { ...descriptor, value })
      ;(fake.results ??= new Map()).set(typeof key === 'string' ? `get ${key}` : key, value)
    }
    fake.given = given
  }
}
