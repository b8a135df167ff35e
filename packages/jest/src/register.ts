import { expect } from '@jest/globals'
import { UsageError } from '@truefake/core/adapter'
import { addHooks } from './hooks.js'
import { addMatchers } from './matchers.js'

export function register(): void {
  if (!(expect as unknown)) {
    throw new UsageError(
      "truefake's Jest adapter was loaded before Jest had made its expect, as it is from setupFiles. " +
        'Move that entry to setupFilesAfterEnv.',
    )
  }
  addHooks()
  addMatchers(expect)
}
