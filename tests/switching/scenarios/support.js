// Runs both sides of a row through one scenario. `./rows.json` and `./runner.js` are written by ../guide.test.js.
import { readFileSync } from 'node:fs'
import * as truefake from './runner.js'

const { beginTest, endTest, expect, mocker, test } = truefake
const rows = JSON.parse(readFileSync('rows.json', 'utf8'))

export const isJest = 'replaceProperty' in mocker

/** Gives a function that runs the code with further names in reach. */
function compile(code, names) {
  const run = new Function('names', `with (names) return ${code}`)
  return (more = {}) => run(Object.create(names, Object.getOwnPropertyDescriptors(more)))
}

/** What the work gave, or 'fails' if it threw or failed its test. A slip in the scenario itself is no verdict. */
export function outcome(work) {
  const handle = beginTest()
  try {
    try {
      return work()
    } finally {
      endTest(handle)
    }
  } catch (error) {
    if (['ReferenceError', 'TypeError', 'UsageError'].includes(error.name)) throw error
    return 'fails'
  }
}

export const verdict = (work) => outcome(() => (work(), 'passes'))

/** A scenario for an assertion: its verdict after each list of calls. A call is the list of its arguments. */
export const after =
  (histories, names) =>
  (use, { double }) =>
    histories.map((calls) =>
      verdict(() => {
        const { m, called = m } = double()
        for (const args of calls) called.send(...args)
        use({ m, to: 'ann', ...names })
      }),
    )

export const OURS = {
  double: (body) => ({ m: truefake.fake('Mailer', body && { send: body }) }),
  answer: (m, value) => truefake.stub(m, 'send').andReturn(value),
  check: (m, matcher) => truefake.verify(m).received('send', matcher),
  count: (m, member = 'send') => truefake.received(m, member)?.count ?? 0,
  given: truefake.fake,
  patch: (o) => truefake.stub(o, 'run').andReturn('x'),
  reset: (m) => truefake.reset(m, 'send'),
  isOurs: true,
}

/**
 * Tests the rows that `library` is the other side of. A scenario is `[observe, what both sides give]`, and for a row
 * that says how they differ, also `[observe, what the library gives, what truefake gives]`.
 */
export function agree(library, side, scenarios) {
  for (const row of rows.filter((each) => each.library === library)) {
    const [observe, both, difference] = scenarios[row.before] ?? []
    const sides = [
      [compile(row.theirs, { vi: mocker, jest: mocker, expect, ...side.names }), side],
      [compile(row.ours, { ...truefake }), OURS],
    ]
    const observeBoth = async (scenario) => [await scenario(...sides[0]), await scenario(...sides[1])]
    test(row.before, async () => {
      expect(difference !== undefined).toBe(row.differs)
      expect(await observeBoth(observe)).toStrictEqual([both, both])
      if (difference) expect(await observeBoth(difference[0])).toStrictEqual(difference.slice(1))
    })
  }
}

export class Gateway {
  static open() {
    return 'real'
  }
  charge() {
    return 'real'
  }
  async refund() {
    return 'real'
  }
}

export const real = () => ({
  limit: 5,
  run: () => 'real',
  get size() {
    return 'real'
  },
})

/** A scenario for a patch of `o.run`: its answers to these first arguments. */
export const running =
  (...firsts) =>
  (use) => {
    const o = real()
    use({ o, x: 'x' })
    return firsts.map((first) => o.run(first, 'more'))
  }
