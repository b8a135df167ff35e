// How the time to join contracts grows.
import { duration, number, table } from './markdown.js'
import { inRounds, runNode } from './processes.js'

const SIZES = [10_000, 100_000]
const LAYOUTS = { spread: '10 signatures for each member', crowded: 'All for one member' }

export const joining = {
  name: 'join',
  title: 'Joining contracts',
  run() {
    const rows = Object.entries(LAYOUTS).map(([layout, label]) => {
      const measure = (size) =>
        Number(runNode(['--expose-gc', 'measure-join.js', layout, size], { seconds: 120 }))
      const [small, large] = inRounds(2, SIZES, measure, Infinity).values()
      return { label, small, large, factor: large / small }
    })
    return {
      markdown: table([
        ['Assumptions, and as much evidence', ...SIZES.map((size) => number(size)), 'Ratio'],
        ...rows.map(({ label, small, large, factor }) => [
          label,
          duration(small),
          duration(large),
          `${number(factor)}×`,
        ]),
      ]),
      goals: rows.map(({ label, factor }) => ({
        title: `${this.title}, 10× the size (${label.toLowerCase()})`,
        wanted: 'at most 12× the time',
        measured: `${number(factor)}×`,
        isMet: factor <= 12,
      })),
    }
  },
}
