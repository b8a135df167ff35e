import { addHooks } from './hooks.js'
import { addMatchers } from './matchers.js'

export function register(): void {
  addMatchers()
  addHooks()
}
