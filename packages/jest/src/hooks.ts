import { afterAll, afterEach, beforeAll, beforeEach, jest } from '@jest/globals'
import { isFileRegistered, openFile, type Runner, type Test } from '@truefake/core/adapter'
import { AsyncLocalStorage, AsyncResource } from 'node:async_hooks'
import { startContracts } from './contracts.js'
import {
  encloseHooks,
  equalityTesters,
  findCircus,
  followedTest,
  hasPassed,
  isOver,
  startedSequentialTest,
  testsIn,
  watchNestedBeforeAll,
  type TestBody,
  type TestEntry,
} from './inside.js'

const REMEDY =
  "Import the adapter at the top of the test file, or add '@truefake/jest/setup' (from a git install, " +
  "'truefake/jest/setup') to setupFilesAfterEnv. The hooks need Jest's default runner, jest-circus."

function isAmong(reported: readonly unknown[]): (error: Error) => boolean {
  return (error) => reported.flat().includes(error)
}

function throwIfAny(error: Error | undefined): void {
  if (error) throw error
}

/** Only Jest knows how to run such a test, so it is never wrapped. */
function isGenerator(body: TestBody): boolean {
  return Object.prototype.toString.call(body) === '[object GeneratorFunction]'
}

function runBody(body: TestBody, self: unknown): unknown {
  if (body.length === 0) return body.call(self)
  return new Promise<void>((resolve, reject) => {
    body.call(self, (error) => (error ? reject(error) : resolve()))
  })
}

export function addHooks(): void {
  // Jest gives each test file its own globals, so this is the same for every copy of the adapter in one file.
  if (isFileRegistered(globalThis)) return
  const circus = findCircus()
  const canHook = circus !== undefined && !circus.hasStarted
  const storage = new AsyncLocalStorage<Test>()
  const lastAttempts = new WeakMap<TestEntry, Test>()
  const bodies = new WeakMap<TestEntry, TestBody>()
  const running = new Set<TestEntry>()
  let sequential: TestEntry | undefined
  let isInBeforeAll = false

  const locate: Runner['locate'] = () => {
    const entry = followedTest()
    const followed = storage.getStore() ?? (entry && lastAttempts.get(entry))
    if (followed) return followed
    if (![...running].some(({ concurrent }) => concurrent)) return undefined
    // Jest 29 and 30.0 start all concurrent tests at once, and run other tests and hooks beside them.
    if (sequential) return lastAttempts.get(sequential)
    return isInBeforeAll ? 'outside' : 'unknown'
  }

  const testFile = openFile(globalThis, {
    version: () => `Jest ${jest.requireActual<{ version: string }>('jest/package.json').version}`,
    locate,
    hasHooks: () => canHook,
    remedy: REMEDY,
    currentTask: () => circus?.currentlyRunningTest,
    testers: equalityTesters,
    readsToDiff: true,
  })
  const handOver = startContracts()
  if (!canHook) return

  function begin(entry: TestEntry): Test {
    for (const other of running) {
      // A concurrent test that timed out never comes to its end.
      if (other === entry || isOver(other)) end(other, lastAttempts.get(other), { abandoned: true })
    }
    const test = testFile.beginTest()
    lastAttempts.set(entry, test)
    running.add(entry)
    return test
  }

  function end(
    entry: TestEntry,
    test: Test | undefined,
    how: { abandoned?: true; thrown?: unknown },
  ): Error | undefined {
    if (lastAttempts.get(entry) === test) running.delete(entry)
    return (
      test &&
      testFile.endTest(test, { abandoned: how.abandoned, isReported: isAmong([...entry.errors, how.thrown]) })
    )
  }

  /** No hook runs around a concurrent test, so its body gets its life. */
  function wrap(entry: TestEntry): void {
    const body = entry.fn
    if (isGenerator(body)) return
    entry.fn = async function () {
      const test = begin(entry)
      try {
        await storage.run(test, runBody, body, this)
      } catch (thrown) {
        const alsoOwed = end(entry, test, { thrown })
        if (alsoOwed) entry.errors.push(alsoOwed)
        throw thrown
      }
      // Thrown, not added to the errors: a retry in Jest 29 clears those, and awaits this same promise again.
      throwIfAny(end(entry, test, {}))
    }
  }

  /** Follows a test where Jest doesn't. Binding, unlike a wrapper, adds no line to the stacks of its errors. */
  function beginSequential(entry: TestEntry): void {
    const test = begin((sequential = entry))
    if (followedTest() || isGenerator(entry.fn)) return
    const body = bodies.get(entry) ?? entry.fn
    bodies.set(entry, body)
    entry.fn = storage.run(test, () => AsyncResource.bind(body))
  }

  function endSequential(): void {
    const entry = sequential
    sequential = undefined
    if (entry) throwIfAny(end(entry, lastAttempts.get(entry), {}))
  }

  const allTests = (): TestEntry[] => testsIn(circus.rootDescribeBlock)
  encloseHooks(
    circus,
    () => {
      beforeAll(() => {
        const concurrent = allTests().filter((entry) => entry.concurrent)
        concurrent.forEach(wrap)
        if (concurrent.length > 0)
          watchNestedBeforeAll(circus.rootDescribeBlock, (isIn) => (isInBeforeAll = isIn))
      })
      beforeEach(() => beginSequential(startedSequentialTest(circus)))
    },
    () => {
      afterEach(endSequential)
      afterAll(() => {
        storage.disable()
        handOver?.(allTests().flatMap((entry) => (hasPassed(entry) && lastAttempts.get(entry)) || []))
        throwIfAny(
          testFile.end(isAmong([...circus.unhandledErrors, ...allTests().flatMap(({ errors }) => errors)])),
        )
      })
    },
  )
}
