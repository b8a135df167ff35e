// The sections of the report. Each gives its Markdown, and the goals that its figures decide.
import { mkdtempSync, readFileSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { joining } from './joining.js'
import { FLOOR, LIBRARIES, OURS, PEERS, TINYSPY } from './libraries/index.js'
import { bytes, duration, number, table } from './markdown.js'
import { inRounds, resultOf, runNode, TOO_SLOW } from './processes.js'
import { reporting } from './reporting.js'
import { WORKLOADS } from './workloads.js'

const ROUNDS = 5
const IMPORT_ROUNDS = 15

/** Ten times the work may cost this much more per unit, for the caches and the garbage collector. */
const GROWTH_ALLOWED = 1.5

function measureAt(workload, { module }, scale, options) {
  const size = WORKLOADS[workload].size * scale
  return resultOf(['--expose-gc', 'measure.js', module, workload, String(size)], options)
}

/** Maps from library to result: at the workload's size, and at ten times that. */
function atBothSizes(workload) {
  const small = inRounds(ROUNDS, LIBRARIES, (library) => measureAt(workload, library, 1))
  const enlarged = (library) =>
    small.get(library) === TOO_SLOW ? TOO_SLOW : measureAt(workload, library, 10)
  // No goal rests on a peer's figure at the larger size, and those take the longest.
  const large = new Map([...inRounds(ROUNDS, [OURS, FLOOR], enlarged), ...inRounds(1, PEERS, enlarged)])
  return [small, large]
}

function ratio(result, base) {
  return typeof result === 'number' && typeof base === 'number' ? result / base : NaN
}

function times(factor) {
  return Number.isNaN(factor) ? 'n/a' : `${number(factor, factor < 10 ? 2 : 3)}×`
}

function speedGoal(title, ours, peerName, peer, wanted) {
  const factor = ratio(peer, ours)
  return {
    title,
    wanted: wanted === 1 ? 'as fast as the best peer' : `${wanted}× as fast as the best peer`,
    measured: `${times(factor)} as fast as ${peerName}`,
    isMet: factor >= wanted,
  }
}

function growthGoal(title, factor, floorFactor, step = '10× the size') {
  return {
    title: `${title}, ${step}`,
    wanted: `at most ${GROWTH_ALLOWED}× the cost per unit`,
    measured: `${times(factor)}${floorFactor ? ` (${FLOOR.name}: ${times(floorFactor)})` : ''}`,
    isMet: factor <= GROWTH_ALLOWED,
  }
}

function sizeHeads(workload, unit) {
  const { size } = WORKLOADS[workload]
  return [`${number(size)} ${unit}`, `${number(size * 10)} ${unit}`]
}

/** Tells a step, where the data outgrows a cache or the young generation, from a cost that keeps growing. */
function furtherGrowthGoal(name, title, large) {
  const measure = (library) => measureAt(name, library, 100, { seconds: 60 })
  const huge = inRounds(3, [OURS, FLOOR], measure, Infinity)
  const [ours, floor] = [OURS, FLOOR].map((library) => ratio(huge.get(library), large.get(library)))
  return growthGoal(title, ours, floor, 'from 10× to 100× the size')
}

/** `grows` where the work of what is timed is in proportion to the size. `further` adds a third size. */
function timed(name, { title, unit, wanted, grows = false, further = false }) {
  function run() {
    const [small, large] = atBothSizes(name)
    const [smallHead, largeHead] = sizeHeads(name, unit)
    const cells = (results, library) => [
      duration(results.get(library)),
      times(ratio(results.get(library), results.get(OURS))),
    ]
    const growthOf = (library) => ratio(large.get(library), small.get(library)) / (grows ? 10 : 1)
    const [best] = PEERS.filter((peer) => typeof small.get(peer) === 'number').sort(
      (a, b) => small.get(a) - small.get(b),
    )
    return {
      markdown: table([
        ['Library', smallHead, 'Ratio', largeHead, 'Ratio'],
        ...LIBRARIES.map((library) => [library.name, ...cells(small, library), ...cells(large, library)]),
      ]),
      goals: [
        speedGoal(title, small.get(OURS), best.name, small.get(best), wanted),
        growthGoal(title, growthOf(OURS), growthOf(FLOOR)),
        ...(further ? [furtherGrowthGoal(name, title, large)] : []),
      ],
    }
  }
  return { name, title, run }
}

const memory = {
  name: 'memory',
  title: 'Memory per call',
  run() {
    const [small, large] = atBothSizes('memory')
    const [smallHead, largeHead] = sizeHeads('memory', 'calls')
    const cells = (result) => [bytes(result.kept ?? result), bytes(result.left ?? result)]
    const { kept, left } = large.get(OURS)
    return {
      markdown: table([
        ['Library', smallHead, 'Left after the fake', largeHead, 'Left after the fake'],
        ...LIBRARIES.map((library) => [
          library.name,
          ...cells(small.get(library)),
          ...cells(large.get(library)),
        ]),
      ]),
      goals: [
        {
          title: this.title,
          wanted: 'at most 150 B, all freed',
          measured: `${bytes(kept)}, ${bytes(left)} left`,
          isMet: kept <= 150 && left < 1,
        },
        growthGoal(this.title, ratio(kept, small.get(OURS).kept)),
      ],
    }
  },
}

const importing = {
  name: 'import',
  title: 'Importing',
  run() {
    const results = inRounds(IMPORT_ROUNDS, [OURS, ...PEERS], (library) =>
      resultOf(['measure-import.js', library.package]),
    )
    const factor = ratio(results.get(OURS), results.get(TINYSPY))
    return {
      markdown: table([
        ['Library', 'Time', 'Ratio'],
        ...[...results].map(([{ name }, result]) => [
          name,
          duration(result),
          times(ratio(result, results.get(OURS))),
        ]),
      ]),
      goals: [
        {
          title: this.title,
          wanted: "at most 3× tinyspy's time",
          measured: `${times(factor)} tinyspy's`,
          isMet: factor <= 3,
        },
      ],
    }
  },
}

/** The runner owns the standard output, so the test writes its result to a file. */
function resultInRunner(args, size) {
  const directory = mkdtempSync(join(tmpdir(), 'truefake-bench-'))
  const file = join(directory, 'result.json')
  try {
    runNode(args, { env: { BENCH_SIZE: String(size), BENCH_RESULT: file }, seconds: 60 })
    return JSON.parse(readFileSync(file, 'utf8'))
  } finally {
    rmSync(directory, { recursive: true })
  }
}

function inRunner(name, { title, peer, command, extension }) {
  const subjects = [
    { label: 'truefake', file: 'truefake' },
    { label: peer, file: 'own-mocks' },
    { label: 'two bare `expect`s', file: 'bare-expect' },
  ]
  function run() {
    const measure = (rounds, scale) =>
      inRounds(
        rounds,
        subjects,
        ({ file }) => resultInRunner([...command, `${file}.${extension}`], WORKLOADS.typical.size * scale),
        Infinity,
      )
    const [small, large] = [measure(ROUNDS, 1), measure(2, 10)]
    const [smallHead, largeHead] = sizeHeads('typical', 'tests')
    const [ours, theirs] = subjects
    const cells = (results, subject) => [
      duration(results.get(subject)),
      times(ratio(results.get(subject), results.get(ours))),
    ]
    return {
      markdown: table([
        ['Test', smallHead, 'Ratio', largeHead, 'Ratio'],
        ...subjects.map((subject) => [subject.label, ...cells(small, subject), ...cells(large, subject)]),
      ]),
      goals: [
        { ...speedGoal(title, small.get(ours), peer, small.get(theirs), 3), wanted: `3× as fast as ${peer}` },
        growthGoal(title, ratio(large.get(ours), small.get(ours))),
      ],
    }
  }
  return { name, title, run }
}

export const SECTIONS = [
  timed('typical', { title: 'A typical test', unit: 'tests', wanted: 3 }),
  timed('call', { title: 'A call with two primitives', unit: 'calls', wanted: 1, further: true }),
  timed('object', { title: 'A call with an object', unit: 'calls', wanted: 1, further: true }),
  timed('stubs', { title: 'A call among many stubs', unit: 'stubs', wanted: 20, further: true }),
  timed('check', { title: 'A check against many calls', unit: 'calls', wanted: 1, grows: true }),
  memory,
  importing,
  inRunner('vitest', {
    title: 'A typical test in Vitest',
    peer: '`vi.fn`',
    command: ['node_modules/vitest/vitest.mjs', 'run', '--root', 'runners'],
    extension: 'vitest.js',
  }),
  inRunner('jest', {
    title: 'A typical test in Jest',
    peer: '`jest.fn`',
    command: ['node_modules/jest/bin/jest.js', '--config', 'runners/jest.config.js'],
    extension: 'jest.cjs',
  }),
  joining,
  reporting,
]
