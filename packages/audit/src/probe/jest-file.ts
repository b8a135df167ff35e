// Tells the recorder what happens in one test file of Jest. The types list what the audit reads of Jest's objects.
import { readFileSync } from 'node:fs'
import { dirname, resolve } from 'node:path'
import { fileURLToPath } from 'node:url'
import { originalPositionFor, TraceMap } from '@jridgewell/trace-mapping'
import { mockedPathsIn } from '../mocked-paths.js'
import type { Frame } from '../recorder/stacks.js'
import type { MockedModule, Place, TestStatus } from '../records.js'
import { offerRecorder } from '../keys.js'
import type { Recorder } from './load-recorder.js'
import { keepSnapshotsUnwritten } from '../../../commands/src/snapshots.js'

type Expect = Function & { getState(): object }

interface Runtime {
  getSourceMaps(): Map<string, string>
  setGlobalsForRuntime(globals: { expect: Expect }): void
  teardown(): void
}

interface Environment {
  readonly global: { expect?: unknown }
  readonly moduleMocker: { fn(): unknown } | null
  handleTestEvent?(event: CircusEvent, state: CircusState): unknown
}

interface Resolver {
  resolveModule(from: string, specifier: string): string
}

interface CircusEvent {
  readonly name: string
  readonly test?: CircusTest
}

interface CircusState {
  readonly currentDescribeBlock: CircusBlock
}

interface CircusBlock {
  readonly name: string
  readonly parent?: CircusBlock
  readonly children: readonly unknown[]
}

interface CircusTest {
  readonly name: string
  readonly parent: CircusBlock
  readonly concurrent: boolean
  readonly failing: boolean
  readonly invocations: number
  readonly errors: readonly unknown[]
  readonly status?: string | null
  mode?: string
}

export interface TestFile {
  readonly file: string
  readonly setupFiles: readonly string[]
  readonly runtime: Runtime
  readonly environment: Environment
  readonly resolver: Resolver
}

const read = readFileSync

export function followTestFile(recorder: Recorder, testFile: TestFile): void {
  const { file, setupFiles, runtime, environment, resolver } = testFile
  recorder.fileStarted(file)
  offerRecorder(environment.global, recorder)
  const hearsMocks = recorder.hears(() => environment.moduleMocker?.fn())
  let expect: Expect | undefined
  const tests = followTests(recorder, environment, () =>
    keepSnapshotsUnwritten((expect as Expect).getState()),
  )

  const { setGlobalsForRuntime, teardown } = runtime
  runtime.setGlobalsForRuntime = (globals) => {
    expect = globals.expect = new Proxy(globals.expect, {
      apply(target, self, args) {
        recorder.expectCalled()
        return Reflect.apply(target, self, args) as unknown
      },
    })
    setGlobalsForRuntime.call(runtime, globals)
  }

  runtime.teardown = () => {
    const placeOf = sourceMapper(runtime.getSourceMaps())
    recorder.fileEnded({
      setupFiles,
      hearsMocks,
      placeOf,
      hasRunnersExpect: (environment.global.expect ?? expect) === expect,
      hasConcurrentTests: [...tests.keys()].some((test) => test.concurrent && test.status === 'done'),
      modules: [file, ...setupFiles].flatMap((importer) => mockedModules(importer, resolver)),
      tests: [...tests].map(([test, frame]) => ({
        test,
        name: nameOf(test),
        at: frame && placeOf(frame),
        status: statusOf(test),
      })),
    })
    teardown.call(runtime)
  }
}

/** Listens through the environment, whichever one the file uses. Gives the tests, each with the frame that added it. */
function followTests(
  recorder: Recorder,
  environment: Environment,
  onRunStart: () => void,
): Map<CircusTest, Frame | undefined> {
  const tests = new Map<CircusTest, Frame | undefined>()
  const projectsHandler = environment.handleTestEvent?.bind(environment)

  environment.handleTestEvent = (event, state) => {
    if (event.name === 'add_test') {
      const added = state.currentDescribeBlock.children.at(-1) as CircusTest | undefined
      if (added && 'errors' in added && !tests.has(added)) tests.set(added, recorder.frameInTestFile())
    } else if (event.name === 'run_start') {
      onRunStart()
      const all = [...tests.keys()]
      const areSkipped = recorder.areSkipped(all.map(nameOf))
      for (const test of all.filter((_, index) => areSkipped[index])) test.mode = 'skip'
    } else if (event.name === 'test_start' && event.test) {
      recorder.testStarted(event.test)
    } else if (['test_done', 'test_skip', 'test_todo'].includes(event.name)) {
      recorder.testEnded()
    }
    return projectsHandler?.(event, state)
  }
  return tests
}

function nameOf(test: CircusTest): string {
  const names = [test.name]
  for (let block = test.parent; block.parent; block = block.parent) names.unshift(block.name)
  return names.join(' > ')
}

function statusOf(test: CircusTest): TestStatus {
  if (test.status !== 'done') return 'skipped'
  if (test.errors.length > 0) return 'failed'
  return test.failing || test.invocations > 1 ? 'unsteady' : 'passed'
}

/** Jest itself refuses to mock a path that doesn't exist, unless the test says that it is virtual. */
function mockedModules(importer: string, resolver: Resolver): MockedModule[] {
  return mockedPathsIn(importer).flatMap((specifier) => {
    try {
      return { importer, specifier, resolved: resolver.resolveModule(importer, specifier) }
    } catch {
      return []
    }
  })
}

/** `mapFiles` leads from each transformed file to its source map in Jest's cache. */
function sourceMapper(mapFiles: Map<string, string>): (frame: Frame) => Place | undefined {
  const maps = new Map<string, TraceMap>()
  return ({ file, site }) => {
    const position = { line: site.getLineNumber() ?? 1, column: (site.getColumnNumber() ?? 1) - 1 }
    const mapFile = mapFiles.get(file)
    // JavaScript with no source map has not been transformed.
    if (!mapFile) return /\.[cm]?js$/.test(file) ? { file, ...position } : undefined
    try {
      if (!maps.has(file)) maps.set(file, new TraceMap(read(mapFile, 'utf8')))
      const { source, line, column } = originalPositionFor(maps.get(file) as TraceMap, position)
      if (source === null) return undefined
      return {
        file: source.startsWith('file:') ? fileURLToPath(source) : resolve(dirname(file), source),
        line,
        column,
      }
    } catch {
      // Another run has cleared Jest's cache. The summary counts the call as not located.
      return undefined
    }
  }
}
