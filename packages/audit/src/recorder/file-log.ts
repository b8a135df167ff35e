// What has happened in the running test file. Each table is keyed by line and test, so a loop doesn't make it grow.
import type { Shape } from '../records.js'
import type { Frame } from './stacks.js'

const MOST_ANSWERS = 12

/** The runner's own object for a test. */
export type Test = object

/** A mock, or one member of a fake. */
export interface Mock {
  readonly stubbedIn: Set<Test>
  /** How often the mock was called in the test that last called it. */
  recent: { readonly test: Test | undefined; calls: number }
}

export interface Stub {
  readonly frame: Frame
  readonly test: Test | undefined
  readonly isOneShot: boolean
  hasAnswered: boolean
}

export interface Call {
  readonly test: Test | undefined
  readonly callers: readonly Frame[]
  readonly stub: Stub | undefined
  readonly answers: Map<string, Shape>
  count: number
}

export interface Leak {
  readonly stub: Stub
  readonly test: Test
  readonly caller: Frame | undefined
  readonly earlierTests: readonly Test[]
}

export interface Crash {
  readonly test: Test
  readonly message: string
  readonly stack: readonly Frame[]
  readonly isInBuiltIn: boolean
  /** The call whose answer held the object that lacked a method. */
  readonly call: Call | undefined
}

export class FileLog {
  readonly stubs = new Map<string, Stub>()
  readonly calls = new Map<string, Call>()
  readonly leaks = new Map<string, Leak>()
  readonly crashes = new Map<string, Crash>()
  readonly assertions = new Map<
    string,
    { readonly test: Test | undefined; readonly frame: Frame | undefined }
  >()
  mocksCreated = 0
  callsMade = 0
  /** The running test, with its `beforeEach` and `afterEach` hooks. */
  test: Test | undefined = undefined
  private readonly numbers = new Map<object | undefined, number>()

  constructor(readonly file: string) {}

  addStub(mock: Mock, frame: Frame, isOneShot: boolean): Stub {
    const { test } = this
    if (test) mock.stubbedIn.add(test)
    return findOrAdd(this.stubs, this.keyOf([test], [frame]), () => ({
      frame,
      test,
      isOneShot,
      hasAnswered: false,
    }))
  }

  stubAnswered(mock: Mock, stub: Stub, caller: Frame | undefined): void {
    const { test } = this
    stub.hasAnswered = true
    if (!test || !stub.test || stub.test === test) return
    findOrAdd(this.leaks, this.keyOf([test, stub], []), () => ({
      stub,
      test,
      caller,
      earlierTests: [...mock.stubbedIn].filter((other) => other !== test),
    }))
  }

  addCall(callers: readonly Frame[], stub: Stub | undefined): Call {
    const { test } = this
    const key = this.keyOf([test, stub], callers)
    const call = findOrAdd(this.calls, key, () => ({ test, callers, stub, answers: new Map(), count: 0 }))
    call.count++
    return call
  }

  addCrash(crash: Omit<Crash, 'test'>): void {
    const { test } = this
    if (test) findOrAdd(this.crashes, this.keyOf([test], crash.stack), () => ({ ...crash, test }))
  }

  addAssertion(frame: Frame | undefined): void {
    const { test } = this
    findOrAdd(this.assertions, this.keyOf([test], frame ? [frame] : []), () => ({ test, frame }))
  }

  private keyOf(owners: readonly (object | undefined)[], frames: readonly Frame[]): string {
    const numbers = owners.map((owner) => findOrAdd(this.numbers, owner, () => this.numbers.size))
    return [...numbers, ...frames.map(({ key }) => key)].join()
  }
}

/** The latest call whose answer held each object. */
export const callsByAnswer = new WeakMap<object, Call>()

export function hasRoomForAnswer(call: Call): boolean {
  return call.answers.size < MOST_ANSWERS
}

export function newMock(): Mock {
  return { stubbedIn: new Set(), recent: { test: undefined, calls: 0 } }
}

export function findOrAdd<K, V>(
  table: { get(key: K): V | undefined; set(key: K, value: V): unknown },
  key: K,
  make: () => V,
): V {
  const found = table.get(key)
  if (found !== undefined) return found
  const made = make()
  table.set(key, made)
  return made
}

/** The log of the test file that this process is running, if there is one. */
export const running: { log: FileLog | undefined } = { log: undefined }
