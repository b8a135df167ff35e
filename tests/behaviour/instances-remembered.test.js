import { EventEmitter } from 'node:events'
import { IncomingMessage } from 'node:http'
import { Socket } from 'node:net'
import { z } from 'zod'
import { arg, callsTo, describe, expect, fake, mocker, received, stub, test } from './runner.js'
import { failure, having, lines, misuse } from './support.js'

class Order {
  #secret = 7
  state = 'new'
  items = [{ sku: 'a' }]
  constructor(customer) {
    this.customer = customer
  }
  get isPaid() {
    return this.state === 'paid'
  }
  secret() {
    return this.#secret
  }
  hasSecretOf(other) {
    return this.#secret === other.#secret
  }
}

class Customer {
  name = 'ann'
}

class Ticket {
  #state = 'open'
  get state() {
    return this.#state
  }
  close() {
    this.#state = 'closed'
  }
}

class Weight {
  #grams
  unit = 'g'
  constructor(grams) {
    this.#grams = grams
  }
  equals(other) {
    return this.#grams === other.#grams
  }
}
expect.addEqualityTesters([(a, b) => (a instanceof Weight && b instanceof Weight ? b.equals(a) : undefined)])

/** An order that was saved as new, and then paid. */
function paidLater(wrap = (order) => order) {
  const [repo, order] = [fake('Repo'), new Order(new Customer())]
  repo.save(wrap(order))
  order.state = 'paid'
  order.paidAt = 5
  return { repo, order }
}

