// Bun tells a hook nothing of its test: not its name, not its error, and among concurrent tests not which one it is.
import { nodeBuiltin, Promise } from '../base/built-ins.js'
import { UsageError } from '../base/errors.js'
import { failFile } from '../lifecycle/deferred.js'
import { copyWithNotes } from '../lifecycle/failure-notes.js'
import type { Test } from '../state/test-types.js'
import {
  closeRun,
  endFailedTest,
  isSetUp,
  judgeAndEnd,
  openRun,
  startRunnersTest,
  type RunnerFacts,
} from './run.js'

type Hook = () => Promise<never> | void

type BunTest = Record<'beforeEach' | 'afterEach' | 'afterAll' | 'onTestFinished', (hook: Hook) => void>

function currentFile(): string {
  return (globalThis as unknown as { Bun: { main: string } }).Bun.main
}

/** The file after which `afterAll` last ran. If another file follows, our hooks were that file's own, not a preload's. */
let lastFile: string | undefined

const BUN: RunnerFacts = {
  name: 'Bun',
  command: 'bun test --preload @truefake/core/bun',
  isInBody: () => true,
  hasHooks: () => lastFile === undefined || lastFile === currentFile(),
}

/** The test that runs by itself. */
let serial: Test | undefined

/** Concurrent tests that overlap count as one test, which ends with the last of them. */
let concurrent: { readonly test: Test; started: number; ended: number } | undefined

/** For an error that a hook throws, Bun prints the place of the `throw`. For a rejection, it prints the error's stack. */
function failingWith(error: Error | undefined): ReturnType<Hook> {
  return error && Promise.reject(error)
}

function failureAtEnd(test: Test): Error | undefined {
  const { error, remarks } = judgeAndEnd(test, [])
  return error && remarks ? copyWithNotes(error, remarks) : error
}

function endSerialTest(): ReturnType<Hook> {
  const error = serial && failureAtEnd(serial)
  serial = undefined
  return failingWith(error)
}

/** Gives the failure of a concurrent test that ran alone. Any other fails the run. */
function endConcurrentTests(): Error | undefined {
  if (!concurrent) return undefined
  const { test, started, ended } = concurrent
  concurrent = undefined
  const error = failureAtEnd(test)
  if (started === 1 && ended === 1) return error
  if (error) failFile([error])
  return undefined
}

/** Has the running test end after its last hook. Gives false for a concurrent test, where Bun refuses that. */
function endWhenFinished({ onTestFinished }: BunTest): boolean {
  try {
    // These hooks run oldest first. This one is the oldest, and the one that it adds comes after the user's.
    onTestFinished(() => onTestFinished(endSerialTest))
    return true
  } catch {
    return false
  }
}

/** A hook that throws fails its test and skips the later hooks, so ours may not have run. */
function endLeftOverTest(): void {
  if (serial) endFailedTest(serial)
  serial = undefined
}

function startAttempt(bun: BunTest): void {
  lastFile = undefined
  endLeftOverTest()
  if (endWhenFinished(bun)) {
    endConcurrentTests()
    serial = startRunnersTest()
  } else {
    concurrent ??= { test: startRunnersTest(), started: 0, ended: 0 }
    concurrent.started++
  }
}

function endRun(): ReturnType<Hook> {
  endLeftOverTest()
  endConcurrentTests()
  const error = closeRun()
  // With --rerun-each, Bun goes on to load the last file again.
  openRun(BUN)
  lastFile = currentFile()
  return failingWith(error)
}

export function setUpBun(): void {
  const bun = nodeBuiltin('bun:test') as BunTest | undefined
  if (!bun?.onTestFinished)
    throw new UsageError(`truefake's set-up for Bun needs Bun 1.4 or later. Load it with: ${BUN.command}`)
  if (isSetUp()) return
  bun.beforeEach(() => startAttempt(bun))
  bun.afterEach(() => {
    if (concurrent && ++concurrent.ended === concurrent.started) return failingWith(endConcurrentTests())
  })
  bun.afterAll(endRun)
  openRun(BUN)
}
