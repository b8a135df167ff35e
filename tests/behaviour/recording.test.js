// What recording runs of the arguments, what it remembers of them, and what happens past its bounds.
import { Readable } from 'node:stream'
import { arg, callsTo, describe, expect, fake, stub, test, verify } from './runner.js'
import { failure, having, isEqual, misuse } from './support.js'

const numbers = () => new Set([1, 2]).values()

describe('recording uses up no private iterator', () => {
  test.each(
    [
      class Initialised {
        #rows = new Set([1, 2]).values()
        toArray() {
          return [...this.#rows]
        }
      },
      class InParentheses {
        // prettier-ignore
        #rows = (new Set([1, 2])).values()
        toArray() {
          return [...this.#rows]
        }
      },
      class FromALiteral {
        #rows = [1, 2].values()
        toArray() {
          return [...this.#rows]
        }
      },
      class Given {
        #rows
        constructor(rows) {
          this.#rows = rows
        }
        toArray() {
          return [...this.#rows]
        }
        close() {
          this.#rows = []
        }
      },
      class Opened {
        #rows = []
        constructor() {
          this.#rows = numbers()
        }
        toArray() {
          return [...this.#rows]
        }
      },
      class Nested {
        #state = { rows: numbers() }
        get rows() {
          return [...this.#state.rows]
        }
        toArray() {
          return this.rows
        }
      },
    ].map((Cursor) => [Cursor.name, Cursor]),
  )('%s', (_, Cursor) => {
    const cursor = new Cursor(numbers())
    const sink = having(cursor)
    expect(sink).toHaveReceived('take', cursor)
    failure(() => expect(sink).toHaveReceived('take', 1))
    expect(cursor.toArray()).toEqual([1, 2])
  })
})

describe('a proxy', () => {
  test('that makes missing keys gains none, and is remembered as it was', () => {
    const groups = new Proxy({}, { get: (target, key) => (target[key] ??= []) })
    const sink = having(groups)
    expect(Reflect.ownKeys(groups)).toEqual([])
    expect(sink).toHaveReceived('take', {})
    groups.a.push(1)
    expect(sink).not.toHaveReceived('take', { a: [1] })
    expect(Reflect.ownKeys(groups)).toEqual(['a'])
  })

  test('that lists its members without their values, as a Prisma client does, is found', () => {
    const client = (members) =>
      new Proxy(
        {},
        {
          get: (_, key) => members[key],
          ownKeys: () => Object.keys(members),
          getOwnPropertyDescriptor: (_, key) =>
            key in members ? { enumerable: true, configurable: true } : undefined,
        },
      )
    const db = client({ book: client({ count() {} }) })
    expect([isEqual(db, db), isEqual(db, client({ book: 1 })), isEqual(db, {})]).toEqual([true, false, false])
  })

  test('that serves items without listing them is compared by them', () => {
    const list = new Proxy(new Array(2), {
      get: (target, key) => (key === 'length' ? 2 : (target[key] ?? { 0: 'a', 1: 'b' }[key])),
    })
    expect([isEqual(list, ['a', 'b']), isEqual(list, new Array(2))]).toEqual([true, false])
  })
})

describe("a private field's name changes nothing", () => {
  const classWith = (body, name) => new Function(`return class { id = 1; ${body.replaceAll('#f', name)} }`)()
  const NAMES = ['#props', '#inner', '#pool']

  test.each([
    '#f = { total: 0 }; get total() { return this.#f.total } add() { this.#f.total += 5 }',
    '#f; constructor(f) { this.#f = f } get total() { return this.#f.total } add() { this.#f.total++ }',
    '#f; constructor(f) { this.#f = f } get total() { return this.#f.total } add() { this.#f = { ...this.#f, total: 5 } }',
    '#f; constructor(f) { this.#f = f } get total() { return this.#f.total } add() { Object.assign(this.#f, { total: 5 }) }',
    '#f = { sums: { net: 0 } }; get total() { return this.#f.sums?.net } add() { this.#f.sums = { net: 5 } }',
    '#f; constructor(f) { this.#f = f } get total() { return this.#f.items.length } add() { this.#f.items.push(1) }',
    '#f = new Set(); get total() { return this.#f.size } add() { this.#f = new Set([1]) }',
  ])('its data is remembered in %s', (body) => {
    for (const name of NAMES) {
      const order = new (classWith(body, name))({ total: 0, items: [] })
      const repo = having(order)
      order.add()
      expect(repo).toHaveReceived('take', arg.including({ total: 0 }))
      expect(repo).not.toHaveReceived('take', arg.including({ total: order.total }))
    }
  })

  test.each([
    'get size() { return this.#f.size }',
    'get size() { return this.#f.size } limit() { this.#f.max = 5 }',
    'toJSON() { return { ...this.#f } }',
    'list() { return this.#f.slice() }',
    'get #g() { return this.#f.size } get size() { return this.#g }',
    'get limit() { return this.#f.size } get isFull() { return this.#f === this.limit }',
    'async load() { return this.#f }',
  ])('its collaborator is left alone by %s', (members) => {
    const ran = []
    const collaborator = {
      get size() {
        return ran.push('size')
      },
      get then() {
        return ran.push('then')
      },
      slice: () => ran.push('slice'),
    }
    for (const name of NAMES)
      having(new (classWith(`#f; constructor(f) { this.#f = f } ${members}`, name))(collaborator))
    expect(ran).toEqual([])
  })
})

describe("the name of a user's class or field changes nothing", () => {
  test.each([
    ['Date', 'getTimezoneOffset'],
    ['RegExp', 'exec'],
    ['Boolean', 'valueOf'],
    ['Node', 'isEqualNode'],
    ['Stream', 'pipe'],
  ])('a class %s with a method %s is an ordinary one', (name, method) => {
    const Class = new Function(`return class ${name} { _data = { n: 1 }; ${method}() {} }`)()
    const value = new Class()
    const target = having(value)
    value._data.n = 2
    expect(target).toHaveReceived('take', new Class())
    expect(target).not.toHaveReceived('take', arg.partial({ _data: { n: 2 } }))
  })

  test.each([
    [
      'an instance with fields like those of a window',
      new (class {
        window = 5
        setTimeout = 1
      })(),
    ],
    ['a stream', new Readable()],
  ])('a field of %s is remembered', (_, value) => {
    value._cart = { n: 1 }
    const target = having(value)
    value._cart.n = 2
    expect(target).toHaveReceived('take', arg.partial({ _cart: { n: 1 } }))
  })
})

describe('a tagged template', () => {
  const strings = (all) => all
  function deleted() {
    const db = fake('db')
    void db.run`delete from book where id = ${1} and not sold`
    return db
  }

  test.each([
    ['arg.matching', (text) => arg.matching(new RegExp(text))],
    ['arg.including', (text) => arg.including(text)],
    ['expect.stringContaining', (text) => expect.stringContaining(text)],
    ['expect.stringMatching', (text) => expect.stringMatching(text)],
  ])('is text to %s', (_, matcherOf) => {
    const db = deleted()
    expect(db).toHaveReceived('run', matcherOf('not sold'), 1)
    expect(db).not.toHaveReceived('run', matcherOf('insert'), arg.rest())
    expect(failure(() => verify(db).neverReceived('run', matcherOf('delete'), arg.rest()))).toContain(
      'delete from',
    )
    stub(db, 'run').with(matcherOf('select'), arg.rest()).andReturn('rows')
    expect([db.run`select ${1}`, db.run`update`]).toEqual(['rows', undefined])
  })

  test('has ${} in the place of a value, and is still an array', () => {
    expect(deleted()).toHaveReceived('run', arg.including('id = ${} and'), 1)
    expect(deleted()).toHaveReceived('run', ['delete from book where id = ', ' and not sold'], 1)
    expect(deleted()).not.toHaveReceived('run', expect.any(String), 1)
  })

  test('equals no string, so a negation with its text is refused', () => {
    const text = 'delete from book where id = 1 and not sold'

    expect(misuse(() => expect(deleted()).not.toHaveReceived('run', text, arg.rest()))).toContain(
      'A tagged template passes an array of strings and then each value, so it equals no string.',
    )
    expect(deleted()).not.toHaveReceived('run', 'select 1', arg.rest())
  })

  test('keeps its raw strings, as a frozen array keeps any extra key', () => {
    const list = Object.freeze(
      Object.defineProperties([1], { hidden: { value: 2 }, shown: { value: 3, enumerable: true } }),
    )
    const target = having(strings`a\n`, list)
    const [template, copy] = callsTo(target)[0].args
    expect([template.raw, copy.hidden, copy.shown]).toEqual([['a\\n'], 2, 3])
    expect(target).toHaveReceived(
      'take',
      arg.where(({ raw }) => raw[0] === 'a\\n'),
      arg.any(),
    )
    expect([isEqual(strings`\unit`, strings`\unit`), isEqual(strings`\unit`, strings`\xenon`)]).toEqual([
      true,
      false,
    ])
  })
})

describe('a large value is remembered as it was', () => {
  class Batch {
    constructor(rows) {
      this.rows = rows
    }
  }
  const rowsOf = (last) => Array.from({ length: 6000 }, (_, id) => ({ id: id === 5999 ? last : id }))
  const endingIn = (Class, length) => (last) => new Class(length).fill(last, -1)

  test.each([
    ['a buffer', (last) => Buffer.alloc(10_001).fill(last, 10_000), (buffer) => buffer.fill(0)],
    ['a typed array', endingIn(Float64Array, 150_000), (array) => array.fill(0)],
    [
      'an array buffer',
      (last) => endingIn(Uint8Array, 20_000)(last).buffer,
      (all) => new Uint8Array(all).fill(0),
    ],
    [
      'a buffer in an instance',
      (last) => new Batch(endingIn(Uint8Array, 2000)(last)),
      ({ rows }) => rows.fill(0),
    ],
    ['rows', rowsOf, (rows) => (rows.at(-1).id = 0)],
    ['rows in an instance', (last) => new Batch(rowsOf(last)), ({ rows }) => (rows.at(-1).id = 0)],
  ])('%s', (_, make, change) => {
    const value = make(1)
    const sink = having(value)
    change(value)
    expect(sink).not.toHaveReceived('take', make(0))
    sink.take(value)
    expect(sink).toHaveReceived('take', make(1)).once()
    expect(sink).toHaveReceived('take', make(0)).once()
  })

  test('and a predicate that changes it changes no call', () => {
    const rows = rowsOf(1)
    const sink = having(rows)
    sink.take(rows)
    expect(sink)
      .toHaveReceived(
        'take',
        arg.where((seen) => seen.pop().id === 1),
      )
      .twice()
  })
})

describe('an argument with over 500,000 values', () => {
  const long = () => new Array(500_001).fill(1)

  test('is compared while it stays the same, and a failure says that it was not copied', () => {
    const sink = having('a', long())
    expect(sink).toHaveReceived('take', 'a', long())
    expect(failure(() => expect(sink).toHaveReceived('take', 'b', arg.any()))).toContain(
      'Argument 2 of a call was not copied, because it held over 500,000 values. Where it has changed since, it shows as [unprintable].',
    )
  }, 60_000)

  test('can only be matched by its identity once it has changed', () => {
    const list = long()
    const sink = having(list)
    list[500_000] = 2
    const refusal =
      'Argument 1 of a call was not copied, because it held over 500,000 values. It has changed since, so what it held is unknown. ' +
      'Match it with arg.same or arg.any(), or check it during the call, in andCall.'
    expect(misuse(() => expect(sink).toHaveReceived('take', list))).toBe(refusal)
    expect(misuse(() => expect(sink).not.toHaveReceived('take', arg.including([2])))).toBe(refusal)
    expect(
      misuse(() =>
        expect(sink).toHaveReceived(
          'take',
          arg.where((seen) => seen.at(-1) === 2),
        ),
      ),
    ).toContain('not copied')
    expect(misuse(() => expect(sink.take).toHaveBeenCalledWith(list))).toBe(refusal)
    expect(misuse(() => callsTo(sink)[0].args[0].length)).toBe(refusal)
    expect(sink).toHaveReceived('take', arg.allOf(arg.same(list), arg.any()))
    expect(failure(() => expect(sink).toHaveReceived('take').twice())).toContain('1. take([unprintable])')
  }, 60_000)
})
