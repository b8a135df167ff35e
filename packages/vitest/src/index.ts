import './types.js'
import { usage } from '@truefake/core/adapter'
import { register } from './register.js'

export * from '@truefake/core'

usage.isInUse = true
register()
