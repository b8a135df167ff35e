import { Decimal128, Long, ObjectId, UUID } from 'bson'
import Decimal from 'decimal.js'
import { existsSync, readFileSync } from 'node:fs'
import { IncomingMessage, ServerResponse } from 'node:http'
import { dirname, join } from 'node:path'
import { PassThrough } from 'node:stream'
import { runInNewContext } from 'node:vm'
import sinon from 'sinon'
import * as mockito from 'ts-mockito'
import { loadMockExtended } from './mock-extended.js'
import { arg, beforeAll, callsTo, describe, expect, fake, fakeFunction, mocker, test } from './runner.js'
import { closest, failureFor, having, isEqual, misuse } from './support.js'

function installed(file, directory = process.cwd()) {
  const path = join(directory, 'node_modules', file)
  return existsSync(path) || dirname(directory) === directory ? path : installed(file, dirname(directory))
}

// The engine's own where it has one. The polyfill's module is not one that Jest can load, but its script is.
const Temporal = runInNewContext(`${readFileSync(installed('temporal-polyfill/global.js'), 'utf8')};Temporal`)

const printed = (value) => /^is (.*), expected 0$/.exec(closest(value, 0))[1]

describe('private state', () => {
  class Money {
    #amount
    constructor(amount, currency) {
      this.#amount = amount
      this.currency = currency
    }
    get amount() {
      return this.#amount
    }
  }

  test('counts where a getter shows it, and is printed', () => {
    expect(isEqual(new Money(5, 'EUR'), new Money(5, 'EUR'))).toBe(true)
    expect(closest(new Money(5, 'EUR'), new Money(999, 'EUR'))).toBe('amount is 5, expected 999')
    expect(printed(new Money(5, 'EUR'))).toBe('Money { currency: "EUR", amount: 5 }')
    expect(isEqual({ a: new Money(5) }, expect.objectContaining({ a: new Money(6) }))).toBe(false)
  })

  test('does not count where it is a promise or a signal, of which each instance has its own', () => {
    class Job {
      #done = Promise.resolve()
      #controller = new AbortController()
      name = 'job'
      get done() {
        return this.#done
      }
      get signal() {
        return this.#controller.signal
      }
    }
    expect(isEqual(new Job(), new Job())).toBe(true)
  })

  const held = new WeakMap()
  class Base {
    #cents
    unit = 'cent'
    constructor(cents) {
      this.#cents = cents
      held.set(this, cents)
      Object.defineProperty(this, 'hidden', { value: cents })
    }
    cents() {
      return Math.round(this.#cents)
    }
  }
  const withMember = (key, descriptor) => {
    const Class = class extends Base {}
    Object.defineProperty(Class.prototype, key, descriptor)
    return Class
  }

  test.each([
    [
      'computes',
      'euros',
      {
        get() {
          return this.cents() / 100
        },
      },
      'euros is 1, expected 2',
    ],
    [
      'copies',
      'all',
      {
        get() {
          return [this.cents()]
        },
      },
      'all[0] is 100, expected 200',
    ],
    [
      'reads a WeakMap',
      'held',
      {
        get() {
          return held.get(this)
        },
      },
      'held is 100, expected 200',
    ],
    [
      'reads a hidden field',
      'shown',
      {
        get() {
          return this.hidden
        },
      },
      'shown is 100, expected 200',
    ],
    [
      'is toString',
      'toString',
      {
        value() {
          return `${this.cents()}c`
        },
      },
      'toString() is "100c", expected "200c"',
    ],
  ])('counts where the member that shows it %s', (_, key, descriptor, difference) => {
    const Class = withMember(key, descriptor)
    expect(isEqual(new Class(100), new Class(100))).toBe(true)
    expect(closest(new Class(100), new Class(200))).toBe(difference)
  })

  let ticks = 0
  test.each([
    [
      'throws',
      function () {
        throw new Error(`no ${this.cents()}`)
      },
    ],
    [
      'gives another number each time',
      function () {
        return this.cents() + ticks++
      },
    ],
    [
      'makes a function',
      function () {
        return this.cents() && (() => {})
      },
    ],
    [
      'makes a promise',
      function () {
        return Promise.resolve(this.cents())
      },
    ],
    [
      'makes an iterator',
      function () {
        return [this.cents()].values()
      },
    ],
    [
      'makes another instance, without end',
      function () {
        return new this.constructor(-this.cents())
      },
    ],
  ])('a getter that %s makes no equal instances differ', (_, get) => {
    const Class = withMember('other', { get })
    expect(isEqual(new Class(1), new Class(1))).toBe(true)
  })

  test('no getter runs in a class that hides nothing', () => {
    let reads = 0
    class Point {
      x = 1
      get next() {
        return ++reads
      }
    }
    expect([isEqual(new Point(), new Point()), reads]).toEqual([true, 0])
  })

  test('counts where a method only returns it', () => {
    class Stock {
      #count
      sku = 'a'
      constructor(count) {
        this.#count = count
      }
      getCount() {
        return this.#count
      }
    }
    expect(closest(new Stock(1), new Stock(2))).toBe('getCount() is 1, expected 2')
  })

  test('counts in an error', () => {
    class HttpError extends Error {
      #status
      constructor(status) {
        super('failed')
        this.#status = status
      }
      get status() {
        return this.#status
      }
    }
    expect(closest(new HttpError(404), new HttpError(500))).toBe('status is 404, expected 500')
  })

  test('an instance with no public field is only itself, and the failure gives the way to its getters', () => {
    class Id {
      #value = 1
      get value() {
        return this.#value
      }
    }
    expect(closest(new Id(), new Id())).toBe(
      'is Id { value: 1 }, expected Id { value: 1 }, which is another one (it has no public field, so it is compared by identity: for its getters, use arg.ofType(Id, { … }))',
    )
    expect(isEqual(new Id(), arg.ofType(Id, { value: 1 }))).toBe(true)
  })
})

describe('value types', () => {
  const form = (...entries) => entries.reduce((all, entry) => (all.append(...entry), all), new FormData())
  const id = (last) => `507f1f77bcf86cd79943901${last}`

  test.each([
    ['a form', (n) => form(['a', `${n}`]), 'FormData [["a", "1"]]', 'get("a") is "1", expected "2"'],
    ['a form, by its names', (n) => form([`${n}`, 'a']), 'FormData [["1", "a"]]'],
    [
      'a form with a file',
      (n) => form(['f', new Blob([`${n}`]), 'a.txt']),
      'FormData [["f", File { name: "a.txt", type: "", size: 1 }]]',
      'get("f") is File { name: "a.txt", type: "", size: 1 }, expected one with other bytes',
    ],
    [
      'a file',
      (n) => new File(['x'], `${n}.txt`),
      'File { name: "1.txt", type: "", size: 1 }',
      'name is "1.txt", expected "2.txt"',
    ],
    [
      'a blob',
      (n) => new Blob(['ab', `${n}`]).slice(1),
      'Blob { type: "", size: 2 }',
      'is Blob { type: "", size: 2 }, expected one with other bytes',
    ],
    [
      'a request',
      (n) => new Request(`https://a.test/${n}`),
      'Request { method: "GET", url: "https://a.test/1" }',
      'url is "https://a.test/1", expected "https://a.test/2"',
    ],
    [
      'a request, by its headers',
      (n) => new Request('https://a.test', { headers: { n } }),
      'Request { method: "GET", url: "https://a.test/" }',
      'headers is Headers [["n", "1"]], expected Headers [["n", "2"]]',
    ],
    [
      'a response',
      (n) => new Response(null, { status: 200 + n }),
      'Response { status: 201 }',
      'status is 201, expected 202',
    ],
    ['a Temporal date', (n) => new Temporal.PlainDate(2020, 1, n), 'Temporal.PlainDate("2020-01-01")'],
    ['a Temporal duration', (hours) => Temporal.Duration.from({ hours }), 'Temporal.Duration("PT1H")'],
    [
      'a Temporal time in a zone',
      (n) => new Temporal.ZonedDateTime(0n, n === 1 ? 'UTC' : 'Africa/Abidjan'),
      'Temporal.ZonedDateTime("1970-01-01T00:00:00+00:00[UTC]")',
    ],
    ['a locale', (n) => new Intl.Locale(n === 1 ? 'en' : 'de'), 'Intl.Locale("en")'],
    ['a Decimal', (n) => new Decimal(`19.9${n}`), 'Decimal("19.91")'],
    ['an ObjectId', (n) => new ObjectId(id(n)), `ObjectId("${id(1)}")`],
    ['a Decimal128', (n) => Decimal128.fromString(`${n}.5`), 'Decimal128("1.5")'],
    ['a Long', (n) => Long.fromNumber(n), 'Long("1")'],
    ['a UUID', (n) => new UUID(`${n}`.padStart(32, '0')), 'UUID("00000000-0000-0000-0000-000000000001")'],
  ])('%s is compared and printed by its content', (...[, make, text, difference]) => {
    expect([isEqual(make(1), make(1)), isEqual(make(1), make(2))]).toEqual([true, false])
    expect(printed(make(1))).toBe(text)
    expect(closest(make(1), make(2))).toBe(difference ?? `is ${text}, expected ${printed(make(2))}`)
  })

  test('a Decimal within a part is named by its text', () => {
    expect(closest({ total: new Decimal(1.5) }, arg.including({ total: new Decimal(1.6) }))).toContain(
      ': total is Decimal("1.5"), expected Decimal("1.6")',
    )
  })

  test("a request's body is never used up, and no verdict rests on a guess about it", () => {
    const post = () => new Request('https://a.test', { method: 'POST', body: 'a' })
    const [request, reason] = [
      post(),
      "The body of a Request can't be read without waiting, so truefake can't compare the two. Match the rest with arg.ofType(Request, { … }), or take it with a captor and read it.",
    ]
    expect(closest(request, post())).toBe(`does not match. ${reason}`)
    expect(misuse(() => isEqual(request, arg.not(post())))).toBe(`This arg.not matches everything. ${reason}`)
    expect(isEqual(request, new Request('https://a.test', { method: 'POST' }))).toBe(false)
    expect(isEqual(request, arg.ofType(Request, { method: 'POST', url: 'https://a.test/' }))).toBe(true)
    expect([isEqual(request, request), request.bodyUsed]).toEqual([true, false])
  })
})

describe('an instance with closures of its own', () => {
  const stack = (entries = []) => ({ add: (entry) => entries.push(entry) })
  class Command {
    middleware = stack()
    constructor(input) {
      this.input = input
    }
  }
  const REASON =
    'Each Command holds functions of its own, so no two are equal. Match its data with arg.ofType(Command, { … }), or that very one with arg.same.'

  test('under a negated assertion is misuse', () => {
    expect(misuse(() => expect(having(new Command(1))).not.toHaveReceived('take', new Command(1)))).toContain(
      REASON,
    )
    expect(having(new Command(1))).not.toHaveReceived('take', new Command(2))
  })

  test('equals no other, and the failure points to arg.ofType', () => {
    expect(closest(new Command({ Key: 'k' }), new Command({ Key: 'k' }))).toBe(
      `middleware.add does not match. ${REASON}`,
    )
    expect(
      isEqual(new Command({ Key: 'k', Bucket: 'b' }), arg.ofType(Command, { input: { Key: 'k' } })),
    ).toBe(true)
  })

  test('is printed by its data', () => {
    const middleware = { a() {}, b() {}, c() {}, d() {} }
    expect(printed(Object.assign(new Command(1), { middleware }))).toBe(
      'Command { middleware: { 4 functions }, input: 1 }',
    )
  })

  test('a difference in its data comes first, however deep', () => {
    const [a, b] = [1, 2].map((n) => new Command({ deep: { er: [n] } }))
    expect(closest(a, b)).toBe('input.deep.er[0] is 1, expected 2')
    expect(isEqual(a, arg.not(b))).toBe(true)
  })

  test.each([
    ['alone', (command) => command, (command) => command],
    ['in a set', (command) => new Set([command]), (command) => new Set([command])],
    ['in a part', (command) => ({ command }), (command) => arg.including({ command })],
    ["in the runner's matcher", (command) => [command], (command) => expect.arrayContaining([command])],
  ])('under arg.not is misuse, %s', (_, pass, want) => {
    expect(misuse(() => isEqual(pass(new Command(1)), arg.not(want(new Command(1)))))).toBe(
      `This arg.not matches everything. ${REASON}`,
    )
  })

  test('functions that were handed to it are told apart as ever', () => {
    const pairs = [
      [() => 1, () => 2],
      [mocker.fn(), mocker.fn()],
      [fakeFunction(), fakeFunction()],
      [fake().run, fake().run],
    ]
    for (const [a, b] of pairs) expect(isEqual(new Command(a), arg.not(new Command(b)))).toBe(true)
    expect(isEqual(stack(), arg.not(stack()))).toBe(true)
  })
})

describe("another library's mock", () => {
  class Mailer {
    send() {}
  }
  let extended
  beforeAll(async () => {
    extended = await loadMockExtended()
  })

  test.each([
    ['mock', () => extended.mock()],
    ['mockDeep', () => extended.mockDeep({ a: { b: 1 } })],
    ['stub', () => extended.stub()],
    ['ts-mockito of a class', () => mockito.instance(mockito.mock(Mailer))],
    ['ts-mockito of an interface', () => mockito.instance(mockito.mock())],
    ['sinon', () => sinon.stub()],
  ])('from %s is only itself, and gains no member', (_, make) => {
    const [mock, other] = [make(), make()]
    const keys = Reflect.ownKeys(mock)
    const target = having({ mock })
    expect(target).toHaveReceived('take', { mock })
    expect(target).not.toHaveReceived('take', { mock: other })
    expect(target).not.toHaveReceived('take', { mock: arg.including({ other: arg.defined() }) })
    expect(failureFor([mock], 1).message).toMatch(/take\(\[\[(Mock|Function \w+)]]\)/)
    expect(callsTo(target)[0].args[0].mock === mock).toBe(true)
    expect(Reflect.ownKeys(mock)).toEqual(keys)
    expect(target.take).toHaveBeenCalledWith({ mock })
    expect(target).toHaveReceived('take', { mock })
  })
})

test('events are compared by what they say, also once dispatched', () => {
  const saved = (detail, type = 'saved') => new CustomEvent(type, { detail })
  const dispatched = saved({ id: 1 })
  new EventTarget().dispatchEvent(dispatched)
  expect(isEqual(dispatched, saved({ id: 1 }))).toBe(true)
  expect(closest(dispatched, saved({ id: 2 }))).toBe('detail.id is 1, expected 2')
  expect(closest(saved(1), saved(1, 'lost'))).toBe('type is "saved", expected "lost"')
  expect([isEqual(new Event('a'), new Event('a', { bubbles: true })), isEqual(saved(1), {})]).toEqual([
    false,
    false,
  ])
  expect(printed(saved(1))).toBe('CustomEvent { type: "saved", detail: 1 }')
})

test('a stream prints its data, and not its machinery', () => {
  const request = Object.assign(new IncomingMessage(), { method: 'GET', url: '/a', body: { x: 1 } })
  expect(printed(request)).toBe('IncomingMessage { method: "GET", url: "/a", body: { x: 1 } }')
  expect(printed(new ServerResponse(request))).toBe('ServerResponse { statusCode: 200 }')
  expect(printed(Object.assign(new PassThrough(), { name: 'a' }))).toBe(
    'PassThrough { allowHalfOpen: true, name: "a" }',
  )
})
