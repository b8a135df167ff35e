// For `setupFilesAfterEnv`.
import './types.js'
import { register } from './register.js'

register()