describe('an instance is remembered as it was', () => {
  test.each([
    ['arg.including', (state) => arg.including({ state })],
    ['arg.partial', (state) => arg.partial({ state })],
    ['arg.ofType', (state) => arg.ofType(Order, { state })],
    ['another instance', (state) => Object.assign(new Order(new Customer()), { state })],
    ['a plain object', (state) => ({ state, items: [{ sku: 'a' }], customer: { name: 'ann' } })],
    ['a getter', (state) => arg.including({ isPaid: state === 'paid' })],
    ['a predicate', (state) => arg.where((order) => order instanceof Order && order.state === state)],
    ['a predicate that copies', (state) => arg.where((order) => ({ ...order }).state === state)],
    ['a schema', (state) => arg.conforming(z.object({ state: z.literal(state) }))],
    ["the runner's matcher", (state) => expect.objectContaining({ state })],
  ])('for %s', (_, inState) => {
    const { repo } = paidLater()
    expect(repo).toHaveReceived('save', inState('new'))
    expect(repo).not.toHaveReceived('save', inState('paid'))
    const nested = paidLater((order) => ({ orders: [order] })).repo
    expect(nested).toHaveReceived('save', { orders: [inState('new')] })
    expect(nested).not.toHaveReceived('save', expect.objectContaining({ orders: [inState('paid')] }))
  })

  test('a failure shows it as it was', () => {
    const { repo } = paidLater()
    expect(failure(() => expect(repo).toHaveReceived('save', arg.including({ state: 'paid' })))).toBe(
      lines(
        'Expected Repo to have received save(arg.including({ state: "paid" })).',
        'It received save once, never with those arguments:',
        '',
        '  1. save(Order { state: "new", items: [{ sku: "a" }], customer: Customer { name: "ann" } })     closest: argument 1 is Order { state: "new", items: [{ sku: "a" }], customer: Customer { name: "ann" } }, expected arg.including({ state: "paid" }): state is "new", expected "paid"',
      ),
    )
  })

  test('with the data and the instances in it, and without the fields that came later', () => {
    const { repo, order } = paidLater()
    order.items[0].sku = 'b'
    order.customer.name = 'bob'
    expect(repo).toHaveReceived('save', arg.partial({ items: [{ sku: 'a' }], customer: { name: 'ann' } }))
    expect(repo).not.toHaveReceived('save', arg.including({ paidAt: 5 }))
    expect(
      misuse(() =>
        received(
          repo,
          'save',
          arg.where((seen) => seen.paidAt.toFixed()),
        ),
      ),
    ).toContain('threw on')
  })

  test('once for each call', () => {
    const { repo, order } = paidLater()
    repo.save(order)
    expect(repo)
      .toHaveReceived('save', arg.including({ state: 'new' }))
      .once()
    expect(repo)
      .toHaveReceived('save', arg.including({ state: 'paid' }))
      .once()
    expect(repo).toHaveReceived('save', order).twice()
  })

  test('with a private field that a getter returns', () => {
    const ticket = new Ticket()
    const repo = having(ticket)
    ticket.close()
    expect(repo).toHaveReceived('take', arg.including({ state: 'open' }))
    expect(repo).not.toHaveReceived(
      'take',
      arg.where(({ state }) => state === 'closed'),
    )
  })

  test('with the fields that only a proxy serves', () => {
    const served = (id) =>
      new Proxy(Object.assign(new Customer(), { id: undefined }), {
        get: (target, key) => (key === 'id' ? id : target[key]),
      })
    expect(having(served(1))).toHaveReceived('take', arg.allOf(served(1), arg.including({ id: 1 })))
    expect(having(served(1))).not.toHaveReceived('take', served(2))
  })

  test('and no getter that could have an effect runs at the call', () => {
    let reads = 0
    class Counting {
      #value = 1
      get value() {
        reads++
        return this.#value
      }
    }
    having(
      new Counting(),
      Object.defineProperty(new Customer(), 'id', { get: () => ++reads, enumerable: true }),
    )
    expect(reads).toBe(0)
  })

  test.each([
    ['a URL', () => new URL('https://a.test/?page=1'), (url) => url.searchParams.set('page', '2')],
    ['search parameters', () => new URLSearchParams('a=1'), (all) => all.set('a', '2')],
    ['headers', () => new Headers({ a: '1' }), (all) => all.set('a', '2')],
    ['a form', () => new FormData(), (form) => form.append('a', '2')],
    ["a request's headers", () => new Request('https://a.test'), ({ headers }) => headers.set('a', '2')],
    ['an array buffer', () => new ArrayBuffer(2), (buffer) => new Uint8Array(buffer).fill(1)],
    ['a data view', () => new DataView(new ArrayBuffer(4), 1), (view) => view.setUint8(0, 1)],
    ['an error', () => new RangeError('a'), (error) => (error.message = 'b')],
    [
      'a subclass of Array',
      (
        (List) => () =>
          List.of(1)
      )(class extends Array {}),
      (list) => list.push(2),
    ],
    [
      'a subclass of Map',
      (
        (Index) => () =>
          new Index()
      )(class extends Map {}),
      (map) => map.set(1, 2),
    ],
    [
      'a subclass of Set',
      (
        (Tags) => () =>
          new Tags([1])
      )(class extends Set {}),
      (set) => set.clear(),
    ],
    [
      'a subclass of Date',
      (
        (Day) => () =>
          new Day(1)
      )(class extends Date {}),
      (day) => day.setTime(2),
    ],
    ['an emitter', () => Object.assign(new EventEmitter(), { a: 1 }), (emitter) => (emitter.a = 2)],
  ])('and so is %s', (_, make, change) => {
    const [value, changed, captor] = [make(), make(), arg.captor()]
    const target = having(value)
    expect(target).toHaveReceived(
      'take',
      arg.where((seen) => seen === value),
    )
    change(value)
    change(changed)
    expect(target).toHaveReceived('take', make())
    expect(target).not.toHaveReceived('take', changed)
    expect(target).toHaveReceived('take', arg.allOf(value, arg.same(value), captor))
    expect(target.take).toHaveBeenCalledWith(value)
    expect(captor.value).toBe(value)
  })

  test('one URL that serves two pages is reported as both', () => {
    const [http, url] = [fake('Http'), new URL('https://a.test/')]
    for (const page of ['1', '2']) {
      url.searchParams.set('page', page)
      http.get(url)
    }
    expect(http)
      .toHaveReceived(
        'get',
        arg.where(({ searchParams }) => searchParams.get('page') === '1'),
      )
      .once()
    expect(failure(() => expect(http).toHaveReceived('get').once())).toContain(
      lines('  1. get(URL("https://a.test/?page=1"))', '  2. get(URL("https://a.test/?page=2"))'),
    )
  })
})

