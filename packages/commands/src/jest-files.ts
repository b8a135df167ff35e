// Hears of each test file that Jest starts in this process, with no change to Jest's configuration.
import { Module } from 'node:module'

/** The listener states what it reads of Jest's three objects. */
interface JestFile {
  readonly file: string
  readonly setupFiles: readonly string[]
  readonly runtime: unknown
  readonly environment: unknown
  readonly resolver: unknown
}

interface LoadingModule {
  exports: { default: RuntimeClass }
  _compile(source: string, filename: string, ...rest: unknown[]): unknown
}

type RuntimeClass = new (
  config: { setupFiles: string[]; setupFilesAfterEnv: string[] },
  environment: unknown,
  resolver: unknown,
  ...rest: [transformer: unknown, cacheFS: unknown, coverage: unknown, testPath: string]
) => object

/** Must be called before Jest loads. `patchJestMock` may give another text for the package jest-mock. */
export function onEachJestFile<File extends JestFile>(
  listener: (testFile: File) => void,
  patchJestMock?: (source: string) => string | undefined,
): void {
  const prototype = Module.prototype as unknown as LoadingModule
  const compile = prototype._compile

  prototype._compile = function (source, filename, ...rest) {
    const name = /[\\/](jest-mock|jest-runtime)[\\/]build[\\/]index\.js$/.exec(filename)?.[1]
    const patched = name === 'jest-mock' ? patchJestMock?.(source) : undefined
    const result = compile.call(this, patched ?? source, filename, ...rest)
    if (name !== 'jest-runtime') return result

    // Jest makes one `Runtime` for each test file.
    this.exports.default = new Proxy(this.exports.default, {
      construct(target, args: ConstructorParameters<RuntimeClass>, newTarget) {
        const runtime = Reflect.construct(target, args, newTarget) as object
        const [config, environment, resolver, , , , file] = args
        const setupFiles = [...config.setupFiles, ...config.setupFilesAfterEnv]
        const testFile: JestFile = { file, setupFiles, runtime, environment, resolver }
        listener(testFile as File)
        return runtime
      },
    })
    return result
  }
}
