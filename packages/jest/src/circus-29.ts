// Jest 29 gives a test file no way to its events, so they are told from what each of them writes to the state.
import { beforeCall } from './before-call.js'
import { testsIn, type Block, type Circus, type Hook, type RunListener, type TestEntry } from './circus.js'

/** Taken at load time, before a test can replace `Promise`. */
const settled = Promise.resolve()

function onWrite(owner: object, key: string, listener: (value: unknown) => void): void {
  let value: unknown = Reflect.get(owner, key)
  Object.defineProperty(owner, key, {
    get: () => value,
    set: (written: unknown) => listener((value = written)),
    enumerable: true,
    configurable: true,
  })
}

/** Jest clears this as a hook or a test's body starts. */
function onStart(hookOrTest: object, listener: () => void): void {
  onWrite(hookOrTest, 'seenDone', (value) => void (value === false && listener()))
}

function hooksIn(block: Block): Hook[] {
  return [...block.hooks, ...block.children.flatMap((child) => (child.type === 'test' ? [] : hooksIn(child)))]
}

/** All concurrent bodies start after the top `beforeAll` hooks, and `fn` then only gives the promise of one. */
function watchConcurrent(entry: TestEntry, listener: RunListener): void {
  const body = entry.fn
  entry.fn = beforeCall(body, () => {
    listener.testStarted(entry)
    listener.bodyCalled(entry)
  })
  onWrite(entry, 'fn', () => {
    void (entry.fn() as Promise<unknown>).then(
      () => listener.bodySettled(entry, []),
      (thrown) => listener.bodySettled(entry, [thrown]),
    )
  })
}

function watchRun(circus: Circus, listener: RunListener): void {
  const root = circus.rootDescribeBlock
  // Jest's own, which resets mocks as its configuration says.
  const firstBeforeEach = root.hooks.find(({ type }) => type === 'beforeEach')
  for (const hook of hooksIn(root)) {
    onStart(hook, () => {
      if (hook === firstBeforeEach) listener.testStarted(circus.currentlyRunningTest as TestEntry)
      listener.hookRunning(hook)
    })
  }
  for (const entry of testsIn(root)) {
    if (entry.concurrent) watchConcurrent(entry, listener)
    onStart(entry, () => {
      listener.hookRunning(undefined)
      if (!entry.concurrent) listener.bodyStarting(entry)
    })
    // The handler that writes this goes on to complete the errors, and Jest then awaits it.
    onWrite(entry, 'numPassingAsserts', () => void settled.then(() => listener.testDone(entry)))
  }
  const last = {
    type: 'afterAll',
    fn: () => listener.runFinished(false),
    parent: root,
    asyncError: new Error(),
  }
  root.hooks.push(last)
}

export function listenToJest29(circus: Circus, listener: RunListener): void {
  onWrite(circus, 'hasStarted', () => {
    listener.runStarted()
    watchRun(circus, listener)
  })
}
