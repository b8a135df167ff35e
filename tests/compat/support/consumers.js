// Installs projects on first use. The installer also checks our peer ranges against each runner.
import { existsSync, mkdirSync, readFileSync, rmSync } from 'node:fs'
import { join } from 'node:path'
import { setTimeout as sleep } from 'node:timers/promises'
import { inject } from 'vitest'
import { run, succeed, write } from '../../support/shell.js'
import { CONSUMERS, RELEASED_BEFORE, TOOLS } from './versions.js'

const { home, scratch, tarballs } = inject('compat')

/** Test files run in several processes. Making a directory is atomic, so one of them gets to do the work. */
async function alone(name, work) {
  const lock = join(scratch, `${name}.lock`)
  while (!mkdirSync(lock, { recursive: true })) await sleep(200)
  try {
    await work()
  } finally {
    rmSync(lock, { recursive: true })
  }
}

const INSTALLERS = {
  npm: () => [
    'npm',
    'install',
    `--before=${RELEASED_BEFORE}`,
    '--strict-peer-deps',
    '--no-audit',
    '--no-fund',
  ],
  pnpm(directory) {
    const minimumReleaseAge = Math.ceil((Date.now() - Date.parse(RELEASED_BEFORE)) / 60_000)
    const overrides = { '@truefake/core': `file:${tarballs.core}` }
    write(directory, { 'pnpm-workspace.yaml': { minimumReleaseAge, overrides } })
    return ['npx', '-y', 'pnpm@10', 'install', '--no-frozen-lockfile', '--strict-peer-dependencies']
  },
}

async function install(name, devDependencies, { bin, installer = 'npm', flags = [] } = {}) {
  const directory = join(home, name)
  const stamp = join(directory, 'installed.json')
  const wanted = JSON.stringify([RELEASED_BEFORE, devDependencies])
  await alone(name, async () => {
    if (existsSync(stamp) && readFileSync(stamp, 'utf8') === wanted) return
    // With `workspaces`, Vite serves this node_modules to the projects below it.
    write(directory, { 'package.json': { private: true, workspaces: [], devDependencies } })
    await succeed([...INSTALLERS[installer](directory), ...flags], { cwd: directory, bin })
    write(directory, { 'installed.json': wanted })
  })
  return directory
}

/** The `node_modules` that holds this tool. */
export async function tool(name) {
  return join(await install(`tool-${name}`, TOOLS[name]), 'node_modules')
}

export async function node24() {
  return join(await tool('node'), '.bin')
}

export async function consumer(name) {
  const { family, packages, needsNode24, installer, adapters = family ? [family] : [] } = CONSUMERS[name]
  const bin = needsNode24 ? await node24() : undefined
  const ours = (CONSUMERS[name].ours ?? ['core', ...adapters]).map((part) => [
    `@truefake/${part}`,
    `file:${tarballs[part]}`,
  ])
  const root = await install(
    name,
    { ...packages, ...Object.fromEntries(ours) },
    { bin, installer, flags: ['--ignore-scripts'] },
  )
  return {
    ...CONSUMERS[name],
    modules: join(root, 'node_modules'),
    /** A fresh project inside the consumer, which finds the packages above it as in any monorepo. */
    project(title, files) {
      const directory = join(root, 'projects', title.replace(/\W+/g, '-'))
      rmSync(directory, { recursive: true, force: true })
      write(directory, { 'package.json': { type: 'module' }, ...files })
      return { directory, run: (command, options) => run(command, { cwd: directory, bin, ...options }) }
    },
  }
}