describe('the instance itself, though it has changed', () => {
  test('matches, at any depth', () => {
    const { repo, order } = paidLater((order) => ({ order, all: new Set([order]) }))
    for (const wanted of [order, arg.same(order), arg.oneOf(order), arg.including(order), expect.any(Order)])
      expect(repo).toHaveReceived('save', { order: wanted, all: new Set([wanted]) })
    expect(repo).toHaveReceived('save', expect.objectContaining({ order }))
    expect(repo).not.toHaveReceived('save', arg.including({ order: arg.same(new Order()) }))
  })

  test('chooses a stub, whose answer gets it', () => {
    const { repo, order } = paidLater()
    stub(repo, 'save')
      .with(order)
      .andCall((seen) => seen)
    order.state = 'sent'
    expect(repo.save(order)).toBe(order)
    expect(repo.save(new Order())).toBeUndefined()
  })

  test('is what captors and queries give', () => {
    const [{ repo, order }, captor] = [paidLater((order) => [order]), arg.captor()]
    expect(repo).toHaveReceived('save', [captor])
    expect(captor.value).toBe(order)
    expect(callsTo(repo)[0].args[0][0]).toBe(order)
  })

  test('is known to a predicate, which can use its private members and its unchanged parts', () => {
    const { repo, order } = paidLater()
    const predicates = [
      (seen) => seen === order,
      (seen) => seen.secret() === 7 && !seen.isPaid,
      (seen) => seen.state !== '' && order.hasSecretOf(seen),
      (seen) => seen.customer === order.customer && seen.items === order.items,
    ]
    for (const predicate of predicates) expect(repo).toHaveReceived('save', arg.where(predicate))
    expect(repo).toHaveReceived('save', arg.including({ items: arg.same(order.items) }))
  })

  test('is known to an equality tester', () => {
    const weight = new Weight(5)
    const scale = having(weight)
    weight.unit = 'kg'
    expect(scale).toHaveReceived('take', new Weight(5))
    expect(scale).not.toHaveReceived('take', new Weight(6))
  })

  test("matches in the runner's own matchers, which see it as it was", () => {
    const { repo, order } = paidLater()
    expect(repo.save).toHaveBeenCalledWith(order)
    expect(repo.save).toHaveBeenCalledWith(arg.same(order))
    expect(repo.save).toHaveBeenCalledWith(new Order(new Customer()))
    expect(repo.save).toHaveBeenCalledWith(expect.objectContaining({ state: 'new' }))
    expect(repo.save).not.toHaveBeenCalledWith(expect.objectContaining({ state: 'paid' }))
  })
})

describe('what an instance costs', () => {
  /** Counts the looks that anybody takes at it. */
  function watched() {
    const looks = []
    const trap =
      (_, name) =>
      (...args) => (looks.push(name), Reflect[name](...args))
    return { looks, value: new Proxy({ a: 1 }, new Proxy({}, { get: trap })) }
  }

  test('of a socket or a request, neither the machinery nor the server is looked into', () => {
    const { looks, value } = watched()
    const request = Object.assign(new IncomingMessage(new Socket()), { url: '/a', _state: value })
    const server = Object.assign(new EventEmitter(), { value })
    const target = having(request, Object.assign(request.socket, { server }))
    request.url = '/b'
    expect(looks).toEqual([])
    expect(target).toHaveReceived('take', arg.including({ url: '/a' }), request.socket)
  })

  test("a request's body, user and headers are remembered", () => {
    const request = Object.assign(new IncomingMessage(new Socket()), { body: { x: 1 }, user: new Customer() })
    request.headers = { role: 'guest' }
    const target = having(request)
    expect(target).toHaveReceived(
      'take',
      arg.where((seen) => seen === request && seen.body === request.body),
    )
    request.body.x = 2
    request.user.name = 'bob'
    request.headers.role = 'admin'
    const was = { body: { x: 1 }, user: { name: 'ann' }, headers: { role: 'guest' } }
    expect(target).toHaveReceived('take', arg.allOf(request, arg.partial(was)))
    for (const key of Object.keys(was))
      expect(target).not.toHaveReceived('take', arg.partial({ [key]: { ...request[key] } }))
  })

  test("a library's bookkeeping under a hidden symbol is left alone", () => {
    const { looks, value } = watched()
    having(...[{}, new Customer()].map((owner) => Object.defineProperty(owner, Symbol('admin'), { value })))
    expect(looks).toEqual([])
  })

  test('instances take nothing from the share of plain data', () => {
    const large = () => Object.assign(new Order(), { items: [...new Array(990).keys()] })
    const data = { deep: { er: { still: [1] } } }
    const target = having(Array.from({ length: 20 }, large), data)
    data.deep.er.still.pop()
    expect(target).toHaveReceived('take', arg.any(), { deep: { er: { still: [1] } } })
  })
})

