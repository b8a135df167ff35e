// How the time to join contracts grows.
import { duration, factor, number, table } from './markdown.js'
import { runNode } from './processes.js'

const SIZES = [3000, 30_000]
const LAYOUTS = { spread: '10 signatures for each member', crowded: 'All for one member' }

export function measureJoining() {
  console.error('Measuring: joining contracts')
  return table([
    ['Judging claims, with as much evidence', ...SIZES.map((size) => number(size)), 'Ratio'],
    ...Object.entries(LAYOUTS).map(([layout, label]) => {
      const [small, large] = SIZES.map((size) =>
        Number(runNode(['--expose-gc', 'measure-join.js', layout, size])),
      )
      return [label, duration(small), duration(large), factor(large / small)]
    }),
  ])
}
