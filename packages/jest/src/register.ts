import { expect } from '@jest/globals'
import { addHooks } from './hooks.js'
import { addMatchers } from './matchers.js'

export function register(): void {
  addMatchers(expect)
  addHooks()
}
