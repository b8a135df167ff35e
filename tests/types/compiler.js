// Checks a project as `tsc` does, but in this process. Starting the compiler and parsing the standard library take
// longer than checking a fixture, and this way a test file pays for them once.
import { join } from 'node:path'

/** `ts` is the `typescript` package. Gives a function from a project's directory to what `tsc` would end with. */
export function createCompiler(ts) {
  const parsedLibraries = new Map()

  function createHost(directory, options) {
    const host = ts.createCompilerHost(options)
    return {
      ...host,
      getCurrentDirectory: () => directory,
      jsDocParsingMode: ts.JSDocParsingMode.ParseForTypeErrors,
      getSourceFile(path, parsing) {
        if (path.startsWith(directory)) return host.getSourceFile(path, parsing)
        const key = [path, options.target, options.module, parsing.impliedNodeFormat].join()
        if (!parsedLibraries.has(key)) parsedLibraries.set(key, host.getSourceFile(path, parsing))
        return parsedLibraries.get(key)
      },
    }
  }

  return function compile(directory) {
    const configPath = join(directory, 'tsconfig.json')
    const config = ts.readJsonConfigFile(configPath, ts.sys.readFile)
    const { fileNames, options, errors } = ts.parseJsonSourceFileConfigFileContent(
      config,
      ts.sys,
      directory,
      {},
      configPath,
    )
    const host = createHost(directory, options)
    const program = ts.createProgram(fileNames, options, host)
    const diagnostics = [...errors, ...ts.getPreEmitDiagnostics(program)]
    const statistics = options.extendedDiagnostics
      ? `Instantiations: ${program.getInstantiationCount()}\n`
      : ''
    return {
      code: diagnostics.length > 0 ? 2 : 0,
      output: ts.formatDiagnostics(diagnostics, host) + statistics,
    }
  }
}
