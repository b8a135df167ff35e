// Patches on objects made of proxies and accessors, each a small model of a library. tests/compat has the libraries.
import {
  anyInstance,
  call,
  define,
  describe,
  expect,
  fake,
  fakeFunction,
  hide,
  neverReceived,
  replace,
  restoreAll,
  spy,
  stub,
  test,
  verify,
  witness,
} from './runner.js'
import { asTest, failure, misuse } from './support.js'

const BYPASSED = /it is a proxy that handles this member itself.*Pass the code a fake/

describe('a client whose descriptors have no values, as with Prisma', () => {
  function layered(members) {
    const written = new Set()
    return new Proxy(
      {},
      {
        get: (target, key) =>
          written.has(key) || !Object.hasOwn(members, key) ? target[key] : members[key](),
        set: (target, key, value) => written.add(key) && Reflect.set(target, key, value),
        has: (target, key) => key in members || key in target,
        ownKeys: (target) => [...new Set([...Reflect.ownKeys(target), ...Object.keys(members)])],
        defineProperty: (target, key, descriptor) =>
          written.add(key) && Reflect.defineProperty(target, key, descriptor),
        getOwnPropertyDescriptor: (target, key) =>
          Object.hasOwn(members, key)
            ? { writable: true, enumerable: true, configurable: true }
            : Reflect.getOwnPropertyDescriptor(target, key),
      },
    )
  }
  function client() {
    const book = layered({ count: () => () => 'real', erase: () => () => 'erased' })
    return layered({ book: () => book })
  }

  test.each([
    ['stub', (db) => stub(db.book, 'count').andReturn(2)],
    ['replace', (db) => replace(db.book, 'count', () => 2)],
    ['define', (db) => define(db.book, 'count', () => 2)],
    ['replace of a model', (db) => replace(db, 'book', { count: () => 2 })],
  ])('%s takes effect and comes off, twice over', (_, patch) => {
    const db = client()
    for (let round = 0; round < 2; round++) {
      asTest(() => {
        patch(db)
        expect(db.book.count()).toBe(2)
      })
      expect(db.book.count()).toBe('real')
    }
  })

  test.each([
    ['spy', spy],
    ['witness', (book) => witness(book, 'Book')],
  ])('%s finds every method', (_, watch) => {
    const book = watch(client().book)
    expect(book.erase()).toBe('erased')
    expect(failure(() => expect(book).toHaveReceivedNothingElse())).toContain('erase()')
  })

  test('a client or a model that was passed is found, and no other', () => {
    const [db, job] = [client(), fake('Job')]
    job.run(db, db.book)
    expect(job).toHaveReceived('run', db, db.book).once()
    expect(neverReceived(job, 'run', db, { count: 1 })).toBe(true)
  })

  test('what is refused leaves the client working', () => {
    const db = client()
    expect(misuse(() => hide(db.book, 'count'))).toMatch(/^Can't hide 'count'/)
    expect(misuse(() => spy(db, 'get book'))).toMatch(BYPASSED)
    expect(db.book.count()).toBe('real')
  })
})

describe('a client that makes up every member, as with tRPC', () => {
  const target = () => {}
  const client = (path = []) =>
    new Proxy(target, {
      get: (_, key) => (typeof key === 'string' && key !== 'then' ? client([...path, key]) : undefined),
      apply: () => path.join('.'),
    })

  test.each([
    ['stub', (user) => stub(user, 'query')],
    ['spy', (user) => spy(user, 'query')],
    ['replace', (user) => replace(user, 'query', () => 1)],
    ['define', (user) => define(user, 'query', () => 1)],
    ['hide', (user) => hide(user, 'query')],
  ])('%s is refused, and leaves nothing behind', (_, patch) => {
    const { user } = client()
    expect(misuse(() => patch(user))).toMatch(BYPASSED)
    expect([user.query(), Object.keys(target)]).toEqual(['user.query', []])
  })
})

describe('a proxy around an ordinary object', () => {
  const service = () => ({ size: 1, load: () => 'real' })

  test('that binds each method it reads is stubbed', () => {
    const bound = new Proxy(service(), { get: (target, key) => target[key]?.bind?.(target) })
    asTest(() => {
      stub(bound, 'load').andReturn('stubbed')
      expect(bound.load()).toBe('stubbed')
      expect(bound).toHaveReceived('load').once()
    })
    expect(bound.load()).toBe('real')
  })

  test('that remembers each member it has read is refused', () => {
    const [real, cache] = [service(), {}]
    const before = { ...real }
    const cached = new Proxy(real, { get: (target, key) => (cache[key] ??= target[key]) })
    expect([cached.load(), cached.size]).toEqual(['real', 1])
    expect(misuse(() => stub(cached, 'load'))).toMatch(BYPASSED)
    expect(misuse(() => spy(cached, 'get size'))).toMatch(BYPASSED)
    expect(misuse(() => replace(cached, 'size', 2))).toMatch(BYPASSED)
    expect(real).toEqual(before)
  })

  test("that ignores deletions, as Vue's readonly does, reads as before once the test is over", () => {
    const view = new Proxy(Object.create(service()), { deleteProperty: () => true })
    asTest(() => {
      stub(view, 'load').andReturn('stubbed')
      replace(view, 'size', 2)
      define(view, 'extra', 3)
      expect([view.load(), view.size, view.extra]).toEqual(['stubbed', 2, 3])
    })
    expect([view.load(), view.size, view.extra, Object.keys(view)]).toEqual(['real', 1, undefined, []])
  })
})

describe('a store that unwraps refs and hears of assignments, as with Vue and Pinia', () => {
  class Ref {
    constructor(value) {
      this.value = value
    }
  }
  function createStore() {
    const count = new Ref(1)
    let twice
    const store = new Proxy(
      { count },
      {
        get: (target, key) => (target[key] instanceof Ref ? target[key].value : target[key]),
        set(target, key, value) {
          twice = undefined
          if (target[key] instanceof Ref && !(value instanceof Ref)) target[key].value = value
          else target[key] = value
          return true
        },
      },
    )
    return { store, count, computed: () => (twice ??= store.count * 2) }
  }

  test('a computed value follows replace there and back, and the ref is left as it was', () => {
    const { store, count, computed } = createStore()
    expect(computed()).toBe(2)
    asTest(() => {
      replace(store, 'count', 5)
      expect([computed(), count.value]).toEqual([10, 1])
    })
    expect(computed()).toBe(2)
    count.value = 3
    expect(store.count).toBe(3)
  })

  test('a store that was passed is found', () => {
    const [{ store }, job] = [createStore(), fake('Job')]
    job.run(store)
    expect(job).toHaveReceived('run', store).once()
  })

  test('a watch of assignments that would go to the ref is refused', () => {
    const { store } = createStore()
    expect(misuse(() => spy(store, 'set count'))).toMatch(BYPASSED)
    expect(store.count).toBe(1)
  })
})

describe('an observable that a definition would destroy, as with MobX', () => {
  function observable(fields) {
    const [target, values] = [{}, new Map(Object.entries(fields))]
    Object.defineProperty(target, Symbol('mobx administration'), {
      value: { target_: target, values_: values },
    })
    for (const key of values.keys())
      Object.defineProperty(target, key, { get: () => values.get(key), enumerable: true, configurable: true })
    return new Proxy(target, {
      defineProperty: (_, key, descriptor) => (
        values.delete(key),
        Reflect.defineProperty(target, key, descriptor)
      ),
    })
  }

  test('has its functions watched and stubbed, and keeps them', () => {
    const store = observable({ count: 1, load: () => 'real' })
    asTest(() => {
      spy(store).load()
      expect(failure(() => expect(store).toHaveReceivedNothingElse())).toContain('load()')
      stub(store, 'load').andReturn('stubbed')
      expect(store.load()).toBe('stubbed')
    })
    expect(store.load()).toBe('real')
  })

  test('refuses a patch of its state, and keeps that', () => {
    const store = observable({ count: 1 })
    for (const patch of [
      () => replace(store, 'count', 2),
      () => hide(store, 'count'),
      () => spy(store, 'get count'),
    ])
      expect(misuse(patch)).toContain('MobX manages it. Assign state in an action')
    expect(store.count).toBe(1)
  })
})

/** Each gives the accessor that a decorator puts in place of a method. */
const DECORATORS = {
  'keeps the copy as a value, as bind-decorator': (key, method) => ({
    get() {
      const value = method.bind(this)
      Object.defineProperty(this, key, { value, writable: true, configurable: true })
      return value
    },
  }),
  'keeps the copy behind a getter, as autobind-decorator': (key, method) => ({
    get() {
      if (Object.hasOwn(this, key)) return method
      const bound = method.bind(this)
      Object.defineProperty(this, key, { get: () => bound, configurable: true })
      return bound
    },
    set() {},
  }),
  'keeps no copy': (_, method) => ({
    get() {
      return method.bind(this)
    },
  }),
}

describe.each(Object.keys(DECORATORS))('a method from a decorator that %s', (kind) => {
  function formClass() {
    class Form {
      constructor(id) {
        this.id = id
      }
      open() {}
    }
    function save() {
      return this?.id
    }
    Object.defineProperty(Form.prototype, 'save', { ...DECORATORS[kind]('save', save), configurable: true })
    return Form
  }
  const callUnbound = ({ save }) => save()

  test('is stubbed on an instance, and stays bound', () => {
    const form = new (formClass())(1)
    asTest(() => {
      stub(form, 'save').andWrapOriginal((original) => `stubbed ${original()}`)
      expect(callUnbound(form)).toBe('stubbed 1')
      expect(form).toHaveReceived('save').once()
    })
    expect(callUnbound(form)).toBe(1)
  })

  test('is stubbed on anyInstance, and stays bound to each instance', () => {
    const Form = formClass()
    const before = Object.getOwnPropertyDescriptor(Form.prototype, 'save')
    const forms = [new Form(1), new Form(2)]
    asTest(() => {
      stub(anyInstance(Form), 'save').andWrapOriginal((original) => `stubbed ${original()}`)
      expect(forms.map(callUnbound)).toEqual(['stubbed 1', 'stubbed 2'])
      expect(forms[0].save === forms[0].save).toBe(kind !== 'keeps no copy')
      expect(anyInstance(Form)).toHaveReceived('save')
    })
    expect(forms.map(callUnbound)).toEqual([1, 2])
    expect(Object.getOwnPropertyDescriptor(Form.prototype, 'save')).toEqual(before)
  })

  test('on anyInstance, passes no assertion that a call of an instance bound earlier would fail', () => {
    const Form = formClass()
    const forms = spy(anyInstance(Form), 'save', 'open')
    const REMEDY = "Watch the instance: spy(instance, 'save')."
    expect(misuse(() => expect(forms).not.toHaveReceived('save'))).toContain(REMEDY)
    expect(misuse(() => neverReceived(forms, 'save'))).toContain(REMEDY)
    expect(misuse(() => expect(forms).toHaveReceivedNothingElse())).toContain(REMEDY)
    new Form(1).open()
    new Form(1).save()
    expect(misuse(() => verify(forms).received('save').once())).toContain(REMEDY)
    expect(
      misuse(() => expect([call(forms, 'open'), call(forms, 'save')]).toHaveHappenedInOrder()),
    ).toContain(REMEDY)
  })

  test.each([
    ['spy', (form) => spy(form)],
    ['spy on anyInstance', (form) => spy(anyInstance(form.constructor))],
    ['witness', (form) => witness(form)],
  ])('is not overlooked by "nothing else" after %s', (_, watch) => {
    const form = new (formClass())(1)
    const subject = watch(form)
    expect(callUnbound(form)).toBe(1)
    expect(misuse(() => expect(subject).toHaveReceivedNothingElse())).toMatch(
      /^'save' of (any )?Form could not be watched/,
    )
  })

  test('counts for "nothing else" once it is named too', () => {
    const form = spy(spy(new (formClass())(1)), 'save')
    expect(form).toHaveReceivedNothingElse()
    form.save()
    expect(failure(() => expect(form).toHaveReceivedNothingElse())).toContain('save()')
  })
})

describe('a method that can not be redefined', () => {
  const createCart = () => Object.defineProperty({ add() {} }, 'clear', { value() {}, enumerable: true })

  test.each([
    ['spy', spy],
    ['witness', (cart) => witness(cart, 'Cart')],
  ])('makes "nothing else" an error after %s', (_, watch) => {
    const cart = watch(createCart())
    cart.clear()
    expect(misuse(() => expect(cart).toHaveReceivedNothingElse())).toMatch(
      /^'clear' of the object could not be watched/,
    )
  })

  test('does so further in a group of mocks too', () => {
    const shop = { onPaid: fakeFunction('onPaid'), cart: spy(createCart()) }
    expect(misuse(() => expect(shop).toHaveReceivedNothingElse())).toMatch(
      /^'clear' of the object could not be watched/,
    )
  })

  test('does not matter to a later watch that names its methods', () => {
    const cart = spy(createCart())
    restoreAll()
    expect(spy(cart, 'add')).toHaveReceivedNothingElse()
  })
})

test('"nothing else" runs none of a class\'s own getters', () => {
  let reads = 0
  class Pool {
    get connection() {
      return reads++
    }
    close() {}
  }
  expect(spy(new Pool())).toHaveReceivedNothingElse()
  expect(reads).toBe(0)
})
