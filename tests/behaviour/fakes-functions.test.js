import {
  callsTo,
  describe,
  expect,
  fake,
  fakeClass,
  fakeFunction,
  isFake,
  reset,
  role,
  stub,
  stubNext,
  test,
} from './runner.js'
import { Account, asTest, failure, lines, misuse, swallow } from './support.js'

describe('the body of a function fake', () => {
  test('answers where no stub does, with its this, and outlasts a reset', () => {
    const add = fakeFunction('add', function (n) {
      return n + this.step
    })
    stub(add, '()').with(0).andReturn('stubbed')
    const counter = { step: 2, add }
    expect([counter.add(1), counter.add(0)]).toEqual([3, 'stubbed'])
    expect(add).toHaveReceived('()').twice()
    reset(add)
    expect(counter.add(0)).toBe(2)
  })

  test('needs no name, and gives the fake its length', () => {
    const onError = fakeFunction((_error, _request, _response, next) => next)
    expect([onError.length, onError(1, 2, 3, 4), Object.keys(onError)]).toEqual([4, 4, []])
  })

  test('is not what map passes after the name', () => {
    expect(['a', 'b'].map(fakeFunction).map((fn) => [fn.name, fn()])).toEqual([
      ['a', undefined],
      ['b', undefined],
    ])
  })
})

describe('new on a function fake', () => {
  test('runs its body: a class, a function or an arrow', () => {
    const client = { id: 'fixed' }
    const Accounts = fakeFunction('Accounts', Account)
    const Point = fakeFunction('Point', function (x) {
      this.x = x
    })
    const Client = fakeFunction('Client', () => client)
    expect([new Accounts('ann').owner, new Point(1).x, new Point(1) instanceof Point]).toEqual([
      'ann',
      1,
      true,
    ])
    expect(new Client()).toBe(client)
    expect(Point).toHaveReceived('new()', 1).twice()
  })

  test("is misuse where only '()' is stubbed, though the error was swallowed", () => {
    const construct = () => {
      const Client = fakeFunction('Client')
      stub(Client, '()').andReturn({})
      swallow(() => new Client())
    }
    expect(misuse(() => asTest(construct))).toBe(
      "Client was called with new, which its stub for '()' doesn't answer. Stub its construction: stub(fn, 'new()').andReturn(instance).",
    )
  })

  test.each(['nested', 'deep'])('is misuse on a member of a %s fake that is stubbed as a method', (kind) => {
    const construct = () => {
      const sdk = fake[kind]('sdk')
      stub(sdk, 'Client').andReturn({})
      new sdk.Client()
    }
    expect(misuse(() => asTest(construct))).toBe(
      "sdk.Client was called with new, which its stub for 'Client' doesn't answer. Stub its construction: stub(sdk.Client, 'new()').andReturn(instance).",
    )
  })

  test("is misuse where only the next '()' is stubbed", () => {
    const construct = () => {
      const Client = fakeFunction('Client')
      stubNext(Client).andReturn({})
      new Client()
    }
    expect(misuse(() => asTest(construct))).toContain('Client was called with new')
  })

  test('is allowed where the function is used in both ways', () => {
    const [called, stubbed, StandIn] = [fakeFunction(), fakeFunction(), fakeClass(Date)]
    for (const fn of [called, stubbed, StandIn]) stub(fn, '()').andReturn('text')
    stub(stubbed, 'new()').with(1).andReturn({})
    called()
    expect([new called(), new stubbed(2), new StandIn()].map(isFake)).toEqual([true, true, true])
  })

  test('reaches a function fake that was given as a member', () => {
    const Client = fakeFunction('Client')
    const sdk = fake.partial({ Client })
    expect(isFake(new sdk.Client('key'))).toBe(true)
    expect(sdk).toHaveReceived('Client', 'key')
    expect(callsTo(Client).map(({ member }) => member)).toEqual(['new()'])
  })
})

describe('a strict function fake', () => {
  test('says that a stub for the next call is used up', () => {
    const callTwice = () => {
      const next = fakeFunction.strict('next')
      stubNext(next).andReturn(1)
      next()
      next()
    }
    expect(failure(() => asTest(callTwice))).toMatch(/Its stubs:\n\n {2}1\. .*returns 1.* {2}used up\n/)
  })

  test('answers by its stubs and its body', () => {
    const [stubbed, withBody] = [fakeFunction.strict(), fakeFunction.strict('two', () => 2)]
    stub(stubbed, '()').andReturn(1)
    expect([stubbed(), withBody()]).toEqual([1, 2])
  })

  test('fails the test at any other call, though the error was swallowed', () => {
    expect(failure(() => asTest(() => swallow(() => fakeFunction.strict('onError')('boom'))))).toBe(
      lines(
        'The strict fake onError received ("boom"), which no stub answers.',
        'It has no stub.',
        '',
        'If the call is right, stub it: stub(fn).andReturn(…).',
      ),
    )
  })
})

describe('a strict class stand-in', () => {
  test('answers by its stubs and given members, and keeps its static fields', () => {
    const [StandIn, account] = [fakeClass.strict(Account, { open: () => 'opened' }), fake(Account)]
    stub(StandIn, 'new()').andReturn(account)
    expect([StandIn.open(), StandIn.LIMIT, StandIn.name]).toEqual(['opened', 100, 'Account'])
    expect(new StandIn()).toBe(account)
  })

  test.each([
    ['open("ann")', () => fakeClass.strict(Account).open('ann')],
    ['new("ann")', () => new (fakeClass.strict(Account))('ann')],
    ['open()', () => fakeClass.strict(role('Account', { close: {} }, { statics: { open: {} } })).open()],
  ])('fails the test at a swallowed %s', (call, use) => {
    expect(failure(() => asTest(() => swallow(use))).split('\n')[0]).toBe(
      `The strict fake Account received ${call}, which no stub answers.`,
    )
  })
})
