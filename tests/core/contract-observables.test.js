// Observables in contracts, with real RxJS: what is recorded, the verdicts, and that recording changes nothing.
import { anyInstance, fake, fulfills, spy, stub, verify, witness } from '@truefake/core'
import { checkContracts } from '@truefake/core/node'
import { collectContracts } from '@truefake/core/recording'
import * as rx from 'rxjs'
import { TestScheduler } from 'rxjs/testing'
import { describe, expect, test, vi } from 'vitest'
import { endFile, errorOf, fileWith } from './support.js'

/** Runs each body as a passing test of one file. */
async function recordsOf(...bodies) {
  const file = fileWith()
  const close = collectContracts()
  for (const body of bodies) {
    file.attemptStarted(body, 'any', false)
    try {
      await body()
    } finally {
      file.attemptEnded(body, { errors: [], abandoned: false })
    }
  }
  return close(
    endFile(
      file,
      bodies.map((body) => [body, 'passed']),
    ).passed,
  )
}

async function findingsOf(...bodies) {
  const records = await recordsOf(...bodies)
  return checkContracts([{ project: 'shop', runner: 'vitest', partial: [], failedTests: 0, ...records }])
    .findings
}

class Timeout extends Error {}
class Declined extends Error {}

class Api {
  constructor(answer) {
    Object.defineProperty(this, 'answer', { value: answer })
  }
  get() {
    return this.answer
  }
}

const failing = (ErrorClass) => rx.throwError(() => new ErrorClass())
const drain = async (answer) => void (await answer).subscribe({ error() {} })
const ignore = () => {}

function stubbed(answer) {
  const api = fake(Api)
  stub(api, 'get').andReturn(answer)
  return api.get()
}

const witnessed = (answer) => witness(new Api(answer)).get()
const claimsOf = async (...bodies) =>
  (await findingsOf(...bodies)).map(({ signature }) => signature.replace('Api#get()=>', ''))
const summaryOf = ({ verdict, nearest }) => [verdict, nearest?.difference].filter(Boolean).join(': ')

