// Records what each test of the running file does: the production code that it runs, and the calls that it asserts on.
import { randomUUID } from 'node:crypto'
import fs from 'node:fs'
import { join } from 'node:path'
import {
  PROBE_GLOBAL,
  PROBE_KEY,
  RECORD_ENDING,
  type FileRecord,
  type LostStub,
  type Orders,
  type SeenCalls,
  type TestRecord,
} from '../proof/records.js'
import { watchLostStubs } from './lost-stubs.js'
import { instrumented, onEachModule } from './modules.js'
import { runDirectory, withSlashes } from './orders.js'

/** Core's query `received`. */
type Received = (subject: unknown) => { readonly count: number } | undefined

export interface TestLog {
  readonly name: string
  readonly line: number | undefined
  readonly statements: Record<string, true>
  readonly assertions: Record<string, SeenCalls>
  readonly lostStubs: LostStub[]
}

interface FileLog {
  readonly file: string
  /** Gives the source map of a module whose code doesn't have it inline. */
  readonly sourceMapOf: ((path: string) => string | undefined) | undefined
  readonly tests: Map<object, TestLog>
  readonly outsideTests: TestLog
  wasCompiled: boolean
  hasUnreadModule: boolean
}

// A test in Vitest shares this realm, and may mock these.
const { writeFileSync } = fs
const { stringify } = JSON
const { keys } = Object

function newLog(name: string, line?: number): TestLog {
  return { name, line, statements: {}, assertions: {}, lostStubs: [] }
}

function toRecord(log: TestLog): TestRecord {
  return { ...log, statements: keys(log.statements) }
}

export class Probe {
  private log: FileLog | undefined
  private running = newLog('')
  private received: Received | undefined
  private hearsModules = false

  constructor(private readonly orders: Orders) {}

  /** `global` is the global object of the test file. */
  fileStarted(file: string, global: object, sourceMapOf?: FileLog['sourceMapOf']): void {
    if (!this.hearsModules) onEachModule((code, path) => this.rewrite(code, path))
    this.hearsModules = true
    this.running = newLog('')
    this.log = {
      file: withSlashes(file),
      sourceMapOf,
      tests: new Map(),
      outsideTests: this.running,
      wasCompiled: false,
      hasUnreadModule: false,
    }

    const forCode = {
      ran: (place: string) => void (this.running.statements[place] = true),
      asserts: (id: string, at: string, subject: unknown) => this.asserts(id, at, subject),
    }
    const forCore = (received: Received): object => {
      this.received = received
      return watchLostStubs(() => (this.running === this.log?.outsideTests ? undefined : this.running))
    }
    // Jest 30 empties the objects on a global after each file, and leaves functions alone.
    Object.defineProperty(global, PROBE_GLOBAL, {
      value: Object.assign(() => undefined, forCode),
      configurable: true,
    })
    Object.defineProperty(global, PROBE_KEY, { value: forCore, configurable: true })
  }

  /** What concurrent tests do can't be told apart, so it counts for the file. */
  testStarted(test: object, name: string, line: number | undefined, isConcurrent: boolean): void {
    if (!this.log) return
    const log = this.log.tests.get(test) ?? newLog(name, line)
    this.log.tests.set(test, log)
    if (!isConcurrent) this.running = log
  }

  testEnded(): void {
    this.running = this.log?.outsideTests ?? this.running
  }

  testSkipped(test: object): void {
    this.testEnded()
    this.log?.tests.delete(test)
  }

  fileEnded(): void {
    if (!this.log) return
    const { file, tests, outsideTests, wasCompiled, hasUnreadModule } = this.log
    const record: FileRecord = {
      file,
      tests: [...tests.values()].map(toRecord),
      outsideTests: toRecord(outsideTests),
      isComplete: wasCompiled && !hasUnreadModule,
    }
    writeFileSync(join(runDirectory, randomUUID() + RECORD_ENDING), stringify(record))
    this.log = undefined
  }

  private rewrite(code: string, path: string): string {
    const { log } = this
    const { testCode, ignoredDirectories, cache } = this.orders
    const isLibrary =
      path.includes('/node_modules/') ||
      ignoredDirectories.some((directory) => path.startsWith(`${directory}/`))
    if (!log || isLibrary) return code
    log.wasCompiled ||= path === log.file
    try {
      const kind = testCode.includes(path) ? 'test' : 'production'
      return instrumented({ code, path, kind, sourceMap: log.sourceMapOf?.(path) }, cache)
    } catch {
      log.hasUnreadModule = true
      return code
    }
  }

  private asserts(id: string, at: string, subject: unknown): unknown {
    this.running.assertions[id] = { at, count: this.countCalls(subject) }
    return subject
  }

  private countCalls(subject: unknown): number {
    const mock = subject as { _isMockFunction?: unknown; mock: { calls: unknown[] } }
    try {
      return mock._isMockFunction === true ? mock.mock.calls.length : (this.received?.(subject)?.count ?? 0)
    } catch {
      // `received` refuses what is no double, and a method that is watched on a prototype.
      return 0
    }
  }
}
