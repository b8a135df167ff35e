// Hears the mocks of Vitest and Jest. probe/patches.ts makes their libraries call these functions.
import { locateCall, recordCall } from './calls.js'
import { findOrAdd, newMock, running, type Mock, type Stub } from './file-log.js'
import { captureStack, leadingProjectFrames, withoutMockFrames } from './stacks.js'

/**
 * Who gave a mock an implementation.
 * - `project`: a line of the project.
 * - `library`: an automocker, or a library such as jest-mock-extended, which passes each call on to a mock of its own.
 * - `real`: nobody. The mock is a spy, and the real function answers.
 */
type Author =
  | { readonly kind: 'project'; readonly stub: Stub; readonly mock: Mock }
  | { readonly kind: 'library' | 'real' }

interface RunnersMock extends Mock {
  readonly authors: WeakMap<Function, Author>
}

const STACK_DEPTH = 8

const mocks = new WeakMap<object, RunnersMock>()
/** In Vitest, the mocks of an automocked instance run the implementations that were given to its prototype's. */
const authorsInAnyMock = new WeakMap<Function, Author>()
let latestAnswer: { readonly stub: Stub; readonly value: unknown } | undefined

function mockFor(fn: object): RunnersMock {
  return findOrAdd(mocks, fn, () => ({ ...newMock(), authors: new WeakMap() }))
}

export function created(): void {
  if (running.log) running.log.mocksCreated++
}

export function stubbed(fn: object, implementation: unknown, isOneShot: boolean): void {
  const { log } = running
  if (!log || typeof implementation !== 'function') return
  const mock = mockFor(fn)
  const stack = captureStack(stubbed, STACK_DEPTH)
  const outside = withoutMockFrames(stack)
  const [frame] = leadingProjectFrames(outside, 1)
  // Jest's `spyOn` gives its mock an implementation that calls the real function.
  const isSpy = stack
    .slice(0, stack.length - outside.length)
    .some((site) => /spyOn/.test(site.getFunctionName() ?? ''))

  // Where a test gives a mock the same function twice, a call doesn't show which of the two stubs answers.
  const earlier = mock.authors.get(implementation)
  if (earlier?.kind === 'project' && earlier.stub.test === log.test) earlier.stub.hasAnswered = true

  const author: Author =
    frame && !isSpy
      ? { kind: 'project', mock, stub: log.addStub(mock, frame, isOneShot) }
      : { kind: isSpy ? 'real' : 'library' }
  mock.authors.set(implementation, author)
  authorsInAnyMock.set(implementation, author)
}

/** What this returns is given the answer, unless the call throws. */
export function called(fn: object, implementation: unknown): ((answer: unknown) => void) | undefined {
  const { log } = running
  if (!log) return undefined
  const mock = mockFor(fn)
  const author = authorOf(mock, implementation)
  if (author?.kind === 'real') return undefined
  const callers = locateCall(log, mock, () => withoutMockFrames(captureStack(called, STACK_DEPTH)))
  if (!author) return recordCall(log, callers, undefined)

  if (author.kind === 'project') {
    const { stub } = author
    log.stubAnswered(author.mock, stub, callers[0])
    const keep = recordCall(log, callers, stub)
    return (value) => {
      latestAnswer = { stub, value }
      keep?.(value)
    }
  }

  latestAnswer = undefined
  return (value) => {
    const passedOn = latestAnswer && Object.is(latestAnswer.value, value) ? latestAnswer.stub : undefined
    if (passedOn || value === undefined) recordCall(log, callers, passedOn)?.(value)
  }
}

/** Gives nothing for a mock with no implementation. Vitest runs an empty function in such a mock. */
function authorOf(mock: RunnersMock, implementation: unknown): Author | undefined {
  if (typeof implementation !== 'function') return undefined
  const author = mock.authors.get(implementation) ?? authorsInAnyMock.get(implementation)
  if (author) return author
  const isEmpty = /^function ?\(\) \{\}$/.test(Function.prototype.toString.call(implementation))
  return isEmpty ? undefined : { kind: 'real' }
}
