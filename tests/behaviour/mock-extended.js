// The mock-extended library of the runner at hand. Each loads only in its own runner.
import { mocker } from './runner.js'

/** In a variable, so that Vite doesn't look for it. */
const FOR_JEST = 'jest-mock-extended'

export async function loadMockExtended() {
  if ('waitFor' in mocker) return import('vitest-mock-extended')
  // eslint-disable-next-line @typescript-eslint/no-require-imports -- Babel leaves `import()` in CommonJS, where Jest refuses it.
  return typeof require === 'function' ? require(FOR_JEST) : import(/* @vite-ignore */ FOR_JEST)
}
