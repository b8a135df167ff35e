// Classes that we didn't write give no false alarm.
import { EventEmitter } from 'node:events'
import { PassThrough, Readable, Writable } from 'node:stream'
import { URL } from 'node:url'
import pg from 'pg'
import { describe, expect, fake, fakeClass, restrict, role, stub, test } from './runner.js'
import { misuse } from './support.js'

describe.each([
  ['EventEmitter', EventEmitter, () => new EventEmitter(), 'emit', 'getMaxListeners'],
  ['Map', Map, () => new Map(), 'get', 'clear'],
  ['URL', URL, () => new URL('https://example.test'), 'toString', 'toJSON'],
  ['Readable', Readable, () => new PassThrough(), 'pipe', 'isPaused'],
  ['Writable', Writable, () => new Writable(), 'write', 'cork'],
  ['Client', pg.Client, () => new pg.Client(), 'query', 'getMaxListeners'],
])('%s', (name, Class, make, method, harmless) => {
  const methods = []
  for (let link = Class.prototype; Object.getPrototypeOf(link); link = Object.getPrototypeOf(link)) {
    for (const [key, { value }] of Object.entries(Object.getOwnPropertyDescriptors(link))) {
      if (typeof value === 'function' && key !== 'constructor') methods.push(key)
    }
  }

  test.each([
    ['fake', fake],
    ['fake of its role', (source) => fake(role(source))],
  ])('every method of its %s can be stubbed, called with no arguments, and asserted on', (_, makeFake) => {
    expect(methods).toContain(method)
    for (const key of new Set(methods)) {
      const made = makeFake(Class)
      stub(made, key).andReturn('answer')
      expect(made[key]()).toBe('answer')
      expect(made).toHaveReceived(key).once()
    }
  })

  test('its fake is an instance, and a misspelt member is refused', () => {
    expect(fake(Class)).toBeInstanceOf(Class)
    expect(new (fakeClass(Class))()).toBeInstanceOf(Class)
    expect(misuse(() => stub(fake(Class), `${method}x`))).toContain(
      `${name} has no member '${method}x'. Did you mean '${method}'?`,
    )
  })

  test('the class, a real instance and a fake implement its role', () => {
    expect(Class).toImplement(role(Class))
    expect(make()).toImplement(Class)
    expect(fake(Class)).toImplement(Class)
    expect(make()).toImplement(role(make()))
  })

  test('a restricted instance works', () => {
    expect(restrict(make(), role('Part', { [harmless]: {} }))[harmless]()).toEqual(make()[harmless]())
  })
})

test('accessors and statics of built-ins can be stubbed', () => {
  const [url, map, Streams] = [fake(URL), fake(Map), fakeClass(Readable)]
  stub(url, 'get hostname').andReturn('example.test')
  stub(map, 'get size').andReturn(2)
  stub(Streams, 'from').andReturn('stream')
  expect([url.hostname, map.size, Streams.from([])]).toEqual(['example.test', 2, 'stream'])
})
