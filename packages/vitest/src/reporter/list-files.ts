// A script that lists a configuration's test files, and sends them to the process that started it.
import { createVitest } from 'vitest/node'

const vitest = await createVitest('test', JSON.parse(process.argv[2] as string) as object)
const files = (await vitest.globTestSpecifications()).map(({ moduleId, pool }) => ({ moduleId, pool }))
await vitest.close()
process.send?.(files, () => process.exit())