describe('the verdict', () => {
  const NO_VALUE = 'unverified: the stub emits string, but no subscription got a value from the real call'
  const differs = (path, stub, real) =>
    `${path} of the answer is ${stub} in the stub, but ${real} in the real call`

  test.each([
    ['the same shape', rx.of({ id: 1 }), rx.of({ id: 2, note: '' }), 'verified'],
    ['a subject for an Observable', new rx.BehaviorSubject('a'), rx.of('b'), 'verified'],
    ['no value', rx.EMPTY, rx.of(1), 'verified'],
    ['a base class of the error', failing(Error), failing(Timeout), 'verified'],
    [
      'another type',
      rx.of('text'),
      rx.of({ ref: 1 }),
      `mismatched: ${differs('[emitted]', 'string', '{ ref: number }')}`,
    ],
    [
      'a renamed field',
      rx.of({ id: 1 }),
      rx.of({ ref: 1 }),
      `mismatched: ${differs('[emitted].id', 'number', 'missing')}`,
    ],
    [
      'null for undefined',
      rx.of(null),
      rx.of(1, undefined),
      `mismatched: ${differs('[emitted]', 'null', 'number | undefined')}`,
    ],
    [
      'a value for none',
      rx.of(true),
      rx.of(undefined),
      `mismatched: ${differs('[emitted]', 'boolean', 'undefined')}`,
    ],
    [
      'another type behind a promise',
      Promise.resolve(rx.of('a')),
      Promise.resolve(rx.of(1)),
      `mismatched: ${differs('[emitted]', 'string', 'number')}`,
    ],
    ['a real one that only errors', rx.of('text'), failing(Timeout), NO_VALUE],
    ['a real one that is empty', rx.of('text'), rx.EMPTY, NO_VALUE],
    [
      'an error that no real one has',
      failing(Timeout),
      rx.of(1),
      'unverified: the stub errors with Timeout, but no subscription got an error from the real call',
    ],
    [
      'another error',
      failing(Timeout),
      failing(Declined),
      `unverified: ${differs('[error]', 'Timeout', 'Declined')}`,
    ],
  ])('on %s', async (_, claimed, real, expected) => {
    const findings = await findingsOf(
      () => drain(stubbed(claimed)),
      () => drain(witnessed(real)),
    )
    expect(findings.map(summaryOf)).toEqual([expected])
  })

  test('is unverified where no test subscribes to the real one, and we never do', async () => {
    const work = vi.fn(() => rx.of('text'))
    const findings = await findingsOf(
      () => drain(stubbed(rx.of('text'))),
      () => void witnessed(rx.defer(work)),
      () => void stubbed(rx.defer(work)),
    )
    expect([findings.map(summaryOf), work.mock.calls]).toEqual([['verified', NO_VALUE], []])
  })

  test('covers a given member, a getter and a field', async () => {
    class Session {
      user = new rx.BehaviorSubject(1)
      get state() {
        return rx.of(1)
      }
    }
    const use = (session) => [session.user, session.state].forEach((source) => source.subscribe())
    const findings = await findingsOf(
      () => use(fake(Session, { user: rx.of('ann'), state: rx.of(2) })),
      () => use(witness(new Session())),
    )
    expect(findings.map(({ signature, verdict }) => [signature, verdict])).toEqual([
      ['Session#get state=>Observable<number>', 'verified'],
      ['Session#get user=>Observable<string>', 'mismatched'],
    ])
  })

  test('on an exact stub compares each value', async () => {
    const findings = await findingsOf(
      () => {
        const api = fake(Api)
        stub(api, 'get').andReturn(rx.of('a', 'b')).exact()
        return drain(api.get())
      },
      () => drain(witnessed(rx.of('a', 'c'))),
    )
    expect(findings.map(({ exact, verdict }) => [exact, verdict])).toEqual([
      ['get() emits "a"', 'verified'],
      ['get() emits "b"', 'mismatched'],
    ])
  })

  test.each([
    ['Observable', 'declared'],
    ['AnonymousSubject', 'declared'],
    ['Observable<string>', 'declared'],
    ['Observable<number>', 'unverified'],
  ])('with a fulfills of %s is %s', async (declared, verdict) => {
    const findings = await findingsOf(
      () => drain(stubbed(new rx.BehaviorSubject('a').pipe(rx.map(String)))),
      () => fulfills(`Api#get()=>${declared}`),
    )
    expect(findings.map(summaryOf)).toEqual([verdict])
  })

  test('is not verified by a real one that passes on the same stub', async () => {
    const findings = await findingsOf(() => drain(witnessed(rx.defer(() => stubbed(rx.of('text'))))))
    expect(findings.map(summaryOf)).toEqual([NO_VALUE])
  })
})

test('toFulfill takes an Observable by its class, and refuses to judge its values', () => {
  const api = new Api(rx.of(1))
  verify(api).fulfills('Api#get()=>Observable')
  expect(errorOf(() => verify(api).fulfills('Api#get()=>Observable<number>')).message).toBe(
    "fulfills never subscribes, so it can't check what an Observable emits. " +
      'Write Observable without <…>, or call the real one under witness and subscribe in the test.',
  )
})

describe('a claim has', () => {
  const BOTH = ['Observable<never, Timeout>', 'Observable<number>']

  test.each([
    ['handlers', (source) => source.subscribe(ignore, ignore)],
    ['an observer', (source) => source.subscribe(Object.freeze({ next() {}, error() {} }))],
    ['a subject', (source) => source.subscribe(new rx.Subject())],
    ['operators', (source) => drain(source.pipe(rx.map(String), rx.delay(0), rx.shareReplay(1)))],
    ['an outer Observable', (source) => drain(rx.of(1).pipe(rx.switchMap(() => source)))],
    ['lastValueFrom', (source) => rx.lastValueFrom(source).catch(ignore)],
  ])('what reaches %s', async (_, subscribe) => {
    expect(await claimsOf(() => subscribe(stubbed(rx.concat(rx.of(1), failing(Timeout)))))).toEqual(BOTH)
  })

  test('what a second subscription gets', async () => {
    const attempts = [failing(Timeout), rx.of(1)]
    expect(await claimsOf(() => drain(stubbed(rx.defer(() => attempts.shift())).pipe(rx.retry(1))))).toEqual(
      BOTH,
    )
  })

  test('nothing that another source sends to the same subscriber', async () => {
    const claims = await claimsOf(() =>
      drain(
        new rx.Observable((subscriber) => {
          stubbed(new rx.BehaviorSubject(1)).subscribe(subscriber)
          rx.concat(rx.of('other'), failing(Timeout)).subscribe(subscriber)
        }),
      ),
    )
    expect(claims).toEqual(['Observable<number>'])
  })

  test('a value as it was before the handler changed it', async () => {
    const claims = await claimsOf(() => stubbed(rx.of({ id: 1 })).subscribe((value) => delete value.id))
    expect(claims).toEqual(['Observable<{ id: number }>'])
  })

  test('nothing that comes after its test', async () => {
    const subject = new rx.Subject()
    const claims = await claimsOf(
      () => {
        stubbed(subject).subscribe()
        subject.next(1)
      },
      () => subject.next('later'),
    )
    expect(claims).toEqual(['Observable<number>'])
  })
})

