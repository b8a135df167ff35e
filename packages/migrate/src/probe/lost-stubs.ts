// Notices a call that a stub of an earlier test would have answered, had it not ended with that test. This is one of
// core's observers, and the types are the parts of core's records that it reads.
import type { LostStub } from '../proof/records.js'

interface Double {
  readonly name: string
}

interface Stub {
  readonly member: string | symbol
  readonly isNext: boolean
  readonly answers: readonly unknown[]
}

interface Call {
  readonly double: Double
  readonly member: string | symbol
  readonly stub: Stub | undefined
}

interface RunningTest {
  readonly name: string
  readonly lostStubs: LostStub[]
}

interface WrittenStub {
  readonly stub: Stub
  readonly test: RunningTest
  uses: number
}

export function watchLostStubs(runningTest: () => RunningTest | undefined): object {
  const written = new WeakMap<Double, WrittenStub[]>()

  function stubAdded(double: Double, stub: Stub): void {
    const test = runningTest()
    if (test) written.set(double, [...(written.get(double) ?? []), { stub, test, uses: 0 }])
  }

  function called({ double, member, stub: answering }: Call): void {
    const test = runningTest()
    const stubs = written.get(double)?.filter(({ stub }) => stub.member === member) ?? []
    for (const own of stubs) if (own.stub === answering) own.uses++
    const earlier = stubs.filter((other) => other.test !== test)
    // A one-shot answer that is left over comes before any stub of this test.
    const leftOver = earlier.find(({ stub, uses }) => stub.isNext && uses < stub.answers.length)
    const hasOwnAnswer = stubs.some((own) => own.stub === answering && own.test === test)
    const lost = leftOver ?? (hasOwnAnswer ? undefined : earlier.findLast(({ stub }) => !stub.isNext))
    if (!test || !lost) return
    if (lost === leftOver) lost.uses++
    const name =
      typeof member === 'string' && !member.endsWith('()') ? member : (double.name.split('.').at(-1) ?? '')
    if (!test.lostStubs.some((known) => known.member === name))
      test.lostStubs.push({ member: name, earlierTest: lost.test.name })
  }

  return { name: 'migrate', stubAdded, called }
}
