// The set-up entry for Bun: `bun test --preload @truefake/core/bun`.
import { setUpBun } from './runners/bun.js'

setUpBun()
