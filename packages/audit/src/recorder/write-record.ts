// Turns the log of a test file into its record, with each frame mapped to its source.
import { pid } from 'node:process'
import { threadId } from 'node:worker_threads'
import {
  RECORD_ENDING,
  type FileRecord,
  type MockedModule,
  type Place,
  type StubRecord,
  type TestStatus,
} from '../records.js'
import { writeToRun } from '../run-directory.js'
import { findOrAdd, type FileLog, type Stub, type Test } from './file-log.js'
import type { Frame } from './stacks.js'

/** What only the runner knows of a test file. */
export interface FileEnd extends Pick<FileRecord, 'setupFiles' | 'hearsMocks' | 'hasConcurrentTests'> {
  /** Whether the global `expect`, if there is one, is still the runner's. */
  readonly hasRunnersExpect: boolean
  readonly tests: readonly TestEnd[]
  readonly modules: readonly MockedModule[]
  readonly placeOf: (frame: Frame) => Place | undefined
}

export interface TestEnd {
  readonly test: Test
  readonly name: string
  readonly at: Place | undefined
  readonly status: TestStatus
}

let recordsWritten = 0

/** A test's id is its name, and its number among the tests that share that name. */
export function idsOf(names: readonly string[]): string[] {
  const counts = new Map<string, number>()
  return Array.from(names, (name) => {
    counts.set(name, (counts.get(name) ?? 0) + 1)
    return `${name} #${counts.get(name)}`
  })
}

export function writeRecord(log: FileLog, end: FileEnd): void {
  const name = `${pid}-${threadId}-${Date.now()}-${recordsWritten++}${RECORD_ENDING}`
  writeToRun(name, JSON.stringify(toRecord(log, end)))
}

function toRecord(log: FileLog, end: FileEnd): FileRecord {
  const tests = Array.from(end.tests)
  const ids = idsOf(tests.map(({ name }) => name))
  const indexes = new Map<Test | undefined, number>(
    end.hasConcurrentTests ? [] : tests.map(({ test }, index) => [test, index]),
  )
  const callIds = new Map([...log.calls.values()].map((call, id) => [call, id]))
  const places = new Map<string, Place | null>()
  const placeOf = (frame: Frame | undefined): Place | undefined =>
    frame && (findOrAdd(places, frame.key, () => end.placeOf(frame) ?? null) ?? undefined)
  const placesOf = (frames: readonly Frame[]): Place[] => {
    const mapped = frames.map(placeOf)
    return (mapped.includes(undefined) ? mapped.slice(0, mapped.indexOf(undefined)) : mapped) as Place[]
  }
  const stubOf = ({ frame, test, isOneShot, hasAnswered }: Stub): StubRecord | undefined => {
    const at = placeOf(frame)
    return at && { at, test: indexes.get(test), isOneShot, hasAnswered }
  }

  return {
    file: log.file,
    setupFiles: end.setupFiles,
    hearsMocks: end.hearsMocks,
    hearsAssertions: end.hasRunnersExpect || log.assertions.size > 0,
    hasConcurrentTests: end.hasConcurrentTests,
    modules: end.modules,
    mocksCreated: log.mocksCreated,
    callsMade: log.callsMade,
    tests: tests.map(({ name, at, status }, index) => ({ id: ids[index] as string, name, at, status })),
    stubs: [...log.stubs.values()].flatMap((stub) => stubOf(stub) ?? []),
    calls: [...callIds].flatMap(([call, id]) => {
      const [callers, stub] = [placesOf(call.callers), call.stub && stubOf(call.stub)]
      if (callers.length === 0 || (call.stub && !stub)) return []
      return {
        id,
        test: indexes.get(call.test),
        callers,
        stub,
        answers: [...call.answers.values()],
        count: call.count,
      }
    }),
    leaks: [...log.leaks.values()].flatMap((leak) => {
      const [stub, test] = [stubOf(leak.stub), indexes.get(leak.test)]
      // With Vitest's `isolate: false`, the stub may be from a test of another file.
      if (stub?.test === undefined || test === undefined) return []
      const earlierTests = leak.earlierTests.flatMap((earlier) => indexes.get(earlier) ?? [])
      return { stub, test, caller: placeOf(leak.caller), earlierTests }
    }),
    crashes: [...log.crashes.values()].flatMap((crash) => {
      const test = indexes.get(crash.test)
      return test === undefined
        ? []
        : { ...crash, test, stack: placesOf(crash.stack), call: crash.call && callIds.get(crash.call) }
    }),
    assertions: [...log.assertions.values()].map(({ test, frame }) => ({
      test: indexes.get(test),
      at: placeOf(frame),
    })),
  }
}
