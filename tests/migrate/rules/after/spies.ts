import { restoreAll, spy as spyOn, stub, stubNext } from '@truefake/vitest'
import { afterAll, beforeAll, beforeEach, describe, expect, test } from 'vitest'
import { Clock } from './shop.js'

test('a spy that only watches', () => {
  const clock = new Clock()
  spyOn(clock, 'now')
  expect(clock.now()).toBe(1)
  expect(clock.now).toHaveBeenCalledTimes(1)
})

test('a spy with answers, and one on a getter', () => {
  const clock = new Clock()
  stubNext(clock, 'now').andReturn(5)
  stub(clock, 'get zone').andReturn('CET')
  expect([clock.now(), clock.now(), clock.zone]).toEqual([5, 1, 'CET'])
})

test('a spy on an object with no name', () => {
  const clocks = [new Clock()]
  const spy = spyOn(clocks.at(0)!, 'now').now
  stub(spy).andReturn(2)
  expect(clocks[0].now()).toBe(2)
  expect(spy).toHaveBeenCalled()
})

test('a spy on a prototype', () => {
  spyOn(Clock.prototype, 'now')
  stub(Clock.prototype, 'now').andReturn(3)
  expect(new Clock().now()).toBe(3)
  expect(Clock.prototype.now).toHaveBeenCalled()
})

describe('a spy of a hook', () => {
  beforeEach(() => {
    stub(console, 'warn').andReturn()
  })

  test('is named through its object', () => {
    console.warn('late')
    expect(console.warn).toHaveBeenCalledWith('late')
  })
})

describe('a spy that outlasts tests', () => {
  beforeAll(() => {
    stub(Math, 'random').andReturn(2)
  })

  afterAll(() => {
    restoreAll()
  })

  test('answers', () => expect(Math.random()).toBe(2))
})

test('that spy is restored', () => expect(Math.random()).toBeLessThan(1))