describe('a partial fake', () => {
  const user = () => fake.partial('User', { id: 1, tags: ['a'] })

  test('is its data beside other values, and only itself beside a fake', () => {
    const [passed, data] = [user(), { id: 1, tags: ['a'] }]
    expect(having(passed)).toHaveReceived('take', arg.allOf(data, passed))
    expect(having(data)).toHaveReceived('take', passed)
    expect(having(passed)).not.toHaveReceived('take', user())
    expect(passed).toEqual(data)
    expect({ passed }).toMatchObject({ passed: { id: 1 } })
    expect(passed).not.toEqual({ id: 1 })
    expect(passed).not.toEqual(user())
  })

  test('is remembered like an instance, and printed with its data', () => {
    const [passed, captor] = [user(), arg.captor()]
    const repo = having(passed)
    passed.id = 2
    passed.state = 'paid'
    expect(repo).not.toHaveReceived('take', arg.including({ state: 'paid' }))
    expect(repo).toHaveReceived(
      'take',
      arg.allOf(
        passed,
        arg.same(passed),
        arg.where(({ id }) => id === 1),
        captor,
      ),
    )
    expect(repo.take).toHaveBeenCalledWith(passed)
    expect(repo.take).toHaveBeenCalledWith({ id: 1, tags: ['a'] })
    expect(captor.value).toBe(passed)
    expect(failure(() => expect(repo).toHaveReceived('take', { id: 2, tags: ['a'] }))).toContain(
      '1. take([Fake User] { id: 1, tags: ["a"] })     closest: argument 1, id is 1, expected 2',
    )
  })

  test('records nothing by being passed, even if it is strict', () => {
    const passed = fake.strict.partial('User', { id: 1 })
    expect(having({ passed })).toHaveReceived('take', { passed: { id: 1 } })
    expect(callsTo(passed)).toEqual([])
  })
})

describe('private state that a member only reads', () => {
  class Invoice {
    #props = { state: 'new' }
    #events = []
    id = 1
    get state() {
      return this.#props.state
    }
    get isPaid() {
      return this.#props.state === 'paid'
    }
    get events() {
      return [...this.#events]
    }
    getState() {
      return this.#props.state
    }
    toProps() {
      return { ...this.#props }
    }
    pay() {
      this.#props.state = 'paid'
      this.#events.push('paid')
    }
  }

  test.each([
    ['a part of a field', (invoice) => invoice.state === 'new'],
    ['a comparison', (invoice) => !invoice.isPaid],
    ['a copy of a list', (invoice) => invoice.events.length === 0],
    ['a method', (invoice) => invoice.getState() === 'new'],
    ['a copy of an object', (invoice) => invoice.toProps().state === 'new'],
  ])('is remembered through %s', (_, isNew) => {
    const invoice = new Invoice()
    const target = having(invoice)
    invoice.pay()
    expect(target).toHaveReceived('take', arg.where(isNew))
    expect(target).toHaveReceived('take', new Invoice())
  })

  test('leaves a predicate the very instance while nothing has changed', () => {
    const [invoice, seen] = [new Invoice(), []]
    expect(having(invoice)).toHaveReceived(
      'take',
      arg.where((each) => seen.push(each) && each.id === 1),
    )
    expect(seen.map((each) => each === invoice)).toEqual([true])
  })

  test('is not read through a spy, or by a member that does more', () => {
    class Counter {
      #count = 0
      #pool = {
        get connection() {
          return counter.take()
        },
      }
      get connection() {
        return this.#pool.connection
      }
      get next() {
        return this.#count++
      }
      take() {
        return (this.#count += 1)
      }
    }
    const counter = new Counter()
    having(new Invoice(), counter)
    const getState = mocker.spyOn(Invoice.prototype, 'getState')
    having(new Invoice())
    const { length } = getState.mock.calls
    getState.mockRestore()
    expect([length, counter.next]).toEqual([0, 0])
  })

  test('an instance with a tag of its own is remembered too', () => {
    const order = Object.assign(new Order(), { [Symbol.toStringTag]: 'Order' })
    const target = having(order)
    order.state = 'paid'
    expect(target).toHaveReceived('take', arg.including({ state: 'new' }))
  })
})
