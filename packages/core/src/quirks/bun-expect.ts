// Bun's `expect` is built in. It throws plain errors, and its frames have a matcher's name but no file.
import { nodeBuiltin, Object } from '../base/built-ins.js'
import type { Frame } from '../base/stacks.js'

export const IS_BUN = 'Bun' in globalThis

/** Whether the frame is of a matcher of Bun's, which may be a custom one, or of `expect.unreachable`. */
export function isBunMatcherFrame({ name, file }: Frame): boolean {
  if (!IS_BUN || file !== '') return false
  const matchers = (nodeBuiltin('bun:test') as { expect?: { prototype?: object } } | undefined)?.expect
    ?.prototype
  return name === 'unreachable' || (matchers !== undefined && Object.hasOwn(matchers, name))
}
