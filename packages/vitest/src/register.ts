import type { AfterUse } from '@truefake/core/adapter'
import { addHooks } from './hooks.js'
import { addMatchers } from './matchers.js'
import { watchRestores } from './mocker.js'

export function register(afterUse?: AfterUse): void {
  addHooks(afterUse)
  addMatchers()
  watchRestores()
}
