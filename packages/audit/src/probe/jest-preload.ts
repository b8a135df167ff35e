// Node loads this file first in each process of Jest. It leaves Jest's configuration as it is, so the project's own
// environment and set-up run.
import { Module } from 'node:module'
import { plan } from '../run-directory.js'
import { followTestFile, type Environment, type Resolver, type Runtime } from './jest-file.js'
import { loadRecorder } from './load-recorder.js'
import { applyPatch, JEST } from './patches.js'

interface LoadingModule {
  exports: { default: RuntimeClass }
  _compile(source: string, filename: string, ...rest: unknown[]): unknown
}

type RuntimeClass = new (
  config: { setupFiles: string[]; setupFilesAfterEnv: string[] },
  environment: Environment,
  resolver: Resolver,
  ...rest: [transformer: unknown, cacheFS: unknown, coverage: unknown, testPath: string]
) => Runtime

if (plan) {
  const recorder = loadRecorder()
  const prototype = Module.prototype as unknown as LoadingModule
  const compile = prototype._compile

  prototype._compile = function (source, filename, ...rest) {
    const name = /[\\/](jest-mock|jest-runtime)[\\/]build[\\/]index\.js$/.exec(filename)?.[1]
    const patched = name === 'jest-mock' ? applyPatch(source, JEST) : undefined
    const result = compile.call(this, patched ?? source, filename, ...rest)
    if (name !== 'jest-runtime') return result

    // Jest makes one `Runtime` for each test file.
    this.exports.default = new Proxy(this.exports.default, {
      construct(target, args: ConstructorParameters<RuntimeClass>, newTarget) {
        const runtime = Reflect.construct(target, args, newTarget) as Runtime
        const [config, environment, resolver, , , , file] = args
        const setupFiles = [...config.setupFiles, ...config.setupFilesAfterEnv]
        followTestFile(recorder, { file, setupFiles, runtime, environment, resolver })
        return runtime
      },
    })
    return result
  }
}
