import { afterAll, afterEach, beforeAll, beforeEach, describe, expect, test, vi } from 'vitest'
import { Clock } from './shop.js'

test('a spy that only watches', () => {
  const clock = new Clock()
  const now = vi.spyOn(clock, 'now')
  expect(clock.now()).toBe(1)
  expect(now).toHaveBeenCalledTimes(1)
  now.mockRestore()
})

test('a spy with answers, and one on a getter', () => {
  const clock = new Clock()
  vi.spyOn(clock, 'now').mockReturnValueOnce(5)
  vi.spyOn(clock, 'zone', 'get').mockReturnValue('CET')
  expect([clock.now(), clock.now(), clock.zone]).toEqual([5, 1, 'CET'])
})

test('a spy on an object with no name', () => {
  const clocks = [new Clock()]
  const spy = vi.spyOn(clocks.at(0)!, 'now').mockReturnValue(2)
  expect(clocks[0].now()).toBe(2)
  expect(spy).toHaveBeenCalled()
})

test('a spy on a prototype', () => {
  const now = vi.spyOn(Clock.prototype, 'now')
  now.mockReturnValue(3)
  expect(new Clock().now()).toBe(3)
  expect(now).toHaveBeenCalled()
  now.mockRestore()
})

describe('a spy of a hook', () => {
  let warn: ReturnType<typeof vi.spyOn>

  beforeEach(() => {
    warn = vi.spyOn(console, 'warn').mockImplementation(() => {})
  })

  afterEach(() => {
    warn.mockRestore()
  })

  test('is named through its object', () => {
    console.warn('late')
    expect(warn).toHaveBeenCalledWith('late')
  })
})

describe('a spy that outlasts tests', () => {
  beforeAll(() => {
    vi.spyOn(Math, 'random').mockReturnValue(2)
  })

  afterAll(() => {
    vi.restoreAllMocks()
  })

  test('answers', () => expect(Math.random()).toBe(2))
})

test('that spy is restored', () => expect(Math.random()).toBeLessThan(1))