describe('recording leaves as it is', () => {
  test('the Observable, and takes its own subscribe off when the test ends', async () => {
    const source = rx.of(1)
    const keys = Reflect.ownKeys(source)
    await recordsOf(
      () => {
        expect(witnessed(stubbed(source))).toBe(source)
        expect(source).toStrictEqual(Object.assign(new rx.Observable(), source))
        const sink = fake()
        sink.take(source)
        verify(sink).received('take', source)
      },
      () => expect(Reflect.ownKeys(source)).toEqual(keys),
    )
  })

  test('unsubscribing, and the stop of an endless source', async () => {
    const log = []
    const endless = new rx.Observable((subscriber) => {
      for (let count = 0; !subscriber.closed && count < 9; count++) subscriber.next(log.push(count))
      return () => log.push('torn down')
    })
    const subject = new rx.Subject()
    await recordsOf(() => {
      witnessed(stubbed(endless)).pipe(rx.take(2)).subscribe()
      const subscriber = new rx.Subscriber()
      expect(stubbed(stubbed(subject).asObservable()).subscribe(subscriber)).toBe(subscriber)
      log.push(subject.observed)
      subscriber.unsubscribe()
      log.push(subject.observed)
    })
    expect(log).toEqual([0, 1, 'torn down', true, false])
  })

  test("an observer's this and private state", async () => {
    class Counter {
      #count = 0
      next() {
        this.last = ++this.#count
      }
    }
    const counter = new Counter()
    await recordsOf(() => stubbed(rx.of('a', 'b')).subscribe(counter))
    expect({ ...counter }).toEqual({ last: 2 })
  })

  test('an error that nobody handles', async () => {
    const unhandled = []
    rx.config.onUnhandledError = (error) => unhandled.push(error.constructor)
    await recordsOf(() => {
      for (const args of [[], [ignore], [{ next() {} }]]) stubbed(failing(Timeout)).subscribe(...args)
    })
    await new Promise((resolve) => setTimeout(resolve))
    rx.config.onUnhandledError = null
    expect(unhandled).toEqual([Timeout, Timeout, Timeout])
  })

  test('the timing and the subscriptions of marbles', async () => {
    const claims = await claimsOf(() =>
      new TestScheduler((actual, expected) => expect(actual).toEqual(expected)).run((helpers) => {
        const source = helpers.cold('-a-b-c|')
        helpers.expectObservable(stubbed(source).pipe(rx.take(2))).toBe('-a-(b|)')
        helpers.expectSubscriptions(source.subscriptions).toBe('^--!')
      }),
    )
    expect(claims).toEqual(['Observable<string>'])
  })

  test('the handler that a spy on subscribe sees', async () => {
    await recordsOf(() => {
      const before = rx.of(1)
      const spyBefore = vi.spyOn(before, 'subscribe')
      stubbed(before).subscribe(ignore)
      const after = stubbed(rx.of(1))
      spy(after).subscribe(ignore)
      verify(after).received('subscribe', ignore)
      spy(anyInstance(rx.Subject))
      stubbed(new rx.Subject()).subscribe(ignore)
      verify(anyInstance(rx.Subject)).received('subscribe', ignore)
      expect(spyBefore.mock.calls).toEqual([[ignore]])
    })
  })

  test('a frozen Observable, and a subscribe that is not that of RxJS', async () => {
    const handlers = []
    class Store extends rx.Observable {
      subscribe(handler) {
        handlers.push(handler)
      }
    }
    const claims = await claimsOf(() => {
      stubbed(Object.freeze(rx.of(1))).subscribe(ignore)
      stubbed(new Store()).subscribe(ignore)
    })
    expect([claims, handlers]).toEqual([['Observable', 'Store'], [ignore]])
  })
})
