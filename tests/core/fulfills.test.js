import { verify } from '@truefake/core'
import { describe, expect, test } from 'vitest'
import { errorOf, UNSEEN } from './support.js'

describe('a signature that fulfills is given is a type', () => {
  class Base {
    id = 1
  }
  class Item extends Base {}
  const fulfil = (text, answer, ...args) => verify({ m: () => answer }).fulfills(`S#m${text}`, ...args)
  const getter = () => Object.defineProperty({}, 'a', { get: () => 1, enumerable: true })

  test.each([
    ['()=>string | null', null],
    ['()=>(string | null | number)[]', ['a', null]],
    ['()=>{ a?: number }', {}],
    ['()=>{ a: unknown }', {}],
    ['()=>object', [1]],
    ['()=>Base & { id: number }', new Item()],
    ['(Base)', null, new Item()],
    ['(string | null)', null, 'a'],
    ['(Item & { other?: null })', null, new Item()],
  ])('%s allows the call', (...given) => {
    expect(() => fulfil(...given)).not.toThrow()
  })

  test.each([
    ['()=>string | null', 1, 'the answer is null | string in the signature, but number in the real call'],
    ['()=>string[]', ['a', 1], '[] of the answer is string in the signature, but number in the real call'],
    ['()=>object', 1, 'the answer is object in the signature, but number in the real call'],
    ['()=>{}', [], 'the answer is {} in the signature, but [] in the real call'],
    ['()=>object & Item', [], 'the answer is Item in the signature, but [] in the real call'],
    ['()=>object & Item & { a: null }', [], 'the answer is Item in the signature, but [] in the real call'],
    [
      '()=>{ a: object }',
      { a: Promise.resolve() },
      'a of the answer is object in the signature, but Promise<unknown> in the real call',
    ],
    ['()=>[]', [1], '[] of the answer is never in the signature, but number in the real call'],
    [
      '()=>null | { a: string }',
      { a: 1 },
      'a of the answer is string in the signature, but number in the real call',
    ],
    [
      '()=>Item & { id: string }',
      new Item(),
      'id of the answer is string in the signature, but number in the real call',
    ],
  ])('%s refuses the answer', (text, answer, difference) => {
    expect(
      errorOf(() => fulfil(text, answer))
        .message.split('\n')
        .at(-1),
    ).toBe(`The difference: ${difference}.`)
  })

  test.each([
    ['(Item)', new Base(), 'argument 1 is Item in the signature, but Base in the real call'],
    [
      '({ a: number })',
      getter(),
      `a of argument 1 is number in the signature, but ${UNSEEN} in the real call`,
    ],
  ])('%s refuses the argument', (text, argument, difference) => {
    expect(errorOf(() => fulfil(text, null, argument)).message).toBe(
      `The arguments after the signature don't fit it: ${difference}. Give one value for each of its types: fulfills(signature, …values).`,
    )
  })
})
