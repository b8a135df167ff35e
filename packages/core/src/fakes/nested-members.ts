// The plain objects among the members of a nested or deep fake, which can be stubbed further.
import { isForeignMock } from '../quirks/foreign-mock.js'
import { kindOf } from '../reflection/kinds.js'
import { isObject } from '../reflection/reflection.js'
import { definitionOf } from '../roles/definition.js'
import { runState } from '../state/run-state.js'
import { printMember } from '../text/words.js'
import { fakeOf, type Fake } from './fake-record.js'
import { descriptorsOf } from './given.js'

export function acceptsNewMembers(object: object): boolean {
  return runState.dataOfDeepFakes.has(object)
}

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

/** The object and the plain objects in it, or undefined if any of them holds a function. */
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

/** Puts a fake in the place of each object of members, at every depth. An object that comes twice gives one fake. */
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
