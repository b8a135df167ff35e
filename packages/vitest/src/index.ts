import './types.js'
import { markImported } from '@truefake/core/adapter'
import { register } from './register.js'

export * from '@truefake/core'

markImported()
register()
