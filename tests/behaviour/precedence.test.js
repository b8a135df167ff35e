// This file adds no equality tester, so many stubs are looked up as they are for most users.
import { arg, expect, fake, stub, stubChain, test } from './runner.js'
import { asTest } from './support.js'

function table() {
  const target = fake()
  for (let key = 0; key < 20; key++) stub(target, 'find').with('row', key).andReturn(key)
  return target
}

test('each of many literal stubs answers its own call, and no other', () => {
  const target = table()
  expect([0, 8, 9, 19, 20, -0].map((key) => target.find('row', key))).toEqual([
    0,
    8,
    9,
    19,
    undefined,
    undefined,
  ])
})

test('among many stubs, objects, matchers and undefined are still compared', () => {
  const target = table()
  stub(target, 'find').with('row', { id: 1 }).andReturn('object')
  stub(target, 'find').with('row', 3, undefined).andReturn('newer')
  stub(target, 'find').with('row', arg.ofType('number')).andReturn('matcher')
  stub(target, 'find').andReturn('any')
  expect([{ id: 1 }, 3, 4, 50, 'text'].map((key) => target.find('row', key))).toEqual([
    'object',
    'newer',
    4,
    'matcher',
    'any',
  ])
})

test('among many stubs, the newest wins, however many primitives each begins with', () => {
  const target = table()
  stub(target, 'find').with('row', 1, arg.any()).andReturn('older')
  stub(target, 'find').with(arg.any(), 1, 'x').andReturn('newer')
  expect(target.find('row', 1, 'x')).toBe('newer')
})

test('a stub from outside a test beats a less specific one of the test, and loses to one as specific', () => {
  const target = fake()
  stub(target, 'find').with(1).andReturn('outer 1')
  stub(target, 'find').with(2).andReturn('outer 2')
  asTest(() => {
    stub(target, 'find').andReturn('inner')
    stub(target, 'find').with(2).andReturn('inner 2')
    expect([1, 2, 3].map((key) => target.find(key))).toEqual(['outer 1', 'inner 2', 'inner'])
  })
})

test('a chain follows the newest of the stubs that return a fake', () => {
  const [api, older, newer] = [fake(), fake(), fake()]
  stub(api, 'site').andReturn(older)
  stub(api, 'site').andReturn(newer)
  stubChain(api, 'site.open').andReturn(true)
  expect([older.open(), newer.open()]).toEqual([undefined, true])
})

test('.exact() leaves the answer, and the rest of the sentence, as they are', () => {
  const target = fake()
  stub(target, 'find').andReturn(1).exact().andReturn(2)
  expect([target.find(), target.find()]).toEqual([1, 2])
})
