import { addHooks } from './hooks.js'
import { addMatchers } from './matchers.js'
import { watchRestores } from './mocker.js'

export function register(): void {
  addHooks()
  addMatchers()
  watchRestores()
}
