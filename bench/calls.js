// What one call costs, outside a runner.
import { LIBRARIES } from './libraries/index.js'
import { duration, number, table } from './markdown.js'
import { runNode } from './processes.js'
import { inRounds, median } from './sampling.js'

const STUBS = [100, 1000, 10_000]
const CALLS = 10_000

/** With more stubs, sinon takes minutes. */
const isLeftOut = ({ name }, size) => name === 'sinon' && size > 100

const measure = ({ module }, workload, size) =>
  JSON.parse(runNode(['--expose-gc', 'measure-calls.js', module, workload, String(size)]))

export function measureCalls(rounds) {
  console.error('Measuring: calls')
  const amongStubs = STUBS.map((size) =>
    inRounds(rounds, LIBRARIES, (library) =>
      isLeftOut(library, size) ? null : measure(library, 'stubs', size),
    ),
  )
  const cell = (results) => (results.includes(null) ? '' : duration(median(results)))
  return table([
    ['One call', ...STUBS.map((size) => `Among ${number(size)} stubs`), 'Keeps'],
    ...LIBRARIES.map((library) => [
      library.name,
      ...amongStubs.map((results) => cell(results.get(library))),
      `${Math.round(measure(library, 'memory', CALLS))} B`,
    ]),
  ])
}
