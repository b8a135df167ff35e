// This suite runs in a scratch project, once in each runner. `./runner.js` is written there: see ../support/runners.js.
import { beginTest, endTest, fake, neverReceived, UsageError, VerificationError, verify } from './runner.js'

function thrownBy(work, errorClass) {
  try {
    work()
  } catch (error) {
    if (error instanceof errorClass) return error
    throw error
  }
  throw new Error(`Expected a ${errorClass.name}, but nothing was thrown.`)
}

export const failureOf = (work) => thrownBy(work, VerificationError)
export const failure = (work) => failureOf(work).message
export const misuse = (work) => thrownBy(work, UsageError).message

/** A fake whose method `take` was called with these arguments. */
export function having(...args) {
  const target = fake()
  target.take(...args)
  return target
}

export const isEqual = (actual, expected) => !neverReceived(having(actual), 'take', expected)
export const failureFor = (actual, expected) =>
  failureOf(() => verify(having(actual)).received('take', expected))
export const closest = (actual, expected) =>
  /closest: argument 1,? (.*)/.exec(failureFor(actual, expected).message)[1]
export const firstFrame = (stack) => stack.split('\n').find((line) => /^\s+at /.test(line))

/** Runs `work` as a test of its own, and throws what that test owes at its end. */
export function asTest(work) {
  const test = beginTest()
  try {
    work()
  } finally {
    endTest(test)
  }
}

export function swallow(work) {
  try {
    work()
  } catch {
    // As careless code under test would.
  }
}

export const lines = (...parts) => parts.join('\n')

export class Account {
  #balance = 0

  static open(owner) {
    return new this(owner)
  }

  static LIMIT = 100

  constructor(owner) {
    this.owner = owner
  }

  get balance() {
    return this.#balance
  }

  get label() {
    return this.owner
  }

  set label(label) {
    this.owner = label
  }

  deposit(amount) {
    return (this.#balance += amount)
  }

  async sync() {
    return 'synced'
  }
}

export class Savings extends Account {
  accrue() {
    return this.deposit(1)
  }
}
