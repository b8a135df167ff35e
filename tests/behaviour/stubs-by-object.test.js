// This file adds no equality tester, so a long list of stubs is searched as it is for most users.
import { arg, describe, expect, fake, stub, test } from './runner.js'

class Query {
  constructor(id) {
    this.id = id
  }
}

/** Stubs `find` for 50 arguments, and makes one call that misses, so that each stub has been compared. */
function table(make) {
  const [repo, queries] = [fake(), Array.from({ length: 50 }, (_, id) => make(id))]
  queries.forEach((query, id) => stub(repo, 'find').with(query).andReturn(id))
  repo.find(make(-1))
  return { repo, queries }
}

describe('among many stubs by object argument', () => {
  const byId = (id) => ({ where: { id } })

  test.each([
    ['a field', (query) => (query.where.id = 7)],
    ['an object', (query) => (query.where = { id: 7 })],
    ['a matcher', (query) => (query.where = arg.any())],
  ])('a later change to %s changes the stub', (_, change) => {
    const { repo, queries } = table(byId)
    change(queries[30])
    expect([repo.find(byId(40)), repo.find(byId(7))]).toEqual([40, 30])
  })

  test('stubs that differ in several fields each answer their own call', () => {
    const make = (id) => ({ row: Math.floor(id / 7), column: id % 7 })
    const { repo, queries } = table(make)
    expect(queries.map((_, id) => repo.find(make(id)))).toEqual([...queries.keys()])
  })

  test('the field may come from a getter, or be missing', () => {
    const { repo } = table(byId)
    const where = Object.defineProperty({}, 'id', { enumerable: true, get: () => 7 })
    expect([repo.find({ where }), repo.find({}), repo.find()]).toEqual([7, undefined, undefined])
  })

  test('an instance finds its stub, by its fields or by being the same', () => {
    const { repo, queries } = table((id) => new Query(id))
    expect([repo.find(new Query(7)), repo.find(queries[8])]).toEqual([7, 8])
  })

  test('NaN finds its stub', () => {
    const { repo } = table((id) => ({ id: id === 7 ? NaN : id }))
    stub(repo, 'find').with({ id: 8 }, NaN).andReturn('second')
    expect([repo.find({ id: NaN }), repo.find({ id: 8 }, 1), repo.find({ id: 8 }, NaN)]).toEqual([
      7,
      undefined,
      'second',
    ])
  })
})
