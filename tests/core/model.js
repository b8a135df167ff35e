// What the manual says of stubs, counts, order and one test's life, written as plainly as possible: two lists,
// searched from end to end. It shares no code with truefake.

/** A value is known by its `id`, a matcher by what it `accepts`. An omitted argument is `undefined`. */
function fits(args, { listed, rest }) {
  const length = rest ? listed.length : Math.max(args.length, listed.length)
  return Array.from({ length }).every((_, index) => {
    const id = args[index]?.id ?? 'undefined'
    const wanted = listed[index] ?? { id: 'undefined' }
    return wanted.accepts ? wanted.accepts(id) : wanted.id === id
  })
}

function matches(call, { target, member, args }) {
  return call.target === target && call.member === member && (!args || fits(call.args, args))
}

function isAmong(item, target, members) {
  return item.target === target && (members.length === 0 || members.includes(item.member))
}

function specificity({ args }) {
  if (!args) return 0
  return args.rest || args.listed.some((wanted) => wanted.accepts) ? 1 : 2
}

/** Whether the calls split into one unbroken, non-empty run for each pattern. */
function splits([first, ...later], [pattern, ...others]) {
  if (!first || !pattern) return !first && !pattern
  return matches(first, pattern) && (splits(later, others) || splits(later, [pattern, ...others]))
}

export class Model {
  calls = []
  stubs = []
  /** The running test. */
  test = undefined
  /** The last call went to a one-shot answer, and another stub fitted it too. */
  wasContested = false

  begin() {
    this.calls = this.calls.filter((call) => !call.test)
    this.stubs = this.stubs.filter((stub) => !stub.test)
    for (const call of this.calls) call.accounted = call.accountedForGood
    this.test = { checks: [], calls: [...this.calls], stubs: [...this.stubs] }
  }

  /** Gives whether the test fails at its end. */
  end() {
    const { test } = this
    this.test = undefined
    this.calls = [...test.calls, ...this.calls.filter((call) => call.test)]
    this.stubs = [...test.stubs, ...this.stubs.filter((stub) => stub.test && stub.target.madeInTest)]
    return test.checks.some((fails) => fails())
  }

  stub(pattern, answers, expected, isNext) {
    const stub = { ...pattern, answers, expected, isNext, used: 0, test: this.test }
    this.stubs.push(stub)
    if (expected) this.test.checks.push(() => !expected(stub.used))
  }

  /** Gives the answer, if a stub has one. */
  call(target, member, args) {
    const call = { target, member, args, test: this.test }
    this.calls.push(call)
    const fitting = this.stubs.filter((stub) => matches(call, stub))
    const queued = fitting.find((stub) => stub.isNext && stub.used < stub.answers.length)
    let lasting
    for (const stub of fitting.filter(({ isNext }) => !isNext)) {
      if (!lasting || specificity(stub) >= specificity(lasting)) lasting = stub
    }
    const best = queued ?? lasting
    this.wasContested = queued !== undefined && fitting.length > 1
    if (!best && target.strict) this.failLater()
    if (best?.expected) call.accounted = true
    return best?.answers[Math.min(best.used++, best.answers.length - 1)]
  }

  failLater() {
    this.test.checks.push(() => true)
  }

  /** With no members, all of them. */
  clearCalls(target, members) {
    this.calls = this.calls.filter((call) => !isAmong(call, target, members))
  }

  reset(target, members) {
    this.clearCalls(target, members)
    this.stubs = this.stubs.filter((stub) => !isAmong(stub, target, members))
  }

  matching(...patterns) {
    return this.calls.filter((call) => patterns.some((pattern) => matches(call, pattern)))
  }

  /** An assertion passed on these patterns. */
  account(...patterns) {
    for (const call of this.matching(...patterns)) {
      call.accounted = true
      call.accountedForGood ||= !this.test
    }
  }

  isInOrder(patterns) {
    return splits(this.matching(...patterns), patterns)
  }

  hasNothingElse(target) {
    return this.calls.every((call) => call.target !== target || call.accounted)
  }
}
