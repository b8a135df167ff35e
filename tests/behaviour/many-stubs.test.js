import { arg, describe, expect, fake, stub, test } from './runner.js'

const isCode = (value) => typeof value === 'string' && value.toLowerCase().startsWith('code:')
expect.addEqualityTesters([
  (a, b) => (isCode(a) && isCode(b) ? a.toLowerCase() === b.toLowerCase() : undefined),
])

function table() {
  const target = fake()
  for (let key = 0; key < 200; key++) stub(target, 'find').with(`code:k${key}`).andReturn(key)
  return target
}

describe('among many stubs with literal arguments', () => {
  test('an equality tester still decides between primitives', () => {
    const target = table()
    expect([target.find('CODE:K7'), target.find('code:k8'), target.find('code:none')]).toEqual([
      7,
      8,
      undefined,
    ])
    expect(target).toHaveReceived('find', 'code:k7').once()
  })

  test('the newest wins where a tester makes two of them equal', () => {
    const target = table()
    stub(target, 'find').with('CODE:K7').andReturn('newest')
    expect(target.find('code:k7')).toBe('newest')
  })

  test('a later change to an argument of .with changes the stub', () => {
    const [target, query] = [table(), { id: 1 }]
    stub(target, 'find').with(query).andReturn('found')
    expect(target.find({ id: 1 })).toBe('found')
    query.id = 2
    expect([target.find({ id: 1 }), target.find({ id: 2 })]).toEqual([undefined, 'found'])
  })

  test('a predicate is not asked about a call that a literal stub answers', () => {
    const [target, asked] = [table(), []]
    stub(target, 'find')
      .with(arg.where((value) => asked.push(value)))
      .andReturn('other')
    expect([target.find('code:k7'), target.find(7)]).toEqual([7, 'other'])
    expect(asked).toEqual([7])
  })
})
