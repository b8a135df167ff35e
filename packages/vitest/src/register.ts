import type { AfterFile } from '@truefake/core/adapter'
import { addHooks } from './hooks.js'
import { addMatchers } from './matchers.js'
import { watchRestores } from './mocker.js'

export function register(afterFile?: AfterFile): void {
  addHooks(afterFile)
  addMatchers()
  watchRestores()
}
