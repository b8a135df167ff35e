// Reads the command line.
import { Command, Option } from 'commander'
import { CannotRun } from '../../commands/src/cannot-run.js'
import { RUNNER_NAMES, type RunnerName } from '../../commands/src/find-runner.js'
import { version } from '../package.json'

export interface Options {
  readonly paths: readonly string[]
  readonly dry: boolean
  readonly assertions: boolean
  readonly verify: boolean
  readonly allowDirty: boolean
  readonly runner?: RunnerName
  readonly runnerArguments: readonly string[]
}

/** Flags of the runners that never end a run, that write into the project, or that leave tests out of the proof. */
const REFUSED =
  /^(-u|-t|--(update|update-?[sS]napshot|watch|watchAll|ui|coverage|collectCoverage|outputFile|testNamePattern|shard))(=.*)?$/

const MORE_HELP = `
The proof runs the affected tests before and after the move. A file is written only if each test has the same
result, ran the same production code, and has no new type error. The report lists every double that stays.

Exit code: 0 if the command worked on every file, 1 if it skipped some, and 2 if it could not run.`

/** Throws commander's error after it has printed the help, the version or what is wrong. */
export function readOptions(args: readonly string[]): Options {
  const split = args.includes('--') ? args.indexOf('--') : args.length
  const command = new Command('truefake-migrate')
    .description(
      'Moves the mocks of a Vitest or Jest suite to truefake, and proves that each test kept its meaning.',
    )
    .usage('[options] [paths…] [-- arguments for the runner]')
    .version(version)
    .argument('[paths...]', 'files and directories to move (default: the current directory)')
    .option('--dry', 'print the diff, and write nothing', false)
    .option('--assertions', 'also move toHaveBeenCalledWith and its kind', false)
    .option('--no-verify', 'run no test, and only check the types')
    .option('--allow-dirty', 'also change files that have uncommitted changes', false)
    .addOption(
      new Option('--runner <runner>', 'the runner, in a project that has both').choices(RUNNER_NAMES),
    )
    .addHelpText('after', MORE_HELP)
    .showHelpAfterError('Options for the runner go after --. See truefake-migrate --help.')
    .exitOverride()
    .parse(args.slice(0, split), { from: 'user' })

  const runnerArguments = args.slice(split + 1)
  const refused = runnerArguments.find((argument) => REFUSED.test(argument))
  if (refused)
    throw new CannotRun(
      `The proof runs every test of a file, and writes nothing into the project. Leave out ${refused}.`,
    )
  return {
    ...command.opts<Omit<Options, 'paths' | 'runnerArguments'>>(),
    paths: command.args,
    runnerArguments,
  }
}
