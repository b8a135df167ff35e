import './types.js'
import { register } from './register.js'

export * from '@truefake/core'

register()
