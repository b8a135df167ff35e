import './types.js'
import { markImported } from './imported.js'
import { register } from './register.js'

export * from '@truefake/core'

markImported()
register()
