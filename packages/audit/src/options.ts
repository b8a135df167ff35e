// Reads the command line.
import { Command, InvalidArgumentError, Option } from 'commander'
import { CannotRun } from '../../commands/src/cannot-run.js'
import { RUNNER_NAMES, type RunnerName } from '../../commands/src/find-runner.js'
import { version } from '../package.json'
import { CHECKS } from './checks/all.js'
import type { Check } from './finding.js'

const FORMATS = ['text', 'json', 'markdown', 'sarif'] as const

export interface Options {
  readonly format: (typeof FORMATS)[number]
  readonly output?: string
  readonly checks: readonly Check[]
  readonly baseline?: string
  readonly accept?: boolean
  readonly runner?: RunnerName
  readonly runnerArguments: readonly string[]
}

/** Flags of the runners that never end a run, or that write into the project. */
const REFUSED =
  /^(-u|--update|--updateSnapshot|--update-snapshot|--watch|--watchAll|--ui|--coverage|--collectCoverage|--outputFile)(=true|=[^f].*)?$/

const MORE_HELP = `
Checks:
${CHECKS.map(({ name, description }) => `  ${name.padEnd(23)}${description}`).join('\n')}

To dismiss one finding, write above its line:
  // truefake-audit-ignore <check>: <reason>

Exit code: 0 with no new finding, 1 with one, and 2 if the audit could not run.`

/** Throws commander's error after it has printed the help, the version or what is wrong. */
export function readOptions(args: readonly string[]): Options {
  const split = args.includes('--') ? args.indexOf('--') : args.length
  const command = new Command('truefake-audit')
    .description('Runs a Vitest or Jest suite as it is, and reports the mocks that are wrong.')
    .usage('[options] [-- arguments for the runner]')
    .version(version)
    .addOption(new Option('--format <format>', 'the format of the report').choices(FORMATS).default('text'))
    .option('--output <file>', 'write the report to a file, and print it as text')
    .addOption(
      new Option('--checks <names>', 'the checks to run: all, or names separated by commas')
        .argParser(readChecks)
        .default(CHECKS, 'all'),
    )
    .option('--baseline <file>', 'fail only on findings that are not in this file')
    .option('--accept', 'write the findings to the baseline')
    .addOption(
      new Option('--runner <runner>', 'the runner, in a project that has both').choices(RUNNER_NAMES),
    )
    .addHelpText('after', MORE_HELP)
    .showHelpAfterError('Paths and options for the runner go after --. See truefake-audit --help.')
    .exitOverride()
    .parse(args.slice(0, split), { from: 'user' })

  const options = {
    ...command.opts<Omit<Options, 'runnerArguments'>>(),
    runnerArguments: args.slice(split + 1),
  }
  if (options.accept && !options.baseline) {
    throw new CannotRun('--accept needs the file to write, as in: --baseline audit.baseline.json --accept')
  }
  const refused = options.runnerArguments.find((argument) => REFUSED.test(argument))
  if (refused)
    throw new CannotRun(
      `An audit runs the suite once and writes nothing into the project. Leave out ${refused}.`,
    )
  return options
}

function readChecks(list: string): readonly Check[] {
  if (list === 'all') return CHECKS
  return list.split(',').map((name) => {
    const check = CHECKS.find((one) => one.name === name.trim())
    if (!check)
      throw new InvalidArgumentError(
        `There is no check "${name}". Give all, or some of: ${CHECKS.map((one) => one.name).join(', ')}.`,
      )
    return check
  })
}
