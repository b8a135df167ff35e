// Adds a command's probe to the workers of Vitest. A reporter does this before the run starts.
import { dirname } from 'node:path'

interface WithArguments {
  execArgv?: string[]
}

/** What this file needs of Vitest's main object. */
interface Vitest {
  readonly version: string
  readonly config: object
  readonly projects: readonly {
    readonly config: { setupFiles: string[]; includeTaskLocation?: boolean }
    readonly vite: { readonly config: { readonly server: { readonly fs: { allow: string[] } } } }
  }[]
}

/** Node loads `preload` first in each worker, and `setupFile` becomes the first setup file of each project. */
export function addProbe(vitest: Vitest, preload: string, setupFile: string): void {
  const addTo = (options: WithArguments): void => {
    options.execArgv = ['--require', preload, ...(options.execArgv ?? [])]
  }
  const setup = setupFile.replaceAll('\\', '/')
  for (const { config, vite } of vitest.projects) {
    addTo(config as WithArguments)
    config.setupFiles = [setup, ...config.setupFiles]
    config.includeTaskLocation = true
    // For a test in jsdom, Vite reads only the files of the workspace, and the command may lie outside it.
    vite.config.server.fs.allow.push(dirname(setup))
  }

  // Vitest 3 reads the workers' arguments from the root's `poolOptions`.
  if (!vitest.version.startsWith('3.')) return
  const pools = ((vitest.config as { poolOptions?: Record<string, WithArguments> }).poolOptions ??= {})
  for (const name of ['forks', 'threads', 'vmForks', 'vmThreads']) addTo((pools[name] ??= {}))
}
