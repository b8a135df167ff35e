import { arg, callsTo, neverReceived } from '@truefake/core'
import fc from 'fast-check'
import { isDeepStrictEqual, types } from 'node:util'
import { expect, test } from 'vitest'
import { check, having } from './support.js'
import { data, make } from './values.js'

/** Every object within a value, and the value itself. */
function objectsIn(value) {
  const found = new Set([value])
  for (const part of found) {
    if (typeof part !== 'object' || part === null) continue
    const items = types.isMap(part) || types.isSet(part) ? [...part.entries()].flat() : []
    for (const child of [...items, ...Reflect.ownKeys(part).map((key) => part[key])]) found.add(child)
  }
  return [...found].filter((part) => typeof part === 'object' && part !== null)
}

function spoil(object) {
  if (types.isDate(object)) object.setTime(99)
  else if (types.isTypedArray(object)) object.fill(99)
  else {
    object.clear?.()
    for (const key of Reflect.ownKeys(object)) Reflect.deleteProperty(object, key)
    object[0] = 'spoilt'
  }
}

/** Makes cycles and shared parts: each link gives one plain object or array of the value a way to another. */
function linked(recipe, links) {
  const value = make(recipe)
  const objects = objectsIn(value)
  const owners = objects.filter((object) => Object.prototype.toString.call(object).match(/ (Object|Array)]/))
  for (const [from, to] of owners.length > 0 ? links : [])
    owners[from % owners.length].link = objects[to % objects.length]
  return value
}

const links = fc.array(fc.tuple(fc.nat(9), fc.nat(9)), { maxLength: 2 })
const argumentLists = fc.array(fc.tuple(data, links), { minLength: 1, maxLength: 3 })
const argsOf = (list) => list.map((drawn) => linked(...drawn))

test('a snapshot equals its source, and shares no object with it', () => {
  check(
    fc.property(argumentLists, (list) => {
      const args = argsOf(list)
      const seen = []
      const target = having(...args)
      expect(neverReceived(target, 'take', ...args)).toBe(false)
      expect(neverReceived(target, 'take', ...args.map(() => arg.where((copy) => seen.push(copy))))).toBe(
        false,
      )
      const sources = new Set(objectsIn(args))
      expect(objectsIn(seen).filter((object) => sources.has(object))).toEqual([])
    }),
  )
})

test("a snapshot keeps what equality overlooks, by Node's strict rules: holes, undefined fields, a null prototype", () => {
  // Node tells realms apart, and Node 20 takes no invalid date for another.
  const isFit = (part) =>
    types.isDate(part) ? !Number.isNaN(+part) : part instanceof Object || !Object.getPrototypeOf(part)
  const values = data.map(make).filter((value) => objectsIn(value).every(isFit))
  check(fc.property(values, (value) => isDeepStrictEqual(callsTo(having(value))[0].args, [value])))
})

test('no later change to the source, or to what a query gave, changes a snapshot', () => {
  check(
    fc.property(argumentLists, (list) => {
      const args = argsOf(list)
      const target = having(...args)
      objectsIn([[...args], callsTo(target)[0].args]).forEach(spoil)
      expect(neverReceived(target, 'take', ...argsOf(list))).toBe(false)
      expect(neverReceived(target, 'take', ...args.map((source) => arg.same(source)))).toBe(false)
      const isSpoilt = (source) => typeof source === 'object' && source !== null && source.length !== 0
      expect(neverReceived(target, 'take', ...args)).toBe(args.some(isSpoilt))
    }),
  )
})
