import { addHooks } from './hooks.js'
import { addMatchers } from './matchers.js'
import { watchRestores } from './mocker.js'

/** `afterUse` runs at the end of a file that has imported truefake or used a double. */
export function register(afterUse?: () => void): void {
  addHooks(afterUse)
  addMatchers()
  watchRestores()
}
