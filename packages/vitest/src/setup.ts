// For `setupFiles`. Vitest runs this file anew for every test file, even where it keeps other modules.
import './types.js'
import { register } from './register.js'

register()
