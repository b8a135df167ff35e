// What the reporter reads of Jest. The packages that declare these types are no dependencies of the adapter.

export interface GlobalConfig {
  readonly rootDir: string
  readonly projects?: readonly unknown[]
  readonly reporters?: readonly (readonly [path: string, options: unknown])[]
  readonly bail?: number
  readonly shard?: { readonly shardIndex: number; readonly shardCount: number }
  readonly testSequencer: string
  readonly watch?: boolean
  readonly watchAll?: boolean
  readonly watchman?: boolean
  readonly testNamePattern?: string
  /** Jest 29 has this field, and Jest 30 has the next. */
  readonly testPathPattern?: string
  readonly testPathPatterns?: { readonly patterns: readonly string[] }
  readonly onlyChanged?: boolean
  readonly onlyFailures?: boolean
  readonly filter?: string
}

export type ProjectConfig = { readonly id: string }
export type Context = { readonly config: ProjectConfig; readonly hasteFS: { getAllFiles(): string[] } }
export type TestFile = { readonly context: Context; readonly path: string }
type Sequencer = { shard(files: TestFile[], shard: object): TestFile[] | Promise<TestFile[]> }

export interface Results {
  readonly numTotalTestSuites: number
  readonly wasInterrupted: boolean
  readonly testResults: readonly {
    readonly testFilePath: string
    readonly testExecError?: unknown
    readonly testResults: readonly { status: 'passed' | 'failed' | 'pending' | 'todo'; fullName: string }[]
  }[]
}

export interface JestModules {
  '@jest/core': { SearchSource: new (context: Context) => { isTestFilePath(path: string): boolean } }
  'jest-config': {
    readConfigs: (...args: unknown[]) => Promise<{ globalConfig: GlobalConfig; configs: ProjectConfig[] }>
    readConfig: (...args: unknown[]) => Promise<{ projectConfig: ProjectConfig }>
  }
  'jest-runtime': { default: { createContext(config: ProjectConfig, options: object): Promise<Context> } }
  'jest-util': { requireOrImportModule(path: string): Promise<new (options: object) => Sequencer> }
}
