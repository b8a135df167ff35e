// `pnpm bench [--rounds N] [--floors] [--runner jest|vitest] [--beside clone] [section…]` runs the named sections,
// or all, and prints the figures for docs/performance.md.
import { existsSync, readFileSync } from 'node:fs'
import { cpus } from 'node:os'
import { join } from 'node:path'
import { parseArgs } from 'node:util'
import { measureAudit } from './audit.js'
import { measureCalls } from './calls.js'
import { measureJoining } from './joining.js'
import { LIBRARIES } from './libraries/index.js'
import { HERE } from './processes.js'
import { measureSuites } from './suites/measure.js'
import { JEST, VITEST } from './suites/runners.js'
import { WORKLOADS } from './suites/workloads.js'

const SECTIONS = [...Object.keys(WORKLOADS), 'calls', 'join', 'audit']

function refuse(message) {
  console.error(message)
  process.exit(2)
}

function describeSetting() {
  const names = ['jest', 'vitest', 'jest-mock-extended', ...LIBRARIES.slice(1).map(({ name }) => name)]
  const versions = names.map((name) => {
    const { version } = JSON.parse(readFileSync(join(HERE, 'node_modules', name, 'package.json'), 'utf8'))
    return `${name} ${version}`
  })
  const machine = `${process.platform} ${process.arch}, ${cpus().length} cores of ${cpus()[0].model.trim()}`
  return `Measured with Node ${process.versions.node} on ${machine}, with ${versions.join(', ')}.`
}

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    rounds: { type: 'string', default: '2' },
    runner: { type: 'string' },
    floors: { type: 'boolean' },
    beside: { type: 'string' },
  },
})
const rounds = Number(values.rounds)
if (!Number.isInteger(rounds) || rounds < 1)
  refuse(`--rounds takes a whole number, but got '${values.rounds}'.`)
const runners = [JEST, VITEST].filter(({ family }) => family === (values.runner ?? family))
if (runners.length === 0) refuse(`--runner takes jest or vitest, but got '${values.runner}'.`)
if (values.beside && !existsSync(join(values.beside, 'packages/core/dist')))
  refuse(`--beside takes the absolute path of a clone whose packages are built, but got '${values.beside}'.`)
const unknown = positionals.find((name) => !SECTIONS.includes(name))
if (unknown) refuse(`There is no section '${unknown}'. Choose from ${SECTIONS.join(', ')}.`)

const chosen = positionals.length > 0 ? positionals : SECTIONS
const suites = chosen.filter((name) => name in WORKLOADS)
const show = (part) => console.log(`${part}\n`)
show(describeSetting())
if (suites.length > 0) for (const part of measureSuites(suites, runners, { ...values, rounds })) show(part)
if (chosen.includes('calls')) show(measureCalls(rounds))
if (chosen.includes('join')) show(measureJoining())
if (chosen.includes('audit')) show(measureAudit(runners, rounds))
