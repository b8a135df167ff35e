// One test file under an adapter.
import { UsageError } from '../errors/errors.js'
import type { Double, Host, Test } from '../state/model.js'
import { inMode, world } from '../state/world.js'
import { collectDebts, combine, NO_CERTAIN_TEST } from './debts.js'
import { isOpen } from './owner.js'
import { finishTest, retireSpans, startTest, type Ending } from './tests.js'

export interface TestFile {
  beginTest(): Test
  /** Gives what the test still owes. */
  endTest(test: Test, ending: Ending): Error | undefined
  /** Gives what no single test owes. */
  end(isReported: (error: Error) => boolean): Error | undefined
}

export function isFileRegistered(key: unknown): boolean {
  return world.file !== undefined && world.file.key === key
}

function abandonTests(): void {
  for (const test of [...(world.spans[0]?.running ?? [])]) finishTest(test, { abandoned: true })
  retireSpans()
}

export function openFile(key: unknown, host: Host): TestFile {
  const file: NonNullable<typeof world.file> = { key, debts: [], open: host.hasHooks() }
  abandonTests()
  world.file = file
  world.host = host
  const forgetReported = (isReported: (error: Error) => boolean): void => {
    file.debts = file.debts.filter(({ kind, collect }) => {
      const error = kind === 'failure' ? collect() : undefined
      return !error || !isReported(error)
    })
  }
  return {
    beginTest: () => inMode('internal', () => startTest(undefined)),
    endTest: (test, ending) =>
      inMode('internal', () => {
        const error = finishTest(test, ending)
        if (ending.isReported) forgetReported(ending.isReported)
        return error
      }),
    end: (isReported) =>
      inMode('internal', () => {
        abandonTests()
        file.open = false
        forgetReported(isReported)
        return combine(collectDebts(file.debts.splice(0)), NO_CERTAIN_TEST)
      }),
  }
}

/** An adapter is loaded, but nothing will end the running test: not its hooks, and no `endTest`. */
export function areHooksMissing(): boolean {
  return world.host !== undefined && !world.spans.some(isOpen) && !(world.file?.open && world.host.hasHooks())
}

export function missingHooks(what: string): string {
  return `${what} relies on truefake's per-test hooks, and they are missing in this test file. ${world.host?.remedy}`
}

export function requireHooks(what: string): void {
  if (areHooksMissing()) throw new UsageError(missingHooks(what))
}

/** A fake that outlives a test needs the hooks to be clean. One made in this very test does not. */
export function requireHooksIfShared(double: Double): void {
  if (double.kind === 'real' || !areHooksMissing() || double.birthTask === world.host?.currentTask()) return
  throw new UsageError(missingHooks(`Sharing ${double.name} between tests`))
}
