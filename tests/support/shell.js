// Commands and files in a scratch project.
import { spawn } from 'node:child_process'
import { mkdirSync, writeFileSync } from 'node:fs'
import { delimiter, dirname, join } from 'node:path'
import { fileURLToPath } from 'node:url'

export const repository = fileURLToPath(new URL('../..', import.meta.url))

const OUTER =
  /^(VITEST|NODE_ENV|NODE_PATH|NO_COLOR|FORCE_COLOR|GITHUB_(ACTIONS|WORKSPACE)|TRUEFAKE_|p?npm_(?!config_(registry|cache))|TEST$)/

const INSTALLERS = ['npm', 'npx']

/**
 * Runs a command as from a terminal of its own, with nothing of the workspace in reach. `bin` goes first on PATH.
 * A variable that `env` sets to undefined is left out.
 */
export function run([command, ...args], { cwd, bin, env }) {
  const inherited = Object.fromEntries(Object.entries(process.env).filter(([name]) => !OUTER.test(name)))
  // Only installs need these certificates. Node 20 parses them at each start, which in Vitest is for each test file.
  if (!INSTALLERS.includes(command)) delete inherited.NODE_EXTRA_CA_CERTS
  const PATH = [bin, ...process.env.PATH.split(delimiter)]
    .filter((entry) => entry && !entry.startsWith(repository))
    .join(delimiter)
  return new Promise((done, fail) => {
    const child = spawn(command, args, {
      cwd,
      env: { ...inherited, PATH, NO_COLOR: '1', ...env },
      stdio: ['ignore', 'pipe', 'pipe'],
    })
    let output = ''
    for (const stream of [child.stdout, child.stderr])
      stream.setEncoding('utf8').on('data', (chunk) => (output += chunk))
    child.on('error', fail)
    child.on('close', (code) => done({ code, output }))
  })
}

export async function succeed(command, options) {
  const { code, output } = await run(command, options)
  if (code !== 0) throw new Error(`${command.join(' ')} ended with ${code} in ${options.cwd}:\n${output}`)
  return output
}

export function write(directory, files) {
  for (const [name, content] of Object.entries(files)) {
    const path = join(directory, name)
    mkdirSync(dirname(path), { recursive: true })
    writeFileSync(path, typeof content === 'string' ? content : JSON.stringify(content, null, 2))
  }
}
