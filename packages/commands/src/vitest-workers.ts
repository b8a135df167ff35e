// Has Node load a file first in each worker of Vitest. A reporter calls this before the run starts.

interface WithArguments {
  execArgv?: string[]
}

/** What this file needs of Vitest's main object. */
interface Vitest {
  readonly version: string
  readonly config: object
  readonly projects: readonly { readonly config: object }[]
}

export function preloadInWorkers(vitest: Vitest, file: string): void {
  const addTo = (options: WithArguments): void => {
    options.execArgv = ['--require', file, ...(options.execArgv ?? [])]
  }
  for (const { config } of vitest.projects) addTo(config)

  // Vitest 3 reads the workers' arguments from the root's `poolOptions`.
  if (!vitest.version.startsWith('3.')) return
  const pools = ((vitest.config as { poolOptions?: Record<string, WithArguments> }).poolOptions ??= {})
  for (const name of ['forks', 'threads', 'vmForks', 'vmThreads']) addTo((pools[name] ??= {}))
}
